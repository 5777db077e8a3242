import { refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { clamp, tabulate } from "../numeric/arrays";
import { RADIX } from "./from-column";
import { type Ending, LifeTable } from "./life-table";

/** A life's table starts this many years below its age, which steadies the fit of μ there and of the table's end. */
const LEAD = 10;

/** q by age and calendar year, for a valuation in `year`. Each life takes a diagonal. */
export class GenerationalTable {
  private readonly lives: LifeTable[] = [];
  private ownEnding?: Ending;

  /**
   * `rates[k][j]` is q at age `firstAge + k` in `year + j`. The last year's rates continue. A grid by year of birth has
   * no rates for lives now above the age `oldest`, and their cells only repeat the nearest.
   */
  constructor(
    readonly year: number,
    readonly firstAge: number,
    readonly rates: readonly (readonly number[])[],
    readonly oldest = Infinity,
  ) {
    rates.forEach((row, k) => {
      const j = row.findIndex((q) => !(q >= 0 && q <= 1));
      if (j >= 0) refuse(`q is ${show(row[j])} at age ${show(firstAge + k)} in ${year + j}. Give rates from 0 to 1.`);
    });
  }

  /** From row `from`, the table of a life that is in row `now` this year. Rows before that take this year's rates. */
  private diagonal(now: number, from: number, ending?: Ending): LifeTable {
    const lx = [RADIX];
    for (let k = from; k < this.rates.length; k++) {
      const row = this.rates[k];
      lx.push(lx[lx.length - 1] * (1 - row[clamp(k - now, 0, row.length - 1)]));
    }
    return new LifeTable(
      tabulate(lx.length, (k) => this.firstAge + from + k),
      lx,
      ending,
    );
  }

  /** This year's rates, which decide for every life whether the table is finished or open. */
  get period(): LifeTable {
    return this.diagonal(Infinity, 0);
  }

  get ages(): readonly number[] {
    return this.period.ages;
  }

  get lx(): readonly number[] {
    return this.period.lx;
  }

  /** The table of a life now aged `age`, who may be too young for the first row as yet. */
  lifeAged(age: number): LifeTable {
    const whole = Math.min(Math.floor(age + SAME_TIME), this.firstAge + this.rates.length);
    if (whole > this.oldest)
      refuse(
        `A life aged ${show(age)} was born before ${this.year - this.oldest}, the table's first year of birth. Give a grid that goes back further.`,
      );
    const now = whole - this.firstAge;
    this.ownEnding ??= this.period.ending;
    const ending = this.ownEnding === "closed" ? undefined : this.ownEnding;
    return (this.lives[whole] ??= this.diagonal(now, Math.max(0, now - LEAD), ending));
  }
}
