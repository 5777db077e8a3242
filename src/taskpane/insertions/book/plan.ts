// A book's valuation as it is inserted: new sheets of inputs and live formulas, which need nothing of the pane.
import { namesOf } from "../../../core/checks";
import { type Box, boxName, fixedA1, onSheet } from "../../../sheet/address";
import { formula, life, quoted } from "../../../sheet/formula";
import { decimals, LEFT, type Look, LOOKS, PERCENT, RIGHT } from "../../../sheet/looks";
import { freeName } from "../../../sheet/names";
import { type BookPlan, paint, type Patch, put, type SheetPlan } from "../../../sheet/plan";
import type { Columns } from "../../book/columns";
import { type BookInputs, type BookTable, TABLE_LABELS, type TableArgument } from "../../book/inputs";
import type { Members } from "../../book/members";
import { moneyPlaces } from "../../book/words";
import type { Valued } from "../../book/work";
import { layOut, type Line, named } from "../block";
import { generationalPlan } from "../generational";
import { checks } from "./checks";
import { flowsSheet, SHEETS, valuesSheet } from "./workings";

export interface ShownBook {
  readonly members: Members;
  readonly columns: Columns;
  readonly inputs: BookInputs;
  readonly valued: Valued;
}

const GENERATIONAL: Record<TableArgument, [name: string, sheet: string]> = {
  table: ["GenerationalMen", "Men's rates"],
  female: ["GenerationalWomen", "Women's rates"],
  before: ["GenerationalMenBefore", "Men's early rates"],
  femaleBefore: ["GenerationalWomenBefore", "Women's early rates"],
};

/** Rows for defaults that a reader may add. */
const SPARE_DEFAULTS = 3;

const caption = (row: number, title: string, note: string): Patch[] => [
  put({ row, column: 0 }, [[title]], LOOKS.caption),
  put({ row, column: 1 }, [[note]], LOOKS.note),
];

const linesIn = ({ line, improvement }: BookTable): Line[] =>
  improvement ? [line, improvement.scale, improvement.baseYear] : [line];

const forEveryone = (words: string): string => words.replace("Men", "Everyone");

/** Each input, with its line as the sheet has it. What the pane calls the men's may serve women too. */
function linesOf({ members, inputs: { date, interest, tables } }: ShownBook): Map<Line, Line> {
  const { table, before, female = table, femaleBefore = before } = tables;
  const [his, hers] = [
    [table, before],
    [female, femaleBefore],
  ].map((own) => own.flatMap((one) => (one ? linesIn(one) : [])));
  return new Map(
    [named("Members", members.reference), date, interest, ...his, ...hers].map((line) => [
      line,
      hers.includes(line) ? { ...line, label: forEveryone(line.label) } : line,
    ]),
  );
}

/** The looks of the summary's figures, in the order of its rows. */
function summaryLooks({ value }: Valued): Look[] {
  const money = decimals(moneyPlaces(value));
  return [decimals(0), decimals(0), { ...money, ...LOOKS.total }, decimals(2), PERCENT, money, money, money, LEFT];
}

const LIABILITY_ROW = 3;

/** `taken` are the workbook's names. Ours are chosen clear of them now, since these formulas use the user's own too. */
export function bookPlan(shown: ShownBook, taken: readonly string[]): BookPlan {
  const { members, inputs, valued } = shown;
  const lines = linesOf(shown);
  const block = { name: SHEETS.main, title: "Valuation of a book", inputs: [...lines.values()] };
  const { patches, widths, body, names } = layOut(block, { row: 0, column: 0 });
  const of = (line: Line): string => line.standsFor ?? onSheet(SHEETS.main, names.of(lines.get(line) ?? line));

  const defaults: Box = { row: body.row + 1, column: 0, rows: inputs.defaults.length + SPARE_DEFAULTS, columns: 2 };
  const summary = { row: defaults.row + defaults.rows + 2, column: 0 };
  const looks = summaryLooks(valued);
  const checksRow = summary.row + looks.length + 2;

  const tables = namesOf(TABLE_LABELS).map((argument): { reference?: string; plan?: BookPlan } => {
    const table = inputs.tables[argument];
    if (!table?.improvement) return { reference: table && of(table.line) };
    const { scale, baseYear } = table.improvement;
    const call = life(
      "IMPROVE",
      ...[table.line, scale, baseYear].map(of),
      `YEAR(${of(inputs.date)})`,
      quoted("generational"),
    );
    const [name, sheet, label] = [...GENERATIONAL[argument], TABLE_LABELS[argument]].map(
      inputs.tables.female ? String : forEveryone,
    );
    const words = {
      name: freeName(name, taken),
      sheet,
      title: `${label}, improved: q by age and year`,
    };
    return { reference: words.name, plan: generationalPlan({ formula: () => call, span: valued.span }, words) };
  });
  const [table, female, ...before] = tables.map(({ reference }) => reference);
  const call = (name: string): string =>
    life(
      name,
      members.reference,
      of(inputs.date),
      of(inputs.interest),
      table,
      female,
      onSheet(SHEETS.main, boxName(defaults, fixedA1)),
      ...before,
    );

  const main: SheetPlan = {
    name: SHEETS.main,
    patches: [
      ...patches,
      ...caption(
        body.row,
        "Defaults",
        "For a column that the list lacks: its own cells come first. One in [brackets] names the list's own column.",
      ),
      ...(inputs.defaults.length ? [put(defaults, inputs.defaults)] : []),
      paint(defaults, LOOKS.input),
      paint({ ...defaults, column: 1, columns: 1 }, RIGHT),
      ...caption(summary.row - 1, "Summary", "The workings are on ‘Cash flows’ and ‘Member values’."),
      put(summary, [[formula(call("BOOK_SUMMARY"))]]),
      paint({ ...summary, rows: 1, columns: 2 }, LOOKS.header),
      paint({ ...summary, rows: 1, columns: 1 }, LEFT),
      paint({ row: summary.row + LIABILITY_ROW, column: 0, rows: 1, columns: 1 }, LOOKS.total),
      ...looks.map((look, k) => paint({ row: summary.row + 1 + k, column: 1, rows: 1, columns: 1 }, look)),
      put({ row: checksRow, column: 0 }, [["Checks"]], LOOKS.caption),
      ...checks(members, { row: summary.row + LIABILITY_ROW, column: 1 }, defaults, checksRow + 1),
    ],
    widths: [Math.max(widths[0], 26), Math.max(widths[1], 20)],
    frozenRows: 0,
  };
  const made = tables.flatMap(({ plan }) => plan ?? []);
  return {
    sheets: [
      main,
      flowsSheet(call("CASH_FLOWS"), valued),
      valuesSheet(call("BOOK"), members, shown.columns),
      ...made.flatMap(({ sheets }) => sheets),
    ],
    names: Object.fromEntries(made.flatMap((plan) => Object.entries(plan.names))),
  };
}
