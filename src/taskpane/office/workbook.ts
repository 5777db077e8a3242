// The workbook through Office.js. Nothing here needs more than ExcelApi 1.9, which every Excel with a shared runtime
// has.
import { refuse } from "../../core/errors";
import { type Place, placeIn, referenceTo } from "../../sheet/address";
import { checkReadable, type Inventory, refuseLostName, WHOLE_TABLE, type Workbook } from "../workbook";
import { add } from "./add";
import { rangeAt, refuseIfProtected, run, sheetNamed } from "./batch";
import { readCells, setLooks, widen, writeCells } from "./cells";

const SETTINGS_KEY = "woolhouse";

/** Excel's code for a selection that is not one block of cells depends on what it is, and on the platform. */
const ofSelection = (message: string): Record<string, string> => ({
  InvalidSelection: message,
  InvalidOperation: message,
  ItemNotFound: message,
});

async function placeOf(range: Excel.Range): Promise<Place> {
  range.load("rowIndex,columnIndex,rowCount,columnCount");
  const sheet = range.worksheet.load("name");
  await range.context.sync();
  const { rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
  return { sheet: sheet.name, row, column, rows, columns };
}

async function selection(context: Excel.RequestContext): Promise<Place> {
  const selected = context.workbook.getSelectedRange().load("cellCount");
  await context.sync();
  const range = selected.cellCount === 1 ? selected.getSurroundingRegion() : selected.getUsedRangeOrNullObject(true);
  await context.sync();
  return range.isNullObject
    ? refuse("The selection is empty. Select the cells that hold the figures.")
    : placeOf(range);
}

/** A sheet's own names would hide a new one on that sheet, and Excel's tables draw on the same stock of names. */
async function inventory({ workbook }: Excel.RequestContext): Promise<Inventory> {
  const sheets = workbook.worksheets.load("items/name");
  const names = workbook.names.load("items/name,items/formula,items/visible,items/scope");
  const tables = workbook.tables.load("items/name");
  await workbook.context.sync();
  const local = sheets.items.map((sheet) => sheet.names.load("items/name"));
  await workbook.context.sync();
  const hidden = new Set(local.flatMap(({ items }) => items.map(({ name }) => name.toLowerCase())));
  return {
    sheets: sheets.items.map(({ name }) => name),
    names: [...[...names.items, ...tables.items].map(({ name }) => name), ...hidden],
    tables: tables.items.map(({ name }) => name + WHOLE_TABLE),
    places: new Map(
      names.items.flatMap(({ name, formula, visible, scope }) => {
        const place = visible && scope === "Workbook" && !hidden.has(name.toLowerCase()) && placeIn(String(formula));
        return place ? [[name, place] as const] : [];
      }),
    ),
  };
}

/** Asking for the theme calls the host, which may not answer. */
function officeTheme(): Partial<Office.OfficeTheme> | undefined {
  try {
    return Office.context.officeTheme;
  } catch {
    return undefined;
  }
}

async function rangeNamed(context: Excel.RequestContext, name: string): Promise<Excel.Range> {
  if (name.endsWith(WHOLE_TABLE)) {
    const table = context.workbook.tables.getItemOrNullObject(name.slice(0, -WHOLE_TABLE.length));
    await context.sync();
    return table.isNullObject ? refuseLostName(name) : table.getRange();
  }
  const item = context.workbook.names.getItemOrNullObject(name);
  await context.sync();
  const range = item.isNullObject ? refuseLostName(name) : item.getRangeOrNullObject();
  await context.sync();
  return range.isNullObject ? refuseLostName(name) : range;
}

/** Excel raises no event when a name is moved, so these are told of that here. */
const listeners = new Set<() => void>();

export const officeWorkbook: Workbook = {
  selection: () =>
    run(selection, ofSelection("Several areas are selected, or a chart or shape is. Select one block of cells.")),

  activeCell: () =>
    run(async ({ workbook }) => {
      const { sheet, row, column } = await placeOf(workbook.getActiveCell());
      return { sheet, row, column };
    }, ofSelection("A chart or shape is selected, or several areas are. Select the one cell where the result should go.")),

  select: (place) =>
    run(async (context) => {
      const sheet = await sheetNamed(context, place.sheet);
      sheet.activate();
      rangeAt(sheet, place).select();
      await context.sync();
    }),

  values: (place) =>
    run(async (context) => readCells(await sheetNamed(context, place.sheet), checkReadable(place), "values")),

  // A spilled cell has a value and no formula; a formula may have an empty value.
  isEmpty: (place) =>
    run(async (context) => {
      const sheet = await sheetNamed(context, place.sheet);
      const cells = [await readCells(sheet, place, "values"), await readCells(sheet, place, "formulas")];
      return cells.flat(2).every((cell) => cell === "");
    }),

  write: (place, patches, widths = []) =>
    run(async (context) => {
      const sheet = await sheetNamed(context, place.sheet);
      await refuseIfProtected(
        sheet,
        `The sheet "${place.sheet}" is protected. Choose Review > Unprotect Sheet, or select a cell on another sheet.`,
      );
      rangeAt(sheet, place).clear("Contents");
      setLooks(sheet, patches);
      await writeCells(sheet, patches);
      await widen(sheet, place.column, widths);
    }),

  inventory: () => run(inventory),

  placeOf: (name) => run(async (context) => placeOf(await rangeNamed(context, name))),

  addName: (name, place) =>
    run(async (context) => {
      context.workbook.names.add(name, rangeAt(await sheetNamed(context, place.sheet), place));
      await context.sync();
    }),

  moveName: (name, place) =>
    run(async (context) => {
      context.workbook.names.getItemOrNullObject(name).formula = `=${referenceTo(place)}`;
      await context.sync();
      for (const listener of listeners) listener();
    }),

  // An add-in cannot change a name, nor find all that use it, such as charts and other workbooks. So the old one stays.
  rename: (name, to) =>
    run(async (context) => {
      const { names } = context.workbook;
      names.add(to, await rangeNamed(context, name));
      await context.sync();
      names.getItemOrNullObject(name).formula = `=${to}`;
      await context.sync();
      return `Formulas that say ${name} still work, since that name now stands for ${to}.`;
    }),

  add,

  loadSettings: () =>
    run(async (context) => {
      const setting = context.workbook.settings.getItemOrNullObject(SETTINGS_KEY).load("value");
      await context.sync();
      return setting.isNullObject ? undefined : (setting.value as unknown);
    }),

  saveSettings: (settings) =>
    run(
      async (context) => {
        context.workbook.settings.add(SETTINGS_KEY, settings);
        await context.sync();
      },
      { AccessDenied: "The workbook is open only for reading, so the pane's settings are not kept. Save a copy." },
    ),

  onChange: (listener) =>
    run(async (context) => {
      listeners.add(listener);
      const { onChanged, onCalculated, onDeleted } = context.workbook.worksheets;
      for (const event of [onChanged, onCalculated, onDeleted]) event.add(async () => listener());
      await context.sync();
    }),

  isDark() {
    const theme = officeTheme();
    // Older versions give only the colours, and on Windows office.js turns whatever it is given into one.
    const green = /^#?..(..)..$/.exec(theme?.bodyBackgroundColor ?? "")?.[1];
    if (typeof theme?.isDarkTheme === "boolean") return theme.isDarkTheme;
    return green ? parseInt(green, 16) < 128 : undefined;
  },
};
