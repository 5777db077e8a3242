import { type LifeTable, refuseOpenEnd } from "../table/life-table";
import { survivorsEvery } from "./grid";
import { PHILLIPS } from "./methods";
import { panelFactors } from "./slabs";

export const SCHEDULE_COLUMNS = ["age", "lx", "deaths", "first", "second", "carried", "lA", "Abar"] as const;

/** The continuous method of Phillips §38, at the first age and every nth after it, from the youngest. */
export function cubatureSchedule(table: LifeTable, delta: number, n: number): number[][] {
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  const lx = survivorsEvery(table, 0, n);
  const [f0, fn] = panelFactors(delta, n, PHILLIPS).f;
  const deaths = (k: number): number => (lx[k] ?? 0) - (lx[k + 1] ?? 0);
  const rows: number[][] = [];
  const lA: number[] = [];
  for (let k = lx.length - 2; k >= 0; k--) {
    const parts = [f0 * deaths(k), fn * deaths(k + 1), Math.exp(-2 * delta * n) * (lA[k + 2] ?? 0)];
    lA[k] = parts[0] + parts[1] + parts[2];
    rows.push([table.firstAge + k * n, lx[k], deaths(k), ...parts, lA[k], lA[k] / lx[k]]);
  }
  return rows.reverse();
}
