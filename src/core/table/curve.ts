import { namesOf } from "../checks";
import { refuse, show, UndefinedError } from "../errors";
import { SAME_TIME } from "../limits";
import { continuation, yearsTo } from "./continuation";
import { type LifeTable, refuseNobodyLeft, refuseOpenEnd } from "./life-table";
import { balducci, constantForce, gompertz, type Piece, uniformDeaths } from "./pieces";
import { hasInfantFall, smoothPieces } from "./smooth";

/** Where the last lives die, only uniform deaths have a meaning. */
const byInterval =
  (piece: (start: number, end: number, p: number, hazard: number) => Piece) =>
  ({ ages, lx, hazards }: LifeTable): Piece[] =>
    hazards.map((hazard, k) =>
      (lx[k + 1] > 0 ? piece : uniformDeaths)(ages[k], ages[k + 1], lx[k + 1] / lx[k], hazard),
    );

const ASSUMPTIONS = {
  smooth: smoothPieces,
  udd: byInterval(uniformDeaths),
  constant: byInterval((start, end, _, hazard) => constantForce(start, end, hazard)),
  balducci: byInterval(balducci),
};

export type Assumption = keyof typeof ASSUMPTIONS;
export const ASSUMPTION_NAMES = namesOf(ASSUMPTIONS);

/**
 * A continuation runs for this much cumulative hazard. Lives may start in its first half, so e⁻⁴⁰ of any is ignored.
 */
const CONTINUED_HAZARD = 80;

/** A share of the living that is lost in the rounding of any value. */
const NEXT_TO_NONE = 1e-17;

/** l and μ at every age: a table, an assumption between its ages, and what follows its end. */
export class Curve {
  readonly firstAge: number;
  /** l is 0 from here on. */
  readonly limit: number;
  /** The last age that a value may rely on: an open table's last, else Infinity. */
  readonly known: number;
  private readonly oldest: number;
  private readonly starts: Float64Array;
  private readonly survivors: Float64Array;
  private readonly pieces: Piece[];
  /** For each whole year from the first age, the piece in which it begins. */
  private readonly yearPieces: Int32Array;
  private smoothCuts?: number[];

  constructor(
    readonly table: LifeTable,
    private readonly assumption: Assumption,
  ) {
    const inner = table.ending === "cut" ? table.closed() : table;
    const starts = [...inner.ages];
    this.pieces = ASSUMPTIONS[assumption](inner);
    this.oldest = inner.lastAge;
    const law = inner.ending === "closed" ? undefined : continuation(inner);
    if (law) {
      this.pieces.push(gompertz(inner.lastAge, law.mu, law.slope));
      starts.push(inner.lastAge + yearsTo(CONTINUED_HAZARD, law));
      this.oldest = inner.lastAge + yearsTo(CONTINUED_HAZARD / 2, law);
    } else if (inner.ending !== "closed") {
      this.pieces.push(uniformDeaths(inner.lastAge, inner.lastAge + 1, 0));
      starts.push(inner.lastAge + 1);
    }
    this.firstAge = starts[0];
    this.limit = starts[starts.length - 1];
    this.known = table.ending === "open" ? table.lastAge : Infinity;
    this.starts = new Float64Array(starts);
    this.survivors = new Float64Array(inner.lx);
    this.yearPieces = new Int32Array(Math.ceil(this.limit - this.firstAge + 1));
    for (let year = 0, k = 0; year < this.yearPieces.length; year++) {
      while (starts[k + 1] <= this.firstAge + year) k++;
      this.yearPieces[year] = k;
    }
  }

  private pieceAt(age: number): number {
    let k = this.yearPieces[(age - this.firstAge) | 0];
    while (this.starts[k + 1] <= age) k++;
    return k;
  }

  /** Unchecked: an open table is continued here, and it is for the caller to stay within `known`. */
  l(age: number): number {
    if (age >= this.limit - SAME_TIME) return 0;
    const k = this.pieceAt(age);
    return age <= this.starts[k] ? this.survivors[k] : this.survivors[k] * Math.min(1, this.pieces[k].survival(age));
  }

  /**
   * μ just after `age`, or just before it at the end of an open table. Infinite at birth, if there is an infant fall.
   */
  mu(age: number): number {
    const k = this.pieceAt(Math.min(age + SAME_TIME, this.known - SAME_TIME, this.limit - SAME_TIME));
    return this.pieces[k].mu(Math.max(age, this.starts[k]));
  }

  definedMu(age: number): number {
    const mu = this.mu(age);
    if (mu < Infinity) return mu;
    throw new UndefinedError(
      `μ is undefined at age ${show(age)}, where deaths are most concentrated. Give a later age, or another method.`,
    );
  }

  checkKnown(age: number): number {
    return age <= this.known + SAME_TIME ? age : refuseOpenEnd(this.known);
  }

  /** l at an age from which a life may start. */
  living(age: number): number {
    if (!(age >= this.firstAge - SAME_TIME)) {
      refuse(`age is ${show(age)}, and the table starts at ${show(this.firstAge)}. Give an age in the table.`);
    }
    if (age > this.known + SAME_TIME)
      refuse(`age is ${show(age)}, and the table stops at ${show(this.known)}. Continue it with LIFE.EXPAND.`);
    return (age <= this.oldest && this.l(age)) || refuseNobodyLeft(age);
  }

  /** Whole years after which next to none of those alive at `age` are left. An open table cannot say. */
  yearsLeft(age: number): number {
    if (this.known < Infinity) return Infinity;
    const few = NEXT_TO_NONE * this.l(age);
    let [low, high] = [0, Math.max(0, Math.ceil(this.limit - age))];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.l(age + middle) > few) low = middle;
      else high = middle;
    }
    return high;
  }

  /** Ages between which l is smooth and gentle enough for one Gauss rule to reach the rounding. */
  get cuts(): readonly number[] {
    return (this.smoothCuts ??= this.findCuts());
  }

  private findCuts(): number[] {
    const cuts = [this.firstAge];
    const divide = (from: number, to: number, depth: number): void => {
      const steep = this.l(from) > 2 * this.l(to) && depth < (this.l(to) > 0 ? 40 : 8);
      if (to - from <= 1 && !steep) return void cuts.push(to);
      divide(from, (from + to) / 2, depth + 1);
      divide((from + to) / 2, to, depth + 1);
    };
    const smooth = this.assumption === "smooth";
    this.pieces.forEach((_, k) => {
      const [start, end] = [this.starts[k], this.starts[k + 1]];
      // The spline has a knot mid-interval. The power law of infancy needs cuts that crowd towards birth.
      const halvings = !smooth ? 0 : k === 0 && hasInfantFall(this.table) ? 40 : 1;
      for (let j = halvings; j >= 0; j--) divide(cuts[cuts.length - 1], j ? start + (end - start) / 2 ** j : end, 0);
    });
    return cuts;
  }
}

const noCurves = (): Partial<Record<Assumption, Curve>> => ({});

/** The table's curve, fitted once and kept for as long as the table is. */
export function curveOf(table: LifeTable, assumption: Assumption = "smooth"): Curve {
  return (table.derived(noCurves)[assumption] ??= new Curve(table, assumption));
}
