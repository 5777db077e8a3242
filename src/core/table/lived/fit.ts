// The method `lived`: a smooth, positive hazard that gives back a table's printed years lived as well as its l.
import { refuse } from "../../errors";
import { floorIndex, largest } from "../../numeric/arrays";
import { continuation, expectancyUnder, lastPiece, type Law } from "../continuation";
import { curveOf } from "../curve";
import { LifeTable } from "../life-table";
import type { Piece } from "../pieces";
import { hasInfantFall, smoothPieces } from "../smooth";
import { bent } from "./bend";
import { firstGroup, lastLaw, livedFromBirth } from "./ends";
import { objectedTo, type Objection, type Weighed } from "./group";
import type { Printed } from "./printed";
import { shiftOf } from "./share";
import { weigh } from "./weigh";

export interface LivedFit {
  /** l at an age within the table. */
  l(age: number): number;
  /** What follows the last age, if the expectation of life there is known. */
  readonly beyond?: Law;
  /** What was made of each group's figures; or why the fit is the smooth model's, from l alone. */
  readonly verdict: readonly Weighed[] | Objection;
}

/** A wide first group can hide the infant fall from l. It shows in L, if those who die live under this share of it. */
const EARLY = 1 / 3;
/** A law meets a figure if it misses by no more than this many years, beyond the rounding. */
const MET = 1e-7;
/** A table that cannot be fitted without leaving out more of its figures than this is not fitted. */
const MOST_UNMET = 3;

/** The smooth model's pieces, each changed to meet its group's figure; or the row of one that cannot be met. */
function piecesFor(table: LifeTable, groups: readonly Weighed[]): Piece[] | number {
  const { ages } = table;
  const diesEarly = ages[0] === 0 && groups.length > 1 && groups[0].believed !== undefined && groups[0].printed < EARLY;
  const infant = diesEarly || hasInfantFall(table);
  const pieces = smoothPieces(table, infant);
  const [from, to] = [infant ? 1 : 0, pieces.length - (table.ending === "closed" ? 1 : 0)];
  const inner = groups.slice(from, to);
  if (inner.some(({ believed }) => believed)) {
    const middle = bent(ages.slice(from, to + 1), pieces.slice(from, to), inner);
    if (!middle) {
      const strains = inner.map((group) => (group.believed ? Math.abs(shiftOf(group)) : -1));
      return from + strains.indexOf(largest(strains));
    }
    middle.forEach((piece, k) => (pieces[from + k] = piece));
  }

  const [first, last] = [from ? groups[0].believed : undefined, groups.at(to)?.believed];
  if (first) {
    pieces[0] = firstGroup(ages[1], groups[0].hazard, pieces[1].mu(ages[1]), first.years);
    if (!(Math.abs(livedFromBirth(pieces[0], ages[1]) - first.years) < MET + first.spread)) return 0;
  }
  if (last) {
    const { width } = groups[to];
    const law = lastLaw(width, pieces[to - 1]?.mu(ages[to]) ?? 0, last.years);
    pieces[to] = lastPiece(law, ages[to], ages[to + 1]);
    if (!(Math.abs(expectancyUnder(law, width) - last.years) < MET + last.spread)) return to;
  }
  return pieces;
}

function fallenBack(table: LifeTable, printed: Printed, verdict: Objection): LivedFit {
  const curve = curveOf(table);
  const isSound = verdict.kind !== "impossible" && verdict.kind !== "offset";
  const remaining = table.remaining ?? (isSound ? printed.remaining.at(0)?.years : undefined);
  const beyond = remaining ? continuation(new LifeTable(table.ages, table.lx, undefined, remaining)) : undefined;
  return { verdict, beyond, l: (age) => curve.l(age) };
}

function fitted(table: LifeTable, printed: Printed, groups: readonly Weighed[], unmet = 0): LivedFit {
  if (unmet > MOST_UNMET || !groups.some(({ believed }) => believed))
    return fallenBack(table, printed, { kind: "unmet" });
  const pieces = piecesFor(table, groups);
  if (typeof pieces === "number")
    return fitted(table, printed, groups.with(pieces, objectedTo(groups[pieces], { kind: "unmet" })), unmet + 1);

  const { ages, lx, lastAge } = table;
  const proven = printed.remaining.find(({ column }) => groups.some(({ believed }) => believed?.column === column));
  const remaining = proven?.years ?? table.remaining ?? printed.remaining.at(0)?.years;
  const l = (age: number): number => {
    const [row, k] = [table.rowOf(age), floorIndex(ages, age)];
    if (row >= 0) return lx[row];
    return age > lastAge ? 0 : Math.max(lx[k + 1], lx[k] * pieces[k].survival(age));
  };
  const beyond = remaining ? lastLaw(Infinity, pieces[pieces.length - 1].mu(lastAge), remaining) : undefined;
  return { verdict: groups, beyond, l };
}

function fitOf(table: LifeTable): LivedFit {
  const printed =
    table.printed ??
    refuse(
      'method "lived" needs a column of L, T or e beside a printed l, q, p or d. Select that column too, or use "smooth".',
    );
  const verdict = weigh(table, printed);
  return "kind" in verdict ? fallenBack(table, printed, verdict) : fitted(table, printed, verdict);
}

const fits = new WeakMap<LifeTable, LivedFit>();

/** The fit, made once and kept for as long as the table is. */
export function livedFit(table: LifeTable): LivedFit {
  let fit = fits.get(table);
  if (!fit) fits.set(table, (fit = fitOf(table)));
  return fit;
}
