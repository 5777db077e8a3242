// The workbook through Office.js. Nothing here needs more than ExcelApi 1.9, which every Excel with a shared runtime
// has.
import { refuse } from "../core/errors";
import type { Box } from "../templates/address";
import { type Content, isFormula, type Patch } from "../templates/sheet";
import { checkReadable, freeSheetName, type Place, refuseMissingSheet, type Workbook } from "./workbook";

const SETTINGS_KEY = "woolhouse";
const BOUNDS = "rowIndex,columnIndex,rowCount,columnCount";
const POINTS_PER_CHARACTER = 5.7;

/** While a cell is being edited Excel would reject the batch, so it is told to wait. */
const run = <T>(batch: (context: Excel.RequestContext) => Promise<T>): Promise<T> =>
  Excel.run({ delayForCellEdit: true }, batch);

const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  await context.sync();
  return sheet.isNullObject ? refuseMissingSheet(name) : sheet;
}

/**
 * Excel reads what is set as if it were typed, so an apostrophe keeps text from becoming a formula, a date or a number.
 */
const typed = (content: Content): string | number =>
  isFormula(content) ? `=${content.formula}` : typeof content === "string" && content ? `'${content}` : content;

function apply(sheet: Excel.Worksheet, patches: readonly Patch[]): void {
  for (const patch of patches) {
    const range = rangeAt(sheet, patch);
    const { bold, size, colour, fill, align, format } = patch.look ?? {};
    if (patch.cells) range.formulas = patch.cells.map((row) => row.map(typed));
    if (bold) range.format.font.bold = bold;
    if (size) range.format.font.size = size;
    if (colour) range.format.font.color = colour;
    if (fill) range.format.fill.color = fill;
    if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
    if (format)
      range.numberFormat = Array.from({ length: patch.rows }, () => Array<string>(patch.columns).fill(format));
  }
}

async function loadCells(context: Excel.RequestContext, place: Place, properties: string): Promise<Excel.Range> {
  const range = rangeAt(await sheetNamed(context, place.sheet), checkReadable(place)).load(properties);
  await context.sync();
  return range;
}

export const officeWorkbook: Workbook = {
  selection: () =>
    run(async (context) => {
      const selected = context.workbook.getSelectedRange().load("cellCount");
      const sheet = selected.worksheet.load("name");
      await context.sync();
      const range = (
        selected.cellCount === 1 ? selected.getSurroundingRegion() : selected.getUsedRangeOrNullObject(true)
      ).load(BOUNDS);
      await context.sync();
      if (range.isNullObject) refuse("The selection is empty. Select the cells that hold the figures.");
      return {
        sheet: sheet.name,
        row: range.rowIndex,
        column: range.columnIndex,
        rows: range.rowCount,
        columns: range.columnCount,
      };
    }),

  activeCell: () =>
    run(async (context) => {
      const cell = context.workbook.getActiveCell().load(BOUNDS);
      const sheet = cell.worksheet.load("name");
      await context.sync();
      return { sheet: sheet.name, row: cell.rowIndex, column: cell.columnIndex };
    }),

  values: (place) => run(async (context) => (await loadCells(context, place, "values")).values),

  // A spilled cell has a value and no formula; a formula may have an empty value.
  isEmpty: (place) =>
    run(async (context) => {
      const { values, formulas } = await loadCells(context, place, "values,formulas");
      return [...values, ...formulas].flat().every((cell) => cell === "");
    }),

  write: (place, patches) =>
    run(async (context) => {
      const sheet = await sheetNamed(context, place.sheet);
      rangeAt(sheet, place).clear("Contents");
      apply(sheet, patches);
      await context.sync();
    }),

  addSheet: (plan) =>
    run(async (context) => {
      const sheets = context.workbook.worksheets.load("items/name");
      await context.sync();
      const name = freeSheetName(
        plan.name,
        sheets.items.map((one) => one.name),
      );
      const sheet = sheets.add(name);
      apply(sheet, plan.patches);
      plan.widths.forEach(
        (width, column) => (sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_CHARACTER),
      );
      if (plan.frozenRows) sheet.freezePanes.freezeRows(plan.frozenRows);
      sheet.activate();
      await context.sync();
      return name;
    }),

  loadSettings: () =>
    run(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(SETTINGS_KEY).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : (setting.value as unknown);
    }),

  saveSettings: (settings) =>
    run(async (context) => {
      context.workbook.settings.add(SETTINGS_KEY, settings);
      await context.sync();
    }),

  onChange(listener) {
    void run(async (context) => {
      const { worksheets } = context.workbook;
      worksheets.onChanged.add(async () => listener());
      worksheets.onCalculated.add(async () => listener());
      await context.sync();
    });
  },

  isDark() {
    const theme: Partial<Office.OfficeTheme> | undefined = Office.context.officeTheme;
    // Older versions give only the colours.
    const green = /^#?..(..)..$/.exec(theme?.bodyBackgroundColor ?? "")?.[1];
    return theme?.isDarkTheme ?? (green ? parseInt(green, 16) < 128 : undefined);
  },
};
