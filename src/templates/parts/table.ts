// A life table as a template's data, and the sheets that say how it was read and what looks wrong in it.
import { columnName } from "../../read/cells";
import { onSheet } from "../../sheet/address";
import { formula, life, quoted } from "../../sheet/formula";
import { LEFT, type Look, LOOKS } from "../../sheet/looks";
import { paint, put, type SheetPlan } from "../../sheet/plan";
import { holds, mild } from "./checks";
import type { Data } from "./data";
import { HEADER_ROW, heading } from "./heading";

/** A sample that labels its open group has text among its ages. */
export interface SampleTable<Cell extends number | string = number> {
  readonly kind: "lx" | "qx";
  /** The headers of any more columns, which the user's table may do without. */
  readonly beside?: readonly string[];
  readonly look: Look;
  readonly source: string;
  readonly rows: readonly (readonly Cell[])[];
}

/** A sheet with a report on each table, side by side. */
interface Report {
  readonly sheet: string;
  readonly heading: readonly [string, string];
  /** The function that makes it. */
  readonly call: string;
  readonly widths: readonly number[];
}

const READING: Report = {
  sheet: "Reading",
  heading: [
    "How the data was read",
    "Check these against the publisher's figures. If there is an error here, select it to see why.",
  ],
  call: "DESCRIBE",
  widths: [24, 72],
};

const FINDINGS: Report = {
  sheet: "Findings",
  heading: ["What looks wrong in the data", "Misprints, missing ages and an open end. A sound table has no row here."],
  call: "CHECK",
  widths: [8, 72, 12, 12],
};

/** The first and last columns of the kth table's report. An empty one follows each. */
const columnsOf = ({ widths }: Report, k: number): string[] =>
  [0, widths.length - 1].map((c) => columnName((widths.length + 1) * k + c));

function cellsOf(report: Report, k: number, [top, foot]: readonly string[] = ["", ""]): string {
  const [first, last] = columnsOf(report, k);
  return onSheet(report.sheet, `$${first}${top}:$${last}${foot}`);
}

/** A formula for one item of the kth table's reading. It is an error if there is no such item. */
export const reading = (item: string, k = 0): string => `VLOOKUP(${quoted(item)},${cellsOf(READING, k)},2,FALSE)`;

export const agesInWords = (k = 0): string => `" The table's ages are "&${reading("ages", k)}&"."`;

/** How the findings that put a figure in doubt begin, the gravest first. */
const GRAVE = ["Impossible", "Missing", "Unbelievable", "Probable misprint"];
const FINDINGS_SEARCHED = 500;

/** Formulas on the kth table's findings. `words` are those of the gravest, or else of the first. */
function findingsOf(k: number): Record<"isSound" | "noneIsGrave" | "words", string> {
  const all = cellsOf(FINDINGS, k, [`$${HEADER_ROW}`, `$${HEADER_ROW + FINDINGS_SEARCHED}`]);
  const rowOf = (start: string): string => `MATCH(TRUE,LEFT(INDEX(${all},0,2),${start.length})=${quoted(start)},0)`;
  const graveRowOr = (row: string): string =>
    GRAVE.reduceRight((next, start) => `IFERROR(${rowOf(start)},${next})`, row);
  const [age, finding] = [1, 2].map((column) => `INDEX(${all},${graveRowOr("2")},${column})`);
  const isSound = `INDEX(${all},2,2)=""`;
  return {
    isSound,
    noneIsGrave: `${graveRowOr("0")}=0`,
    words: `IF(${isSound},""," At age "&${age}&": "&${finding}&".")`,
  };
}

/** A template's tables come first among its lists, and `k` is this one's place. */
export function tableData(
  { kind, beside = [], look, source, rows }: SampleTable<number | string>,
  sheet = "Table",
  name = "LifeTable",
  k = 0,
): Data {
  const rowsRead = reading("rows read", k);
  const { isSound, noneIsGrave, words } = findingsOf(k);
  const seeFindings = `Look at ‘Findings’, for the sheet ‘${sheet}’.`;
  return {
    sheet,
    name,
    instruction: "Clear the sample and paste any number of ages, under one header row that says lx, qx, mx or mu.",
    source,
    columns: [
      { header: "age" },
      { header: kind, look },
      ...beside.map((header) => ({ header, look, isOptional: true })),
    ],
    isByHeader: true,
    isTable: true,
    sample: rows,
    valued: rowsRead,
    cure: `Not every row of the sheet ‘${sheet}’ was read. See the sheet ‘Reading’. Keep one header row, and no notes.`,
    checks: [
      holds(
        `${sheet}: it reads as a life table`,
        `ISNUMBER(${rowsRead})`,
        `The sheet ‘${sheet}’ cannot be read. Select the error on ‘Reading’ to see why. If age groups became dates, type their first ages.`,
        words,
      ),
    ],
    cautions: [
      holds(`${sheet}: no figure looks wrong`, noneIsGrave, seeFindings, words),
      mild(holds(`${sheet}: no milder finding stands alone`, `OR(${isSound},NOT(${noneIsGrave}))`, seeFindings, words)),
    ],
  };
}

const reportSheet = (report: Report, tables: readonly Data[]): SheetPlan => ({
  name: report.sheet,
  widths: tables.flatMap(() => [...report.widths, 3]),
  frozenRows: 0,
  hideGrid: true,
  columnLooks: tables.flatMap(() => [...report.widths.map(() => LEFT), LEFT]),
  patches: [
    ...heading(...report.heading),
    ...tables.flatMap(({ sheet, name }, k) => {
      const [first, last] = columnsOf(report, k);
      return [
        put(`${first}${HEADER_ROW - 1}`, [[`The sheet ‘${sheet}’`]], LOOKS.caption),
        put(`${first}${HEADER_ROW}`, [[formula(life(report.call, name))]]),
        paint(`${first}${HEADER_ROW}:${last}${HEADER_ROW}`, { ...LOOKS.header, ...LEFT }),
      ];
    }),
  ],
});

export const reportSheets = (tables: readonly Data[]): SheetPlan[] =>
  tables.length ? [READING, FINDINGS].map((report) => reportSheet(report, tables)) : [];
