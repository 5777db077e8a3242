// Which table a life of the book is on, and when.
import { attempt, InputError, placed, refuse, show } from "../errors";
import { SAME_TIME } from "../limits";
import { adjust, scaleRates } from "../table/adjust";
import { GenerationalTable } from "../table/generational";
import { LifeTable } from "../table/life-table";
import { SelectTable } from "../table/select";
import { tableOfLife, type ValuationTable } from "../table/valuation-table";
import { changingAt } from "../values/changing";
import { Lives } from "../values/lives";
import type { Status } from "../values/status";
import { assumptionOf, type ValueMethod } from "../values/terms";
import type { Person, Policy } from "./policy";

export interface Tables {
  readonly table: ValuationTable;
  readonly female?: ValuationTable;
  readonly before?: ValuationTable;
  readonly femaleBefore?: ValuationTable;
}

type Rating = Pick<Policy, "multiple" | "ageRating">;

const STANDARD: Rating = { multiple: 1, ageRating: 0 };

/** So many rated tables are kept, each with its fitted curve. */
const KEPT = 1024;

/** With less chance than this of reaching a change of table, a life need not be in the later one. */
const NOBODY = 1e-15;

function firstAgeOf(table: ValuationTable, { ageRating }: Rating): number {
  if (table instanceof LifeTable) return table.firstAge - Math.min(0, ageRating);
  return (table instanceof SelectTable ? table.entryAges[0] : table.firstAge) - ageRating;
}

/** An age at entry that is whole keeps its table, which many share, though it came back from a difference. */
const wholeIfNear = (age: number): number => (Math.abs(age - Math.round(age)) < SAME_TIME ? Math.round(age) : age);

/** A life whose age the tables do not cover. */
export class Outside extends InputError {
  constructor(
    readonly who: "member" | "spouse",
    message: string,
  ) {
    super(message);
  }
}

function outsideIfRefused(who: Outside["who"], make: () => Status): Status {
  const life = attempt(make);
  if (life instanceof InputError) throw new Outside(who, life.message);
  return life;
}

export class Basis {
  private readonly lives: Lives;
  private readonly rated = new Map<LifeTable, Map<string, LifeTable>>();
  private ratedCount = 0;

  /** For `size` policies, with every q below 1 multiplied by `factor`. */
  constructor(
    private readonly tables: Tables,
    size: number,
    private readonly factor = 1,
  ) {
    this.lives = new Lives(size);
  }

  member(policy: Policy): Status {
    return outsideIfRefused("member", () => this.lifeOf(policy, policy, policy));
  }

  spouse(policy: Policy, spouse: Person): Status {
    return outsideIfRefused("spouse", () => this.lifeOf(spouse, policy, STANDARD));
  }

  private lifeOf({ age, sex }: Person, policy: Policy, rating: Rating): Status {
    const { tables } = this;
    const { wait, duration, method } = policy;
    const table = (sex === "female" && tables.female) || tables.table;
    const before = (sex === "female" && tables.femaleBefore) || tables.before;
    const isDeferred = wait > 0 && policy.benefit === "annuity";
    const first = firstAgeOf(table, rating);
    // A deferred annuitant is selected at retirement, and until then is on the ultimate rates.
    const early = before ?? (isDeferred && table instanceof SelectTable ? table.ultimate : undefined);
    const change = before ? Math.max(wait, first - age) : wait;
    const entry = wholeIfNear(age - duration);
    if (!early || change <= SAME_TIME) {
      if (age < first - SAME_TIME)
        refuse(
          `age is ${show(age)}, and the table starts at ${show(first)}. Give before, a table for the younger ages, or make this one start earlier.`,
        );
      return this.lifeOn(table, before ? Math.max(entry, first) : entry, age, age, method, rating);
    }
    const [now, reached] = placed("Before retirement", () => {
      const life = this.lifeOn(early, entry, age, age, method, rating);
      return [life, life.alive(change)] as const;
    });
    if (reached < NOBODY) return now;
    const selected = Math.max(isDeferred ? wholeIfNear(age + wait) : entry, first);
    return changingAt(change, now, this.lifeOn(table, selected, age, age + change, method, rating));
  }

  /** A life selected at the age `entry` and aged `now` on the valuation date, from when it is aged `from`. */
  private lifeOn(
    table: ValuationTable,
    entry: number,
    now: number,
    from: number,
    method: ValueMethod,
    { multiple, ageRating }: Rating,
  ): Status {
    const isStandard = multiple === 1 && ageRating === 0 && this.factor === 1;
    if (isStandard && !(table instanceof GenerationalTable && from > now))
      return this.lives.life(table, entry, from - entry, method);
    // ADJUST takes only a period table. On the other kinds, a rated life is one of that many more years.
    const older = table instanceof LifeTable ? 0 : ageRating;
    const own = tableOfLife(table, entry + older, now + older, assumptionOf(method));
    return this.lives.life(this.ratedTable(own, multiple, ageRating - older), from + older, 0, method);
  }

  private ratedTable(table: LifeTable, multiple: number, ageRating: number): LifeTable {
    const isRated = multiple !== 1 || ageRating !== 0;
    if (!isRated && this.factor === 1) return table;
    const key = isRated ? `${multiple} ${ageRating}` : "";
    let rated = this.rated.get(table)?.get(key);
    if (rated) return rated;
    rated = isRated ? adjust(this.ratedTable(table, 1, 0), multiple, ageRating, 0) : scaleRates(table, this.factor);
    if (++this.ratedCount % KEPT === 0) this.rated.clear();
    this.rated.set(table, (this.rated.get(table) ?? new Map<string, LifeTable>()).set(key, rated));
    return rated;
  }
}
