// A life table as a template's data, and the sheet that says how it was read.
import { columnName } from "../../read/cells";
import { onSheet } from "../../sheet/address";
import { formula, life } from "../../sheet/formula";
import { LEFT, type Look, LOOKS } from "../../sheet/looks";
import { paint, put, type SheetPlan } from "../../sheet/plan";
import type { Data } from "./data";
import { HEADER_ROW, heading } from "./heading";

export interface SampleTable {
  readonly kind: "lx" | "qx";
  readonly look: Look;
  readonly source: string;
  readonly rows: readonly (readonly number[])[];
}

/** Each table's reading takes two columns, and a third between. */
const readingColumns = (k: number): [string, string] => [columnName(3 * k), columnName(3 * k + 1)];

/** A template's tables come first among its lists, and `k` is this one's place. */
export function tableData({ kind, look, source, rows }: SampleTable, sheet = "Table", name = "LifeTable", k = 0): Data {
  const [item, value] = readingColumns(k);
  return {
    sheet,
    name,
    instruction: "Clear the sample and paste any number of ages, under one header row that says lx, qx, mx or mu.",
    source,
    columns: [{ header: "age" }, { header: kind, look }],
    isTable: true,
    sample: rows,
    valued: `VLOOKUP("rows read",${onSheet("Reading", `$${item}:$${value}`)},2,FALSE)`,
    cure: `Not every row of the sheet ${sheet} was read. See the sheet Reading. Keep one header row, and no notes.`,
  };
}

export const readingSheet = (tables: readonly Data[]): SheetPlan => ({
  name: "Reading",
  widths: tables.flatMap(() => [24, 72, 3]),
  frozenRows: 0,
  hideGrid: true,
  columnLooks: tables.flatMap(() => [LEFT, LEFT, LEFT]),
  patches: [
    ...heading(
      "How the data was read",
      "Check these against the publisher's figures. If there is an error here, select it to see why.",
    ),
    ...tables.flatMap(({ sheet, name }, k) => {
      const [item, value] = readingColumns(k);
      return [
        put(`${item}${HEADER_ROW - 1}`, [[`The sheet ${sheet}`]], LOOKS.caption),
        put(`${item}${HEADER_ROW}`, [[formula(life("DESCRIBE", name))]]),
        paint(`${item}${HEADER_ROW}:${value}${HEADER_ROW}`, { ...LOOKS.header, ...LEFT }),
      ];
    }),
  ],
});
