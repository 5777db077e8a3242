// A yearly table as publishers would abridge it, with their ways of getting L.
import { tailSums } from "../src/core/numeric/arrays";
import type { Reference } from "./reference";

export interface Rows {
  readonly ages: readonly number[];
  readonly lx: readonly number[];
  /** The true years lived. The last group is open. */
  readonly Lx: readonly number[];
}

/** From 100,000 at the first of `ages`. */
export function rowsOf(reference: Reference, all: readonly number[]): Rows {
  const ages = all.filter((_, k) => !k || reference.l(all[k - 1]) > 0);
  const scale = 1e5 / reference.l(ages[0]);
  return {
    ages,
    lx: ages.map((age) => scale * reference.l(age)),
    Lx: ages.map((age, k) => scale * reference.lived(age, ages[k + 1])),
  };
}

/** The share of a closed group that is lived by those who die in it. */
type Share = (rows: Rows, k: number) => number;

const deaths = ({ lx }: Rows, k: number): number => lx[k] - lx[k + 1];
const width = ({ ages }: Rows, k: number): number => ages[k + 1] - ages[k];
const trueShare: Share = (rows, k) => (rows.Lx[k] / width(rows, k) - rows.lx[k + 1]) / deaths(rows, k);
const livedBy = (rows: Rows, k: number, share: number): number =>
  width(rows, k) * (rows.lx[k + 1] + (deaths(rows, k) && share * deaths(rows, k)));

/** The open group keeps its true L, and the trapezium stands in where a formula has no value. */
export const withShares =
  (share: Share) =>
  (rows: Rows): Rows => ({
    ...rows,
    Lx: rows.Lx.map((L, k) => (k + 1 < rows.Lx.length ? livedBy(rows, k, share(rows, k) || 0.5) : L)),
  });

/** Greville's share depends on the central rates that it gives, so it is found by repetition. */
function greville(rows: Rows): Rows {
  const m = (now: Rows, k: number): number => (k + 1 < now.ages.length ? deaths(now, k) / now.Lx[k] : NaN);
  const again = withShares((now, k) => {
    const share = 0.5 - (width(now, k) * m(now, k) - Math.log(m(now, k + 1) / m(now, k - 1)) / 2) / 12;
    return share > 0.1 && share < 0.9 ? share : NaN;
  });
  for (let round = 0; round < 30; round++) rows = again(rows);
  return rows;
}

export const CONVENTIONS: Record<string, (rows: Rows) => Rows> = {
  "the trapezium": withShares(() => 0.5),
  "0.52 of each group": withShares(() => 0.52),
  "fractions to two places": withShares((rows, k) => Math.round(100 * trueShare(rows, k)) / 100),
  "a constant force": withShares(({ lx }, k) => 1 / Math.log(lx[k] / lx[k + 1]) - lx[k + 1] / (lx[k] - lx[k + 1])),
  "the cubic through l": withShares(
    (rows, k) => 0.5 + (deaths(rows, k + 1) - deaths(rows, k - 1)) / deaths(rows, k) / 24,
  ),
  "Greville's formula": greville,
  "Keyfitz and Frauenthal's formula": withShares((rows, k) => {
    const [hazard, m] = [Math.log(rows.lx[k] / rows.lx[k + 1]), (j: number): number => deaths(rows, j) / rows.Lx[j]];
    const years = (deaths(rows, k) / hazard) * (1 + ((width(rows, k) / 24) * (m(k + 1) - m(k - 1)) || 0));
    return (years - rows.lx[k + 1]) / deaths(rows, k);
  }),
};

type Cell = string | number;

const cellsOf = (
  ages: readonly number[],
  lx: readonly number[],
  header: string,
  column: readonly number[],
): Cell[][] => [
  ["age", "lx", header],
  ...ages.map((age, k) => [k + 1 < ages.length || !lx[k] ? age : `${age}+`, lx[k], column[k]]),
];

export const unrounded = ({ ages, lx, Lx }: Rows): Cell[][] => cellsOf(ages, lx, "nLx", Lx);

/** l and L to whole lives. */
export const whole =
  (radix: number) =>
  ({ ages, lx, Lx }: Rows): Cell[][] => {
    const [l, L] = [lx, Lx].map((column) => column.map((figure) => Math.round((figure * radix) / 1e5)));
    return cellsOf(ages, l, "nLx", L);
  };

/** l to whole lives, and e, less `less`, to two places. */
export const withExpectation =
  (less: number) =>
  ({ ages, lx, Lx }: Rows): Cell[][] =>
    cellsOf(
      ages,
      lx.map(Math.round),
      "ex",
      tailSums(Lx).map((T, k) => lx[k] && Number(Math.max(0, T / lx[k] - less).toFixed(2))),
    );
