// Which of a table's printed years lived are to be believed.
import { yearsLived } from "../area";
import { curveOf } from "../curve";
import type { LifeTable } from "../life-table";
import { conventionIn } from "./conventions";
import type { Estimate, LivedColumn, Printed } from "./printed";
import { type Share, shiftOf, usualError } from "./share";

/** What can be held against a figure. One that is `doubtful` is used all the same. */
export type Objection =
  | { readonly kind: "fine" | "coarse" | "impossible" | "offset" | "wild" | "doubtful" | "missing" | "unmet" }
  | { readonly kind: "convention"; readonly name: string }
  | { readonly kind: "contradicted"; readonly by: LivedColumn };

/** A group's share, with the best of its figures. */
export interface Weighed extends Share {
  readonly believed?: Estimate;
  readonly against?: Objection & { readonly column: LivedColumn };
}

/** A share says nothing if its rounding is over this, and less than l does if that is so many times the usual error. */
const [MUTE, COARSE] = [0.05, 8];
/** Figures differ by more than rounding if they are this many standard deviations apart, and their shares by this. */
const [APART, MATERIAL] = [4, 0.005];

function hear(
  table: LifeTable,
  row: number,
  hazard: number,
  estimates: readonly Estimate[],
  usual: LivedColumn,
): Weighed {
  const { ages, lx } = table;
  const [width, deaths] = [ages[row + 1] - ages[row], lx[row] - lx[row + 1]];
  // The years that turn on when in the group its deaths fall.
  const stake = (width * deaths) / lx[row];
  const shareOf = (years: number): number => 1 - (width - years) / stake;
  const smooth = shareOf(yearsLived(curveOf(table), ages[row], ages[row + 1]) / lx[row]);
  const unheard = { age: ages[row], width, hazard, deaths, smooth, printed: NaN, spread: NaN };
  const [sharpest, ...others] = estimates.toSorted((a, b) => a.spread - b.spread);
  if (!sharpest) return { ...unheard, against: { column: usual, kind: "missing" } };

  // Where two columns disagree, one is misprinted, and l says which.
  const distance = ({ years }: Estimate): number => Math.abs(years - width + stake * (1 - smooth));
  const overrules = (next: Estimate, kept: Estimate): boolean =>
    distance(next) < distance(kept) &&
    Math.abs(next.years - kept.years) > APART * Math.hypot(next.spread, kept.spread) + MATERIAL * stake;
  const best = others.reduce((kept, next) => (overrules(next, kept) ? next : kept), sharpest);
  const { column, years, spread } = best;
  const beyond = Math.abs(width - stake / 2 - years) - stake / 2;
  if (beyond > APART * spread) return { ...unheard, against: { column: sharpest.column, kind: "impossible" } };

  const isHeard = beyond < 0 && spread < MUTE * stake;
  const isSharp = isHeard && spread < COARSE * usualError(unheard) * stake;
  const share = isHeard ? { ...unheard, printed: shareOf(years), spread: spread / stake } : unheard;
  const heard = isSharp ? { ...share, believed: best } : share;
  if (best !== sharpest) return { ...heard, against: { column: sharpest.column, kind: "contradicted", by: column } };
  return isSharp ? heard : { ...heard, against: { column, kind: "coarse" } };
}

export const objectedTo = (group: Weighed, objection: Objection): Weighed =>
  group.believed
    ? {
        ...group,
        believed: objection.kind === "doubtful" ? group.believed : undefined,
        against: { ...objection, column: group.believed.column },
      }
    : group;

/** Shifts as multiples of the usual error. Hardly a published table has a WILD one, or a DOUBTFUL one that stands ALONE. */
const [WILD, DOUBTFUL, ALONE] = [100, 12, 8];

const strainOf = (group: Share): number => shiftOf(group) / usualError(group);

/** A misprint in T or e spoils the groups on both sides of it, so a shift is set against the middling one near it. */
function withoutMisprints(groups: readonly Weighed[]): Weighed[] {
  const strains = groups.map((group) => Math.abs(strainOf(group)));
  const isWild = (k: number): boolean =>
    (strains[k] > WILD && groups[k].hazard < 1) || groups[k]?.against?.kind === "impossible";
  return groups.map((group, k) => {
    const near = [k - 2, k - 1, k + 1, k + 2].flatMap((row) => strains[row] ?? []).sort((a, b) => a - b);
    const isDoubtful = near.length > 1 && strains[k] > Math.max(DOUBTFUL, ALONE * near[near.length - 2]);
    const isShared = group.believed?.column !== "Lx" && (isWild(k - 1) || isWild(k + 1));
    if (isWild(k) || (isDoubtful && isShared)) return objectedTo(group, { kind: "wild" });
    return isDoubtful ? objectedTo(group, { kind: "doubtful" }) : group;
  });
}

const OFFSET = 10;

/**
 * The smooth model's own errors change sign from group to group, since it keeps each group's deaths. A formula's errors,
 * like those of a curtate e, keep to one side: here, by OFFSET usual errors in three groups running.
 */
function isOffset(groups: readonly Share[]): boolean {
  const strains = groups.filter(({ spread }) => spread >= 0).map(strainOf);
  return strains.some((_, k) => [1, -1].some((side) => [k, k + 1, k + 2].every((row) => side * strains[row] > OFFSET)));
}

/** If more than this share of the groups are impossible, the column is not the table's, or is in other units. */
const FEW = 0.25;
/** In more groups than this, l leaves L nothing to say, and a fit would take seconds. */
const MOST_GROUPS = 1000;

/** Each group with the figure that it is to meet, if any; or what stands against the columns as a whole. */
export function weigh(table: LifeTable, printed: Printed): Weighed[] | Objection {
  if (printed.groups.length > MOST_GROUPS) return { kind: "fine" };
  const usual = printed.groups.flat()[0].column;
  const groups = table.hazards.map((hazard, row) => hear(table, row, hazard, printed.groups[row], usual));
  const impossible = groups.filter(({ against }) => against?.kind === "impossible");
  if (impossible.length > FEW * groups.length) return { kind: "impossible" };
  if (!groups.some(({ believed }) => believed)) return { kind: impossible.length ? "impossible" : "coarse" };

  const name = conventionIn(groups);
  if (name) return { kind: "convention", name };
  if (isOffset(groups)) return { kind: "offset" };
  const weighed = withoutMisprints(groups);
  return weighed.some(({ believed }) => believed) ? weighed : { kind: "wild" };
}
