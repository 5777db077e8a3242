// A sheet of results that are as long as the data. Each column, or run of columns, is one formula that spills.
import { MAX_ROWS } from "../../core/limits";
import { tabulate } from "../../core/numeric/arrays";
import { columnName } from "../../read/cells";
import { onSheet, type Place } from "../../sheet/address";
import { type Content, formula } from "../../sheet/formula";
import { LEFT, type Look, LOOKS, RIGHT } from "../../sheet/looks";
import { paint, type Patch, put, type SheetPlan } from "../../sheet/plan";
import { type Check, holds } from "./checks";
import { FIRST_ROW, HEADER_ROW, heading } from "./heading";

export interface ResultColumn {
  /** With none, the header is the first row of what a formula spills. */
  readonly header?: string;
  readonly formula?: string;
  /** For its cells under the header. */
  readonly name?: string;
  readonly look?: Look;
  readonly width?: number;
}

export interface Figure extends Pick<ResultColumn, "name" | "look"> {
  readonly label: string;
  readonly formula: string;
}

/** For a formula that spills to the right as well, with a column for each row of the data. */
export interface Further {
  readonly caption: string;
  readonly look: Look;
  /** How many have that look. */
  readonly columns: number;
  /** For all that the first column's formula spills, with its header, within those columns. */
  readonly name?: string;
}

export interface Results {
  readonly sheet: string;
  readonly title: string;
  readonly note: Content;
  readonly columns: readonly ResultColumn[];
  readonly further?: Further;
  /** Single values with their labels, in two columns that have no formula of their own. */
  readonly figures?: readonly Figure[];
  /** Laid over the rows under the header, counted from their first cell. */
  readonly looks?: readonly Patch[];
  /** The headline does not rest on it. */
  readonly isAside?: boolean;
}

/** Column A has only the heading. Its warning depends on the results, so a name that reached it would be circular. */
const MARGIN = 1;

const letter = (k: number): string => columnName(MARGIN + k);

/** A column's cells for a chart, which passes over the empty ones at the foot. */
export const plotted = (sheet: string, k: number, rows = MAX_ROWS): Place => ({
  sheet,
  row: HEADER_ROW,
  column: MARGIN + k,
  rows,
  columns: 1,
});

/** ROW gives an array even for one cell, and INDEX must be given a number if it is to give a reference. */
const headerRowOf = (sheet: string): string => `MIN(ROW(${onSheet(sheet, `$${letter(0)}$${HEADER_ROW}`)}))`;

/** A name runs from under the header for as many rows as the first column fills. */
export function resultNames({ sheet, columns, figures = [], further }: Results): Record<string, string> {
  const whole = (k: number): string => onSheet(sheet, `$${letter(k)}:$${letter(k)}`);
  const header = headerRowOf(sheet);
  const body = (k: number): string =>
    `INDEX(${whole(k)},${header}+1):INDEX(${whole(k)},${header}+COUNTA(${whole(0)})-1)`;
  const all = onSheet(sheet, `$${letter(0)}:$${letter(further?.columns ?? 0)}`);
  const spilt = `INDEX(${all},${header},1):INDEX(${all},${header}+COUNTA(${whole(0)})-1,COUNTA(INDEX(${all},${header},0)))`;
  return Object.fromEntries([
    ...(further?.name ? [[further.name, spilt]] : []),
    ...columns.flatMap(({ name }, k) => (name ? [[name, body(k)]] : [])),
    ...figures.flatMap(({ name }, k) => (name ? [[name, onSheet(sheet, `$${letter(1)}$${FIRST_ROW + k}`)]] : [])),
  ]);
}

/** A formula that fails spills nothing, and a name for its columns would then read empty cells as 0. */
export function hasNoError({ sheet, columns }: Results): Check {
  const all = onSheet(sheet, `$${letter(0)}:$${letter(columns.length - 1)}`);
  const filled = `INDEX(${all},1,1):INDEX(${all},${headerRowOf(sheet)}+COUNTA(INDEX(${all},0,1))-1,${columns.length})`;
  return holds(
    `${sheet}: no cell is an error`,
    `SUM(--ISERROR(${filled}))=0`,
    `The sheet ‘${sheet}’ has an error. Select it to see why, and look again at the inputs.`,
  );
}

function columnPatches({ header, formula: text, look }: ResultColumn, k: number): Patch[] {
  const at = (row: number): string => `${letter(k)}${row}`;
  return [
    paint(at(HEADER_ROW), { ...LOOKS.header, ...look, format: "General" }),
    ...(header ? [put(at(HEADER_ROW), [[header]])] : []),
    ...(text ? [put(at(header ? FIRST_ROW : HEADER_ROW), [[formula(text)]])] : []),
  ];
}

function furtherPatches({ caption, columns }: Further, column: number): Patch[] {
  const header = { row: HEADER_ROW - 1, column, rows: 1 };
  return [
    put({ row: header.row - 1, column }, [[caption]], { ...LOOKS.caption, ...LEFT }),
    paint({ ...header, columns }, { ...LOOKS.caption, format: "General" }),
    paint({ ...header, columns: MAX_ROWS }),
  ];
}

const WARNING = formula('IF(ChecksPass,"","Do not use these figures yet. The sheet ‘Checks’ says why.")');

export function resultsSheet({ sheet, title, note, columns, further, figures = [], looks = [] }: Results): SheetPlan {
  const beyond = tabulate(further?.columns ?? 0, () => ({ look: further?.look, width: 10 }));
  const all = [{ width: 1, look: LEFT }, ...columns, ...beyond];
  return {
    name: sheet,
    widths: all.map(({ width = 13 }) => width),
    frozenRows: HEADER_ROW,
    columnLooks: all.map(({ look }) => ({ ...RIGHT, ...look })),
    patches: [
      ...heading(title, note),
      put("A3", [[WARNING]], LOOKS.bad),
      ...columns.flatMap(columnPatches),
      ...(further ? furtherPatches(further, MARGIN + columns.length) : []),
      ...looks.map((patch) => ({ ...patch, row: HEADER_ROW + patch.row, column: MARGIN + patch.column })),
      ...figures.flatMap((figure, k) => [
        put(`${letter(0)}${FIRST_ROW + k}`, [[figure.label]]),
        put(`${letter(1)}${FIRST_ROW + k}`, [[formula(figure.formula)]], figure.look),
      ]),
    ],
  };
}
