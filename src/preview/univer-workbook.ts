import { FormulaDataModel } from "@univerjs/preset-sheets-core";
import {
  CellValueType,
  type FUniver,
  HorizontalAlign,
  type ICellData,
  type IStyleData,
  type Univer,
} from "@univerjs/presets";
import { checkReadable, freeSheetName, type Place, refuseMissingSheet, type Workbook } from "../taskpane/workbook";
import { type Content, eachCell, extentOf, isFormula, type Look, type Patch } from "../templates/sheet";

type Book = ReturnType<FUniver["createWorkbook"]>;
type Sheet = ReturnType<Book["getActiveSheet"]>;

const PIXELS_PER_CHARACTER = 8;
const SHEET_SIZE = { rows: 1000, columns: 40 };

function styleOf({ bold, size, colour, fill, align, format }: Look): IStyleData {
  return {
    ...(bold && { bl: 1 }),
    ...(size && { fs: size }),
    ...(colour && { cl: { rgb: colour } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: align === "left" ? HorizontalAlign.LEFT : HorizontalAlign.RIGHT }),
    ...(format && { n: { pattern: format } }),
  };
}

function dataOf(content: Content): ICellData {
  if (isFormula(content)) return { f: `=${content.formula}` };
  return content === ""
    ? {}
    : { v: content, t: typeof content === "string" ? CellValueType.STRING : CellValueType.NUMBER };
}

function growTo(sheet: Sheet, { row, column, rows, columns }: Omit<Place, "sheet">): void {
  if (row + rows > sheet.getMaxRows()) sheet.setRowCount(row + rows);
  if (column + columns > sheet.getMaxColumns()) sheet.setColumnCount(column + columns);
}

function apply(sheet: Sheet, patches: readonly Patch[]): void {
  const cells: Record<number, Record<number, Omit<ICellData, "s"> & { s?: IStyleData }>> = {};
  eachCell(patches, ({ row, column }, content, look) => {
    if (content === undefined && !look) return;
    const cell = ((cells[row] ??= {})[column] ??= {});
    Object.assign(cell, content !== undefined && dataOf(content), look && { s: { ...cell.s, ...styleOf(look) } });
  });
  const box = extentOf(patches);
  growTo(sheet, box);
  sheet.getRange(box.row, box.column, box.rows, box.columns).setValues(cells);
}

/** The preview's workbook lasts as long as its page, and so do the pane's settings. */
export function univerWorkbook(univer: Univer, api: FUniver, book: Book): Workbook {
  const formulas = univer.__getInjector().get(FormulaDataModel);
  const sheetNamed = (name: string): Sheet => book.getSheetByName(name) ?? refuseMissingSheet(name);
  const selected = (): ReturnType<Sheet["getRange"]> =>
    book.getActiveSheet().getActiveRange() ?? book.getActiveSheet().getRange(0, 0);

  /**
   * The facade gives values as they are formatted, so they are read from the model, where spilled cells are kept apart.
   */
  const cellsAt = (place: Place): { value: unknown; hasFormula: boolean }[][] => {
    const { row, column, rows, columns } = checkReadable(place);
    const sheet = sheetNamed(place.sheet).getSheet();
    const spills = formulas.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()];
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => {
        const raw = sheet.getCellRaw(row + r, column + c);
        const spilled = spills?.[row + r]?.[column + c]?.v;
        return {
          value: raw?.v ?? spilled ?? raw?.p?.body?.dataStream.trim() ?? "",
          hasFormula: Boolean(raw?.f ?? raw?.si),
        };
      }),
    );
  };

  return {
    async selection() {
      const chosen = selected();
      const range = chosen.getWidth() * chosen.getHeight() === 1 ? chosen.getDataRegion() : chosen;
      return {
        sheet: book.getActiveSheet().getSheetName(),
        row: range.getRow(),
        column: range.getColumn(),
        rows: range.getHeight(),
        columns: range.getWidth(),
      };
    },
    activeCell: async () => ({
      sheet: book.getActiveSheet().getSheetName(),
      row: selected().getRow(),
      column: selected().getColumn(),
    }),
    values: async (place) => cellsAt(place).map((row) => row.map(({ value }) => value)),
    isEmpty: async (place) =>
      cellsAt(place).every((row) => row.every(({ value, hasFormula }) => value === "" && !hasFormula)),
    async write(place, patches) {
      const sheet = sheetNamed(place.sheet);
      growTo(sheet, place);
      sheet.getRange(place.row, place.column, place.rows, place.columns).clearContent();
      apply(sheet, patches);
    },
    async addSheet({ name: wanted, patches, widths, frozenRows }) {
      const name = freeSheetName(
        wanted,
        book.getSheets().map((one) => one.getSheetName()),
      );
      const sheet = book.create(name, SHEET_SIZE.rows, Math.max(SHEET_SIZE.columns, widths.length));
      apply(sheet, patches);
      widths.forEach((width, column) => sheet.setColumnWidth(column, width * PIXELS_PER_CHARACTER));
      if (frozenRows) sheet.setFrozenRows(frozenRows);
      book.setActiveSheet(sheet);
      return name;
    },
    loadSettings: async () => book.getCustomMetadata()?.woolhouse,
    saveSettings: async (woolhouse) => void book.setCustomMetadata({ woolhouse }),
    onChange: (listener) =>
      void api.addEvent(api.Event.CommandExecuted, ({ id }) => id.includes("mutation") && listener()),
    isDark: () => undefined,
  };
}
