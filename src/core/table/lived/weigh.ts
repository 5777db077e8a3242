// Which of a table's printed years lived are to be believed.
import { clamp, largest, median } from "../../numeric/arrays";
import { yearsLived } from "../area";
import { curveOf } from "../curve";
import type { LifeTable } from "../life-table";
import { conventionIn, type Share } from "./conventions";
import type { Estimate, LivedColumn, Printed } from "./printed";

/** What can be held against a figure. One that is `doubtful` is used all the same. */
export type Objection =
  | { readonly kind: "fine" | "coarse" | "impossible" | "offset" | "wild" | "doubtful" | "unmet" }
  | { readonly kind: "convention"; readonly name: string }
  | { readonly kind: "contradicted"; readonly by: LivedColumn };

/** A group's share, with the best of its figures. */
export interface Weighed extends Share {
  readonly believed?: Estimate;
  readonly against?: Objection & { readonly column: LivedColumn };
}

/** A share whose rounding is over this, for each year of its group's width, says less than the neighbouring l do. */
const COARSE = 0.004;
/** Figures differ by more than rounding if they are this many standard deviations apart, and their shares by this. */
const [APART, MATERIAL] = [4, 0.005];

function hear(table: LifeTable, row: number, estimates: readonly Estimate[], hazard: number): Weighed {
  const { ages, lx } = table;
  const [width, deaths] = [ages[row + 1] - ages[row], lx[row] - lx[row + 1]];
  // The years that turn on when in the group its deaths fall.
  const stake = (width * deaths) / lx[row];
  const shareOf = (years: number): number => 1 - (width - years) / stake;
  const smooth = shareOf(yearsLived(curveOf(table), ages[row], ages[row + 1]) / lx[row]);
  const unheard = { width, hazard, deaths, smooth, printed: NaN, spread: NaN };
  const [sharpest, ...others] = estimates.toSorted((a, b) => a.spread - b.spread);
  if (!sharpest) return unheard;

  // Where two columns disagree, one is misprinted, and l says which.
  const distance = ({ years }: Estimate): number => Math.abs(years - width + stake * (1 - smooth));
  const overrules = (next: Estimate, kept: Estimate): boolean =>
    distance(next) < distance(kept) &&
    Math.abs(next.years - kept.years) > APART * Math.hypot(next.spread, kept.spread) + MATERIAL * stake;
  const best = others.reduce((kept, next) => (overrules(next, kept) ? next : kept), sharpest);
  const { column, years, spread } = best;
  const beyond = Math.abs(width - stake / 2 - years) - stake / 2;
  if (beyond > APART * spread) return { ...unheard, against: { column: sharpest.column, kind: "impossible" } };

  // l says next to nothing of when infants die, however narrow their group.
  const isSharp = beyond < 0 && spread < COARSE * (ages[row] ? width : Math.max(width, 10)) * stake;
  const heard = isSharp ? { ...unheard, printed: shareOf(years), spread: spread / stake, believed: best } : unheard;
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

/** How far a printed share is from the smooth model's, beyond its rounding. */
export const shiftOf = ({ printed, smooth, spread }: Share): number =>
  clamp(smooth, printed - 2 * spread, printed + 2 * spread) - smooth || 0;

/** Between the hump of accidents and the ages at which tables are closed by hand, l foretells L closely. */
const ADULT = [25, 90];
/** There no published table's share is shifted by WILD, and few by over DOUBTFUL and by ALONE times their neighbours'. */
const [WILD, DOUBTFUL, ALONE] = [0.15, 0.01, 8];

function withoutMisprints({ ages }: LifeTable, groups: readonly Weighed[]): Weighed[] {
  const shifts = groups.map((group) => Math.abs(shiftOf(group)));
  return groups.map((group, k) => {
    if (ages[k] < ADULT[0] || ages[k + 1] > ADULT[1] || group.hazard > 2) return group;
    const neighbours = largest([k - 1, k + 1].map((row) => shifts[row] ?? 0));
    if (shifts[k] > WILD) return objectedTo(group, { kind: "wild" });
    return shifts[k] > Math.max(DOUBTFUL, ALONE * neighbours) ? objectedTo(group, { kind: "doubtful" }) : group;
  });
}

/** If more than this share of the groups are impossible, the column is not the table's, or is in other units. */
const FEW = 0.25;
/** No published table's shares are typically shifted this far to one side. A curtate e puts them there. */
const OFFSET = 0.025;
/** In more groups than this, l leaves L nothing to say, and a fit would take seconds. */
const MOST_GROUPS = 1000;

/** Each group with the figure that it is to meet, if any; or what stands against the columns as a whole. */
export function weigh(table: LifeTable, printed: Printed): Weighed[] | Objection {
  if (printed.groups.length > MOST_GROUPS) return { kind: "fine" };
  let groups = table.hazards.map((hazard, row) => hear(table, row, printed.groups[row], hazard));
  const sharp = groups.filter(({ believed }) => believed);
  const impossible = groups.filter(({ against }) => against?.kind === "impossible");
  if (impossible.length > FEW * groups.length) return { kind: "impossible" };
  if (!sharp.length) return { kind: impossible.length ? "impossible" : "coarse" };

  const followed = conventionIn(groups);
  if (followed) {
    const objection = { kind: "convention", name: followed.name } as const;
    // A publisher who works out most of L from l has done so for the rest, in some other way.
    if (followed.rows.size >= sharp.length / 2) return objection;
    if (followed.isCertain)
      groups = groups.map((one, row) => (followed.rows.has(row) ? objectedTo(one, objection) : one));
  }
  if (sharp.length > 3 && Math.abs(median(sharp.map(shiftOf))) > OFFSET) return { kind: "offset" };
  return withoutMisprints(table, groups);
}
