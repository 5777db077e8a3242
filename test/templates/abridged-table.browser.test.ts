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
  await book.expectFront({ verdict: PASSES, caution: says("This method is poor here") });
  await book.set("Method", "king");
  await book.expectFront({ verdict: PASSES, caution: says("end of life"), [ASSURANCE]: ["n/a", expect.any(Number)] });
  expect(await book.errors()).toEqual([]);
  await book.set("Age", 42);
  await book.expectFront({ verdict: says("A result below is an error"), [ASSURANCE]: ["#VALUE!", "#VALUE!"] });
});
