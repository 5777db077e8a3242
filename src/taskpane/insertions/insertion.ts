// Cells that the pane can put anywhere, and the putting.
import { refuse } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import { a1, type Cell, fixedA1, overlap, type Place, placeName, SHEET_COLUMNS, SHEET_ROWS } from "../../sheet/address";
import { type Content, formula } from "../../sheet/formula";
import { LOOKS } from "../../sheet/looks";
import { extentOf, paint, type Patch, put } from "../../sheet/plan";
import { addSheet, type Workbook } from "../workbook";

export interface Insertion {
  /** The name of its sheet, if it gets one. */
  readonly name: string;
  /** The cells that it refers to, which it must never overwrite. */
  readonly reads: readonly (Place | undefined)[];
  readonly remark?: string;
  at(origin: Cell): Patch[];
}

/** One formula, which will spill over this many rows and columns. */
export const spillOf = (
  name: string,
  text: string,
  [rows, columns]: readonly [number, number],
  ...reads: (Place | undefined)[]
): Insertion => ({
  name,
  reads,
  at: (origin) => [put(origin, [[formula(text)]]), paint({ ...origin, rows, columns })],
});

/** Addresses within a block, by the names of its columns and settings. */
export interface Names {
  cell(column: string, row: number): string;
  /** The whole column, under its header. */
  all(column: string): string;
  setting(name: string): string;
}

export interface Block {
  /** Labelled cells above the header. */
  readonly settings?: Record<string, (names: Names) => Content>;
  readonly rows: number;
  readonly columns: Record<string, (row: number, names: Names) => Content>;
}

/** A small table whose formulas refer to one another wherever it is put. */
export const blockOf =
  ({ settings = {}, rows, columns }: Block) =>
  (origin: Cell): Patch[] => {
    const [labels, header] = [Object.keys(settings), Object.keys(columns)];
    const top = origin.row + labels.length;
    const cellAt = (column: string, row: number): Cell => ({
      row: top + 1 + row,
      column: origin.column + header.indexOf(column),
    });
    const names: Names = {
      cell: (column, row) => a1(cellAt(column, row)),
      all: (column) => `${a1(cellAt(column, 0))}:${a1(cellAt(column, rows - 1))}`,
      setting: (name) => fixedA1({ row: origin.row + labels.indexOf(name), column: origin.column + 1 }),
    };
    return [
      ...(labels.length
        ? [
            put(
              origin,
              labels.map((label) => [label, settings[label](names)]),
            ),
          ]
        : []),
      put({ row: top, column: origin.column }, [header], LOOKS.header),
      put(
        cellAt(header[0], 0),
        tabulate(rows, (row) => header.map((column) => columns[column](row, names))),
      ),
    ];
  };

/** An insertion that waits for an answer, because something is where it would go. */
export interface Blocked {
  readonly insertion: Insertion;
  readonly place: Place;
  readonly isSource: boolean;
}

const done = (where: string, { remark }: Insertion): string => `Inserted ${where}. ${remark ?? ""}`.trim();

export async function insertAt(workbook: Workbook, insertion: Insertion, place: Place): Promise<string> {
  await workbook.write(place, insertion.at({ row: place.row, column: place.column }));
  return done(`at ${placeName(place)}`, insertion);
}

export async function insertOnNewSheet(workbook: Workbook, insertion: Insertion): Promise<string> {
  const patches = insertion.at({ row: 0, column: 0 });
  const name = await addSheet(workbook, {
    name: insertion.name,
    patches,
    widths: tabulate(extentOf(patches).columns, () => 14),
    frozenRows: 0,
  });
  return done(`on the new sheet ${name}`, insertion);
}

export async function insertOrAsk(
  workbook: Workbook,
  insertion: Insertion,
  ask: (blocked: Blocked) => void,
): Promise<string | undefined> {
  const { sheet, row, column } = await workbook.activeCell();
  const place = { sheet, ...extentOf(insertion.at({ row, column })) };
  if (place.row + place.rows > SHEET_ROWS || place.column + place.columns > SHEET_COLUMNS)
    refuse("The result would run off the edge of the sheet. Select a cell nearer the top and the left.");
  const isSource = insertion.reads.some((read) => read?.sheet === sheet && overlap(read, place));
  if (!isSource && (await workbook.isEmpty(place))) return insertAt(workbook, insertion, place);
  ask({ insertion, place, isSource });
  return undefined;
}
