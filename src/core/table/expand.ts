import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { carriedOn, continuation, rowsToWrite } from "./continuation";
import { ASSUMPTION_NAMES, curveOf } from "./curve";
import { agesBetween } from "./laws";
import { type LifeTable, tidyAge } from "./life-table";
import { livedFit } from "./lived/fit";
import { gompertz } from "./pieces";

export const EXPANSIONS = [...ASSUMPTION_NAMES, "lived"] as const;
export type Expansion = (typeof EXPANSIONS)[number];

/**
 * Ages and l at a new step. Beyond the table's last age, if any are left, Gompertz's law continues it. Ages and l cannot
 * hold an open group's e, so by default that group is written out: under `lived` always, and else if many are alive.
 */
export function expand(
  table: LifeTable,
  step: number,
  lastWanted: number | undefined,
  method: Expansion,
): [ages: number[], lx: number[]] {
  const { firstAge, lastAge, ending } = table;
  const within = method === "lived" ? livedFit(table) : curveOf(table, method);
  const known = "beyond" in within ? within.beyond : undefined;
  const last =
    lastWanted ?? (known ? tidyAge(lastAge + table.step * rowsToWrite(table, known)) : carriedOn(table).lastAge);
  const ages = agesBetween(firstAge, last, step);
  if (last <= lastAge + SAME_TIME || ending === "closed") return [ages, ages.map((age) => within.l(age))];
  const law =
    known ??
    continuation(table) ??
    refuse(`The table has no deaths, so it cannot be continued past age ${show(lastAge)}.`);
  const beyond = gompertz(lastAge, law.mu, law.slope);
  return [ages, ages.map((age) => (age <= lastAge ? within.l(age) : within.l(lastAge) * beyond.survival(age)))];
}
