// The ways in which a total could be of part of the data, or of the wrong data. Each must withhold it, and say why.
import { makeham, range } from "../support/life";
import { lawTable, netValues, policies, POLICY_HEADER } from "./plain";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
const WITHHELD = ["#N/A", "#N/A", "#N/A", "#N/A"];
const says = (words) => expect.stringMatching(words);

test.each([false, true])(
  "a bad policy withholds every total, and is named (empty cells sent as 0: %s)",
  async (asDesktop) => {
    const book = await template("portfolio.xlsx", { asDesktop });
    const faults = [
      [["X", "", "term", 10, 100, 1], /entry age is empty or text/],
      [["X", 40, "annuity", 10, 100, 1], /Choose the product/],
      [["X", 40, "whole", 10, 100, 1], /has no term/],
      [["X", 40, "term", "", 100, 1], /term is empty or text/],
      [["X", 40, "term", 10, "1,000", 1], /sum assured must be/],
      [["X", 40, "term", 10, "", 1], /sum assured must be/],
      [["X", 40, "term", 10, 100, ""], /duration is empty or text/],
      [["X", 40, "term", 10, 100, 11], /past the term/],
      [["X", 400, "term", 10, 100, 1], /Select the error/],
    ];
    await book.replace("Policies", [POLICY_HEADER, ...policies(2), ...faults.map(([row]) => row)]);
    await book.expectFront({
      verdict: says(/not valued.*The first is in row 8\./),
      Policies: [11, 2],
      Total: WITHHELD,
      term: WITHHELD,
    });
    const valuation = await book.cells("Valuation", 16);
    expect(valuation[2][0]).toMatch(/Do not use these figures/);
    expect(valuation.slice(5).map((row) => row[7])).toEqual([
      "valued",
      "valued",
      ...faults.map(([, words]) => says(words)),
    ]);
  },
);

test("the portfolio notices what is left over, out of place or missing", async () => {
  const book = await template("portfolio.xlsx");
  const good = [POLICY_HEADER, ...policies(3)];
  const withheld = (words) => book.expectFront({ verdict: says(words), Total: WITHHELD });

  await book.replace("Policies", [...good, ["Q9", "", "term", 10, 500, 1]]);
  await withheld(/not valued.*row 9/);
  await book.replace("Policies", [...good, ["", "", "", "", 3000, ""]]);
  await withheld(/something is below the list.*ends at row 8/);
  await book.replace(
    "Policies",
    good.map((row, k) => [...row, k ? "F" : "sex"]),
  );
  await withheld(/or beside it/);
  await book.replace(
    "Policies",
    good.map(([a, b, c, d, e, f]) => [a, b, c, f, e, d]),
  );
  await withheld(/put the columns in this order/);
  await book.replace("Policies", good.slice(1));
  await withheld(/with these headers/);
  await book.replace("Policies", good.slice(0, 1));
  await withheld(/Paste your rows/);
  await book.replace("Policies", good);
  await book.set("Interest", "");
  await withheld(/Type a rate under 100% for “Interest”/);
  await book.set("Interest", 4);
  await withheld(/Type a rate under 100% for “Interest”/);
  await book.set("Interest", 0.04);
  await book.expectFront({ verdict: PASSES, Policies: [3, 3] });
});

test("the sample's rows can be deleted whole, header and all, and one policy is enough", async () => {
  const book = await template("portfolio.xlsx");
  const [policy] = policies(1);
  for (const [sheet, rows] of [
    ["Policies", [POLICY_HEADER, policy]],
    ["Table", lawTable(1)],
  ]) {
    await book.deleteRows(sheet, 5, 200);
    await book.write(sheet, "A5", rows);
  }
  await book.expectFront({
    verdict: PASSES,
    Total: [1, 1000, ...netValues(policy).map((value) => expect.closeTo(value, 6))],
  });
});

test("a table must be read whole, and may have other columns or be select", async () => {
  const book = await template("life-table.xlsx");
  const table = lawTable(1);
  const rates = table.slice(1, -1).map(([age, l], k) => [age, 1 - table[k + 2][1] / l]);
  await book.replace("Table", [["age", "qx"], ...rates.filter(([age]) => age !== 50)]);
  await book.expectFront({ verdict: says(/‘Table’ cannot be read.*At age 50: Missing age/) });
  await book.replace("Table", [...table, ["Total", 5]]);
  await book.expectFront({ verdict: says(/Not every row of the sheet ‘Table’ was read/), "Survivors, l": ["#N/A"] });
  await book.replace("Table", [["age", "note", "qx"], ...rates.map(([age, q]) => [age, "a", q])]);
  await book.expectFront({ verdict: PASSES, Table: [100, 100] });
  await book.replace("Table", [
    ["Age", "Duration 0", "Durations 1+"],
    ...rates.map(([age, q], k) => [age, k < 70 ? 0.8 * q : "", k ? q : ""]),
  ]);
  await book.expectFront({ verdict: PASSES, Table: [100, 100] });
});

test("a graduation needs every age, and three numbers at each", async () => {
  const book = await template("graduation.xlsx");
  await book.set("KeepSample", "yes");
  await book.write("Experience", "B10", [[""]]);
  await book.expectFront({
    verdict: says(/needs three numbers.*See row 10/),
    Experience: [41, 40],
    "Actual deaths": ["#N/A"],
  });
  await book.write("Experience", "B10", [[0]]);
  await book.expectFront({ verdict: PASSES, caution: says(/no deaths has no weight/) });
  await book.deleteRows("Experience", 10, 1);
  await book.expectFront({ verdict: says(/must rise in even steps/) });
});

test("a true value at an age that the table lacks is not passed over in silence", async () => {
  const book = await template("compare-rules.xlsx");
  await book.set("KeepSample", "yes");
  await book.write("True values", "A11", [[65, 0.73]]);
  await book.expectFront({ verdict: says(/Not every true value was compared/), "True values": [6, 5] });
  await book.set("Reference", "full table");
  await book.expectFront({ verdict: says(/compared with itself/), "True values": ["not used", "not used"] });
  await book.replace("Table", lawTable(1));
  await book.expectFront({ verdict: PASSES, caution: "" });
});

test("true values of another kind are refused, and those of another rate are doubted", async () => {
  const book = await template("compare-rules.xlsx");
  await book.set("Interest", 0.05);
  await book.expectFront({ verdict: PASSES, caution: says(/far from this table/) });
  await book.replace("True values", [
    ["age", "Abar"],
    [20, 24],
    [30, 21.7],
  ]);
  await book.expectFront({ verdict: says(/figures above 1/) });
});

test("a graduation whose tests cannot be made shows no chi-squared", async () => {
  const book = await template("graduation.xlsx");
  const withheld = (words) => book.expectFront({ verdict: says(words), "Chi-squared": ["#N/A"] });
  await book.set("Parameters", 60);
  await withheld(/more ages than parameters/);
  await book.set("Parameters", -3);
  await withheld(/Type a number, 0 or more/);
  await book.set("Parameters", 5);
  await book.set("Smoothing", 1000);
  await book.expectFront({ verdict: PASSES, caution: says(/still the sample's/) });
  await book.write("Tests", "B5", [[{ formula: "NA()" }]]);
  await withheld(/The sheet ‘Tests’ has an error/);
  await book.replace("Experience", [["age", "deaths", "exposure"], ...range(9, (k) => [60 + k, 1000, 10 + k])]);
  await withheld(/columns are swapped/);
  await book.replace("Experience", [["age", "deaths", "exposure"], ...range(30, (k) => [40 + k, k % 3, 500])]);
  await withheld(/overstates the rates/);
});

test("what is doubtful in a portfolio is valued, with a caution", async () => {
  const book = await template("portfolio.xlsx");
  await book.replace("Policies", [POLICY_HEADER, ...policies(3), policies(3)[1]]);
  await book.expectFront({
    verdict: PASSES,
    Policies: [4, 4],
    caution: says(new RegExp(`is repeated.* first is ${policies(3)[1][0]}\\.`)),
  });
  await book.replace("Policies", [POLICY_HEADER, ["A", 40, "term", 240, 1000, 60]]);
  await book.expectFront({ verdict: PASSES, caution: says(/in years, not months/) });
  await book.replace("Policies", [POLICY_HEADER, ...policies(3)]);
  await book.expectFront({ verdict: PASSES, caution: says(/‘Table’ still holds the sample/) });
  const rates = range(90, (k) => [20 + k, 1 - makeham.p(20 + k, 1)]);
  await book.replace("Table", [["age", "qx"], ...rates.map(([age, q]) => [age, age === 70 ? 10 * q : q])]);
  await book.expectFront({ verdict: PASSES, caution: says(/At age 70: Probable misprint/) });
  await book.set("Interest", 0.35);
  await book.expectFront({ verdict: PASSES, caution: says(/Interest is over 20%/) });
});

test("an error on a sheet that the headline does not use is a caution", async () => {
  const book = await template("two-lives.xlsx");
  await book.set("FitFrom", 200);
  await book.expectFront({ verdict: PASSES, caution: says(/‘Equal age’ has an error/) });
});

test("a result that is an error is never under a verdict that all is well", async () => {
  const book = await template("two-lives.xlsx");
  await book.set("FirstAge", 10);
  await book.expectFront({ verdict: says(/^A result below is an error/) });
});
