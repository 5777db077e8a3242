// What a table's printed L, T and e say of the years lived in each of its groups.
import { differences } from "../../numeric/arrays";
import { roundingUnits } from "../../numeric/rounding";

export const LIVED_COLUMNS = ["Lx", "Tx", "ex"] as const;
export type LivedColumn = (typeof LIVED_COLUMNS)[number];

/** The years lived in a group by each life that enters it, and the standard deviation that rounding gives them. */
export interface Estimate {
  readonly column: LivedColumn;
  readonly years: number;
  readonly spread: number;
}

export interface Printed {
  /** For each interval of the table, an estimate from each column that has one. */
  readonly groups: readonly (readonly Estimate[])[];
  /** The expectation of life at the last age, from each column that gives it. */
  readonly remaining: readonly Omit<Estimate, "spread">[];
  /** The last row has an L, and nothing says whether its group is open. */
  readonly hasLooseEnd: boolean;
}

/** Figures by row of the table, and NaN where there is none. */
export interface PrintedColumns extends Partial<Record<LivedColumn, readonly number[]>> {
  readonly ages: readonly number[];
  /** In the same units as L and T. */
  readonly lx: readonly number[];
  /** The standard deviation of each l, if it was not itself what was rounded. */
  readonly lSpreads?: readonly number[];
  /** The last row is known to be an open group. */
  readonly isOpen?: boolean;
}

/** No group has lived this long. */
export const MOST_REMAINING = 100;
/** Even an unrounded figure has lost this share in sums and differences. */
const NOISE = 1e-12;

/** A rounding error is uniform over one unit. */
export const spreadsOf = (column: readonly number[]): number[] =>
  roundingUnits(column).map((unit, k) => unit / Math.sqrt(12) + NOISE * (column[k] || 0));

export function printedOf(columns: PrintedColumns): Printed | undefined {
  const { ages, lx, Lx = [], Tx = [], ex = [], lSpreads = spreadsOf(lx), isOpen } = columns;
  const [ofL, ofT, ofE] = [Lx, Tx, ex].map(spreadsOf);
  const widths = differences(ages);
  const groups = widths.map((width, k) => {
    const p = lx[k + 1] / lx[k];
    const later = (column: readonly number[]): number => p && column[k + 1];
    const fromL = Math.hypot(lSpreads[k], lSpreads[k + 1]) / lx[k];
    const estimate = (column: LivedColumn, years: number, own: number, leverage = width / 2): Estimate => ({
      column,
      years,
      spread: Math.hypot(own, leverage * fromL),
    });
    return [
      estimate("Lx", Lx[k] / lx[k], ofL[k] / lx[k]),
      estimate("Tx", (Tx[k] - later(Tx)) / lx[k], Math.hypot(ofT[k], later(ofT)) / lx[k]),
      estimate("ex", ex[k] - p * later(ex), Math.hypot(ofE[k], p * later(ofE)), ex[k]),
    ].filter(({ years }) => Number.isFinite(years));
  });
  if (!groups.some((group) => group.length)) return undefined;

  // An L that is too large for one more interval can only be an open group's.
  const last = widths.length;
  const byL = Lx[last] / lx[last];
  const remaining = (
    [
      { column: "ex", years: ex[last] },
      { column: "Tx", years: Tx[last] / lx[last] },
      { column: "Lx", years: isOpen || byL > widths[last - 1] ? byL : NaN },
    ] as const
  ).filter(({ years }) => lx[last] > 0 && years > 0 && years < MOST_REMAINING);
  return { groups, remaining, hasLooseEnd: !isOpen && !remaining.length && lx[last] > 0 && byL > 0 };
}
