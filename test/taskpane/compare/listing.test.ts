import { standingsOf } from "../../../src/core/compare/standings";
import { FUNCTIONS } from "../../../src/functions/registry";
import { listingOf } from "../../../src/taskpane/compare/listing";
import { errorSource, tiesInWords, verdictOn } from "../../../src/taskpane/compare/words";
import { Form } from "../../../src/taskpane/form";
import { layOut } from "../../../src/taskpane/insertions/block";
import { rankingBlock } from "../../../src/taskpane/insertions/comparison";
import { builtInSource } from "../../../src/taskpane/source";
import { restoreSettings } from "../../../src/taskpane/stored-settings";
import { resultsOf } from "../../support/calculator";
import { column } from "../../support/life";

const listed = (stored = {}, table = "UK2023M") =>
  listingOf(new Form(restoreSettings(stored)), builtInSource(table), null);
const namesIn = ({ judged }) => judged.scores.map(({ name }) => name);

test("it starts with four methods, at ages 20 to 70", () => {
  const first = listed({}, "HM");
  expect([namesIn(first), first.judged.ages]).toEqual([
    ["smooth", "simpson", "phillips", "histogram"],
    [20, 30, 40, 50, 60, 70],
  ]);
  const { scores, refused } = listed({ listed: "all" }).judged;
  expect(scores.length + refused.length).toBe(24);
});

test.each([1, 2, 3])("what version %i left out stays out, all else stays in, and own weights appear", (version) => {
  const names = namesIn(listed({ version, leftOut: ["smooth", "perks"], ownWeights: "1, 3, 1" }));
  expect(["smooth", "perks", "bayley", "own"].map((name) => names.includes(name))).toEqual([false, false, true, true]);
  expect(namesIn(listed({ version, ownWeights: "1, 3, 1" }))).toContain("own");
});

test("one end of the span may be moved past the usual other", () => {
  const agesFor = (fields) => listed(fields).judged.ages;
  expect([agesFor({ firstAge: "80" }), agesFor({ lastAge: "15" }), agesFor({ firstAge: "55" })]).toEqual([
    [80, 90],
    [0, 10],
    [55, 65],
  ]);
  expect(() => agesFor({ lastAge: "old" })).toThrow('To age is "old". Type a number.');
});

test("an age that makes most of an error is named with its share", () => {
  const sourceAt = (fields) =>
    errorSource(standingsOf(listed(fields, "HM").judged).find(({ name }) => name === "simpson"));
  expect(sourceAt({ firstAge: "10", lastAge: "90" })).toMatch(/^Age 90 makes (79|80|81)% of its error\.$/);
  expect(sourceAt({})).toBe("Worst at age 70.");
});

describe.each(["assurance", "annuity", "mu", "lived", "integral"])("for %s", (quantity) => {
  test("the short list has the long one's winner, and hides no tie with it", () => {
    const [few, all] = ["main", "all"].map((which) => listed({ quantity, spacing: "5", listed: which }));
    const closest = ({ judged }) => standingsOf(judged).flatMap(({ name, rank }) => (rank === 1 ? [name] : []));
    expect(closest(few).slice(0, 2)).toEqual(closest(all).slice(0, 2));
    expect(closest(few).length + few.unlistedTies).toBe(closest(all).length);
  });

  test("the inserted ranking is the one that was shown", async () => {
    const [table, spacing] = { assurance: ["HM", "10"], annuity: ["UK2023M", "1"] }[quantity] ?? ["UK2023M", "2"];
    const listing = listed({ quantity, spacing, firstAge: "39", lastAge: "42", ownWeights: "1, 3, 1" }, table);
    const block = rankingBlock(listing.quantity, listing.question, listing.judged);
    const formulas = layOut(block, { row: 0, column: 0 })
      .patches.flatMap(({ cells = [] }) => cells.flat())
      .flatMap((cell) => (cell.formula ? [`=${cell.formula.replace(/\$B\$\d+/, "0.03")}`] : []));
    const [[[doubt]], [[margin]], ranks] = await resultsOf(formulas, FUNCTIONS);
    const [{ ages, trust }, standings] = [listing.judged, standingsOf(listing.judged)];
    expect([doubt / trust.doubt, margin / trust.margin]).toBeNear([1, 1], 1e-9);
    expect([ranks[0].slice(7), column(ranks, "method"), column(ranks, "rank")]).toEqual([
      ages,
      standings.map(({ name }) => name),
      standings.map(({ rank }) => rank ?? "not ranked"),
    ]);
  });
});

test("no winner is named against a reference that cannot tell", () => {
  const verdictAt = (spacing) => verdictOn(standingsOf(listed({ spacing, lastAge: "30" }, "SULT").judged), "Ā");
  expect(verdictAt("1")).toBeUndefined();
  expect(verdictAt("2").join(" ")).toMatch(/^(?!.*smooth).* closest of those ranked/);
});

test("a method has the same rank in the short list as in the long, and an inserted ranking says what it is among", () => {
  const [few, all] = ["main", "all"].map((which) => listed({ listed: which }, "HM"));
  expect(all.standings).toEqual(expect.arrayContaining(few.standings));
  expect(few.standings.at(-1).rank).toBeGreaterThan(4);
  expect(rankingBlock(few.quantity, few.question, few.judged).inputs).toContainEqual(
    expect.objectContaining({ label: "Ranked among", content: "The methods below: 4 of 24" }),
  );
});

describe("on a table that was filled in", () => {
  const listedWith = (truth) => listingOf(new Form(restoreSettings({})), builtInSource("HM"), truth, "Printed");

  test("nothing is ranked without true values", () =>
    expect(() => listedWith(null)).toThrow(/^Nothing is ranked, since HM was filled in from Printed/));

  test("true values rank the methods, and the block's interest is said to be no input", () => {
    const { quantity, question, judged, standings } = listedWith({ reference: "Truth", values: [[40, 0.4776]] });
    expect(standings[0].rank).toBe(1);
    const { hint } = rankingBlock(quantity, question, judged).inputs.find(({ label }) => label === "Interest");
    expect(hint).toMatch(/not read from this cell/);
  });
});

test("a spacing off the table's step is refused by its field's name", () =>
  expect(() => listed({ spacing: "2.5" })).toThrow(
    "Spacing, in years is 2.5. Give a multiple of the table's step, which is 1.",
  ));

test("the margin of a tie names only what goes into it", () => {
  expect(tiesInWords({ doubt: 1e-7, rounding: 8.4e-6, margin: 8.5e-6 }, false)).toMatch(
    /within 8\.5e-6 .* 8\.4e-6 for the rounding .* 1\.0e-7 for the doubt in the smooth model/,
  );
  expect(tiesInWords({ doubt: 5e-5, rounding: 0, margin: 5e-5 }, true)).toMatch(
    /That allows 5\.0e-5 for the doubt in the true values\.$/,
  );
});
