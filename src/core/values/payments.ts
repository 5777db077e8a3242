// A stream taken apart into dated payments, whose values add up to its own under any method.
import { type Discount, NO_INTEREST } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { sum, tabulate } from "../numeric/arrays";
import { gauss } from "../numeric/gauss";
import { scratch } from "../numeric/scratch";
import { deathsBetween, isExact, periodsBegun, periodsEnded } from "./flow";
import { instalmentFrom } from "./instalments";
import { valueBetween } from "./present-value";
import type { Status } from "./status";
import { amountIn, chanceOfStarting, elapsed, firstYear, lengthOf, type Stream } from "./stream";

interface Expected {
  readonly t: number;
  readonly amount: number;
}

export interface Payment extends Expected {
  readonly value: number;
}

/** Payments between two times, in years from the stream's start and within one of its years. */
type Schedule = (status: Status, stream: Stream, from: number, to: number, discount: Discount) => Expected[];

const room = scratch();

const onSurvival: Schedule = (status, stream, from, to) => {
  const { flow, start: origin, certain } = stream;
  const { frequency } = flow;
  const [first, end, unsure] = [from, to, certain].map((years) => instalmentFrom(flow, years));
  const chances = room(end - first);
  const times = { origin: origin + first / frequency, frequency, first: 0, end: end - first };
  const isSampled = status.sample?.(times, chances, 1);
  return tabulate(end - first, (k) => {
    const t = origin + (first + k) / frequency;
    if (first + k < unsure) return { t, amount: chanceOfStarting(status, stream) / frequency };
    return { t, amount: (isSampled ? chances[k] : status.alive(Math.max(0, t))) / frequency };
  });
};

const onDeath: Schedule = (status, { flow, start }, from, to) => {
  const first = periodsEnded(flow, from);
  return tabulate(periodsBegun(flow, to) - first, (j) => {
    const [a, b] = [(first + j) / flow.frequency, (first + j + 1) / flow.frequency];
    return { t: start + b, amount: deathsBetween(status, start + Math.max(a, from), start + Math.min(b, to)) };
  });
};

/** A continuous flow is paid at Gauss's nodes. No set of them straddles a corner, or the end of a year from now. */
const continuously: Schedule = (status, stream, from, to, discount) => {
  const { flow, start, certain } = stream;
  const [a, b] = [start + from, start + to];
  const inner = [...status.cuts(a, b), ...discount.cuts(a, b), Math.ceil(a), start + certain];
  const cuts = [a, ...inner.filter((t) => a < t && t < b).sort((s, t) => s - t), b];
  const rate = (t: number): number =>
    flow.on === "death" ? status.density(t) : t < start + certain ? chanceOfStarting(status, stream) : status.alive(t);
  const { t: nodes, weights } = gauss(6);
  return cuts.slice(1).flatMap((end, k) =>
    nodes.map((node, j) => {
      const t = cuts[k] + node * (end - cuts[k]);
      return { t, amount: weights[j] * (end - cuts[k]) * rate(t) };
    }),
  );
};

/** `parts` in proportion, to add up to `total`. If they are all 0, the first takes it. */
function scaledTo(total: number, parts: readonly number[]): number[] {
  const whole = sum(parts);
  return parts.map((part, k) => (whole > 0 ? (part / whole) * total : k ? 0 : total));
}

/** Woolhouse's formula gives only a year's total, which is shared among that year's exact payments. */
export function paymentsOf(status: Status, stream: Stream, discount: Discount): Payment[] {
  const { flow } = stream;
  const schedule = flow.timing === "continuous" ? continuously : flow.on === "death" ? onDeath : onSurvival;
  const [first, length] = [firstYear(stream), lengthOf(status, stream)];
  return tabulate(length - SAME_TIME - first, (k) => first + k).flatMap((year) => {
    const expected = schedule(status, stream, Math.max(year, elapsed(stream)), Math.min(year + 1, length), discount);
    let amounts = expected.map(({ amount }) => amount);
    let values = expected.map(({ t, amount }) => amount && amount * discount.at(t));
    if (!isExact(flow) || flow.timing === "continuous") {
      amounts = scaledTo(valueBetween(status, stream, NO_INTEREST, year, year + 1), amounts);
      values = scaledTo(valueBetween(status, stream, discount, year, year + 1), values);
    }
    const size = amountIn(stream, year);
    return expected.map(({ t }, k) => ({ t, amount: size * amounts[k], value: size * values[k] }));
  });
}
