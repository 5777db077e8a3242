import fc from "fast-check";
import { fileOf } from "../../../src/preview/files/save";
import { a1 } from "../../../src/sheet/address";
import { ALIGNMENTS, LEVELS, STROKES } from "../../../src/sheet/xlsx/book";
import { fromXlsx } from "../../../src/sheet/xlsx/read";
import { ADD_IN, bookWith, fieldOf } from "../../support/preview-books";
import { tryOut } from "../../support/preview-engine";

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const below = (count) => fc.nat(count - 1);
const [yes, colour] = [fc.constant(true), fc.constantFrom("#1F4E5F", "#FFF6D6", "#FFFFFF")];
const border = fc.record({ stroke: fc.constantFrom(...STROKES), colour });

const style = some({
  font: fc.constantFrom("Arial", "Times New Roman"),
  size: fc.constantFrom(8, 10.5, 15),
  bold: yes,
  italic: yes,
  underline: yes,
  strike: yes,
  colour,
  fill: colour,
  align: fc.constantFrom(...ALIGNMENTS),
  level: fc.constantFrom(...LEVELS),
  wrap: yes,
  indent: fc.constantFrom(1, 3),
  format: fc.constantFrom("0.00%", "#,##0.00000", "yyyy-mm-dd", "dd/mm/yyyy", '"£"#,##0;[Red]-0', "0.0E+00", "0\\%"),
  top: border,
  left: border,
});

const value = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }).filter((number) => !Object.is(number, -0)),
  fc.string({ unit: "binary", minLength: 1 }),
  fc.constantFrom(
    "=1+1",
    "007",
    "1-4",
    "TRUE",
    "#N/A",
    " a ",
    "a\r\nb",
    "_x000D_",
    "_x005F_x0041_",
    "&lt;",
    "'q",
    "$&",
  ),
  fc.boolean(),
  fc.constantFrom({ error: "#N/A" }, { error: "#DIV/0!" }),
);

const formula = fc.constantFrom('LIFE.ANNUITY("SULT",65,5%)', "SIMPSON_REPL(K1:K3)", 'IFNA(K1,"<&>")', "LET(x,2,x*K2)");
const content = fc.oneof(fc.record({ value }), fc.record({ formula, result: value.map((one) => [[one]]) }));
const cell = fc
  .tuple(content, some({ style: below(3) }), below(6), below(4))
  .map(([held, look, row, column]) => ({ row, column, ...held, ...look }));
const lines = fc.uniqueArray(
  fc.record(
    { index: below(8), size: fc.constantFrom(5, 20.25, 44), hidden: yes, style: below(3) },
    { requiredKeys: ["index", "size"] },
  ),
  { selector: ({ index }) => index, maxLength: 3 },
);

const sheet = fc.record(
  {
    name: fc.constantFrom("Data", "A & B", "Year's <end>", "Żywot 表", "2024"),
    size: fc.constant({ rows: 20, columns: 12 }),
    cells: fc.uniqueArray(cell, { selector: a1 }),
    rows: lines,
    columns: fc.oneof(lines, fc.constant([{ index: 2, hidden: true }])),
    merges: fc.subarray([{ row: 4, column: 1, rows: 2, columns: 3 }]),
    frozen: fc.record({ rows: below(3), columns: below(3) }),
    hideGrid: yes,
    tabColour: colour,
  },
  { requiredKeys: ["name", "size", "cells", "rows", "columns", "merges", "frozen"] },
);

const books = fc.record({
  sheets: fc.uniqueArray(sheet, { selector: ({ name }) => name, minLength: 1, maxLength: 3 }),
  names: fc.subarray([
    { name: "Growth", formula: "1+4%", comment: "A year's <rise>" },
    { name: "Lives", formula: "'Data'!$A$1:$B$9", sheet: 0 },
    { name: "Size", formula: "ROWS(SEQUENCE(3))", hidden: true },
  ]),
  styles: fc.array(style, { minLength: 3, maxLength: 3 }),
  shown: fc.constant(0),
  datesFrom1904: fc.constantFrom(true, undefined),
  settings: fc.record({ version: fc.constant(2), typed: fc.string({ unit: "binary" }) }),
});

/** What a user would see of a book: its styles spelt out, and its lists in order. */
function seen({ sheets, styles, ...rest }, leftOut = {}) {
  const styled = (list, keyOf) =>
    Object.fromEntries(list.map((one) => [keyOf(one), { ...one, ...leftOut, style: styles[one.style] ?? {} }]));
  const byIndex = (list) => styled(list, ({ index }) => index);
  return {
    ...rest,
    sheets: sheets.map(({ cells, rows, columns, ...others }) => ({
      ...others,
      size: undefined,
      cells: styled(
        cells.filter((one) => "value" in one || one.formula),
        a1,
      ),
      rows: byIndex(rows),
      columns: byIndex(columns),
    })),
  };
}

test("any book that is saved opens again whole, with nothing to warn of", () =>
  fc.assert(
    fc.asyncProperty(books, async (book) => {
      const { bytes, remark } = await fileOf(book, ADD_IN);
      const again = fromXlsx(bytes);
      expect([seen(again.book), again.losses, remark]).toEqual([seen(book), [], undefined]);
    }),
  ));

test("any book comes back whole from Univer", () =>
  fc.assert(
    fc.asyncProperty(books, async (book) => {
      const { calculated } = await tryOut(book, []);
      const leftOut = { result: undefined };
      expect(seen({ ...calculated, settings: book.settings }, leftOut)).toEqual(seen(book, leftOut));
    }),
    { numRuns: 20 },
  ));

test("a formula that Excel could not read is saved as text, and the user is told where", async () => {
  const { bytes, remark } = await fileOf(bookWith({ B2: { formula: "1+", result: [[{ error: "#VALUE!" }]] } }), ADD_IN);
  expect(fieldOf("value", fromXlsx(bytes).book.sheets[0])).toEqual({ B2: "=1+" });
  expect(remark).toMatch(/Data!B2.*as text/);
});
