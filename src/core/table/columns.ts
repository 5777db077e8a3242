import { attempt, InputError, refuse, show } from "../errors";
import { tailSums } from "../numeric/arrays";
import { yearsLived } from "./area";
import { type Assumption, curveOf } from "./curve";
import { lagrangeMu, stencil } from "./lagrange-mu";
import { LifeTable, refuseOpenEnd } from "./life-table";
import { hasInfantFall } from "./smooth";
import { wickensYearsLived } from "./wickens";

/** d, q, p and L run to the next age. A field is undefined where it needs ages beyond an open table, or does not exist. */
export interface LifeRow {
  age: number;
  lx: number;
  dx?: number;
  qx?: number;
  px?: number;
  mu?: number;
  Lx?: number;
  Tx?: number;
  ex?: number;
}

interface Basis {
  /** l at the end of each interval that is known. */
  readonly next: readonly number[];
  readonly lived: readonly number[];
  /** The years lived after the last of those intervals. */
  readonly beyond: number;
  mu(row: number): number | undefined;
}

function wickensBasis(table: LifeTable): Basis {
  const skip = hasInfantFall(table) ? 1 : 0;
  const later = new LifeTable(table.ages.slice(skip), table.lx.slice(skip));
  const mu = (row: number): number | undefined => {
    const value =
      row < skip ? undefined : attempt(() => lagrangeMu(later, row - skip, stencil(Math.min(5, later.ages.length))));
    return value instanceof InputError ? undefined : value;
  };
  const beyond = table.stopsEarly ? table.lx[table.lx.length - 1] * (table.remaining ?? 0) : 0;
  return { next: table.closed().lx.slice(1), lived: wickensYearsLived(table), beyond, mu };
}

function curveBasis(table: LifeTable, assumption: Assumption): Basis {
  const curve = curveOf(table, assumption);
  const edges = table.closed().ages;
  return {
    next: edges.slice(1).map((age) => curve.l(age)),
    lived: edges.slice(1).map((age, k) => yearsLived(curve, edges[k], age)),
    beyond: yearsLived(curve, Math.min(edges[edges.length - 1], curve.limit), curve.limit),
    mu: (row) => (Number.isFinite(curve.mu(edges[row])) ? curve.mu(edges[row]) : undefined),
  };
}

export function lifeRows(table: LifeTable, method: Assumption | "wickens"): LifeRow[] {
  const { next, lived, beyond, mu } = method === "wickens" ? wickensBasis(table) : curveBasis(table, method);
  const total = table.ending === "open" ? [] : tailSums([...lived, beyond]);
  return table.ages.map((age, k) => {
    const lx = table.lx[k];
    if (lx === 0) return { age, lx };
    const row: LifeRow = { age, lx, mu: mu(k) };
    if (k < next.length)
      Object.assign(row, { dx: lx - next[k], qx: (lx - next[k]) / lx, px: next[k] / lx, Lx: lived[k] });
    return k < total.length ? { ...row, Tx: total[k], ex: total[k] / lx } : row;
  });
}

/** N sums D from that age on, and so do S, M and R their columns. */
export type CommutationRow = Record<"age" | "Dx" | "Nx" | "Sx" | "Cx" | "Mx" | "Rx", number>;

/** Commutation columns at every year of age in the table. The sums include a finished table's continuation. */
export function commutationRows(table: LifeTable, delta: number): CommutationRow[] {
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  const curve = curveOf(table);
  const ages: number[] = [];
  for (let age = table.firstAge; age < curve.limit + 1; age++) ages.push(age);
  const D = ages.map((age) => Math.exp(-delta * age) * curve.l(age));
  const C = ages.map((age) => Math.exp(-delta * (age + 1)) * (curve.l(age) - curve.l(age + 1)));
  if (!(D[0] > 0)) refuse(`D is too small to hold at age ${show(table.firstAge)}. Lower i.`);
  const [N, M] = [tailSums(D), tailSums(C)];
  const [S, R] = [tailSums(N), tailSums(M)];
  return ages
    .filter((age) => age <= table.lastAge)
    .map((age, k) => ({ age, Dx: D[k], Nx: N[k], Sx: S[k], Cx: C[k], Mx: M[k], Rx: R[k] }));
}
