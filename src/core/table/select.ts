import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { floorIndex } from "../numeric/arrays";
import { carriedOn } from "./continuation";
import { type Assumption, curveOf } from "./curve";
import { RADIX } from "./from-column";
import { LifeTable } from "./life-table";

/** Each life's table is kept, up to this many, since a portfolio has the same ages at entry again and again. */
const KEPT = 512;

/** Rates by age at selection for the first years, then an ultimate table by attained age. */
export class SelectTable {
  /** An age that has come only once may have a key and no table. */
  private readonly lives = new Map<string, LifeTable | undefined>();
  private latest?: { key: string; life: LifeTable };

  /**
   * `rates[k]` are q in years 0, 1, … for a life selected at `entryAges[k]`. A row stops early only where the table
   * ends.
   */
  constructor(
    readonly entryAges: readonly number[],
    readonly rates: readonly (readonly number[])[],
    readonly ultimate: LifeTable,
  ) {
    if (!entryAges.length) refuse("The select table has no age with a full row of select rates. Fill in the rates.");
    rates.forEach((row, k) => {
      const bad = row.find((q) => !(q >= 0 && q <= 1));
      if (bad === undefined) return;
      refuse(
        `A select q is ${show(bad)} for entry age ${show(entryAges[k])}. Give rates from 0 to 1, or say "per 1000" in the header.`,
      );
    });
  }

  get ages(): readonly number[] {
    return this.ultimate.ages;
  }

  get lx(): readonly number[] {
    return this.ultimate.lx;
  }

  /** Between two entry ages, each year's rate lies on the straight line between theirs. */
  private ratesAt(age: number): readonly number[] {
    const { entryAges, rates } = this;
    const k = floorIndex(entryAges, age + SAME_TIME);
    if (Math.abs(age - entryAges[k]) <= SAME_TIME) return rates[k];
    if (!(age > entryAges[0]))
      refuse(
        `age is ${show(age)}, and the table selects from age ${show(entryAges[0])}. Give that age or a later one.`,
      );
    const share = (age - entryAges[k]) / (entryAges[k + 1] - entryAges[k]);
    return rates[k].slice(0, rates[k + 1].length).map((q, year) => q + share * (rates[k + 1][year] - q));
  }

  private build(age: number, assumption: Assumption, rows: number): LifeTable {
    const ages = [age];
    const lx = [RADIX];
    for (const q of this.ratesAt(age)) {
      ages.push(age + ages.length);
      lx.push(lx[lx.length - 1] * (1 - q));
    }
    const { ultimate } = this;
    const [join, left] = [ages[ages.length - 1], lx[lx.length - 1]];
    if (join < ultimate.firstAge - SAME_TIME) {
      refuse(
        `A life selected at ${show(age)} needs the ultimate rate at ${show(join)}, and they start at ${show(ultimate.firstAge)}. Add it.`,
      );
    }
    if (join >= ultimate.lastAge - SAME_TIME)
      return new LifeTable(ages, lx, ultimate.ending === "open" ? "open" : "cut");
    const share = left / curveOf(ultimate, assumption).l(join);
    for (let k = floorIndex(ultimate.ages, join + SAME_TIME) + 1; k < Math.min(rows, ultimate.ages.length); k++) {
      ages.push(ultimate.ages[k]);
      lx.push(Math.min(left, share * ultimate.lx[k]));
    }
    if (rows < ultimate.ages.length) return new LifeTable([...ages, ultimate.ages[rows]], [...lx, 0]);
    return new LifeTable(ages, lx, ultimate.ending === "open" ? undefined : ultimate.ending);
  }

  /** The ultimate table's last row that the select years of a life selected at `age` can reach. */
  joinRow(age: number): number {
    return floorIndex(this.ultimate.ages, age + this.rates[floorIndex(this.entryAges, age)].length);
  }

  /**
   * The table of a life selected at `age`, closed after so many of the ultimate table's `rows`. Past the last age at
   * entry, it is the ultimate table.
   */
  selectedAt(age: number, assumption: Assumption, rows = Infinity): LifeTable {
    if (age > this.entryAges[this.entryAges.length - 1] + SAME_TIME) return this.ultimate;
    const key = `${age} ${assumption} ${rows}`;
    const { lives, latest } = this;
    const life = lives.get(key) ?? (latest?.key === key ? latest.life : this.build(age, assumption, rows));
    if (lives.size >= KEPT && !lives.has(key)) lives.clear();
    // Most fractional ages come only once, and the collector's work on a kept table is not small beside its fit.
    lives.set(key, Number.isInteger(age) || lives.has(key) ? life : undefined);
    this.latest = { key, life };
    return life;
  }
}

/** Either kind of table. */
export type Mortality = LifeTable | SelectTable;

export const ultimateOf = (mortality: Mortality): LifeTable =>
  mortality instanceof SelectTable ? mortality.ultimate : mortality;

export const tableAtEntry = (mortality: Mortality, age: number, assumption: Assumption): LifeTable =>
  mortality instanceof SelectTable ? mortality.selectedAt(age, assumption) : mortality;

/** The same table, with l scaled to start at `radix`. */
export function withRadix(mortality: Mortality, radix: number): Mortality {
  const { ages, lx, ending, remaining, printed } = ultimateOf(mortality);
  const scaled = new LifeTable(
    ages,
    lx.map((l) => (l / lx[0]) * radix),
    ending,
    remaining,
    printed,
  );
  return mortality instanceof SelectTable ? new SelectTable(mortality.entryAges, mortality.rates, scaled) : scaled;
}

/** Ages and l from 100,000, for a life that enters at `age`. */
export function columnsFrom(mortality: Mortality, age: number): [ages: readonly number[], lx: readonly number[]] {
  const table = tableAtEntry(mortality, age, "smooth");
  if (table !== ultimateOf(mortality)) return [table.ages, table.lx];
  const start = curveOf(table).living(age);
  const { ages, lx } = carriedOn(table);
  const later = ages.filter((one) => one > age);
  return [
    [age, ...later],
    [RADIX, ...lx.slice(lx.length - later.length).map((l) => (RADIX * l) / start)],
  ];
}

/** μ at an age; on a select table, at the moment of selection. */
export function forceAt(mortality: Mortality, age: number, assumption: Assumption): number {
  const curve = curveOf(tableAtEntry(mortality, age, assumption), assumption);
  curve.living(age);
  return curve.definedMu(age);
}
