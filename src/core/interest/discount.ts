import { SAME_TIME } from "../limits";
import { firstFrom, type Times } from "./times";

/** A time over which the force of interest is constant, so that v(t) = scale·e^(−force·t). */
export interface Spell {
  readonly end: number;
  readonly force: number;
  readonly scale: number;
}

export const discountIn = ({ force, scale }: Spell, t: number): number => scale * Math.exp(-force * t);

const ratioIn = ({ force }: Spell, frequency: number): number => Math.exp(-force / frequency);

/** The value now of 1 at any time. A flat rate is one spell, and a curve has one up to each of its terms. */
export class Discount {
  private ratios?: Map<number, Float64Array>;

  /** The last spell has no end. Under segment rates v `jumps` from one to the next. */
  constructor(
    private readonly spells: readonly Spell[],
    private readonly jumps = false,
  ) {}

  /** The force of interest, if it never changes. */
  get delta(): number | undefined {
    return this.spells.length === 1 ? this.spells[0].force : undefined;
  }

  /** The index of the spell that holds t. A spell begins with its first moment. */
  private indexAt(t: number): number {
    const { spells } = this;
    let [low, high] = [0, spells.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (spells[middle].end - SAME_TIME <= t) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  at(t: number): number {
    return discountIn(this.spells[this.indexAt(t)], t);
  }

  /** The sum of `part` over the spells that an interval crosses, each at its own force and times its own scale. */
  sumOver(from: number, to: number, part: (force: number, a: number, b: number) => number): number {
    let total = 0;
    for (let k = this.indexAt(from), a = from; a < to; k++) {
      const { end, force, scale } = this.spells[k];
      total += scale * part(force, a, Math.min(end, to));
      a = end;
    }
    return total;
  }

  /** The sum of `part` over runs of times, from one k up to another, in which v starts at `v` and falls by `ratio`. */
  sumOverTimes(times: Times, part: (from: number, to: number, v: number, ratio: number) => number): number {
    const { origin, frequency, first, end } = times;
    const { spells } = this;
    const ratios = spells.length > 1 ? this.ratiosFor(frequency) : undefined;
    let total = 0;
    for (let k = this.indexAt(origin + first / frequency), from = first; from < end; k++) {
      const spell = spells[k];
      const to = firstFrom(times, spell.end);
      if (to <= from) continue;
      const ratio = ratios ? ratios[k] : ratioIn(spell, frequency);
      total += part(from, to, discountIn(spell, origin + from / frequency), ratio);
      from = to;
    }
    return total;
  }

  private ratiosFor(frequency: number): Float64Array {
    let ratios = (this.ratios ??= new Map<number, Float64Array>()).get(frequency);
    if (!ratios)
      this.ratios.set(frequency, (ratios = Float64Array.from(this.spells, (one) => ratioIn(one, frequency))));
    return ratios;
  }

  /** The times strictly between two others at which the force changes. */
  cuts(from: number, to: number): number[] {
    return this.spells.slice(this.indexAt(from), this.indexAt(to)).flatMap(({ end }) => (end < to ? [end] : []));
  }

  /** One force for the whole year from t: the one that joins v at its ends or, where v jumps, the one at its start. */
  yearFrom(t: number): Spell {
    const first = this.spells[this.indexAt(t)];
    if (this.jumps || t + 1 <= first.end) return first;
    const start = discountIn(first, t);
    const force = Math.log(start / this.at(t + 1));
    return { end: t + 1, force, scale: start * Math.exp(force * t) };
  }

  /** The same with `change` added to the spot rate at every term. */
  shifted(change: number): Discount {
    const { spells } = this;
    const moved = (force: number): number => Math.log1p(Math.expm1(force) + change);
    if (this.jumps || spells.length === 1)
      return new Discount(
        spells.map((spell) => ({ ...spell, force: moved(spell.force) })),
        this.jumps,
      );
    const terms = spells.slice(0, -1).map(({ end }) => end);
    return throughGrowth(
      terms,
      terms.map((t) => t * moved(-Math.log(this.at(t)) / t)),
    );
  }
}

export const flatForce = (force: number): Discount => new Discount([{ end: Infinity, force, scale: 1 }]);

export const flatRate = (i: number): Discount => flatForce(Math.log1p(i));

export const NO_INTEREST = flatRate(0);

/** −ln v is `growth` at each of the `terms`, straight between them from time 0, and straight on beyond the last. */
export function throughGrowth(terms: readonly number[], growth: readonly number[]): Discount {
  const spells = terms.map((end, k) => {
    const [start, before] = k ? [terms[k - 1], growth[k - 1]] : [0, 0];
    const force = (growth[k] - before) / (end - start);
    return { end, force, scale: Math.exp(force * start - before) };
  });
  return new Discount([...spells, { ...spells[spells.length - 1], end: Infinity }]);
}
