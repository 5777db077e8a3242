import { type Curve, curveOf } from "../table/curve";
import { LifeTable } from "../table/life-table";
import { type Mortality, tableAtEntry } from "../table/select";
import { type Flow, horizonOf, lifeStatus, type Status } from "./status";
import type { Stream } from "./stream";
import { Tails } from "./tails";
import { assumptionOf, type ValueMethod } from "./terms";
import { WholeAges } from "./whole-ages";

/** One table, rate and flow, and the work spent on it so far. */
interface Basis {
  readonly curve: Curve;
  readonly flow: Flow;
  spent: number;
  tails?: Tails;
}

const WORTH_COLUMNS = 64;
const MAX_BASES = 2048;
/** 80 bytes each. */
const MAX_CELLS = 600_000;
/** Building one cell costs about as much as this many periods of a plain sum. */
const CELL_COST = 30;

const sameFlow = (a: Flow, b: Flow): boolean => a.on === b.on && a.timing === b.timing && a.frequency === b.frequency;

/**
 * The policies of one call. A basis gets its fast path once plain sums on it have cost as much as building that would,
 * so no mix of policies takes much over twice its best time. Nothing outlives the call, so a result depends on its
 * arguments alone, to the last bit.
 */
export class Book {
  private bases?: Map<number, Basis[]>;
  private basisCount = 0;
  private cellCount = 0;

  constructor(
    readonly mortality: Mortality,
    private readonly size = 1,
  ) {}

  /** A life that entered at `age`, `duration` years ago. */
  life(age: number, duration: number, method: ValueMethod): Status {
    const assumption = assumptionOf(method);
    const curve = curveOf(tableAtEntry(this.mortality, age, assumption), assumption);
    const now = age + duration;
    // A life selected at a fractional age has a curve of its own, which is not worth keeping.
    if (this.size === 1 || !(this.mortality instanceof LifeTable || Number.isInteger(age)))
      return lifeStatus(curve, now);
    return lifeStatus(
      curve,
      now,
      (flow, delta, from, to) =>
        this.tailsFor(curve, flow, delta, to - from)?.value(now, curve.l(now), from, to) ?? NaN,
    );
  }

  /** The table's curve, if the stream is level and immediate and the book is large enough to repay a short cut. */
  private levelCurve(
    { defer, increase, certain }: Omit<Stream, "term">,
    duration: number,
    method: ValueMethod,
  ): Curve | undefined {
    const { mortality } = this;
    return this.size < WORTH_COLUMNS || !(mortality instanceof LifeTable) || defer || increase || certain || duration
      ? undefined
      : curveOf(mortality, assumptionOf(method));
  }

  /** Commutation columns for such a stream. */
  wholeAges(stream: Omit<Stream, "term">, delta: number, duration: number, method: ValueMethod): WholeAges | undefined {
    const curve = this.levelCurve(stream, duration, method);
    return curve && new WholeAges(curve, stream.flow, delta);
  }

  /**
   * Such a stream's value at any age, for whole years, with no `Status` made for each life. It is the value that `life`
   * would lead to, to the last bit, and it declines with NaN until the basis has earned its `Tails`.
   */
  exactAges(
    stream: Omit<Stream, "term">,
    delta: number,
    duration: number,
    method: ValueMethod,
  ): ((age: number, term: number) => number) | undefined {
    const { flow } = stream;
    const curve = flow.woolhouse ? undefined : this.levelCurve(stream, duration, method);
    if (!curve) return undefined;
    let tails: Tails | undefined;
    return (age, term) => {
      tails ??= this.bases?.get(delta)?.find((basis) => basis.curve === curve && sameFlow(basis.flow, flow))?.tails;
      if (!tails || !(age >= curve.firstAge && age < curve.table.lastAge - 1 && term >= 1)) return NaN;
      const years = Math.min(term, Math.ceil(horizonOf(curve, age)));
      return Number.isInteger(years) ? tails.value(age, curve.l(age), 0, years) : NaN;
    };
  }

  private basisFor(curve: Curve, flow: Flow, delta: number): Basis | undefined {
    const atRate = (this.bases ??= new Map<number, Basis[]>()).get(delta);
    if (atRate) for (const basis of atRate) if (basis.curve === curve && sameFlow(basis.flow, flow)) return basis;
    if (this.basisCount >= MAX_BASES) return undefined;
    this.basisCount++;
    this.bases.set(delta, [...(atRate ?? []), { curve, flow, spent: 0 }]);
    return undefined;
  }

  private tailsFor(curve: Curve, flow: Flow, delta: number, years: number): Tails | undefined {
    const basis = this.basisFor(curve, flow, delta);
    if (!basis || basis.tails) return basis?.tails;
    basis.spent += years * (flow.timing === "continuous" ? 8 : flow.frequency);
    const cells = Tails.cellsFor(curve, flow);
    if (basis.spent < CELL_COST * cells || this.cellCount + cells > MAX_CELLS) return undefined;
    this.cellCount += cells;
    return (basis.tails = new Tails(curve, flow, delta));
  }
}
