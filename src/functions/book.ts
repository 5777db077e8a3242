import { InputError, placed } from "../core/errors";
import type { ValuationTable } from "../core/table/valuation-table";
import { MEASURES, VALUATION, type Valuation } from "../library/book/valuation";
import type { Grid } from "../read/cells";
import { isOmitted, once, type Range } from "./arguments";
import { cellError, rowErrors } from "./delivery";
import { type Result, withHeader } from "./results";
import { valuationTableIn } from "./table-arguments";

/** There may be four tables, so a refusal says which. */
const tableIn = (name: string, range: Grid): ValuationTable => placed(`In ${name}`, () => valuationTableIn(range));

function valuationOf(
  policies: Grid,
  date: Grid,
  i: Grid,
  table: Grid,
  female: Range,
  defaults: Range,
  before: Range,
  femaleBefore: Range,
): Valuation {
  const read = {
    policies,
    table: tableIn("table", table),
    female: isOmitted(female) ? undefined : tableIn("female", female),
    defaults: isOmitted(defaults) ? undefined : defaults,
    before: isOmitted(before) ? undefined : tableIn("before", before),
    femaleBefore: isOmitted(femaleBefore) ? undefined : tableIn("female_before", femaleBefore),
  };
  return once(VALUATION, read, { date, i });
}

/**
 * The value of each member's or policy's benefits less its premiums, in a column that lines up beside the list.
 * @customfunction LIFE.BOOK
 * @param policies The list of members or policies, with its header row. On desktop Excel an empty cell is 0.
 * @param date The valuation date. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, or a curve headed term and spot. On desktop Excel an empty cell is 0.
 * @param table A life table, select or generational, or a built-in one such as "SULT". On desktop Excel an empty cell is 0.
 * @param [female] The table for women, if theirs differs.
 * @param [defaults] Two columns, of name and value, for columns that the list lacks. A value such as [Post-97] names a header.
 * @param [before] The table until the member's retirement age, and below the first age of table.
 * @param [female_before] The same for women. It is needed with female and before.
 * @remarks A bad row has its own error, which names its column and the cure. The list's columns are known by their
 *   headers, such as date of birth, sex, pension, retirement age and spouse fraction.
 * @keywords pension scheme, scheme valuation, liability, members, member data, deferred members, model points,
 *   portfolio, in force, buy-in, buy-out, best estimate, defined benefit obligation, seriatim
 * @example =LIFE.BOOK({"age","pension";65,1000;70,500}, "2026-12-31", 5%, "SULT") → 13549.8, 6004.2
 */
export function BOOK(
  policies: unknown[][],
  date: unknown[][],
  i: unknown[][],
  table: unknown[][],
  female?: unknown[][],
  defaults?: unknown[][],
  before?: unknown[][],
  female_before?: unknown[][],
): unknown[][] {
  const valuation = valuationOf(policies, date, i, table, female, defaults, before, female_before);
  const { values, rejected } = valuation.rows();
  const result: Result = new Array(values.length);
  // Two literals, so that the engine keeps rows of plain numbers unboxed.
  for (let row = 0; row < values.length; row++) result[row] = Number.isNaN(values[row]) ? [""] : [values[row] + 0];
  result[valuation.list.headerRow] = ["value"];
  const errorFor = rowErrors();
  for (const { row, error } of rejected) result[row] = [errorFor(error)];
  return result;
}

/**
 * A book's expected benefits, spouses' pensions and premiums in each year from the date, and their net value now.
 * @customfunction LIFE.CASH_FLOWS
 * @param policies The list of members or policies, with its header row. On desktop Excel an empty cell is 0.
 * @param date The valuation date. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, or a curve headed term and spot. On desktop Excel an empty cell is 0.
 * @param table A life table, select or generational, or a built-in one such as "SULT". On desktop Excel an empty cell is 0.
 * @param [female] The table for women, if theirs differs.
 * @param [defaults] Two columns, of name and value, for columns that the list lacks. A value such as [Post-97] names a header.
 * @param [before] The table until the member's retirement age, and below the first age of table.
 * @param [female_before] The same for women. It is needed with female and before.
 * @remarks A payment in advance belongs to the year that it begins, and any other to the year that it ends. If any row is
 *   rejected, the result is an error that gives their count and the first.
 * @keywords projected cash flows, benefit outgo, run-off, projection, expected payments, liability profile, matching
 * @example =LIFE.CASH_FLOWS({"age","pension","term";65,1000,2}, "2026-12-31", 5%, "SULT") → 1, 1000, 0, 0, 1000, 2, 994.085, 0, 0, 946.748
 */
export function CASH_FLOWS(
  policies: unknown[][],
  date: unknown[][],
  i: unknown[][],
  table: unknown[][],
  female?: unknown[][],
  defaults?: unknown[][],
  before?: unknown[][],
  female_before?: unknown[][],
): unknown[][] {
  const valuation = valuationOf(policies, date, i, table, female, defaults, before, female_before);
  return withHeader(["year", "benefits", "spouses", "premiums", "value"], valuation.cashFlows());
}

/**
 * A book's count, value, duration and equivalent rate, its sensitivities to interest and mortality, and the columns not used.
 * @customfunction LIFE.BOOK_SUMMARY
 * @param policies The list of members or policies, with its header row. On desktop Excel an empty cell is 0.
 * @param date The valuation date. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, or a curve headed term and spot. On desktop Excel an empty cell is 0.
 * @param table A life table, select or generational, or a built-in one such as "SULT". On desktop Excel an empty cell is 0.
 * @param [female] The table for women, if theirs differs.
 * @param [defaults] Two columns, of name and value, for columns that the list lacks. A value such as [Post-97] names a header.
 * @param [before] The table until the member's retirement age, and below the first age of table.
 * @param [female_before] The same for women. It is needed with female and before.
 * @remarks The duration is the mean time of the payments, weighted by value. Interest moves by 1% on every spot rate, and
 *   mortality falls by 10% of every q below 1. If any row is rejected, each of these figures is an error.
 * @keywords total liability, sensitivity, stress test, duration, discounted mean term, single equivalent discount rate,
 *   effective interest rate, longevity risk, interest rate risk, IAS 19, PV01
 * @example =LIFE.BOOK_SUMMARY({"age","pension";65,1000}, "2026-12-31", 5%, "SULT") → 1, 0, 13549.8, 9.4586, …
 */
export function BOOK_SUMMARY(
  policies: unknown[][],
  date: unknown[][],
  i: unknown[][],
  table: unknown[][],
  female?: unknown[][],
  defaults?: unknown[][],
  before?: unknown[][],
  female_before?: unknown[][],
): unknown[][] {
  const summary = valuationOf(policies, date, i, table, female, defaults, before, female_before).summary();
  const cellOf = (figure: number | InputError): Result[number][number] =>
    figure instanceof InputError ? cellError(figure) : figure + 0;
  return [
    ["measure", "value"],
    ...MEASURES.map(([measure, key]) => [measure, cellOf(summary[key])]),
    ["columns not used", summary.columnsNotUsed.join(", ")],
  ];
}
