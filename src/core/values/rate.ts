import { refuse, show } from "../errors";
import { flatForce } from "../interest/discount";
import { findRoot } from "../numeric/root";
import { presentValue } from "./present-value";
import type { Status } from "./status";
import type { Stream } from "./stream";

/** The forces of interest at −90% and at 100%. */
const [LEAST, MOST] = [Math.log(0.1), Math.log(2)];

/** The flat rate at which a stream has a value. The value's logarithm is nearly straight in the force of interest. */
export function rateFor(status: Status, stream: Stream, value: number): number {
  const at = (force: number): number => {
    const worth = presentValue(status, stream, flatForce(force));
    // At the lowest rates v can overflow, and make NaN of a chance of 0.
    return Number.isNaN(worth) ? Infinity : worth;
  };
  const [least, undiscounted] = [at(MOST), at(0)];
  if (least === undiscounted)
    refuse(
      `The annuity is worth ${show(least)} at any rate, since nothing is paid later than now. Give a longer term.`,
    );
  if (value <= least)
    refuse(
      `value is ${show(value)}, and even at 100% the annuity is worth ${show(least)}. Give the value of 1 a year.`,
    );
  const gap = (force: number): number => Math.log(at(force) / value);
  const force = value < undiscounted ? findRoot(gap, 0, MOST) : findRoot(gap, LEAST, 0);
  return Number.isNaN(force)
    ? refuse(`value is ${show(value)}, more than the annuity is worth even at -90%. Divide it by a year's payments.`)
    : Math.expm1(force);
}
