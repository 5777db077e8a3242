// The sheets of an inserted valuation that show its cash flows, and each member's value.
import type { Place } from "../../../sheet/address";
import { formula } from "../../../sheet/formula";
import { decimals, LEFT, LOOKS, RIGHT } from "../../../sheet/looks";
import { paint, type Patch, put, type SheetPlan } from "../../../sheet/plan";
import type { Columns } from "../../book/columns";
import type { Members } from "../../book/members";
import { moneyPlaces } from "../../book/words";
import type { Valued } from "../../book/work";

export const SHEETS = { main: "Valuation", flows: "Cash flows", values: "Member values" };

/** The chart has room for any book's years, whatever the inputs become. */
const MOST_YEARS = 150;
/** The row of each list's header, under its title and its note. */
const TOP = 3;

const heading = (title: string, note: string): Patch[] => [
  put("A1", [[title]], LOOKS.title),
  put("A2", [[note]], LOOKS.note),
];

export function flowsSheet(call: string, { value, cashFlows }: Valued): SheetPlan {
  const column = (index: number): Place => ({
    sheet: SHEETS.flows,
    row: TOP + 1,
    column: index,
    rows: MOST_YEARS,
    columns: 1,
  });
  const series = (["benefits", "spouses", "premiums"] as const)
    .map((name, k) => ({ name, x: column(0), y: column(k + 1) }))
    .filter(({ name }, k) => !k || cashFlows.some((year) => year[name]));
  return {
    name: SHEETS.flows,
    patches: [
      ...heading(
        "Expected cash flows",
        "Years run from the valuation date. Value is what a year's net payments are worth then.",
      ),
      put({ row: TOP, column: 0 }, [[formula(call)]]),
      paint({ row: TOP, column: 0, rows: 1, columns: 5 }, LOOKS.header),
      paint({ ...column(1), columns: 4 }, decimals(moneyPlaces(value))),
    ],
    widths: [8, 16, 16, 16, 16, 3],
    frozenRows: TOP + 1,
    charts: [
      {
        kind: "scatter",
        title: "Expected cash flows",
        x: { title: "Year" },
        y: { title: "A year's payments", format: "#,##0" },
        series,
        over: { row: TOP + 2, column: 6, rows: 18, columns: 9 },
      },
    ],
  };
}

/** Each of its three formulas has a row for each of the list's, and so has its header where the list does. */
export function valuesSheet(call: string, { reference }: Members, { headerRow, identifier }: Columns): SheetPlan {
  const rows = `ROW(${reference})`;
  const whose = identifier === undefined ? [] : [`INDEX(${reference},0,${identifier + 1})`];
  const formulas = [
    `IF(${rows}=MIN(${rows})${headerRow ? `+${headerRow}` : ""},"row",${rows})`,
    call,
    ...whose.map((cells) => `IF(${cells}="","",${cells})`),
  ];
  return {
    name: SHEETS.values,
    patches: [
      ...heading("The value of each member", "Each has the number of its row on the list's own sheet."),
      paint("A1:A2", LEFT),
      put({ row: TOP, column: 0 }, [formulas.map(formula)]),
      paint({ row: TOP + headerRow, column: 0, rows: 1, columns: formulas.length }, LOOKS.header),
    ],
    widths: [9, 18, 22],
    columnLooks: [RIGHT, { ...RIGHT, ...decimals(2) }, RIGHT],
    frozenRows: TOP + 1,
  };
}
