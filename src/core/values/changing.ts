import { firstFrom } from "../interest/times";
import { SAME_TIME } from "../limits";
import { plainValue } from "./flow";
import type { Life, Status } from "./status";

/** A life that is `early` until `time` and `late` from then on. The late one's time runs from the change. */
export function changingAt(time: number, early: Status, late: Status): Status & Pick<Life, "yearsLeft"> {
  const reached = early.alive(time);
  const life: Status & Pick<Life, "yearsLeft"> = {
    horizon: time + late.horizon,
    alive: (t) => (t <= time ? early.alive(t) : reached * late.alive(t - time)),
    density: (t) => (t < time ? early.density(t) : reached * late.density(t - time)),
    cuts: (from, to) => [
      ...(from < time ? early.cuts(from, Math.min(to, time)) : []),
      ...(from < time && time < to ? [time] : []),
      ...(time < to ? late.cuts(Math.max(0, from - time), to - time).map((cut) => cut + time) : []),
    ],
    yearsLeft: (t) => Math.ceil(Math.max(0, time - t) + (late.yearsLeft?.(Math.max(0, t - time)) ?? Infinity)),
    shortcut:
      late.shortcut &&
      ((flow, discount, from, to) => {
        // The first of the flow's periods that lies wholly after the change.
        const gap = Math.max(0, time - from);
        const change = from + (flow.timing === "continuous" ? gap : Math.ceil(gap * flow.frequency) / flow.frequency);
        if (to < change + SAME_TIME) return NaN;
        const later = reached * discount.at(time) * (late.shortcut?.(flow, discount, change - time, to - time) ?? NaN);
        return gap && !Number.isNaN(later) ? plainValue(life, flow, discount, from, change) + later : later;
      }),
    sample:
      late.sample &&
      ((times, into, scale) => {
        const { origin, frequency, first, end } = times;
        const change = firstFrom(times, time);
        if (first < change && !early.sample?.({ origin, frequency, first, end: change }, into, scale)) return false;
        const later = { origin: origin - time, frequency, first: change, end };
        return change === end || !!late.sample?.(later, into, scale * reached);
      }),
  };
  return life;
}
