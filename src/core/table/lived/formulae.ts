// The ways in which publishers work L out from l. Such an L adds nothing, and a hazard that is bent to meet it is the worse.
import { clamp, median } from "../../numeric/arrays";
import type { Share } from "./share";

export interface Formula {
  readonly name: string;
  /** The share that it gives each group; NaN where it gives none. */
  shares(groups: readonly Share[]): number[];
  /** It only says that the share is a multiple of this. */
  readonly unit?: number;
  /** It is common, and so far from the truth that a true L seldom meets it by chance. */
  readonly isCrude?: boolean;
  /** It may be out by this part of its distance from the smooth model, as when it takes rounded or observed rates. */
  readonly leeway?: number;
}

/** n·m, the central rate over the whole group. */
const rate = ({ hazard, printed, smooth }: Share): number => 1 / ((printed || smooth) + 1 / Math.expm1(hazard));

const byConstantForce = ({ hazard }: Share): number => 1 / hazard - 1 / Math.expm1(hazard);

/** A formula in a group and its two neighbours, which must be as wide. */
const withNeighbours =
  (share: (before: Share, own: Share, after: Share) => number) =>
  (groups: readonly Share[]): number[] =>
    groups.map((own, k) =>
      groups[k - 1]?.width === own.width && groups[k + 1]?.width === own.width
        ? share(groups[k - 1], own, groups[k + 1])
        : NaN,
    );

/** A formula `part` + c·`weight`, with c from the sharpest groups, within its `bounds`. The one that gives c is no evidence for it. */
const withConstant =
  (part: (group: Share) => number, weight: (group: Share) => number, bounds: [number, number]) =>
  (groups: readonly Share[]): number[] => {
    const constantIn = (group: Share): number => (group.printed - part(group)) / weight(group);
    const sharpest = groups.filter(({ spread }) => spread >= 0).sort((a, b) => a.spread - b.spread);
    const some = sharpest.slice(0, Math.min(5, sharpest.length - 1 + (sharpest.length % 2)));
    const constant = clamp(median(some.map(constantIn)), ...bounds);
    const source = some.find((group) => constantIn(group) === constant);
    return groups.map((group) => (group === source ? NaN : part(group) + constant * weight(group)));
  };

/** The plainest come first. */
export const FORMULAE: readonly Formula[] = [
  { name: "the trapezium", shares: (groups) => groups.map(() => 1 / 2), isCrude: true, leeway: 0.05 },
  { name: "what a constant force gives", shares: (groups) => groups.map(byConstantForce), isCrude: true, leeway: 0.05 },
  {
    name: "a standard fraction of the interval",
    shares: withConstant(
      () => 0,
      () => 1,
      [0.45, 0.6],
    ),
  },
  {
    name: "the cubic through four values of l",
    shares: withNeighbours((before, own, after) => 1 / 2 + (after.deaths - before.deaths) / (24 * own.deaths)),
  },
  {
    // With one slope of ln m for all ages.
    name: "Greville's formula",
    shares: withConstant(
      (group) => 1 / 2 - rate(group) / 12,
      ({ width }) => width,
      [0.06 / 12, 0.12 / 12],
    ),
  },
  {
    // With the slope from the neighbouring groups, as the United Nations' tables have it.
    name: "Greville's formula",
    shares: withNeighbours((before, own, after) => 1 / 2 - (rate(own) - Math.log(rate(after) / rate(before)) / 2) / 12),
  },
  {
    name: "Keyfitz and Frauenthal's formula",
    shares: withNeighbours(
      (before, own, after) => byConstantForce(own) + (rate(after) - rate(before)) / (24 * own.hazard),
    ),
    leeway: 0.05,
  },
  {
    name: "a standard fraction of the interval",
    shares: (groups) => groups.map(({ printed }) => Math.round(100 * printed) / 100),
    unit: 0.01,
  },
];
