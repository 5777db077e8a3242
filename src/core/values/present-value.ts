import type { Discount } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { tabulate } from "../numeric/arrays";
import { flowValue } from "./flow";
import { sampledValue } from "./instalments";
import type { Status } from "./status";
import { amountIn, chanceOfStarting, elapsed, firstYear, lengthOf, type Stream } from "./stream";

/** A guarantee is a status that cannot fail. */
const guaranteed = (chance: number): Status => ({
  horizon: Infinity,
  alive: () => chance,
  density: () => 0,
  cuts: (from, to) => tabulate(Math.ceil(to - from) - 1, (k) => from + k + 1),
});

/** The value of a level 1 a year from `a` to `b` years after the stream's start, of what is still to come. */
export function valueBetween(status: Status, stream: Stream, discount: Discount, a: number, b: number): number {
  const { flow, start, certain } = stream;
  const [from, to] = [Math.max(a, elapsed(stream)), Math.min(b, lengthOf(status, stream))];
  if (certain <= from) return flowValue(status, flow, discount, start, from, to);
  const sure = guaranteed(chanceOfStarting(status, stream));
  return (
    flowValue(sure, { ...flow, woolhouse: 0 }, discount, start, from, Math.min(to, certain)) +
    flowValue(status, flow, discount, start, certain, to)
  );
}

export function presentValue(status: Status, stream: Stream, discount: Discount): number {
  // A shortcut is one look-up for a level stream, but one for each year of any other.
  const hasShortcut = status.shortcut && stream.increase === 0 && discount.delta !== undefined;
  const sampled = status.sample && !hasShortcut ? sampledValue(status, stream, discount) : NaN;
  if (!Number.isNaN(sampled)) return sampled;
  if (stream.increase === 0) return valueBetween(status, stream, discount, 0, Infinity);
  const length = lengthOf(status, stream);
  let total = 0;
  for (let year = firstYear(stream); year < length - SAME_TIME; year++)
    total += amountIn(stream, year) * valueBetween(status, stream, discount, year, year + 1);
  return total;
}

/** 1 at time t if the status has survived. */
export function pureEndowment(status: Status, discount: Discount, t: number): number {
  const alive = status.alive(t);
  return alive && alive * discount.at(t);
}
