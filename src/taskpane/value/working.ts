// The years that add up to a result. The pane shows their values, and the sheet gets their formulas.
import { SAME_TIME } from "../../core/limits";
import { sum, tabulate } from "../../core/numeric/arrays";
import {
  constant,
  type Figure,
  from,
  fromAny,
  greater,
  grown,
  minus,
  over,
  plus,
  roundedDown,
  roundedUp,
  times,
  upTo,
} from "./figure";
import type { Payments, Valuation } from "./payments";
import type { Results } from "./results";

/** A row's cells by column. */
export type Row = Record<string, Figure | string | undefined>;

export interface Working {
  /** The last is the one whose total is the result. */
  readonly columns: readonly string[];
  /** The last is the total. */
  readonly rows: readonly Row[];
  readonly note: string;
}

/** Years that add less than this, for an amount of 1, are put on one line. */
const NEGLIGIBLE = 5e-7;
const [ZERO, ONE] = [constant(0), constant(1)];

const KINDS = {
  value: {
    summed: ["Value"],
    note: "Alive and discount are to the start of each year. Value is all that year's payments, valued now.",
  },
  premium: {
    summed: ["Benefits", "Annuity", "Share"],
    note: "Each year's benefits, and its premiums of 1, valued at entry. Share is its part of the level premium: its benefits over the whole annuity.",
  },
  reserve: {
    summed: ["Benefits", "Premiums", "Net"],
    note: "Each policy year's benefits and premiums, valued at the reserve's date, just before any premium then due. Net is their difference, and its total is the reserve.",
  },
};

/** A row as it is filled in. Putting a figure gives a reference to its cell. */
function rowAt(index: number): { row: Row; put(column: string, figure: Figure): Figure } {
  const row: Row = {};
  const put = (column: string, figure: Figure): Figure => {
    row[column] = figure;
    return { value: figure.value, text: (names) => names.cell(column, index) };
  };
  return { row, put };
}

export function workingOf(valuation: Valuation, { annuity, premium, toDate }: Results): Working {
  const { find, amount, first, second, term, defer, increase, duration } = valuation.contract;
  const [benefits, maturity, premiums] = [valuation.benefits(), valuation.maturity(), valuation.premiums()];
  const [end, now] = [fromAny(term), find === "reserve" ? fromAny(duration) : undefined];
  const lives = Object.entries(second ? { "1st alive": first, "2nd alive": second } : { Alive: first });
  const { summed, note } = KINDS[find];

  function amountIn(year: Figure): Figure {
    if (!increase) return from(amount);
    if (increase === "linear") return times(from(amount), year);
    if (increase === "decreasing") return times(from(amount), plus(minus(roundedUp(end ?? ZERO), year), ONE));
    return times(from(amount), grown(from(increase), minus(year, ONE)));
  }

  /** The cells of a row that pays `paid` for each `unit`, beside premiums of 1 that are worth `due`. */
  function fill(at: ReturnType<typeof rowAt>, paid: Figure, unit?: Figure, due?: Figure): Row {
    const { row, put } = at;
    if (premium && toDate) {
      const benefit = put("Benefits", unit ? over(times(paid, unit), from(toDate)) : ZERO);
      put("Net", due ? minus(benefit, put("Premiums", over(times(from(premium), due), from(toDate)))) : benefit);
    } else if (annuity) {
      const benefit = put("Benefits", unit ? times(paid, unit) : ZERO);
      if (due) put("Annuity", due);
      put("Share", over(benefit, from(annuity)));
    } else put("Value", unit ? times(paid, unit) : ZERO);
    return row;
  }

  /** A row that starts at a time, with the chance of reaching that. */
  function dated(at: ReturnType<typeof rowAt>, start: Figure, paid: Figure, unit?: Figure, due?: Figure): Row {
    const time = defer ? plus(from(defer), start) : start;
    for (const [column, life] of lives)
      at.put(column, now ? valuation.survival(life, minus(time, now), ZERO, now) : valuation.survival(life, time));
    if (find !== "value") return fill(at, paid, unit, due);
    at.put("Discount", valuation.discount(time));
    return fill(at, at.put("Amount", paid), unit);
  }

  const yearNumber = (count: number): Figure => (now ? plus(roundedDown(now), constant(count)) : constant(count));
  const notBeforeNow = (time: Figure): Figure => (now ? greater(time, now) : time);

  function year(index: number): Row {
    const at = rowAt(index);
    const number = at.put("Year", yearNumber(index + 1));
    const start = notBeforeNow(minus(number, ONE));
    const [unit, due] = [benefits?.between(start, number), premiums?.between(start, number)];
    return dated(at, upTo(start, end), amountIn(number), unit, due);
  }

  /** All that is paid after `count` years, so that the total is whole whatever the inputs are changed to. */
  function later(count: number): Row {
    const start = notBeforeNow(yearNumber(count));
    const rest = (payments: Payments): Figure => {
      if (!increase) return payments.between(start);
      const rising = minus(payments.whole(), payments.whole(start));
      if (increase !== "decreasing" || !end) return rising;
      // A shorter term counts down from a lower start.
      const lowered = minus(roundedUp(end), roundedUp(upTo(start, end)));
      return minus(rising, times(lowered, payments.between(ZERO, start)));
    };
    return { ...fill(rowAt(count), from(amount), benefits && rest(benefits), premiums?.between(start)), Year: "Later" };
  }

  const span = Math.max(benefits?.years ?? 0, premiums?.years ?? 0) - Math.floor(now?.value ?? 0);
  const years = tabulate(Math.max(0, Math.ceil(span - SAME_TIME)), year);
  const valueIn = (row: Row, column: string): number => (typeof row[column] === "object" ? row[column].value : 0);
  const counts = (row: Row): boolean =>
    summed.some((column) => Math.abs(valueIn(row, column)) >= NEGLIGIBLE * (column === "Annuity" ? 1 : amount.value));
  const rows = years.slice(0, years.findLastIndex(counts) + 1);
  if (benefits ?? premiums) rows.push(later(rows.length));
  if (maturity && end) rows.push({ ...dated(rowAt(rows.length), end, from(amount), maturity), Year: "Maturity" });

  const totals = summed.map((column): [string, Figure] => [
    column,
    {
      value: sum(rows.map((row) => valueIn(row, column))),
      text: ({ cell }) => `SUM(${cell(column, 0)}:${cell(column, rows.length - 1)})`,
    },
  ]);
  const alive = lives.map(([column]) => column);
  return {
    columns: ["Year", ...(find === "value" ? ["Amount", ...alive, "Discount"] : alive), ...summed],
    rows: [...rows, { Year: "Total", ...Object.fromEntries(totals) }],
    note: defer ? `${note} Years count from the end of the deferment.` : note,
  };
}
