// Which of a table's printed years lived are to be believed.
import { median } from "../../numeric/arrays";
import { yearsLived } from "../area";
import { curveOf } from "../curve";
import type { LifeTable } from "../life-table";
import { conventionIn, type Share } from "./conventions";
import type { Estimate, LivedColumn, Printed } from "./printed";

/** Why a group's figure is not used. */
export type Objection =
  | { readonly kind: "coarse" | "impossible" | "offset" | "unmet" }
  | { readonly kind: "convention"; readonly name: string }
  | { readonly kind: "contradicted"; readonly by: LivedColumn };

export interface Ignored {
  readonly row: number;
  readonly column: LivedColumn;
  readonly objection: Objection;
}

export interface Weighing {
  /** For each interval, the figure to meet. */
  readonly believed: readonly (Estimate | undefined)[];
  readonly shares: readonly Share[];
  readonly ignored: readonly Ignored[];
  /** What stands against the columns as a whole. Then none is believed. */
  readonly objection?: Objection;
}

/** A share that rounding leaves more uncertain than this says less than the neighbouring groups do. */
const COARSE = 0.05;
/** Figures this many standard deviations apart do not differ by rounding. */
const APART = 4;
/** No published table's shares are typically this far to one side of the smooth model's. A curtate e puts them there. */
const OFFSET = 0.025;
/** If more than this share of the groups are impossible, the column is not the table's, or is in other units. */
const FEW = 0.25;

export function weigh(table: LifeTable, { groups }: Printed): Weighing {
  const { ages, lx, hazards } = table;
  const ignored: Ignored[] = [];
  const heard = hazards.map((hazard, row) => {
    const [width, deaths] = [ages[row + 1] - ages[row], lx[row] - lx[row + 1]];
    const stake = (width * deaths) / lx[row];
    const shareOf = (years: number): number => 1 - (width - years) / stake;
    const smooth = shareOf(yearsLived(curveOf(table), ages[row], ages[row + 1]) / lx[row]);
    const reject = ({ column }: Estimate, objection: Objection): void => void ignored.push({ row, column, objection });
    const isFar = ({ years, spread }: Estimate, other: Estimate): boolean =>
      Math.abs(years - other.years) > APART * Math.hypot(spread, other.spread);
    const distance = ({ years }: Estimate): number => Math.abs(shareOf(years) - smooth);

    const sharpest = groups[row].toSorted((a, b) => a.spread - b.spread);
    const possible = sharpest.filter(
      ({ years, spread }) => Math.abs(width - stake / 2 - years) < stake / 2 + APART * spread,
    );
    // Where two columns disagree, one is misprinted, and l says which.
    const best = possible.reduce<Estimate | undefined>(
      (kept, next) => (!kept || (isFar(kept, next) && distance(next) < distance(kept)) ? next : kept),
      undefined,
    );
    const isSharp = best && best.spread < COARSE * stake && Math.abs(shareOf(best.years) - 1 / 2) < 1 / 2;
    if (!best && sharpest.length) reject(sharpest[0], { kind: "impossible" });
    else if (best && !isSharp) reject(best, { kind: "coarse" });
    else if (best && best !== sharpest[0]) reject(sharpest[0], { kind: "contradicted", by: best.column });
    const [printed, spread] = isSharp ? [shareOf(best.years), best.spread / stake] : [NaN, NaN];
    return { believed: isSharp ? best : undefined, share: { width, hazard, deaths, smooth, printed, spread } };
  });

  const shares = heard.map(({ share }) => share);
  const believed = heard.map((one) => one.believed);
  const sharp = shares.filter(({ spread }) => spread >= 0);
  const none = (objection: Objection): Weighing => ({ believed: [], shares, ignored: [], objection });
  const impossible = ignored.filter(({ objection }) => objection.kind === "impossible").length;
  if (impossible > FEW * hazards.length) return none({ kind: "impossible" });
  if (!sharp.length) return none({ kind: "coarse" });

  const followed = conventionIn(shares);
  if (followed) {
    const objection = { kind: "convention", name: followed.name } as const;
    // A publisher who works out most of L from l has done so for the rest, in some other way.
    if (followed.rows.length >= sharp.length / 2) return none(objection);
    for (const row of followed.rows) {
      ignored.push({ row, column: believed[row]?.column ?? "Lx", objection });
      believed[row] = undefined;
    }
  }
  const shifts = sharp.map(
    ({ printed, smooth, spread }) => Math.sign(printed - smooth) * Math.max(0, Math.abs(printed - smooth) - spread),
  );
  return sharp.length > 3 && Math.abs(median(shifts)) > OFFSET
    ? none({ kind: "offset" })
    : { believed, shares, ignored };
}
