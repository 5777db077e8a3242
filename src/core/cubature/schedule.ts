import { type LifeTable, refuseOpenEnd } from "../table/life-table";
import { survivorsEvery } from "./grid";
import { PHILLIPS } from "./methods";
import { panelFactors } from "./slabs";

/** `first` and `second` value the next two groups of deaths, and `carried` all later ones. They add up to `lA`, l times Ā. */
export type ScheduleRow = Record<"age" | "lx" | "deaths" | "first" | "second" | "carried" | "lA" | "Abar", number>;

/** The continuous method of Phillips §38, at the first age and every nth after it, from the youngest. */
export function cubatureSchedule(table: LifeTable, delta: number, n: number): ScheduleRow[] {
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  const lx = survivorsEvery(table, 0, n);
  const [f0, fn] = panelFactors(delta, n, PHILLIPS).f;
  const deaths = (k: number): number => (lx[k] ?? 0) - (lx[k + 1] ?? 0);
  const rows: ScheduleRow[] = [];
  for (let k = lx.length - 2; k >= 0; k--) {
    const [first, second] = [f0 * deaths(k), fn * deaths(k + 1)];
    const carried = Math.exp(-2 * delta * n) * (rows.at(-2)?.lA ?? 0);
    const lA = first + second + carried;
    rows.push({
      age: table.firstAge + k * n,
      lx: lx[k],
      deaths: deaths(k),
      first,
      second,
      carried,
      lA,
      Abar: lA / lx[k],
    });
  }
  return rows.reverse();
}
