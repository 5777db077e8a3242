// Sheets as an .xlsx file, by ExcelJS. It has no charts, and drops a name that is a formula; the build adds those.
import ExcelJS from "exceljs";
import type { Grid } from "../../read/cells";
import { a1, boxName, type Cell, referenceTo } from "../address";
import { isFormula, reworded } from "../formula";
import type { Look } from "../looks";
import { cellsOf, type SheetPlan } from "../plan";

/** What the formula in a cell gives. */
export type Saved = (sheet: string, cell: Cell) => Promise<Grid>;

/** Functions that are newer than the file format have a prefix there. */
const PREFIXES: Record<string, string | undefined> = { FILTER: "_xlfn._xlws.", SEQUENCE: "_xlfn.", UNIQUE: "_xlfn." };

/** Excel stores a call to an add-in with a prefix, and with underscores for dots. */
const stored = (formula: string): string =>
  reworded(formula, {
    call: (name) => (name.startsWith("LIFE.") ? `_xldudf_${name.replace(".", "_")}` : (PREFIXES[name] ?? "") + name),
  });

const argb = (colour: string): { argb: string } => ({ argb: `FF${colour.slice(1)}` });

const styleOf = ({
  bold,
  size = 11,
  colour = "#000000",
  fill,
  align,
  indent,
  format,
}: Look): Partial<ExcelJS.Style> => ({
  font: { name: "Calibri", family: 2, bold, size, color: argb(colour) },
  ...(fill && { fill: { type: "pattern", pattern: "solid", fgColor: argb(fill) } }),
  ...(align && { alignment: { horizontal: align, indent: indent ? 1 : 0 } }),
  ...(format && { numFmt: format }),
});

/** A file's widths include the padding round the characters. */
export const PADDING = 0.7;

function addSheet(book: ExcelJS.Workbook, plan: SheetPlan): ExcelJS.Worksheet {
  const { name, widths, frozenRows, columnLooks = [], dropDowns = [], charts, hideGrid } = plan;
  const sheet = book.addWorksheet(name, {
    views: [{ showGridLines: !hideGrid, ...(frozenRows && { state: "frozen", ySplit: frozenRows }) }],
    pageSetup: { orientation: "landscape", paperSize: 9, fitToPage: true, fitToHeight: charts ? 1 : 0 },
    headerFooter: { oddFooter: "&L&F: &A&RPage &P of &N" },
  });
  if (frozenRows) sheet.pageSetup.printTitlesRow = `${frozenRows}:${frozenRows}`;
  sheet.columns = widths.map((width, k) => ({ width: width + PADDING, style: styleOf(columnLooks[k] ?? {}) }));
  // ExcelJS takes a whole range here, though its types know only of one cell at a time.
  const { dataValidations } = sheet as unknown as {
    dataValidations: { add(at: string, rule: ExcelJS.DataValidation): void };
  };
  for (const list of dropDowns)
    dataValidations.add(boxName(list), {
      type: "list",
      formulae: [referenceTo(list.choices)],
      allowBlank: true,
      showErrorMessage: true,
      error: `Choose from the list. The sheet ${list.choices.sheet} says what each choice means.`,
    });
  return sheet;
}

/** Every formula is written as an array, with the values that it gives. */
export async function toXlsx(sheets: readonly SheetPlan[], saved: Saved): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  book.creator = book.lastModifiedBy = "Woolhouse";
  for (const plan of sheets) {
    const sheet = addSheet(book, plan);
    for (const { content, look, ...cell } of cellsOf(plan.patches, plan.columnLooks)) {
      const target = sheet.getCell(a1(cell));
      if (look) target.style = styleOf(look);
      if (!isFormula(content)) {
        if (content !== undefined && content !== "") target.value = content;
        continue;
      }
      const values = (await saved(plan.name, cell)) as readonly (readonly (string | number | boolean)[])[];
      values.forEach((row, r) =>
        row.forEach((value, c) => (sheet.getCell(cell.row + r + 1, cell.column + c + 1).value = value)),
      );
      const ref = boxName({ ...cell, rows: values.length, columns: values[0].length });
      const array = { formula: stored(content.formula), result: values[0][0], shareType: "array", ref };
      target.value = array;
    }
  }
  return new Uint8Array(await book.xlsx.writeBuffer());
}
