// A life table as a template's data, and the sheets that say how it was read and what looks wrong in it.
import { columnName } from "../../read/cells";
import { onSheet } from "../../sheet/address";
import { formula, life, quoted } from "../../sheet/formula";
import { LEFT, type Look, LOOKS } from "../../sheet/looks";
import { paint, put, type SheetPlan } from "../../sheet/plan";
import { holds } from "./checks";
import type { Data } from "./data";
import { FIRST_ROW, HEADER_ROW, heading } from "./heading";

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

/** A template's tables come first among its lists, and `k` is this one's place. */
export function tableData(
  { kind, beside = [], look, source, rows }: SampleTable<number | string>,
  sheet = "Table",
  name = "LifeTable",
  k = 0,
): Data {
  const rowsRead = reading("rows read", k);
  const finding = (c: number): string => `INDEX(${cellsOf(FINDINGS, k, [`$${HEADER_ROW}`, `$${FIRST_ROW}`])},2,${c})`;
  const isSound = `${finding(2)}=""`;
  const firstFinding = `IF(${isSound},""," At age "&${finding(1)}&": "&${finding(2)}&".")`;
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
    isTable: true,
    sample: rows,
    valued: rowsRead,
    cure: `Not every row of the sheet ‘${sheet}’ was read. See the sheet ‘Reading’. Keep one header row, and no notes.`,
    checks: [
      holds(
        `${sheet}: it reads as a life table`,
        `ISNUMBER(${rowsRead})`,
        `The sheet ‘${sheet}’ cannot be read. Select the error on ‘Reading’ to see why. If age groups became dates, type their first ages.`,
        firstFinding,
      ),
    ],
    cautions: [
      holds(`${sheet}: nothing looks wrong`, isSound, `Look at ‘Findings’, for the sheet ‘${sheet}’.`, firstFinding),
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
