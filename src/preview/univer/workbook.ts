import { CellValueType, type ICellData, type IStyleData, Tools, type Univer } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { FormulaDataModel, IFunctionService } from "@univerjs/engine-formula";
import { tabulate } from "../../core/numeric/arrays";
import { type Place, placeIn, referenceTo } from "../../sheet/address";
import { type Content, isFormula } from "../../sheet/formula";
import type { Look } from "../../sheet/looks";
import { cellsOf, extentOf, type Patch, type SheetPlan } from "../../sheet/plan";
import { checkReadable, refuseLostName, refuseMissingSheet, type Workbook } from "../../taskpane/workbook";
import { cellFor, nameFormula, SHEET_SIZE } from "./load";
import { growTo, keepLevel } from "./size";
import { PIXELS_PER_CHARACTER, toUniverStyle } from "./styles";

export type UniverBook = ReturnType<FUniver["createWorkbook"]>;
export type UniverSheet = ReturnType<UniverBook["getActiveSheet"]>;

/** Where the pane's settings are held. */
export interface Settings {
  current?: unknown;
  onSave?(): void;
}

const styleOf = ({ indent, ...look }: Look): IStyleData => toUniverStyle({ ...look, indent: indent ? 1 : undefined });

function dataOf(content: Content): ICellData {
  if (isFormula(content)) return { f: `=${content.formula}` };
  return content === "" ? {} : cellFor(content);
}

function apply(sheet: UniverSheet, patches: readonly Patch[], columnLooks?: readonly Look[]): void {
  const cells: Record<number, Record<number, ICellData>> = {};
  for (const { row, column, content, look } of cellsOf(patches, columnLooks))
    (cells[row] ??= {})[column] = { ...(content !== undefined && dataOf(content)), ...(look && { s: styleOf(look) }) };
  const box = extentOf(patches);
  growTo(sheet, box);
  sheet.getRange(box.row, box.column, box.rows, box.columns).setValues(cells);
}

/** Univer's core has no drop-downs or charts. */
function fill(sheet: UniverSheet, { patches, widths, frozenRows, columnLooks, hideGrid }: SheetPlan): void {
  columnLooks?.forEach((look, column) => sheet.setColumnDefaultStyle(column, styleOf(look)));
  apply(sheet, patches, columnLooks);
  widths.forEach((width, column) => sheet.setColumnWidth(column, width * PIXELS_PER_CHARACTER));
  if (frozenRows) sheet.setFrozenRows(frozenRows);
  if (hideGrid) sheet.setHiddenGridlines(true);
}

export function univerWorkbook(univer: Univer, api: FUniver, book: UniverBook, settings: Settings = {}): Workbook {
  const formulas = univer.__getInjector().get(FormulaDataModel);
  const functions = univer.__getInjector().get(IFunctionService);
  keepLevel(api, book);
  const sheetNamed = (name: string): UniverSheet => book.getSheetByName(name) ?? refuseMissingSheet(name);
  const selected = (): ReturnType<UniverSheet["getRange"]> =>
    book.getActiveSheet().getActiveRange() ?? book.getActiveSheet().getRange(0, 0);

  /**
   * The facade gives values as they are formatted, so they are read from the model, where spilled cells are kept apart.
   */
  const cellsAt = (place: Place): { value: unknown; hasFormula: boolean }[][] => {
    const { row, column, rows, columns } = place;
    const sheet = sheetNamed(place.sheet).getSheet();
    const spills = formulas.getArrayFormulaCellData()[book.getId()]?.[sheet.getSheetId()];
    return tabulate(rows, (r) =>
      tabulate(columns, (c) => {
        const raw = sheet.getCellRaw(row + r, column + c);
        const { v, t } = [raw, spills?.[row + r]?.[column + c]].find((cell) => Tools.isDefine(cell?.v)) ?? {};
        return {
          value: t === CellValueType.BOOLEAN ? Boolean(v) : (v ?? raw?.p?.body?.dataStream.trim() ?? ""),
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
    async select({ sheet: name, row, column, rows, columns }) {
      const sheet = book.setActiveSheet(sheetNamed(name));
      sheet.getRange(row, column, rows, columns).activate();
      await api.executeCommand("sheet.command.scroll-to-cell", {
        range: { startRow: row, endRow: row, startColumn: column, endColumn: column },
      });
    },
    values: async (place) => cellsAt(checkReadable(place)).map((row) => row.map(({ value }) => value)),
    isEmpty: async (place) =>
      cellsAt(place).every((row) => row.every(({ value, hasFormula }) => value === "" && !hasFormula)),
    async write(place, patches, widths = []) {
      const sheet = sheetNamed(place.sheet);
      growTo(sheet, place);
      sheet.getRange(place.row, place.column, place.rows, place.columns).clearContent();
      apply(sheet, patches);
      widths.forEach((width, k) => {
        const pixels = width * PIXELS_PER_CHARACTER;
        if (sheet.getColumnWidth(place.column + k) < pixels) sheet.setColumnWidth(place.column + k, pixels);
      });
    },
    async inventory() {
      const sheets = book.getSheets().map((sheet) => sheet.getSheetName());
      const names = book.getDefinedNames();
      return {
        sheets,
        // Unlike Excel, Univer allows no name that a sheet or a function has.
        names: [...names.map((name) => name.getName()), ...sheets, ...[...functions.getExecutors().keys()].map(String)],
        tables: [],
        places: new Map(
          names.flatMap((name) => {
            const place = name.isWorkbookScope() && placeIn(name.getFormulaOrRefString());
            return place ? [[name.getName(), place] as const] : [];
          }),
        ),
      };
    },
    placeOf: async (name) => placeIn(book.getDefinedName(name)?.getFormulaOrRefString() ?? "") ?? refuseLostName(name),
    async addName(name, place) {
      sheetNamed(place.sheet);
      book.insertDefinedName(name, referenceTo(place));
    },
    moveName: async (name, place) =>
      void (book.getDefinedName(name) ?? refuseLostName(name)).setRef(referenceTo(place)),
    // Univer rewrites the formulas that use the name.
    rename: async (name, to) => void (book.getDefinedName(name) ?? refuseLostName(name)).setName(to),
    async add({ sheets, names }) {
      const made = sheets.map(({ name, widths }) =>
        book.create(name, SHEET_SIZE.rows, Math.max(SHEET_SIZE.columns, widths.length)),
      );
      for (const [name, formula] of Object.entries(names)) book.insertDefinedName(name, nameFormula(formula));
      sheets.forEach((plan, k) => fill(made[k], plan));
      book.setActiveSheet(made[0]);
      return undefined;
    },
    loadSettings: async () => settings.current,
    async saveSettings(changed) {
      settings.current = changed;
      settings.onSave?.();
    },
    onChange: async (listener) =>
      void api.addEvent(api.Event.CommandExecuted, ({ id }) => id.includes("mutation") && listener()),
    isDark: () => undefined,
  };
}
