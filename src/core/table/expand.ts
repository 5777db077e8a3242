import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { continuation } from "./continuation";
import { type Assumption, curveOf } from "./curve";
import { agesBetween } from "./laws";
import type { LifeTable } from "./life-table";
import { gompertz } from "./pieces";

/** Ages and l at a new step. Beyond the table's last age, if any are left, Gompertz's law continues it. */
export function expand(
  table: LifeTable,
  step: number,
  last: number,
  assumption: Assumption,
): [ages: number[], lx: number[]] {
  const { firstAge, lastAge, ending } = table;
  const curve = curveOf(table, assumption);
  const ages = agesBetween(firstAge, last, step);
  if (last <= lastAge + SAME_TIME || ending === "closed") return [ages, ages.map((age) => curve.l(age))];
  const law =
    continuation(table) ?? refuse(`The table has no deaths, so it cannot be continued past age ${show(lastAge)}.`);
  const beyond = gompertz(lastAge, law.mu, law.slope);
  return [ages, ages.map((age) => (age <= lastAge ? curve.l(age) : curve.l(lastAge) * beyond.survival(age)))];
}
