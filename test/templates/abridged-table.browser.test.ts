import { groupsTo, printed, trueAbar, withTrapezium } from "../support/abridged";
import { eventually } from "../support/browser";
import { range, rowsOf, total } from "../support/life";
import { lawTable } from "../support/plain-sums";
import { HE } from "../support/population";
import { PASSES, says, useTemplate } from "./preview";

const template = useTemplate();
const YEARLY_METHOD = "Method for the yearly table";
const ASSURANCE = "Ā, 1 at the moment of death";

const bodyOf = async (book, sheet) =>
  (await book.cells(sheet, 200)).slice(5).flatMap(([, ...row]) => (row[0] === "" ? [] : [row]));

test("the sample's L brings its yearly table closer to the real one", async () => {
  const book = await template("abridged-table.xlsx");
  const real = new Map(rowsOf("HM"));
  const error = async () =>
    total((await bodyOf(book, "Yearly")).slice(0, 86).map(([age, l]) => Math.abs(l - real.get(age))));
  await book.expectFront({ verdict: PASSES, [YEARLY_METHOD]: ["lived", says(/^L is used: lived uses/)] });
  const withL = await error();
  await book.set("YearlyMethod", "smooth");
  await book.expectFront({ [YEARLY_METHOD]: ["smooth", says(/^L is not used/)] });
  await eventually(async () => expect(await error()).toBeGreaterThan(5 * withL));
});

test.each([
  ["Lx", false],
  ["Tx", true],
])("a published table with %s is filled in, and each Ā has a bound", async (column, asDesktop) => {
  const book = await template("abridged-table.xlsx", { asDesktop });
  await book.replace("Table", printed(groupsTo(100), "lx", column));
  await book.expectFront({
    verdict: PASSES,
    caution: "",
    Table: [22, 22],
    [YEARLY_METHOD]: ["lived", says(/^L is used/)],
  });
  await eventually(async () => {
    expect((await bodyOf(book, "Yearly")).slice(5, 101).map(([, l]) => l)).toBeNear(
      range(96, (k) => HE.l(5 + k)),
      3,
    );
    const values = await bodyOf(book, "Values");
    expect(values.map(([age]) => age)).toEqual(range(21, (k) => 5 * k));
    for (const k of [1, 3]) {
      const missed = values.filter((row) => !(Math.abs(row[k] - trueAbar(row[0], 0.03)) <= row[k + 1]));
      expect(missed.length).toBeLessThanOrEqual(1);
    }
  });
  expect(await book.errors()).toEqual([]);
});

test("an L that is missing, or only the trapezium, or left from the sample, is not used", async () => {
  const book = await template("abridged-table.xlsx");
  const isNotUsed = (why, caution = "") =>
    book.expectFront({ verdict: PASSES, caution, [YEARLY_METHOD]: ["lived", says(`^L is not used.*${why}`)] });
  const nearSample = rowsOf("HM").flatMap(([age, l]) => (age % 5 ? [] : [[age, Math.round(l) + 1]]));
  await book.write("Table", "A6", nearSample);
  await isNotUsed("of its own", says("The sample's L is beside your l"));
  await book.replace("Table", withTrapezium(groupsTo(100)));
  await isNotUsed("trapezium", says("Ignored by lived"));
  await book.replace("Table", lawTable(5));
  await isNotUsed("no L, T or e");
  expect(await book.errors()).toEqual([]);
});

test("a poor method earns a caution, and so does one that cannot reach the end of life", async () => {
  const book = await template("abridged-table.xlsx");
  await book.set("Method", "hardy19");
  await book.expectFront({ verdict: says("^This method is poor here") });
  await book.set("Method", "king");
  await book.expectFront({ verdict: PASSES, caution: says("end of life"), [ASSURANCE]: ["n/a", expect.any(Number)] });
  expect(await book.errors()).toEqual([]);
  await book.set("Age", 42);
  await book.expectFront({ verdict: says("^Change “Age”"), [ASSURANCE]: ["#VALUE!", "#VALUE!"] });
});

test("an input that does not suit the table is named", async () => {
  const book = await template("abridged-table.xlsx");
  await book.replace("Table", lawTable(10, 60));
  await book.expectFront({ verdict: says("^Change “Spacing”.*every 10 years") });
  await book.set("Spacing", 10);
  await book.expectFront({ verdict: says("^Change “Age”.*ages are 60 to") });
  await book.set("Age", 60);
  await book.expectFront({ verdict: PASSES, caution: "" });
});

test("an open table is valued as far as it goes, and for life once it has an e", async () => {
  const book = await template("abridged-table.xlsx", { asDesktop: true });
  const runs = (words, term) => ({
    verdict: PASSES,
    "Cover and payments run": [words, words],
    [ASSURANCE]: [expect.any(Number), expect.closeTo(trueAbar(40, 0.03, term), 3)],
  });
  await book.replace("Table", printed(groupsTo(75), "lx"));
  await book.expectFront({ ...runs("to age 75", 35), caution: says("^Ā and ā are not for life") });
  expect((await book.cells("Values"))[1][0]).toMatch(/^To age 75 only/);
  const values = await bodyOf(book, "Values");
  expect(values.map(([age]) => age)).toEqual(range(15, (k) => 5 * k));
  expect(values.map((row) => row[3])).toBeNear(
    values.map(([age]) => trueAbar(age, 0.03, 75 - age)),
    0.002,
  );
  expect(await book.errors()).toEqual([]);
  await book.set("Spacing", 10);
  await book.set("Method", "smooth");
  await book.expectFront(runs("to age 70", 30));
  await book.replace("Table", printed(groupsTo(75), "lx", "ex"));
  await book.expectFront({ "Cover and payments run": ["for life", "for life"] });
  expect((await book.cells("Values"))[1][0]).toMatch(/its L, T or e sets/);
});

test("a misprint is quoted before a milder finding at a younger age", async () => {
  const book = await template("abridged-table.xlsx");
  const rows = withTrapezium(groupsTo(100));
  rows[12][1] += 900;
  await book.replace("Table", rows);
  await book.expectFront({ caution: says(/At age (45|50): Probable misprint/) });
  expect((await book.cells("Findings"))[5][1]).not.toMatch(/misprint/);
});
