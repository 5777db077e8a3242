// Going through a list of policies, for its values, its cash flows or its summary.
import { Basis, Outside, type Tables } from "../../core/book/basis";
import { equivalentRate } from "../../core/book/equivalent-rate";
import { type CashFlow, Ledger } from "../../core/book/ledger";
import { legsOf, policyValue } from "../../core/book/legs";
import type { Policy } from "../../core/book/policy";
import { checkFinite } from "../../core/checks";
import { attempt, InputError, refuse, show, UndefinedError } from "../../core/errors";
import type { Discount } from "../../core/interest/discount";
import { sum } from "../../core/numeric/arrays";
import { CellError, type Field, type PolicyList } from "./list";

/** Told now and then what share of the work is done. */
export type Progress = (share: number) => void;

export interface Rejection {
  /** From 0, among all the rows that were given. */
  readonly row: number;
  readonly error: InputError;
}

export interface Rows {
  /** By row; NaN where there is no value. */
  readonly values: Float64Array;
  /** The rows that are policies, rejected or not. */
  readonly policies: number;
  readonly rejected: readonly Rejection[];
  /** The rows of young lives that are paid from now, though nothing says that they have retired. */
  readonly paidYoung: readonly number[];
}

/** A total, or the reason why there is none. */
export type Figure = number | InputError;

export interface Summary {
  readonly policies: number;
  readonly rejected: number;
  readonly value: Figure;
  readonly duration: Figure;
  readonly equivalentRate: Figure;
  readonly interestUp: Figure;
  readonly interestDown: Figure;
  readonly mortalityDown: Figure;
  readonly columnsNotUsed: readonly string[];
}

const INTEREST_SHIFT = 0.01;
const LIGHTER = 0.9;
const ROWS_A_REPORT = 2048;

/** A summary on a curve goes through the list this many times, unless its equivalent rate is hard to find. */
const PASSES = 6;

/** A total is never of part of the book. */
export function totalOf({ values, rejected }: Rows): number {
  if (!rejected.length) return checkFinite(values.reduce((total, value) => total + (value || 0), 0));
  const [{ row, error }] = rejected;
  const [count, which] =
    rejected.length === 1 ? ["1 row is", "It"] : [`${rejected.length.toLocaleString("en")} rows are`, "The first"];
  return refuse(`${count} rejected, so there is no total. ${which} is row ${row + 1} of policies: ${error.message}`);
}

const definedOr = (figure: number, reason: string): Figure =>
  Number.isNaN(figure) ? new UndefinedError(reason) : figure;

const AGE_FIELDS: Record<Outside["who"], readonly (Field | undefined)[]> = {
  member: ["date of birth", "age", "entry age"],
  spouse: ["spouse date of birth", "spouse age", "age gap"],
};

function atItsColumn({ who, message }: Outside, { columns }: PolicyList): CellError {
  const own = columns.filter(({ field }) => AGE_FIELDS[who].includes(field));
  const from = own.length ? `, by ${own.map(({ header }) => show(header)).join(" or ")}` : "";
  return new CellError(`For the ${who}${from}: ${message}`, own.length === 1 ? own[0].index : undefined);
}

export class Valuation {
  private known?: Rows;
  private posted?: Ledger;

  constructor(
    readonly list: PolicyList,
    private readonly discount: Discount,
    private readonly tables: Tables,
  ) {}

  /** Each pass has a basis of its own, so that no result depends on which were asked for before it. */
  private pass(value: (policy: Policy, basis: Basis) => number, progress?: Progress, factor = 1): Rows {
    const { list } = this;
    const basis = new Basis(this.tables, list.length - list.headerRow - 1, factor);
    const values = new Float64Array(list.length).fill(NaN);
    const rejected: Rejection[] = [];
    const paidYoung: number[] = [];
    let valued = 0;
    for (let row = 0; row < list.length; row++) {
      if (row % ROWS_A_REPORT === 0) progress?.(row / list.length);
      try {
        const policy = list.policyAt(row);
        if (!policy) continue;
        values[row] = checkFinite(value(policy, basis));
        if (list.isPaidYoung(row, policy)) paidYoung.push(row);
        valued++;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        rejected.push({ row, error: error instanceof Outside ? atItsColumn(error, list) : error });
      }
    }
    progress?.(1);
    return { values, policies: valued + rejected.length, rejected, paidYoung };
  }

  private on(discount: Discount, progress?: Progress, factor = 1): Rows {
    return this.pass((policy, basis) => policyValue(policy, basis, discount), progress, factor);
  }

  rows(progress?: Progress): Rows {
    return (this.known ??= this.on(this.discount, progress));
  }

  private ledger(progress?: Progress): Ledger {
    if (this.posted) return this.posted;
    const ledger = new Ledger(this.discount);
    totalOf(this.pass((policy, basis) => sum(legsOf(policy, basis, true).map((leg) => ledger.post(leg))), progress));
    return (this.posted = ledger);
  }

  cashFlows(progress?: Progress): CashFlow[] {
    return this.ledger(progress).cashFlows;
  }

  summary(progress?: Progress): Summary {
    const { discount } = this;
    let passes = 0;
    const next = (): Progress => {
      const done = passes++;
      return (share) => done < PASSES && progress?.((done + share) / PASSES);
    };
    const rows = this.rows(next());
    const value = attempt(() => totalOf(rows));
    const figure = (compute: (value: number) => Figure): Figure =>
      typeof value === "number" ? attempt(() => compute(value)) : value;
    const totalOn = (other: Discount, factor?: number): number => totalOf(this.on(other, next(), factor));
    const summary = {
      policies: rows.policies,
      rejected: rows.rejected.length,
      value,
      duration: figure(() =>
        definedOr(this.ledger(next()).duration, "The book's value is 0, so its payments have no mean time."),
      ),
      interestUp: figure(() => totalOn(discount.shifted(INTEREST_SHIFT))),
      interestDown: figure(() => totalOn(discount.shifted(-INTEREST_SHIFT))),
      mortalityDown: figure(() => totalOn(discount, LIGHTER)),
      equivalentRate: figure((total) =>
        definedOr(equivalentRate(total, discount, this.ledger(), totalOn), "No one flat rate gives the book's value."),
      ),
      columnsNotUsed: this.list.unused,
    };
    progress?.(1);
    return summary;
  }
}
