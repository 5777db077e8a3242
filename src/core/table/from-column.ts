import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { differences, dot, tailSums } from "../numeric/arrays";
import { areaWeights, pick, windowRound } from "../numeric/lagrange";
import { centralRateHazards } from "./central-rates";
import { ageAfter, checkAges, LifeTable } from "./life-table";

/** The columns from which a table can be built, in the order of preference. */
export const KINDS = ["lx", "qx", "px", "dx", "mx", "mu"] as const;
export type Kind = (typeof KINDS)[number];

export const RADIX = 100_000;

/** A force of mortality above this is a rate per 1,000 or the wrong column: it would leave 2 in 10⁹ after a year. */
const MAX_FORCE = 20;

export interface Column {
  readonly kind: Kind;
  readonly ages: readonly number[];
  readonly values: readonly number[];
  /** The last row is an open group, such as 85+. */
  readonly openGroup?: boolean;
  /** Where the last interval ends, if that is not one more step on. */
  readonly end?: number;
}

function survivorsFrom(survivals: readonly number[]): number[] {
  const lx = [RADIX];
  for (const p of survivals) lx.push(lx[lx.length - 1] * p);
  return lx;
}

const fromHazards = (hazards: readonly number[]): number[] => survivorsFrom(hazards.map((hazard) => Math.exp(-hazard)));

/** Wickens: −ln p is the integral of the cubic through four values of μ. The infant fall is kept out of every cubic. */
function fromForces(ages: readonly number[], mu: readonly number[]): number[] {
  const skip = ages[0] === 0 && mu[0] > 2 * mu[1] ? 1 : 0;
  return fromHazards(
    differences(ages).map((width, k) => {
      const [a, b] = [mu[k], mu[k + 1]];
      const exponential = width * (a > 0 && b > 0 && a !== b ? (a - b) / Math.log(a / b) : (a + b) / 2);
      if (k < skip) return exponential;
      const near = windowRound(k - skip, 4, ages.length - skip).map((j) => j + skip);
      const cubic = dot(areaWeights(pick(ages, near), ages[k], ages[k + 1]), pick(mu, near));
      return cubic > 0 && exponential > 0 ? cubic : exponential;
    }),
  );
}

/** The index of an interval that is wider than those round it, as when a row of rates has been lost; or −1. */
export function missingRow(ages: readonly number[]): number {
  const widths = differences(ages);
  const wider = (k: number, j: number): boolean => widths[k] > widths[j] + SAME_TIME;
  return widths.findIndex((_, k) => {
    if (k === widths.length - 1) return k > 5 && [1, 2, 3, 4, 5, 6].every((back) => wider(k, k - back));
    return wider(k, k + 1) && (k === 0 || widths.some((_, j) => j < k && wider(k, j)));
  });
}

export function checkValues({ kind, ages, values }: Column): void {
  const most = { lx: Infinity, dx: Infinity, qx: 1, px: 1, mx: MAX_FORCE, mu: MAX_FORCE }[kind];
  const k = values.findIndex((value) => !(value >= 0 && value <= most));
  if (k < 0) return;
  const cure =
    values[k] > most ? 'If the rates are per 1,000, say so in the header, as in "qx per 1000".' : "Give 0 or more.";
  refuse(`${kind} is ${show(values[k])} at age ${show(ages[k])}, which is impossible. ${cure}`);
}

/** The table that a column implies. n rates give n + 1 values of l; an open group gives only l at its start. */
export function tableFromColumn(column: Column): LifeTable {
  const { kind, ages, openGroup } = column;
  if (kind === "lx") return new LifeTable(ages, column.values);
  if (ages.length !== column.values.length || !ages.length)
    refuse("Give one value for each age, and at least one age.");
  checkAges(ages);
  const values = openGroup && kind !== "dx" && kind !== "mu" ? column.values.slice(0, -1) : column.values;
  checkValues({ kind, ages, values });
  if (kind === "mu") return new LifeTable(ages, fromForces(ages, values));

  const gap = missingRow(ages);
  if (gap >= 0)
    refuse(
      `A row is missing between ages ${show(ages[gap])} and ${show(ages[gap + 1])}. Add it: each ${kind} runs to the next age.`,
    );
  const edges = openGroup ? ages : [...ages, column.end ?? ageAfter(ages)];
  if (kind === "dx") return new LifeTable(edges, tailSums(openGroup ? values : [...values, 0]));
  if (kind === "mx") return new LifeTable(edges, fromHazards(centralRateHazards(edges, values)));
  return new LifeTable(edges, survivorsFrom(kind === "px" ? values : values.map((q) => 1 - q)));
}
