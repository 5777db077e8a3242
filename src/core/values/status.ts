import type { Discount } from "../interest/discount";
import type { Times } from "../interest/times";
import { cutsBetween } from "../table/area";
import type { Curve } from "../table/curve";

/** 1 a year while the status survives, or 1 when it fails. */
export interface Flow {
  readonly on: "survival" | "death";
  /** When in each period it is paid. */
  readonly timing: "start" | "end" | "continuous";
  readonly frequency: number;
  /** Approximate whole years by this many terms of Woolhouse's formula; 0 is exact. */
  readonly woolhouse: 0 | 2 | 3;
}

/** Something that survives or fails, with t in years from now: one life, or a combination of two. */
export interface Status {
  /** Nothing survives this time. On an open table it lies past the last age, so that a value for life is refused. */
  readonly horizon: number;
  readonly alive: (t: number) => number;
  /** The rate at which `alive` falls. */
  density(t: number): number;
  /** Times strictly between two others, between which `alive` is smooth. */
  cuts(from: number, to: number): number[];
  /** For a status on whose failure only some deaths pay: ∫e^(−δt) over those. */
  claims?(from: number, to: number, delta: number): number;
  /** Whole years from t, after which what is left is lost in rounding. */
  yearsLeft?(t: number): number;
  /** A quicker way to a flow's value over whole periods, at a flat rate. NaN declines. */
  shortcut?(flow: Flow, discount: Discount, from: number, to: number): number;
  /** A quicker way to many chances: it sets each `into[k]` to `scale` times `alive` at the kth time, or declines. */
  sample?(times: Times, into: number[], scale: number): boolean;
}

/** One life, now aged `age`. It is on `curve` from the time `joins`, which only its own select years put off. */
export interface Life extends Status {
  readonly curve: Curve;
  readonly age: number;
  readonly joins: number;
  yearsLeft(t: number): number;
}

export const horizonOf = (curve: Curve, age: number): number =>
  (curve.known < Infinity ? curve.known + 2 : curve.limit) - age;

export function lifeStatus(curve: Curve, age: number, shortcut?: Status["shortcut"], sample?: Status["sample"]): Life {
  const start = curve.living(age);
  const alive = (t: number): number => curve.l(curve.checkKnown(age + t)) / start;
  return {
    curve,
    age,
    joins: 0,
    horizon: horizonOf(curve, age),
    alive,
    density(t) {
      const chance = alive(t);
      return chance && chance * curve.definedMu(age + t);
    },
    cuts: (from, to) => cutsBetween(curve, age + from, age + to).map((cut) => cut - age),
    yearsLeft: (t) => curve.yearsLeft(age + t),
    shortcut,
    sample,
  };
}

export const cutsOf =
  (x: Status, y: Status) =>
  (from: number, to: number): number[] =>
    [...x.cuts(from, to), ...y.cuts(from, to)].sort((a, b) => a - b);
