import { type Discount, flatForce } from "../interest/discount";
import { findRoot } from "../numeric/root";
import type { Ledger } from "./ledger";

/** The search goes out to this far from the curve's own rate at this term. */
const [REACH, TYPICAL_TERM] = [0.6, 10];
const SETTLED = 1e-6;
const MOST_VALUATIONS = 6;

/** With premiums a book can have several equivalent rates, so the search widens from the likeliest. */
function rootNear(f: (delta: number) => number, centre: number): number {
  for (let width = REACH / 256; width <= REACH; width *= 2) {
    for (const end of [centre - width, centre + width]) {
      const root = findRoot(f, centre, end);
      if (!Number.isNaN(root)) return root;
    }
  }
  return NaN;
}

/**
 * The flat rate at which a book has the `value` that it has on `discount`; NaN if there is none. The ledger finds it
 * nearly, and a whole valuation there gives the ledger's own error, so that one is usually enough.
 */
export function equivalentRate(
  value: number,
  discount: Discount,
  ledger: Ledger,
  valueOn: (discount: Discount) => number,
): number {
  if (discount.delta !== undefined) return Math.expm1(discount.delta);
  const solve = (error: number, near: number): number =>
    rootNear((delta) => ledger.roughValueAt(delta) + error - value, near);
  let delta = solve(0, -Math.log(discount.at(TYPICAL_TERM)) / TYPICAL_TERM);
  for (let round = 0; round < MOST_VALUATIONS && !Number.isNaN(delta); round++) {
    const next = solve(valueOn(flatForce(delta)) - ledger.roughValueAt(delta), delta);
    if (Math.abs(next - delta) < SETTLED) return Math.expm1(next);
    delta = next;
  }
  return NaN;
}
