import { refuse, show } from "../errors";
import { MAX_AGE, MAX_ROWS, SAME_TIME } from "../limits";
import { differences, floorIndex } from "../numeric/arrays";
import type { Printed } from "./lived/printed";

/**
 * What follows a table's last age. `closed`: nobody is left. `continued`: Gompertz's law carries it on. `cut`: those
 * left die within one more interval. `open`: too many are left to say.
 */
export type Ending = "closed" | "continued" | "cut" | "open";

const FINISHED_SHARE = 0.15;
const CONTINUED_FROM_AGE = 80;

/** Below this share of the radix, ratios of l lose their digits to underflow, so it counts as nobody. */
const NOBODY = 1e-280;

export function checkAges(ages: readonly number[]): void {
  if (ages.length > MAX_ROWS + 1)
    refuse(`The table has ${ages.length.toLocaleString("en")} rows. Give at most 10,000.`);
  for (let k = 0; k < ages.length; k++) {
    const age = ages[k];
    if (!(age >= 0 && age <= MAX_AGE))
      refuse(`${show(age)} is not an age. If it is a group that became a date, enter it as text.`);
    if (k && age <= ages[k - 1] + SAME_TIME) {
      refuse(
        `Age ${show(age)} follows age ${show(ages[k - 1])}. Select one table, not several stacked, with its ages rising.`,
      );
    }
  }
}

/** Checks a column of l, whose kth value is at `place(k)`, and drops what follows its first zero. */
export function checkSurvivors(lx: readonly number[], place: (k: number) => string): number[] {
  if (!(lx[0] > 0)) refuse(`l is ${show(lx[0])} at ${place(0)}. The first l must be above 0.`);
  for (let k = 0; k < lx.length; k++) {
    const l = lx[k];
    if (!(l >= 0 && l < Infinity)) refuse(`l is ${show(l)} at ${place(k)}. Give 0 or more.`);
    if (k && l > lx[k - 1]) {
      refuse(
        `l rises from ${show(lx[k - 1])} at ${place(k - 1)} to ${show(l)} at ${place(k)}. Correct it: LIFE.CHECK can suggest a value.`,
      );
    }
  }
  const end = lx.findIndex((l) => l <= NOBODY * lx[0]);
  return end < 0 ? [...lx] : [...lx.slice(0, end), 0];
}

export const isFinished = (first: number, last: number): boolean => last <= FINISHED_SHARE * first;

function hazardsOf({ lx }: LifeTable): number[] {
  const hazards: number[] = [];
  for (let k = 1; k < lx.length; k++) hazards.push(Math.log1p((lx[k - 1] - lx[k]) / lx[k]));
  return hazards;
}

/** Survivors at rising ages, checked. A table that closes has exactly one zero, at its end. */
export class LifeTable {
  readonly ages: readonly number[];
  readonly lx: readonly number[];
  readonly ending: Ending;
  /** The expectation of life at the last age, where that begins an open group whose e is known. */
  readonly remaining?: number;
  /** What the table's printed L, T and e say. Only the method `lived` uses it. */
  declare readonly printed?: Printed;
  #derived?: Map<unknown, unknown>;

  /** A table cut from a longer one passes on that one's `ending`. */
  constructor(ages: readonly number[], lx: readonly number[], ending?: Ending, remaining?: number, printed?: Printed) {
    if (ages.length !== lx.length)
      refuse(`There are ${ages.length} ages and ${lx.length} values of l. Give one l for each age.`);
    if (ages.length < 2) refuse("The table has fewer than two values of l. Select at least two ages.");
    checkAges(ages);
    this.lx = checkSurvivors(lx, (k) => `age ${show(ages[k])}`);
    this.ages = ages.slice(0, this.lx.length);
    const left = this.lx[this.lx.length - 1];
    const finished = this.lastAge >= CONTINUED_FROM_AGE ? "continued" : "cut";
    if (left > 0 && remaining !== undefined) [this.remaining, ending] = [remaining, "continued"];
    this.ending = left === 0 ? "closed" : (ending ?? (isFinished(lx[0], left) ? finished : "open"));
    if (printed) this.printed = printed;
  }

  withPrinted(printed: Printed | undefined): LifeTable {
    return printed ? new LifeTable(this.ages, this.lx, this.ending, this.remaining, printed) : this;
  }

  /** Over 15% are alive at the last age, and only `remaining` says how they go on. */
  get stopsEarly(): boolean {
    return this.remaining !== undefined && !isFinished(this.lx[0], this.lx[this.lx.length - 1]);
  }

  get firstAge(): number {
    return this.ages[0];
  }

  get lastAge(): number {
    return this.ages[this.ages.length - 1];
  }

  /** The commonest interval, and of those the widest: 5 for ages 0, 1, 5, 10, …. */
  get step(): number {
    const counts = new Map<number, number>();
    for (const width of differences(this.ages).map(tidyAge)) counts.set(width, (counts.get(width) ?? 0) + 1);
    return [...counts].sort(([a, countA], [b, countB]) => countB - countA || b - a)[0][0];
  }

  /** The row of a tabulated age; −1 for any other age. */
  rowOf(age: number): number {
    const row = floorIndex(this.ages, age + SAME_TIME);
    return Math.abs(this.ages[row] - age) <= SAME_TIME ? row : -1;
  }

  /** The row of an age that the caller asked for, which must be tabulated and have survivors. */
  livingRow(age: number): number {
    const row = this.rowOf(age);
    if (row < 0) {
      refuse(
        `age ${show(age)} is not tabulated. Give one of the table's ages, from ${show(this.firstAge)} to ${show(this.lastAge)}.`,
      );
    }
    return this.lx[row] > 0 ? row : refuseNobodyLeft(age);
  }

  /** ∫μ over each interval; Infinity for the one in which the last lives die. */
  get hazards(): readonly number[] {
    return this.derived(hazardsOf);
  }

  /**
   * What `make` derives from this table, made once and kept for as long as the table is. A WeakMap would keep it until
   * a full collection, which doubles the cost of a table that serves one life.
   */
  derived<T>(make: (table: LifeTable) => T): T {
    const known = (this.#derived ??= new Map());
    if (!known.has(make)) known.set(make, make(this));
    return known.get(make) as T;
  }

  /** The table as the papers take it: if it is finished, those left die within one more interval. */
  closed(): LifeTable {
    if (this.ending === "closed" || this.ending === "open" || this.stopsEarly) return this;
    return new LifeTable([...this.ages, ageAfter(this.ages)], [...this.lx, 0]);
  }
}

/** An age without the binary rounding that a sum of steps leaves on it. */
export const tidyAge = (age: number): number => Number(age.toPrecision(13));

/** One more interval past the last age: as wide as the one before it, or a year if there is none. */
export function ageAfter(ages: readonly number[]): number {
  const last = ages[ages.length - 1];
  return tidyAge(2 * last - (ages.at(-2) ?? last - 1));
}

export const refuseNobodyLeft = (age: number): never =>
  refuse(`Nobody in the table is alive at age ${show(age)}. Give a younger age.`);

export const refuseOpenEnd = (lastAge: number): never =>
  refuse(
    `The table stops at age ${show(lastAge)} with over 15% alive, and this needs later ages. Add them or an open group's ex, give a term, or continue it with LIFE.EXPAND.`,
  );
