// Which of a table's printed years lived are to be believed, going by all its groups together.
import { median } from "../../numeric/arrays";
import type { LifeTable } from "../life-table";
import { conventionIn } from "./conventions";
import { hear, objectedTo, type Objection, type Weighed } from "./group";
import type { Printed } from "./printed";
import { type Share, shiftOf, usualError } from "./share";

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
/** A curtate e has those who die live half a year too little. This is halfway to that. */
const OFFSET_YEARS = 0.25;

/**
 * The smooth model's own errors change sign from group to group, since it keeps each group's deaths. A formula's errors,
 * like those of a curtate e, keep to one side: by OFFSET usual errors in three groups running, or by years as a rule.
 */
function isOffset(groups: readonly Share[]): boolean {
  const heard = groups.filter(({ spread }) => spread >= 0);
  const years = heard.map(({ printed, smooth, width }) => (printed - smooth) * width);
  if (years.length > 3 && Math.abs(median(years)) > OFFSET_YEARS) return true;
  const strains = heard.map(strainOf);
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

  const formula = conventionIn(groups);
  if (formula) return { kind: "convention", formula };
  if (isOffset(groups)) return { kind: "offset" };
  const weighed = withoutMisprints(groups);
  return weighed.some(({ believed }) => believed) ? weighed : { kind: "wild" };
}
