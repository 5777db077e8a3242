import { isoDate, yearOf } from "../core/book/dates";
import { counted, InputError, refuse } from "../core/errors";
import { DATE, type ListColumn, YOUNG } from "../library/book/list";
import { MEASURES, type Rows, VALUATION, type Valuation } from "../library/book/valuation";

import { call } from "../library/define/call";
import type { Grid } from "../read/cells";
import { isEmpty } from "../read/records/cell";
import { dateIn } from "../read/records/date";
import { type BasisFlags, basisFrom } from "./basis";
import { defaultsFrom, type MemberFlags, membersAt } from "./members";
import { tell } from "./open";
import { printEach, toCsv } from "./output";

interface Flags extends BasisFlags, MemberFlags {
  readonly date: string;
  readonly cashFlows?: boolean;
  readonly summary?: boolean;
  readonly json?: boolean;
}

const MOST_TOLD = 10;

/** On a terminal, a line that is written over as the work goes on, and wiped at its end. */
function showProgress(share: number): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${share < 1 ? `Working: ${Math.floor(100 * share)}%` : ""}`);
}

function tellColumns({ list }: Valuation): void {
  const used = list.columns.flatMap(({ header, field }) =>
    field && !list.unused.includes(header) ? (header.toLowerCase() === field ? header : `${header} as ${field}`) : [],
  );
  tell(`Columns used: ${used.join(", ")}`);
  if (list.unused.length) tell(`Columns not used: ${list.unused.join(", ")}`);
}

function tellWhich(what: string, rows: readonly number[]): void {
  const more = rows.length > MOST_TOLD ? ` and ${(rows.length - MOST_TOLD).toLocaleString("en")} more` : "";
  if (rows.length)
    tell(
      `${what}: ${rows
        .slice(0, MOST_TOLD)
        .map((row) => row + 1)
        .join(", ")}${more}`,
    );
}

/** Says which rows add nothing, and which may be there by mistake. A rejected row makes the exit status 1. */
function tellRows({ list }: Valuation, cells: Grid, { values, policies, rejected, paidYoung }: Rows): void {
  const bad = new Set(rejected.map(({ row }) => row));
  const [passed, worthless]: number[][] = [[], []];
  for (let row = list.headerRow + 1; row < cells.length; row++) {
    if (values[row] === 0) worthless.push(row);
    else if (Number.isNaN(values[row]) && !bad.has(row) && !cells[row].every(isEmpty)) passed.push(row);
  }
  tellWhich("Rows passed over as totals, headers or notes", passed);
  tellWhich("Rows whose value is 0", worthless);
  tellWhich(`Rows under ${YOUNG} that are paid from now, with no retirement age ahead`, paidYoung);
  tellWhich("Rows that repeat an earlier one, and are valued again", list.repeats());
  if (!policies) refuse("The list has no rows under its header.");
  if (!rejected.length) return;
  for (const { row, error } of rejected.slice(0, MOST_TOLD)) tell(`Row ${row + 1}: ${error.message}`);
  tell(
    `woolhouse: ${rejected.length.toLocaleString("en")} of ${counted(policies, "row")} rejected, so there is no total.`,
  );
  process.exitCode = 1;
}

/** A cell as the file has it, but that a workbook's date is written out, and that nothing in it can steer a terminal. */
function shown(cell: unknown, { field }: ListColumn): unknown {
  if (typeof cell === "string") return cell.replace(/[^\P{Cc}\n\t]/gu, " ");
  const date = field?.includes("date") && typeof cell === "number" && cell < 1e7 ? dateIn(cell) : undefined;
  return typeof date === "number" ? isoDate(date) : (cell ?? "");
}

interface Line {
  readonly row: number;
  readonly value: number | null;
  readonly error: string | null;
  readonly cells: unknown[];
}

function* linesOf({ list }: Valuation, cells: Grid, { values, rejected }: Rows): Generator<Line> {
  let next = 0;
  for (let row = 0; row < values.length; row++) {
    const error = rejected[next]?.row === row ? rejected[next++].error.message : null;
    if (error === null && Number.isNaN(values[row])) continue;
    const own = list.columns.map((column) => shown(cells[row][column.index], column));
    yield { row: row + 1, value: error === null ? values[row] : null, error, cells: own };
  }
}

async function printRows(valuation: Valuation, cells: Grid, json?: boolean): Promise<void> {
  const { columns } = valuation.list;
  const lines = linesOf(valuation, cells, valuation.rows());
  if (!json) {
    console.log(toCsv([["row", ...columns.map((column) => shown(column.header, column)), "value", "error"]]));
    return printEach(
      lines,
      (batch) => `${toCsv(batch.map((line) => [line.row, ...line.cells, line.value, line.error]))}\n`,
    );
  }
  const keys = columns.map(({ reference }) => reference.slice(1, -1));
  const textOf = (line: Line): string =>
    JSON.stringify({ ...line, cells: Object.fromEntries(keys.map((key, k) => [key, line.cells[k]])) });
  await printEach(lines, (batch, isFirst) => `${isFirst ? "[" : ","}\n${batch.map(textOf).join(",\n")}`);
  console.log("\n]");
}

function printCashFlows(valuation: Valuation, json?: boolean): void {
  const years = valuation.cashFlows(showProgress);
  const header = ["year", "benefits", "spouses", "premiums", "value"] as const;
  if (json) console.log(`[\n${years.map((year) => JSON.stringify(year)).join(",\n")}\n]`);
  else console.log(toCsv([header, ...years.map((year) => header.map((name) => year[name]))]));
}

function printSummary(valuation: Valuation, json?: boolean): void {
  const summary = valuation.summary(showProgress);
  const figures = MEASURES.map(([measure, key]) => {
    const figure = summary[key];
    if (figure instanceof InputError && !summary.rejected) tell(`There is no ${measure}: ${figure.message}`);
    return { measure, key, value: figure instanceof InputError ? null : figure };
  });
  const { columnsNotUsed } = summary;
  const rows = figures.map(({ measure, value }) => [measure, value]);
  if (json)
    console.log(
      JSON.stringify({ ...Object.fromEntries(figures.map(({ key, value }) => [key, value])), columnsNotUsed }, null, 2),
    );
  else console.log(toCsv([["measure", "value"], ...rows, ["columns not used", columnsNotUsed.join(", ")]]));
}

export async function value(path: string, flags: Flags): Promise<void> {
  const date = DATE.check("--date", flags.date);
  const basis = basisFrom(flags, yearOf(date));
  const defaults = defaultsFrom(flags);
  const { name, grid } = membersAt(path, defaults, flags);
  if (name) tell(`Sheet: ${name}`);
  const valuation = call(
    VALUATION,
    {},
    { policies: grid, date: isoDate(date), defaults: defaults.length ? defaults : undefined, ...basis },
  );
  tellColumns(valuation);
  const rows = valuation.rows(showProgress);
  tellRows(valuation, grid, rows);
  if (flags.summary) printSummary(valuation, flags.json);
  else if (!flags.cashFlows) await printRows(valuation, grid, flags.json);
  else if (!rows.rejected.length) printCashFlows(valuation, flags.json);
}
