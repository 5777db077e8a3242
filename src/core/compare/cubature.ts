import { Cubature, type Quantity } from "../cubature/abar";
import type { CubatureMethod } from "../cubature/methods";
import { attempt, InputError } from "../errors";
import { survivorsEvery } from "../cubature/grid";
import { flatForce } from "../interest/discount";
import { curveOf } from "../table/curve";
import type { LifeTable } from "../table/life-table";
import { CONTINUOUS_ANNUITY, CONTINUOUS_ASSURANCE } from "../values/flow";
import { lifeStatus } from "../values/status";
import { presentValue } from "../values/present-value";
import { level } from "../values/stream";
import { agesOnOffer, type Span, type Tabulated, within } from "./ages";
import { type Comparison, rank } from "./rank";

/** Ā or ā for life, by the smooth model on every row of the table. */
export const smoothValue = (table: LifeTable, delta: number, quantity: Quantity, age: number): number =>
  presentValue(
    lifeStatus(curveOf(table), age),
    level(quantity === "annuity" ? CONTINUOUS_ANNUITY : CONTINUOUS_ASSURANCE, Infinity),
    flatForce(delta),
  );

/** Each method's error in Ā or ā from every nth l, against `tabulated` or else the whole table. */
export function compareCubature(
  table: LifeTable,
  delta: number,
  n: number,
  methods: readonly CubatureMethod[],
  quantity: Quantity,
  tabulated: Tabulated,
  span?: Span,
): Comparison {
  const all = agesOnOffer(table, n, tabulated, span);
  const onGrid = all.filter(
    (age) => !(attempt(() => survivorsEvery(table, table.rowOf(age), n)) instanceof InputError),
  );
  const estimators = methods.map((method) => {
    const cubature = new Cubature(table, delta, n, method, quantity);
    return {
      name: method.name,
      at: (age: number) => cubature.at(table.rowOf(age)),
      used: (age: number) => cubature.valuesUsed(table.rowOf(age)),
    };
  });
  return rank(
    within(onGrid.length ? onGrid : all, span),
    (age) => tabulated?.get(age) ?? smoothValue(table, delta, quantity, age),
    estimators,
  );
}
