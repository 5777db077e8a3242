import { refuse } from "../errors";
import { Discount, throughGrowth } from "../interest/discount";
import { sum } from "../numeric/arrays";
import { flowValue } from "./flow";
import type { Flow, Status } from "./status";

/**
 * A way to value an amount for each policy year. The `interest` may be spot rates for years 1, 2, …, which unlike a
 * curve are not carried past their end.
 */
export function yearlyAmounts(
  amounts: readonly number[],
  interest: Discount | readonly number[],
): (life: Status, flow: Flow) => number {
  const [discount, reach] =
    interest instanceof Discount
      ? [interest, Infinity]
      : [
          throughGrowth(
            interest.map((_, k) => k + 1),
            interest.map((spot, k) => (k + 1) * Math.log1p(spot)),
          ),
          interest.length,
        ];
  return (life, flow) =>
    sum(
      amounts.map((amount, year) => {
        if (amount === 0 || life.alive(year) === 0) return 0;
        const needed = flow.timing === "start" ? year : year + 1;
        if (needed > reach)
          refuse(
            `i has ${reach} spot rates, and amounts needs one for year ${needed}. Add rates, or give a single one.`,
          );
        return amount * flowValue(life, flow, discount, 0, year, year + 1);
      }),
    );
}
