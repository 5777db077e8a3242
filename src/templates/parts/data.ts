// A sheet for one list of the user's. Its names are found afresh from what the sheet holds, and no cell anchors them,
// so rows can be pasted, inserted and deleted at will. OFFSET would do that too, but would recalculate at every edit.
import { columnName } from "../../read/cells";
import { onSheet } from "../../sheet/address";
import { quoted } from "../../sheet/formula";
import { LEFT, type Look, LOOKS, RIGHT } from "../../sheet/looks";
import { put, type SheetPlan } from "../../sheet/plan";
import { type Check, type Extent, extentCells, holds } from "./checks";
import type { Choices } from "./choices";
import { FIRST_ROW, HEADER_ROW, heading } from "./heading";
import { countOfSample, KEEP_SAMPLE, type Sampled, sampleIsApart, sampleIsNotBeside } from "./sample";

export interface Column {
  readonly header: string;
  /** For its cells under the header. */
  readonly name?: string;
  readonly look?: Look;
  readonly choices?: Choices;
  /** The user's list may be without it. Such columns come last. */
  readonly isOptional?: boolean;
}

export interface Data extends Sampled, Pick<Check, "cure" | "detail"> {
  readonly instruction: string;
  readonly source: string;
  readonly columns: readonly Column[];
  /** Our reader goes by the header, so there may be other columns. Otherwise these must stay as they are. */
  readonly isByHeader?: boolean;
  /** How many columns there is room for. */
  readonly widest?: number;
  /** It is a life table, and has its place on the sheets that report on those. */
  readonly isTable?: boolean;
  /** Its rows are settings, of which some may well be changed and the rest kept. */
  readonly isEdited?: boolean;
  /** A formula for the number of rows that went into the results. */
  readonly valued: string;
  /** A condition under which the results do not use the list. */
  readonly unused?: string;
  /** These come before the count of rows, since they say more. */
  readonly checks?: readonly Check[];
  readonly cautions?: readonly Check[];
}

export interface DataSheet {
  readonly plan: SheetPlan;
  readonly names: Record<string, string>;
  readonly extent: Extent & { readonly sheet: string };
  readonly counted: Check;
  readonly checks: Check[];
  /** A formula that is true while all its rows are the sample's. */
  readonly isSample: string;
}

/** Room for a select table of 25 years, or a publisher's every column. */
const WIDEST = 40;

/** One list replaced and another forgotten would give the user's policies on the sample's mortality. */
export const sampleIsNotAlone = ({ sheet, unused = "FALSE" }: Data, own: DataSheet, all: readonly DataSheet[]): Check =>
  holds(
    `${sheet}: replaced, if another list is`,
    `OR(${KEEP_SAMPLE.name}="yes",${unused},NOT(${own.isSample}),AND(${all.map(({ isSample }) => isSample).join()}))`,
    `The sheet ‘${sheet}’ still holds the sample. Replace it, or set “${KEEP_SAMPLE.label}” to yes.`,
  );

/** `k` is its place among the template's lists. */
export function dataSheet(data: Data, k: number): DataSheet {
  const { sheet, name, columns, isByHeader, widest = WIDEST, unused } = data;
  const all = onSheet(sheet, `$A:$${columnName(widest - 1)}`);
  const { headerRow, lastRow, lastColumn, sampleRows } = extentCells(k);
  const from = (row: string, column: number, last: string | number = column): string =>
    `INDEX(${all},${row},${column}):INDEX(${all},${lastRow},${last})`;
  const isFilled = (cells: string): string => `NOT(ISBLANK(${cells}))`;
  // The guidance is all in the first column, so the second shows where the list starts. It may end before the first.
  const [first, second] = [1, 2].map((column) => `INDEX(${all},0,${column})`);
  const header = `INDEX(${all},${headerRow},1):INDEX(${all},${headerRow},COLUMNS(${all}))`;
  const headers = columns.map((column) => column.header);
  const blanks = columns.filter(({ isOptional }) => !isOptional).map((_, c) => `ISBLANK(INDEX(${name},0,${c + 1}))`);
  const optional = columns.flatMap(({ isOptional }, c) => (isOptional ? c : []));
  const given = `(SUM(1-${blanks.join("*")})-1)`;
  const ifUsed = (check: Check): Check =>
    unused
      ? {
          ...check,
          found: `IF(${unused},"not used",${check.found})`,
          wanted: `IF(${unused},"not used",${check.wanted})`,
        }
      : check;

  const layout: Check[] = [
    {
      what: `${sheet}: cells filled beyond the list`,
      found: `COUNTA(${all})-COUNTA(${from("1", 1, lastColumn)})`,
      wanted: "0",
      cure: `On the sheet ‘${sheet}’, something is below the list or beside it. Clear it, or complete its row.`,
      detail: `" The list ends at row "&${lastRow}&"."`,
    },
    ...(data.isEdited ? [] : [sampleIsApart(data, sampleRows, given)]),
    // A life table is read by its own evidence, which passes over a column that does not fit.
    ...(data.isTable ? [] : sampleIsNotBeside(data, all, sampleRows, optional)),
  ];
  const headed = holds(
    `${sheet}: the columns are as headed at first`,
    `AND(${headers.map((text, c) => `TRIM(INDEX(${name},1,${c + 1}))=${quoted(text)}`).join()})`,
    `On the sheet ‘${sheet}’, put the columns in this order, with these headers: ${headers.join(", ")}.`,
  );
  return {
    plan: {
      name: sheet,
      widths: columns.map(() => 14),
      frozenRows: HEADER_ROW,
      columnLooks: columns.map(({ look }) => ({ ...LOOKS.data, ...RIGHT, ...look })),
      patches: [
        ...heading(sheet, data.instruction),
        put("A3", [[`Source: ${data.source}`]], { ...LOOKS.data, ...LEFT }),
        put(`A${HEADER_ROW}`, [headers], LOOKS.header),
        put(`A${FIRST_ROW}`, data.sample),
      ],
    },
    names: {
      [name]: from(headerRow, 1, lastColumn),
      ...Object.fromEntries(columns.flatMap((one, c) => (one.name ? [[one.name, from(`${headerRow}+1`, c + 1)]] : []))),
    },
    extent: {
      sheet,
      headerRow: `IFERROR(MATCH(TRUE,${isFilled(second)},0),${HEADER_ROW})`,
      lastRow: `MAX(${headerRow},${[first, second].map((one) => `ROW(${one})*${isFilled(one)}`).join()})`,
      lastColumn: isByHeader
        ? `MAX(2,(COLUMN(${header})-COLUMN(INDEX(${all},1,1))+1)*${isFilled(header)})`
        : String(columns.length),
      sampleRows: countOfSample(data),
    },
    counted: ifUsed({
      what: `${sheet}: rows valued, against rows given`,
      found: `IFERROR(${data.valued},0)`,
      wanted: given,
      cure: data.cure,
      detail: data.detail,
    }),
    checks: [
      holds(
        `${sheet}: there are rows under the header`,
        `${lastRow}>${headerRow}`,
        `Paste your rows on the sheet ‘${sheet}’.`,
      ),
      ...(isByHeader ? [] : [headed]),
      ...layout,
      ...(data.checks ?? []),
    ].map(ifUsed),
    isSample: `AND(${sampleRows}>0,${sampleRows}=${given})`,
  };
}
