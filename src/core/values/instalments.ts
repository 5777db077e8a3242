// The fast path for an annuity on any status and any discount: all its expected payments at once, in an array.
import type { Discount } from "../interest/discount";
import type { Times } from "../interest/times";
import { clamp } from "../numeric/arrays";
import { scratch } from "../numeric/scratch";
import { isExact, periodsBegun, periodsEnded } from "./flow";
import type { Flow, Status } from "./status";
import { amountIn, chanceOfStarting, elapsed, lengthOf, type Stream } from "./stream";

export interface Instalments extends Times {
  /** What is expected at the kth time. The next stream's instalments overwrite these. */
  readonly amounts: number[];
}

/** Samples are least exact at the oldest ages, so those must not be valued at more than this many times the first. */
const MOST_GROWTH = 1000;
const MOST_INSTALMENTS = 20_000;

const room = scratch();

/** The k of an annuity's first payment from `years` after its start, when it is paid at k / frequency. It is never −0. */
export const instalmentFrom = (flow: Flow, years: number): number =>
  flow.timing === "start" ? periodsBegun(flow, years) + 0 : periodsEnded(flow, years) + 1;

function applyIncreases(stream: Stream, { frequency, first, end, amounts }: Instalments): void {
  const { increase, flow } = stream;
  const lag = instalmentFrom(flow, 0);
  let year = Math.floor((first - lag) / frequency);
  let amount = +amountIn(stream, year);
  for (let k = first | 0; k < end;) {
    for (const to = Math.min(end, ++year * frequency + lag) | 0; k < to; k++) amounts[k] *= amount;
    amount = typeof increase === "number" ? amount * (1 + increase) : amountIn(stream, year);
  }
}

/** Undefined unless the stream is of separate payments on survival, and the status can be sampled at their times. */
export function instalmentsOf(status: Status, stream: Stream, discount: Discount): Instalments | undefined {
  const { flow, start: origin, certain, increase } = stream;
  if (!status.sample || flow.on !== "survival" || flow.timing === "continuous" || !isExact(flow)) return undefined;
  const { frequency } = flow;
  const length = lengthOf(status, stream);
  const first = instalmentFrom(flow, elapsed(stream));
  const end = instalmentFrom(flow, length);
  if (!(first < end && end <= MOST_INSTALMENTS)) return undefined;
  const growth = typeof increase === "number" && increase > 0 ? Math.exp(increase * length) : 1;
  if (!(growth * discount.at(origin + length) <= MOST_GROWTH)) return undefined;

  const amounts = room(end);
  const unsure = clamp(instalmentFrom(flow, certain), first, end);
  if (!status.sample({ origin, frequency, first: unsure, end }, amounts, 1 / frequency)) return undefined;
  if (unsure > first) amounts.fill(chanceOfStarting(status, stream) / frequency, first, unsure);
  const instalments = { origin, frequency, first, end, amounts };
  if (increase !== 0) applyIncreases(stream, instalments);
  return instalments;
}

/** Σ amounts[k]·ratio^(k − from), by Horner's rule on the odd and even terms apart, which a processor does side by side. */
function powerSeries(amounts: readonly number[], from: number, to: number, ratio: number): number {
  const square = ratio * ratio;
  const first = from | 0;
  let k = to | 0;
  let even = (k - first) & 1 ? amounts[--k] : 0;
  let odd = 0;
  for (; k > first; k -= 2) {
    even = even * square + amounts[k - 2];
    odd = odd * square + amounts[k - 1];
  }
  return even + ratio * odd;
}

/** The stream's value, or NaN. */
export function sampledValue(status: Status, stream: Stream, discount: Discount): number {
  const instalments = instalmentsOf(status, stream, discount);
  if (!instalments) return NaN;
  const { amounts } = instalments;
  return Math.max(
    0,
    discount.sumOverTimes(instalments, (from, to, v, ratio) => v * powerSeries(amounts, from, to, ratio)),
  );
}
