// Workbooks, by SheetJS. The library is passed in, since each door has its own way of loading it only when needed.
import type * as SheetJsModule from "@e965/xlsx";
import type { CellObject, WorkBook, WorkSheet } from "@e965/xlsx";
import { messageOf, refuse } from "../../core/errors";
import type { Grid } from "../cells";
import { MAX_AREA, refuseArea, refuseDamage } from "./unpacking";

export type SheetJs = Pick<typeof SheetJsModule, "read">;

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
  /** Whether its dates count from 1904, as in older workbooks from a Mac. */
  readonly from1904?: boolean;
}

/** By the numbers that the file formats give them. */
const ERRORS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
};

function valueOf(cell: CellObject | undefined): unknown {
  if (cell?.t === "e") return ERRORS[Number(cell.v)] ?? "#N/A";
  if (cell?.v === undefined || cell.t === "z") return "";
  return typeof cell.v === "number" ? Number(cell.v.toPrecision(15)) : String(cell.v);
}

const NO_CELLS: readonly unknown[] = [];

function gridOf(sheet: WorkSheet): Grid {
  const data: (CellObject[] | undefined)[] = sheet["!data"] ?? [];
  let [used, width] = [0, 0];
  const rows = Array.from(data, (row) => {
    const last = row?.findLastIndex((cell) => valueOf(cell) !== "") ?? -1;
    if (!row || last < 0) return NO_CELLS;
    width = Math.max(width, last + 1);
    if (++used * width > MAX_AREA) refuseArea();
    return Array.from(row.slice(0, last + 1), valueOf);
  });
  return rows.slice(0, rows.findLastIndex(({ length }) => length) + 1);
}

/** SheetJS prints what it finds odd in a file, which would land among the command line's own output. */
function quietly<T>(run: () => T): T {
  const { error, warn, log } = console;
  Object.assign(console, { error() {}, warn() {}, log() {} });
  try {
    return run();
  } finally {
    Object.assign(console, { error, warn, log });
  }
}

function parse(library: SheetJs, content: Uint8Array | string): WorkBook {
  const type = typeof content === "string" ? "string" : "array";
  try {
    // `raw` leaves a web page's text as text, for our own reading of numbers and ages.
    return quietly(() =>
      library.read(content, { type, dense: true, raw: true, cellFormula: false, cellHTML: false, cellText: false }),
    );
  } catch (error) {
    if (/password|encrypt/i.test(messageOf(error)))
      refuse("The workbook has a password. Save it from Excel without one.");
    return type === "string"
      ? refuse("The page has no table that can be read. Save the table as CSV or .xlsx.")
      : refuseDamage();
  }
}

/** The values on every sheet: of .xlsx, .xls or .ods as bytes, or of a web page or Excel's XML as text. */
export function readWorkbook(library: SheetJs, content: Uint8Array | string): Sheet[] {
  const { SheetNames, Sheets, bookType, Workbook } = parse(library, content);
  // The library leaves out a sheet that it cannot parse, and says nothing.
  return SheetNames.map((name) => ({
    // It makes up names for a web page's tables.
    name: bookType === "html" ? "" : name,
    grid: Object.hasOwn(Sheets, name) && Sheets[name] ? gridOf(Sheets[name]) : refuseDamage(),
    from1904: Workbook?.WBProps?.date1904,
  }));
}
