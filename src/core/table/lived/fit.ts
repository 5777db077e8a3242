// The method `lived`: a smooth, positive hazard that gives back a table's printed years lived as well as its l.
import { refuse } from "../../errors";
import { floorIndex } from "../../numeric/arrays";
import { continuation, type Law, livedUnder } from "../continuation";
import { curveOf } from "../curve";
import { LifeTable } from "../life-table";
import type { Piece } from "../pieces";
import { hasInfantFall, smoothPieces } from "../smooth";
import { bent, type Group } from "./bend";
import { firstGroup, lastGroup, lastLaw, livedFromBirth } from "./ends";
import { type Ignored, weigh, type Weighing } from "./weigh";

export interface LivedFit extends Weighing {
  /** l at an age within the table. */
  l(age: number): number;
  /** What follows the last age, if the expectation of life there is known. */
  readonly beyond?: Law;
}

/** A figure is met if it is missed by no more than this many years, beyond its rounding. */
const MET = 1e-7;
/** A table that cannot be fitted without this many of its figures is not fitted. */
const MOST_UNMET = 3;

/** The smooth model's pieces, each changed to meet its group's figure; or the row of one that cannot be met. */
function piecesFor(table: LifeTable, { believed, shares }: Weighing): Piece[] | number {
  const { ages, hazards } = table;
  const pieces = smoothPieces(table);
  const groups = pieces.map((piece, k): Group => ({
    start: ages[k],
    end: ages[k + 1],
    piece,
    hazard: hazards[k],
    lived: believed[k],
  }));
  const [from, to] = [hasInfantFall(table) ? 1 : 0, pieces.length - (table.ending === "closed" ? 1 : 0)];
  const inner = groups.slice(from, to);
  if (inner.some(({ lived }) => lived)) {
    const middle = bent(inner);
    if (!middle) {
      const strains = inner.map(({ lived }, k) =>
        lived ? Math.abs(shares[from + k].printed - shares[from + k].smooth) : -1,
      );
      return from + strains.reduce((worst, strain, k) => (strain > strains[worst] ? k : worst), 0);
    }
    middle.forEach((piece, k) => (pieces[from + k] = piece));
  }

  const isUnmet = (row: number, years: number): boolean =>
    !(Math.abs(years - (believed[row]?.years ?? NaN)) < MET + (believed[row]?.spread ?? 0));
  if (from && believed[0]) {
    const end = ages[1];
    pieces[0] = firstGroup(end, hazards[0], pieces[1].mu(end), believed[0].years);
    if (isUnmet(0, end * livedFromBirth(pieces[0], end))) return 0;
  }
  const closing = groups.at(to);
  if (closing?.lived) {
    const { start, end, lived } = closing;
    const law = lastLaw(end - start, pieces[to - 1]?.mu(start) ?? 0, lived.years);
    pieces[to] = lastGroup(start, end, law);
    if (isUnmet(to, livedUnder(law, end - start, lastGroup(0, end - start, law)))) return to;
  }
  return pieces;
}

function fitOf(table: LifeTable): LivedFit {
  const { ages, lx, lastAge } = table;
  const printed =
    table.printed ??
    refuse('method "lived" needs a column of L, T or e beside l, q, p or d. Select that column too, or use "smooth".');
  let weighing = weigh(table, printed);
  const isSound = !["impossible", "offset"].includes(weighing.objection?.kind ?? "");
  const remaining = table.remaining ?? (isSound && table.ending !== "closed" ? printed.remaining : undefined);

  for (let unmet = 0; !weighing.objection; unmet++) {
    const pieces = piecesFor(table, weighing);
    if (typeof pieces !== "number") {
      const l = (age: number): number => {
        const k = table.rowOf(age) < 0 ? floorIndex(ages, age) : -1;
        return k < 0 ? lx[table.rowOf(age)] : age > lastAge ? 0 : Math.max(lx[k + 1], lx[k] * pieces[k].survival(age));
      };
      const beyond =
        remaining === undefined ? undefined : lastLaw(Infinity, pieces[pieces.length - 1].mu(lastAge), remaining);
      return { ...weighing, l, beyond };
    }
    const { believed, ignored, shares } = weighing;
    const dropped: Ignored = { row: pieces, column: believed[pieces]?.column ?? "Lx", objection: { kind: "unmet" } };
    const rest = believed.with(pieces, undefined);
    weighing =
      unmet < MOST_UNMET && rest.some(Boolean)
        ? { believed: rest, shares, ignored: [...ignored, dropped] }
        : { believed: [], shares, ignored: [], objection: dropped.objection };
  }
  const curve = curveOf(table);
  const beyond = remaining === undefined ? undefined : continuation(new LifeTable(ages, lx, undefined, remaining));
  return { ...weighing, l: (age) => curve.l(age), beyond };
}

const fits = new WeakMap<LifeTable, LivedFit>();

/** The fit, made once and kept for as long as the table is. */
export function livedFit(table: LifeTable): LivedFit {
  let fit = fits.get(table);
  if (!fit) fits.set(table, (fit = fitOf(table)));
  return fit;
}
