// A book valued, from plain data to plain data, so that a worker can do it.
import { yearOf } from "../../core/book/dates";
import { InputError } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { CellError, type Field } from "../../library/book/list";
import { type Rejection, type Rows, VALUATION, type Valuation } from "../../library/book/valuation";
import { callInOrder } from "../../library/define/call";
import { IMPROVE } from "../../library/operations";
import type { Curve } from "../../library/types";
import type { Grid } from "../../read/cells";
import { groupBy } from "../../read/group-by";
import { spanOf } from "../insertions/generational";
import { type TableChoice, valuationSource } from "../source";
import type { BookInputs, BookTable } from "./inputs";

interface TableOrder {
  readonly choice: TableChoice;
  readonly improvement?: { readonly scale: number | Grid; readonly baseYear: number };
}

/** All that a valuation needs, but the members. */
export interface Order {
  readonly date: number;
  readonly i: number | Curve;
  /** In the order of the functions' arguments. */
  readonly tables: readonly (TableOrder | null)[];
  readonly defaults: Grid;
}

export interface BadRow {
  /** From 0, within the list. */
  readonly row: number;
  readonly column?: number;
}

/** One cause and cure, and the rows that share it. */
export interface Fault {
  readonly message: string;
  readonly count: number;
  /** The first few. */
  readonly rows: readonly BadRow[];
}

export type SomeRows = Omit<Fault, "message">;

export interface Rejected {
  readonly rejected: number;
  /** The first to be met. */
  readonly faults: readonly Fault[];
}

/** A figure, or the reason that there is none. */
export type Measure = number | string;

export interface Valued {
  readonly policies: number;
  readonly value: number;
  /** The rows that are worth 0, as one with a blank amount is, and the first few of them. */
  readonly worthless: SomeRows;
  /** Those that are copies of an earlier one. */
  readonly repeats: SomeRows;
  readonly paidYoung: SomeRows;
  readonly measures: Record<"duration" | "equivalentRate" | "interestUp" | "interestDown" | "mortalityDown", Measure>;
  readonly cashFlows: ReturnType<Valuation["cashFlows"]>;
  /** The most ages or years in any generational table. */
  readonly span: number;
}

export interface Progress {
  readonly doing: string;
  readonly share: number;
}

const [MOST_FAULTS, MOST_ROWS, MOST_NAMED] = [30, 10, 3];

export function orderOf({ date, interest, tables, defaults }: BookInputs): Order {
  const plain = ({ source: { choice }, improvement }: BookTable): TableOrder => ({
    choice,
    improvement: improvement && { scale: improvement.scale.value, baseYear: improvement.baseYear.value },
  });
  const inOrder = [tables.table, tables.female, tables.before, tables.femaleBefore];
  return { date: date.value, i: interest.value, tables: inOrder.map((one) => (one ? plain(one) : null)), defaults };
}

function tableFor({ choice, improvement }: TableOrder, date: number): unknown {
  const { mortality } = valuationSource(choice);
  return improvement
    ? callInOrder(IMPROVE, [mortality, improvement.scale, improvement.baseYear, yearOf(date), "generational"])
    : mortality;
}

const measure = (figure: number | InputError): Measure => (figure instanceof InputError ? figure.message : figure);

const faultsOf = (rejected: readonly Rejection[]): Fault[] =>
  groupBy(rejected, ({ error }) => error.message)
    .slice(0, MOST_FAULTS)
    .map((alike) => ({
      message: alike[0].error.message,
      count: alike.length,
      rows: alike
        .slice(0, MOST_ROWS)
        .map(({ row, error }) => ({ row, column: error instanceof CellError ? error.column : undefined })),
    }));

const some = (rows: readonly number[], columnFor?: (row: number) => number | undefined): SomeRows => ({
  count: rows.length,
  rows: rows.slice(0, MOST_NAMED).map((row) => ({ row, column: columnFor?.(row) })),
});

function suspectsIn({ list }: Valuation, rows: Rows): Pick<Valued, "worthless" | "repeats" | "paidYoung"> {
  const columnOf = (name: Field): number | undefined => list.columns.find(({ field }) => field === name)?.index;
  const worthless = [...rows.values.keys()].filter((row) => rows.values[row] === 0);
  return {
    worthless: some(worthless, (row) => (list.policyAt(row)?.amount ? undefined : columnOf("amount"))),
    repeats: some(list.repeats()),
    paidYoung: some(rows.paidYoung, () => columnOf("retirement age") ?? columnOf("retirement date")),
  };
}

export function valueBook(members: Grid, order: Order, tell: (progress: Progress) => void): Valued | Rejected {
  const stage =
    (doing: string, from: number, to: number) =>
    (share: number): void =>
      tell({ doing, share: from + share * (to - from) });
  const tables = order.tables.map((one) => (one ? tableFor(one, order.date) : undefined));
  const [table, female, ...before] = tables;
  const defaults = order.defaults.length ? order.defaults : undefined;
  const valuation = callInOrder(VALUATION, [members, order.date, order.i, table, female, defaults, ...before]);

  const rows = valuation.rows(stage("Valuing each member", 0, 0.25));
  const { policies, rejected } = rows;
  if (rejected.length) return { rejected: rejected.length, faults: faultsOf(rejected) };
  const cashFlows = valuation.cashFlows(stage("Projecting the cash flows", 0.25, 0.5));
  const summary = valuation.summary(stage("Finding the sensitivities", 0.5, 1));
  if (summary.value instanceof InputError) throw summary.value;
  return {
    policies,
    value: summary.value,
    ...suspectsIn(valuation, rows),
    measures: {
      duration: measure(summary.duration),
      equivalentRate: measure(summary.equivalentRate),
      interestUp: measure(summary.interestUp),
      interestDown: measure(summary.interestDown),
      mortalityDown: measure(summary.mortalityDown),
    },
    cashFlows,
    span: Math.max(0, ...tables.filter((one) => one instanceof GenerationalTable).map(spanOf)),
  };
}
