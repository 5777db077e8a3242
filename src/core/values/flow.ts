// A level flow of payments on a status, valued payment by payment. Everything else is built on this or checked against
// it.
import { type Discount, discountIn } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { integrate } from "../numeric/gauss";
import { annuityCertain } from "../numeric/interest";
import { sumOverCuts } from "../table/area";
import type { Flow, Status } from "./status";

export const CONTINUOUS_ANNUITY: Flow = { on: "survival", timing: "continuous", frequency: 1, woolhouse: 0 };
export const CONTINUOUS_ASSURANCE: Flow = { ...CONTINUOUS_ANNUITY, on: "death" };

export const deathsBetween = (status: Status, from: number, to: number): number =>
  status.claims ? status.claims(from, to, 0) : status.alive(from) - status.alive(to);

/** At one force of interest. */
function continuously(status: Status, { on }: Flow, delta: number, from: number, to: number): number {
  if (on === "death" && status.claims) return status.claims(from, to, delta);
  // Deaths are integrated by parts, which needs no density and is exact at δ = 0.
  const left = status.alive(to);
  const floor = on === "death" ? left : 0;
  const area = sumOverCuts(from, to, status.cuts(from, to), (a, b) =>
    integrate((t) => Math.exp(-delta * t) * (status.alive(t) - floor), a, b),
  );
  return on === "survival" ? area : Math.exp(-delta * from) * (status.alive(from) - floor) - delta * area;
}

/** The value now of the flow from one time to another, which for separate payments are whole periods apart. */
export function plainValue(status: Status, flow: Flow, discount: Discount, from: number, to: number): number {
  if (flow.timing === "continuous")
    return discount.sumOver(from, to, (force, a, b) => continuously(status, flow, force, a, b));
  const m = flow.frequency;
  const first = flow.timing === "end" ? 1 : 0;
  const times = { origin: from, frequency: m, first, end: first + Math.round((to - from) * m) };
  const value = discount.sumOverTimes(times, (start, end, v, ratio) => {
    let total = 0;
    let before = flow.on === "death" && !status.claims ? status.alive(from + (start - 1) / m) : 0;
    for (let k = start; k < end; k++, v *= ratio) {
      const t = from + k / m;
      if (flow.on === "survival") total += v * status.alive(t);
      else if (status.claims) total += v * status.claims(from + (k - 1) / m, t, 0);
      else {
        const left = status.alive(t);
        total += v * (before - left);
        before = left;
      }
    }
    return total;
  });
  return flow.on === "survival" ? value / m : value;
}

function quickestValue(status: Status, flow: Flow, discount: Discount, from: number, to: number): number {
  if (to - from < SAME_TIME) return 0;
  const quick = status.shortcut ? status.shortcut(flow, discount, from, to) : NaN;
  if (!Number.isNaN(quick)) return quick;
  // A continued table runs on for decades with next to nobody in it, who matter only if interest is negative.
  const fades = to - from > 1 && to > status.horizon - 1 && discount.at(to) <= discount.at(from);
  const years = fades && status.yearsLeft ? status.yearsLeft(from) : Infinity;
  return plainValue(status, flow, discount, from, Math.min(to, from + years));
}

/** How many of the flow's periods have begun before t, and how many have ended by then. */
export const periodsBegun = ({ frequency }: Flow, t: number): number => Math.ceil((t - SAME_TIME) * frequency);
export const periodsEnded = ({ frequency }: Flow, t: number): number => Math.floor((t + SAME_TIME) * frequency);

function exactValue(status: Status, flow: Flow, discount: Discount, origin: number, a: number, b: number): number {
  if (flow.timing === "continuous") return quickestValue(status, flow, discount, origin + a, origin + b);
  const up = (t: number): number => periodsBegun(flow, t) / flow.frequency;
  const down = (t: number): number => periodsEnded(flow, t) / flow.frequency;
  if (flow.on === "survival") {
    const round = flow.timing === "start" ? up : down;
    return quickestValue(status, flow, discount, origin + round(a), origin + round(b));
  }
  // A death in a part of a period is still paid at the period's end.
  const part = (from: number, to: number): number =>
    to - from > SAME_TIME ? discount.at(origin + up(to)) * deathsBetween(status, origin + from, origin + to) : 0;
  if (up(a) > down(b)) return part(a, b);
  return part(a, up(a)) + quickestValue(status, flow, discount, origin + up(a), origin + down(b)) + part(down(b), b);
}

/** Woolhouse's formula for the year from t. An assurance follows from the annuity-due. */
function woolhouseYear(status: Status, flow: Flow, discount: Discount, t: number): number {
  const { on, timing, frequency, woolhouse } = flow;
  const period = timing === "continuous" ? 0 : 1 / frequency;
  const year = discount.yearFrom(t);
  const delta = year.force;
  const start = (status.claims ? status.claims(t, t + 1, 0) : status.alive(t)) * discountIn(year, t);
  const end = status.claims ? 0 : status.alive(t + 1) * discountIn(year, t + 1);
  const fall = (k: number): number => status.density(t + k) * discountIn(year, t + k) + delta * (k ? end : start);
  const due =
    start - ((1 - period) / 2) * (start - end) - (woolhouse === 3 ? ((1 - period ** 2) / 12) * (fall(0) - fall(1)) : 0);
  // Where nearly all die within the year, the third term can take off more than is paid after the first instalment.
  if (woolhouse === 3 && !status.claims && due < period * start) return exactValue(status, flow, discount, t, 0, 1);
  if (on === "death") return start - end - delta * (period ? annuityCertain(delta, period) / period : 1) * due;
  return timing === "end" ? due - period * (start - end) : due;
}

/** Woolhouse's formula has nothing to do for yearly payments. */
export const isExact = ({ woolhouse, frequency, timing }: Flow): boolean =>
  !woolhouse || (frequency === 1 && timing !== "continuous");

/** The value now of the flow from `a` to `b` years after `origin`, the time from which its periods are counted. */
export function flowValue(
  status: Status,
  flow: Flow,
  discount: Discount,
  origin: number,
  a: number,
  b: number,
): number {
  if (!(b > a)) return 0;
  const [first, last] = [Math.ceil(a - SAME_TIME), Math.floor(b + SAME_TIME)];
  if (isExact(flow) || first >= last) return exactValue(status, flow, discount, origin, a, b);
  let total =
    exactValue(status, flow, discount, origin, a, first) + exactValue(status, flow, discount, origin, last, b);
  for (let year = first; year < last; year++) total += woolhouseYear(status, flow, discount, origin + year);
  return total;
}
