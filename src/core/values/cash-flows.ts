import { refuse } from "../errors";
import { sum } from "../numeric/arrays";
import { flowValue } from "./flow";
import type { Flow, Status } from "./status";

/**
 * The value of an amount for each policy year, at one force of interest or at spot forces for years 1, 2, …. Within a
 * year the forward rate is constant.
 */
export function cashFlowValue(
  life: Status,
  flow: Flow,
  amounts: readonly number[],
  spots: number | readonly number[],
): number {
  const logGrowth = (t: number): number => {
    if (typeof spots === "number") return spots * t;
    if (t > spots.length)
      refuse(`i has ${spots.length} spot rates, and amounts needs one for year ${t}. Add rates, or give a single one.`);
    return t && spots[t - 1] * t;
  };
  return sum(
    amounts.map((amount, year) => {
      if (amount === 0 || life.alive(year) === 0) return 0;
      const forward = flow.timing === "start" ? 0 : logGrowth(year + 1) - logGrowth(year);
      return amount * Math.exp(forward * year - logGrowth(year)) * flowValue(life, flow, forward, 0, year, year + 1);
    }),
  );
}
