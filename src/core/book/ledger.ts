import type { Discount } from "../interest/discount";
import { firstFrom, type Times } from "../interest/times";
import { SAME_TIME } from "../limits";
import { sum } from "../numeric/arrays";
import { scratch } from "../numeric/scratch";
import { type Instalments, instalmentsOf } from "../values/instalments";
import { type Payment, paymentsOf } from "../values/payments";
import type { Column, Leg } from "./legs";

export interface CashFlow {
  /** 1, 2, … from the valuation date. */
  year: number;
  /** The amounts that are expected to be paid to members and on their deaths, to spouses, and by members. */
  benefits: number;
  spouses: number;
  premiums: number;
  /** The value now of the first two less the third. */
  value: number;
}

/** One year's sums, over payments at s years from its middle. Premiums count below 0. */
class Year {
  benefits = 0;
  spouses = 0;
  premiums = 0;
  value = 0;
  /** Σ s·value. */
  lateness = 0;
  /** Σ s·amount and Σ s²·amount. */
  first = 0;
  second = 0;

  /** By name, since a computed key is slow. */
  add(column: Column, amount: number): void {
    if (column === "benefits") this.benefits += amount;
    else if (column === "spouses") this.spouses += amount;
    else this.premiums += amount;
  }
}

/** A table's continuation leaves a few lives for decades. Last years with less than this share of the book are cut. */
const NEGLIGIBLE = 1e-14;

/** A spouse's chance is a difference of two of the member's, and where they are equal sampling leaves this much of it. */
const NOISE = 1e-11;

/** The year, from 0, of a payment at t: the one that it begins if it is in advance, and else the one that it ends. */
const yearOf = (t: number, inAdvance: boolean): number =>
  Math.max(0, Math.floor(inAdvance ? t + SAME_TIME : t - SAME_TIME));

/** A book's payments, added up by year. */
export class Ledger {
  private readonly years = [new Year()];
  private readonly room = scratch();
  private filled?: Times;

  constructor(private readonly discount: Discount) {}

  /** Gives the leg's value. */
  post({ column, amount, status, when }: Leg): number {
    const { discount } = this;
    if (typeof when === "number") {
      const chance = status.alive(when);
      return this.postOne(
        column,
        amount,
        { t: when, amount: chance, value: chance && chance * discount.at(when) },
        false,
      );
    }
    const inAdvance = when.flow.timing === "start";
    const instalments = instalmentsOf(status, when, discount);
    return instalments
      ? this.postInstalments(column, amount, instalments, inAdvance)
      : sum(paymentsOf(status, when, discount).map((payment) => this.postOne(column, amount, payment, inAdvance)));
  }

  private yearAt(index: number): Year {
    while (this.years.length <= index) this.years.push(new Year());
    return this.years[index];
  }

  private postOne(column: Column, size: number, { t, amount, value }: Payment, inAdvance: boolean): number {
    if (amount === 0 && value === 0) return 0;
    const index = yearOf(t, inAdvance);
    const [year, s] = [this.yearAt(index), t - index - 0.5];
    year.add(column, size * amount);
    year.value += size * value;
    year.lateness += size * value * s;
    year.first += size * amount * s;
    year.second += size * amount * s * s;
    return size * value;
  }

  /** v at each of the times. A spouse's are the member's, as are those of all whose years run from now. */
  private factorsAt(times: Times): readonly number[] {
    const { filled } = this;
    const { origin, frequency, first, end } = times;
    const factors = this.room(end);
    if (filled?.origin === origin && filled.frequency === frequency && filled.first === first && filled.end >= end)
      return factors;
    this.discount.sumOverTimes((this.filled = times), (from, to, v, ratio) => {
      for (let k = from | 0; k < to; k++, v *= ratio) factors[k] = v;
      return 0;
    });
    return factors;
  }

  /** `postOne` for each, with a year's sums kept at hand. */
  private postInstalments(column: Column, size: number, instalments: Instalments, inAdvance: boolean): number {
    const { origin, frequency, end, amounts } = instalments;
    const factors = this.factorsAt(instalments);
    const step = 1 / frequency;
    let k = instalments.first | 0;
    let posted = 0;
    for (let index = yearOf(origin + k * step, inAdvance); k < end; index++) {
      const to = firstFrom(instalments, index + 1 + (inAdvance ? 0 : 2 * SAME_TIME)) | 0;
      let total = 0;
      let value = 0;
      let lateness = 0;
      let first = 0;
      let second = 0;
      for (let s = origin + k * step - index - 0.5; k < to; k++, s += step) {
        const amount = amounts[k];
        total += amount;
        value += amount * factors[k];
        lateness += amount * factors[k] * s;
        first += amount * s;
        second += amount * s * s;
      }
      const year = this.yearAt(index);
      year.add(column, size * total);
      year.value += size * value;
      year.lateness += size * lateness;
      year.first += size * first;
      year.second += size * second;
      posted += size * value;
    }
    return posted;
  }

  get cashFlows(): CashFlow[] {
    const rows = this.years.map(({ benefits, spouses, premiums, value }, k) => ({
      year: k + 1,
      benefits,
      spouses: Math.abs(spouses) <= NOISE * benefits ? 0 : spouses,
      premiums: 0 - premiums,
      value,
    }));
    const sizes = rows.map(
      (row) => Math.abs(row.benefits) + row.spouses + Math.abs(row.premiums) + Math.abs(row.value),
    );
    const least = NEGLIGIBLE * sum(sizes);
    return rows.slice(0, Math.max(1, sizes.findLastIndex((size) => !(size <= least)) + 1));
  }

  /** The mean time of the payments, weighted by value. NaN if their values all but cancel. */
  get duration(): number {
    const values = this.years.map(({ value }) => value);
    const total = sum(values);
    if (!(Math.abs(total) > 1e-9 * sum(values.map(Math.abs)))) return NaN;
    return sum(this.years.map(({ value, lateness }, k) => (k + 0.5) * value + lateness)) / total;
  }

  /** The value at a flat force of interest, to the second order within each year. */
  roughValueAt(delta: number): number {
    return sum(
      this.years.map(
        ({ benefits, spouses, premiums, first, second }, k) =>
          Math.exp(-delta * (k + 0.5)) * (benefits + spouses + premiums - delta * (first - (delta * second) / 2)),
      ),
    );
  }
}
