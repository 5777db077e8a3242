import type { Discount } from "../interest/discount";
import { type Curve, curveOf } from "../table/curve";
import { earlyYears } from "../table/early-years";
import { GenerationalTable } from "../table/generational";
import { LifeTable } from "../table/life-table";
import { SelectTable } from "../table/select";
import { tableOfLife, type ValuationTable } from "../table/valuation-table";
import { changingAt } from "./changing";
import { Months, monthsOf, samplerOn } from "./months";
import { type Flow, horizonOf, type Life, lifeStatus, type Status } from "./status";
import type { Stream } from "./stream";
import { Tails } from "./tails";
import { assumptionOf, type ValueMethod } from "./terms";
import { WholeAges } from "./whole-ages";

/** The work spent so far on one basis: a table, a flat rate and a flow. */
interface Effort {
  readonly curve: Curve;
  readonly flow: Flow;
  spent: number;
  tails?: Tails;
}

/** A look-up by age and term, for policies that are otherwise alike. Each part declines with NaN. */
export interface Columns {
  readonly wholeAges: WholeAges;
  /** For whole years from any age, to the last bit as `life` would lead to, once the basis has earned its `Tails`. */
  exactAge(age: number, term: number): number;
}

const WORTH_COLUMNS = 64;
const MAX_EFFORTS = 2048;
/** 80 bytes each. */
const MAX_CELLS = 600_000;
/** Building one cell of `Tails` costs about as much as this many periods of a plain sum. */
const CELL_COST = 30;
/** One of `Months` costs ten, but is kept for later calls, and a summary makes several. */
const MONTH_COST = 3;

const sameFlow = (a: Flow, b: Flow): boolean => a.on === b.on && a.timing === b.timing && a.frequency === b.frequency;

/**
 * The lives of one call, on any kind of table. A table gets a fast path once plain sums on it have cost as much as
 * building that would, so no mix of policies takes many times its best. What is earned does not outlive the
 * call, so a result depends on its arguments alone, to the last bit.
 */
export class Lives {
  private efforts?: Map<number, Effort[]>;
  private sampled?: WeakMap<Curve, number | Months>;
  private effortCount = 0;
  private cellCount = 0;

  /** `size` is how many policies there are. */
  constructor(private readonly size = 1) {}

  /** A life that entered at `age`, `duration` years ago. */
  life(table: ValuationTable, age: number, duration: number, method: ValueMethod): Life {
    const early = this.size > 1 && table instanceof SelectTable && earlyYears(table, age, assumptionOf(method));
    if (!early) return this.onOneCurve(table, age, duration, method);
    const { curve, join } = early;
    const now = age + duration;
    const later = this.onOneCurve(table.ultimate, Math.max(now, join), 0, method);
    if (now >= join) return later;
    const own = lifeStatus(curve, now, undefined, samplerOn(curve, now));
    return { ...changingAt(join - now, own, later), curve: later.curve, age: now, joins: join - now };
  }

  private onOneCurve(table: ValuationTable, age: number, duration: number, method: ValueMethod): Life {
    const assumption = assumptionOf(method);
    const now = age + duration;
    const own = tableOfLife(table, age, now, assumption);
    const curve = curveOf(own, assumption);
    // A life selected at a fractional age has a curve of its own, which is not worth keeping.
    const isAlone = table instanceof SelectTable && own !== table.ultimate && !Number.isInteger(age);
    if (this.size === 1) return lifeStatus(curve, now);
    if (isAlone) return lifeStatus(curve, now, undefined, samplerOn(curve, now));
    // A generational table shares its lives among too many curves to repay the `Tails` of each.
    const shortcut: Status["shortcut"] =
      table instanceof GenerationalTable
        ? undefined
        : (flow, { delta }, from, to) =>
            this.tailsFor(curve, flow, delta, to - from)?.value(now, curve.l(now), from, to) ?? NaN;
    return lifeStatus(
      curve,
      now,
      shortcut,
      samplerOn(curve, now, (periods) => this.monthsFor(curve, periods)),
    );
  }

  /** Commutation columns, if the stream is level and immediate, the basis has one age and rate, and the call repays them. */
  columns(
    table: ValuationTable,
    { flow, start, increase, certain }: Omit<Stream, "term">,
    discount: Discount,
    duration: number,
    method: ValueMethod,
  ): Columns | undefined {
    const { delta } = discount;
    if (this.size < WORTH_COLUMNS || !(table instanceof LifeTable) || delta === undefined) return undefined;
    if (start || increase || certain || duration) return undefined;
    const curve = curveOf(table, assumptionOf(method));
    let tails: Tails | undefined;
    return {
      wholeAges: new WholeAges(curve, flow, discount),
      exactAge: (age, term) => {
        if (flow.woolhouse) return NaN;
        tails ??= this.effortOn(curve, flow, delta)?.tails;
        if (!tails || !(age >= curve.firstAge && age < curve.table.lastAge - 1 && term >= 1)) return NaN;
        const years = Math.min(term, Math.ceil(horizonOf(curve, age)));
        return Number.isInteger(years) ? tails.value(age, curve.l(age), 0, years) : NaN;
      },
    };
  }

  private effortOn(curve: Curve, flow: Flow, delta: number): Effort | undefined {
    const atRate = this.efforts?.get(delta);
    if (atRate) for (const effort of atRate) if (effort.curve === curve && sameFlow(effort.flow, flow)) return effort;
    return undefined;
  }

  private startEffort(curve: Curve, flow: Flow, delta: number): undefined {
    if (this.effortCount++ >= MAX_EFFORTS) return;
    this.efforts ??= new Map();
    this.efforts.set(delta, [...(this.efforts.get(delta) ?? []), { curve, flow, spent: 0 }]);
  }

  private tailsFor(curve: Curve, flow: Flow, delta: number | undefined, years: number): Tails | undefined {
    // With a rate for each policy, no basis comes twice.
    if (delta === undefined || (this.effortCount > 4 * MAX_EFFORTS && !this.cellCount)) return undefined;
    const effort = this.effortOn(curve, flow, delta) ?? this.startEffort(curve, flow, delta);
    if (!effort || effort.tails) return effort?.tails;
    effort.spent += years * (flow.timing === "continuous" ? 8 : flow.frequency);
    const cells = Tails.cellsFor(curve, flow);
    if (effort.spent < CELL_COST * cells || this.cellCount + cells > MAX_CELLS) return undefined;
    this.cellCount += cells;
    return (effort.tails = new Tails(curve, flow, delta));
  }

  private monthsFor(curve: Curve, periods: number): Months | undefined {
    const before = (this.sampled ??= new WeakMap()).get(curve) ?? 0;
    if (before instanceof Months) return before;
    const months = before + periods < MONTH_COST * Months.countFor(curve) ? undefined : monthsOf(curve);
    this.sampled.set(curve, months ?? before + periods);
    return months;
  }
}
