// Publishers often work L out from l. Such an L adds nothing, and a hazard that is bent to meet it is the worse.
import { median, tabulate } from "../../numeric/arrays";

/** A group, by the share of it that is lived by those who die in it. */
export interface Share {
  readonly width: number;
  readonly hazard: number;
  readonly deaths: number;
  /** By the smooth model, from l alone. */
  readonly smooth: number;
  /** As printed, with the standard deviation of its rounding. Both are NaN if there is nothing to go by. */
  readonly printed: number;
  readonly spread: number;
}

interface Convention {
  readonly name: string;
  /** The share that it gives each group. */
  shares(groups: readonly Share[]): number[];
  /** How far from it a true share might fall. By default, as far as the smooth model's does. */
  readonly reach?: number;
  /** A share within this part of that follows it too, as when L has been worked back from a rounded m. */
  readonly leeway?: number;
}

const centralRate = ({ hazard, width, printed }: Share): number => 1 / (width * (printed + 1 / Math.expm1(hazard)));

/** A formula in a group and its two neighbours, which must be as wide. */
const withNeighbours =
  (share: (before: Share, own: Share, after: Share) => number) =>
  (groups: readonly Share[]): number[] =>
    groups.map((own, k) =>
      groups[k - 1]?.width === own.width && groups[k + 1]?.width === own.width
        ? share(groups[k - 1], own, groups[k + 1])
        : NaN,
    );

const CONVENTIONS: readonly Convention[] = [
  { name: "the trapezium", shares: (groups) => groups.map(() => 1 / 2), leeway: 0.1 },
  {
    name: "what a constant force gives",
    shares: (groups) => groups.map(({ hazard }) => 1 / hazard - 1 / Math.expm1(hazard)),
    leeway: 0.1,
  },
  {
    name: "the cubic through four values of l",
    shares: withNeighbours((before, own, after) => 1 / 2 + (after.deaths - before.deaths) / (24 * own.deaths)),
  },
  {
    // With the slope of ln m from the neighbouring groups, as the United Nations' tables have it.
    name: "Greville's formula",
    shares: withNeighbours(
      (before, own, after) =>
        1 / 2 - (own.width * centralRate(own) - Math.log(centralRate(after) / centralRate(before)) / 2) / 12,
    ),
  },
  {
    name: "a standard fraction of the interval",
    shares(groups) {
      const sharpest = groups.filter(({ spread }) => spread >= 0).sort((a, b) => a.spread - b.spread);
      const usual = median(sharpest.slice(0, 5).map(({ printed }) => printed));
      // The group that it was taken from is no evidence for it.
      const source = groups.findIndex(({ printed }) => printed === usual);
      return groups.map((_, k) => (k === source ? NaN : usual));
    },
  },
  {
    name: "a standard fraction of the interval",
    shares: (groups) => groups.map(({ printed }) => Math.round(100 * printed) / 100),
    reach: 0.005,
  },
];

/** A share follows a convention if it is within this many standard deviations of it. */
const MATCH = 3;
/** Where a convention is in use, this share of the groups follow it. */
const FOLLOWING = 0.9;
/** No one match is taken for more of a coincidence than this, and a convention is proved at this. */
const [RAREST, PROOF] = [1e-4, 1e-3];

/** The run of neighbours whose evidence adds up to the most. */
function strongestRun(evidence: readonly number[]): { rows: number[]; weight: number } {
  let best = { from: 0, to: 0, weight: 0 };
  let [from, weight] = [0, 0];
  evidence.forEach((more, k) => {
    if (weight < 0) [from, weight] = [k, 0];
    weight += more;
    if (weight >= best.weight) best = { from, to: k + 1, weight };
  });
  return { rows: tabulate(best.to - best.from, (k) => best.from + k), weight: best.weight };
}

export interface Followed {
  readonly name: string;
  readonly rows: ReadonlySet<number>;
  /** The proof is enough to set these groups apart from the rest of their column. */
  readonly isCertain: boolean;
}

/**
 * The convention that a run of groups follows beyond reasonable chance, and those groups. Each group's evidence is the
 * logarithm of how much likelier its match, or its miss, is under the convention than if its L were true.
 */
export function conventionIn(groups: readonly Share[]): Followed | undefined {
  const proved = CONVENTIONS.map(({ name, shares, reach, leeway = 0 }) => {
    const given = shares(groups);
    const evidence = groups.map(({ printed, smooth, spread }, k) => {
      const [miss, room] = [Math.abs(printed - given[k]), reach ?? Math.abs(smooth - given[k])];
      if (miss > Math.max(MATCH * spread, leeway * room)) return Math.log(1 - FOLLOWING);
      const chance = Math.max(RAREST, Math.max(miss, MATCH * spread) / room);
      return chance < FOLLOWING ? Math.log(FOLLOWING / chance) : 0;
    });
    const { rows, weight } = strongestRun(evidence);
    const following = rows.filter((k) => evidence[k] >= 0 && groups[k].spread >= 0);
    return { name, weight, rows: new Set(following), isCertain: weight > -2 * Math.log(PROOF) };
  }).filter(({ weight }) => weight > -Math.log(PROOF));
  // The plainest that accounts for nearly as many groups as any.
  return proved.find(({ rows }) => proved.every((other) => rows.size >= 0.75 * other.rows.size));
}
