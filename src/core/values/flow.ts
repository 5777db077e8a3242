// A level flow of payments on a status, valued payment by payment. Everything else is built on this or checked against
// it.
import { SAME_TIME } from "../limits";
import { integrate } from "../numeric/gauss";
import { annuityCertain } from "../numeric/interest";
import { sumOverCuts } from "../table/area";
import type { Flow, Status } from "./status";

export const CONTINUOUS_ANNUITY: Flow = { on: "survival", timing: "continuous", frequency: 1, woolhouse: 0 };
export const CONTINUOUS_ASSURANCE: Flow = { ...CONTINUOUS_ANNUITY, on: "death" };

const deathsBetween = (status: Status, from: number, to: number): number =>
  status.claims ? status.claims(from, to, 0) : status.alive(from) - status.alive(to);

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
export function plainValue(status: Status, flow: Flow, delta: number, from: number, to: number): number {
  if (flow.timing === "continuous") return continuously(status, flow, delta, from, to);
  const m = flow.frequency;
  const count = Math.round((to - from) * m);
  const lag = flow.timing === "end" ? 1 : 0;
  const v = Math.exp(-delta / m);
  let discount = Math.exp(-delta * (from + lag / m));
  let total = 0;
  if (flow.on === "survival") {
    for (let k = 0; k < count; k++, discount *= v) total += discount * status.alive(from + (k + lag) / m);
    return total / m;
  }
  for (let k = 0; k < count; k++, discount *= v)
    total += discount * deathsBetween(status, from + k / m, from + (k + 1) / m);
  return total;
}

function quickestValue(status: Status, flow: Flow, delta: number, from: number, to: number): number {
  if (to - from < SAME_TIME) return 0;
  const quick = status.shortcut ? status.shortcut(flow, delta, from, to) : NaN;
  return Number.isNaN(quick) ? plainValue(status, flow, delta, from, to) : quick;
}

function exactValue(status: Status, flow: Flow, delta: number, origin: number, a: number, b: number): number {
  if (flow.timing === "continuous") return quickestValue(status, flow, delta, origin + a, origin + b);
  const m = flow.frequency;
  const up = (t: number): number => Math.ceil((t - SAME_TIME) * m) / m;
  const down = (t: number): number => Math.floor((t + SAME_TIME) * m) / m;
  if (flow.on === "survival") {
    const round = flow.timing === "start" ? up : down;
    return quickestValue(status, flow, delta, origin + round(a), origin + round(b));
  }
  // A death in a part of a period is still paid at the period's end.
  const part = (from: number, to: number): number =>
    to - from > SAME_TIME
      ? Math.exp(-delta * (origin + up(to))) * deathsBetween(status, origin + from, origin + to)
      : 0;
  if (up(a) > down(b)) return part(a, b);
  return part(a, up(a)) + quickestValue(status, flow, delta, origin + up(a), origin + down(b)) + part(down(b), b);
}

/** Woolhouse's formula for the year from t. An assurance follows from the annuity-due. */
function woolhouseYear(status: Status, flow: Flow, delta: number, t: number): number {
  const { on, timing, frequency, woolhouse } = flow;
  const period = timing === "continuous" ? 0 : 1 / frequency;
  const alive = status.claims ? [status.claims(t, t + 1, 0), 0] : [status.alive(t), status.alive(t + 1)];
  const [start, end] = alive.map((p, k) => p * Math.exp(-delta * (t + k)));
  const fall = (k: number): number => status.density(t + k) * Math.exp(-delta * (t + k)) + delta * (k ? end : start);
  const due =
    start - ((1 - period) / 2) * (start - end) - (woolhouse === 3 ? ((1 - period ** 2) / 12) * (fall(0) - fall(1)) : 0);
  // Where nearly all die within the year, the third term can take off more than is paid after the first instalment.
  if (woolhouse === 3 && !status.claims && due < period * start) return exactValue(status, flow, delta, t, 0, 1);
  if (on === "death") return start - end - delta * (period ? annuityCertain(delta, period) / period : 1) * due;
  return timing === "end" ? due - period * (start - end) : due;
}

/** The value now of the flow from `a` to `b` years after `origin`, the time from which its periods are counted. */
export function flowValue(status: Status, flow: Flow, delta: number, origin: number, a: number, b: number): number {
  if (!(b > a)) return 0;
  const [first, last] = [Math.ceil(a - SAME_TIME), Math.floor(b + SAME_TIME)];
  const yearly = flow.frequency === 1 && flow.timing !== "continuous";
  if (!flow.woolhouse || yearly || first >= last) return exactValue(status, flow, delta, origin, a, b);
  let total = exactValue(status, flow, delta, origin, a, first) + exactValue(status, flow, delta, origin, last, b);
  for (let year = first; year < last; year++) total += woolhouseYear(status, flow, delta, origin + year);
  return total;
}
