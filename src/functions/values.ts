import { INTEREST } from "../library/arguments/interest";
import * as library from "../library/operations";
import { readAmounts, readSpots } from "../read/series/series";
import { isSingle, valueOf } from "./arguments";
import { broadcast } from "./broadcast";
import { valuationTableIn } from "./table-arguments";

/**
 * The value of a life annuity of 1 a year. Give a column for any argument but the table, to value many lives at once.
 * @customfunction LIFE.ANNUITY
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param [term] The years of payment or cover. Default, empty or "life": for life. 0 is no years. On desktop Excel an empty cell is 0.
 * @param [timing] due (default), arrears or continuous.
 * @param [frequency] Payments a year. Default 1.
 * @param [defer] The years before the term starts. Default 0.
 * @param [increase] A yearly rate of growth, or linear (1, 2, 3, …), or decreasing (n, …, 1).
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [duration] The years since entry. Default 0.
 * @param [certain] The years guaranteed once payment starts. Default 0.
 * @remarks The life is now aged age + duration; defer runs from now, and term from the end of defer. With a
 *   fractional term, each payment whose date falls within it is made in full. A guarantee ends with the term.
 * @keywords pension, life annuity, annuity factor, annuity rate, single life, annuity-due, immediate annuity, deferred
 *   annuity, deferred pension, temporary annuity, monthly pension, guarantee period, certain and life, escalation,
 *   pension increases, in advance, in arrears, retirement, cash commutation factor, lump sum, transfer value,
 *   Woolhouse's approximation, ax, ä, ā, quarterly, income for life, life-contingent payments, CETV
 * @example =LIFE.ANNUITY("SULT", 65, 5%) → 13.5498
 */
export function ANNUITY(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  defer?: unknown[][],
  increase?: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
  certain?: unknown[][],
): unknown[][] {
  return broadcast(
    library.ANNUITY,
    { table: valuationTableIn(table) },
    { age, i, term, timing, frequency, defer, increase, method, duration, certain },
  );
}

/**
 * The flat rate of interest at which a life annuity of 1 a year has a given value.
 * @customfunction LIFE.ANNUITY_RATE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param value The value of 1 a year: a price divided by a year's payments. On desktop Excel an empty cell is 0.
 * @param [term] The years of payment or cover. Default, empty or "life": for life. 0 is no years. On desktop Excel an empty cell is 0.
 * @param [timing] due (default), arrears or continuous.
 * @param [frequency] Payments a year. Default 1.
 * @param [defer] The years before the term starts. Default 0.
 * @param [increase] A yearly rate of growth, or linear (1, 2, 3, …), or decreasing (n, …, 1).
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [duration] The years since entry. Default 0.
 * @param [certain] The years guaranteed once payment starts. Default 0.
 * @remarks It finds any rate from -90% to 100%.
 * @keywords implied rate, internal rate of return, IRR, yield, solve for interest, goal seek, effective interest rate,
 *   annuity quote, money's worth
 * @example =LIFE.ANNUITY_RATE("SULT", 65, 13.5498) → 0.05000
 */
export function ANNUITY_RATE(
  table: unknown[][],
  age: unknown[][],
  value: unknown[][],
  term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  defer?: unknown[][],
  increase?: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
  certain?: unknown[][],
): unknown[][] {
  return broadcast(
    library.ANNUITY_RATE,
    { table: valuationTableIn(table) },
    { age, value, term, timing, frequency, defer, increase, method, duration, certain },
  );
}

/**
 * The value of an assurance of 1. Give a column for any argument but the table, to value many lives at once.
 * @customfunction LIFE.ASSURANCE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param [term] The years of payment or cover. Default, empty or "life": for life. 0 is no years. On desktop Excel an empty cell is 0.
 * @param [timing] end (default), of the year or period of death; or continuous.
 * @param [frequency] The parts of a year at whose ends deaths are paid. Default 1.
 * @param [defer] The years before the term starts. Default 0.
 * @param [increase] A yearly rate of growth, or linear (1, 2, 3, …), or decreasing (n, …, 1).
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [duration] The years since entry. Default 0.
 * @remarks With a fractional term, a death within it is still paid at the end of its year or period.
 * @keywords life assurance, whole life, term assurance, temporary assurance, death benefit, life cover, decreasing
 *   term, increasing assurance, net single premium, Ax, Ā, mortgage protection, sum assured, face amount, paid at
 *   death, level term, death in service, lump sum on death
 * @example =LIFE.ASSURANCE("SULT", 65, 5%) → 0.35477
 */
export function ASSURANCE(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  defer?: unknown[][],
  increase?: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
): unknown[][] {
  return broadcast(
    library.ASSURANCE,
    { table: valuationTableIn(table) },
    { age, i, term, timing, frequency, defer, increase, method, duration },
  );
}

/**
 * The value of 1 paid on death within the term, or on survival to its end.
 * @customfunction LIFE.ENDOWMENT
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param term The years of cover. On desktop Excel an empty cell is 0.
 * @param [timing] end (default), of the year or period of death; or continuous.
 * @param [frequency] The parts of a year at whose ends deaths are paid. Default 1.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [duration] The years since entry. Default 0.
 * @keywords endowment assurance, savings policy, maturity or earlier death
 * @example =LIFE.ENDOWMENT("SULT", 45, 5%, 20) → 0.38385
 */
export function ENDOWMENT(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  term: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
): unknown[][] {
  return broadcast(
    library.ENDOWMENT,
    { table: valuationTableIn(table) },
    { age, i, term, timing, frequency, method, duration },
  );
}

/**
 * The value of 1 paid on survival to the end of the term.
 * @customfunction LIFE.PURE_ENDOWMENT
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param term The years to wait. On desktop Excel an empty cell is 0.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [duration] The years since entry. Default 0.
 * @keywords survival benefit, maturity benefit, discount with survival, deferment factor, nEx
 * @example =LIFE.PURE_ENDOWMENT("SULT", 45, 5%, 20) → 0.35994
 */
export function PURE_ENDOWMENT(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  term: unknown[][],
  method?: unknown[][],
  duration?: unknown[][],
): unknown[][] {
  return broadcast(library.PURE_ENDOWMENT, { table: valuationTableIn(table) }, { age, i, term, method, duration });
}

/**
 * The net yearly premium for a sum assured of 1.
 * @customfunction LIFE.PREMIUM
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param product whole, term, endowment or pure.
 * @param [term] The years of cover from entry. Not used for whole.
 * @param [pay_term] The years of premiums from entry. Default: the term.
 * @param [timing] When a death is paid: end (default) of the year, or continuous.
 * @param [frequency] Premiums a year, or continuous. Default 1.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @keywords net premium, level premium, yearly premium, monthly premium, benefit premium, limited pay, equivalence
 *   principle, pricing, Px, cost of a policy, contribution
 * @example =LIFE.PREMIUM("SULT", 65, 5%, "whole") → 0.02618
 */
export function PREMIUM(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  product: unknown[][],
  term?: unknown[][],
  pay_term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  return broadcast(
    library.PREMIUM,
    { table: valuationTableIn(table) },
    { age, i, product, term, payTerm: pay_term, timing, frequency, method },
  );
}

/**
 * The net premium reserve, or policy value, for a sum assured of 1, just before any premium then due.
 * @customfunction LIFE.RESERVE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age at entry. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%. On desktop Excel an empty cell is 0.
 * @param product whole, term, endowment or pure.
 * @param duration The years since entry, which may be fractional. On desktop Excel an empty cell is 0.
 * @param [term] The years of cover from entry. Not used for whole.
 * @param [pay_term] The years of premiums from entry. Default: the term.
 * @param [timing] When a death is paid: end (default) of the year, or continuous.
 * @param [frequency] Premiums a year, or continuous. Default 1.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @keywords policy value, net premium reserve, prospective reserve, benefit reserve, terminal reserve, provision,
 *   liability, tVx, net premium valuation
 * @example =LIFE.RESERVE("SULT", 45, 5%, "whole", 20) → 0.2395
 */
export function RESERVE(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  product: unknown[][],
  duration: unknown[][],
  term?: unknown[][],
  pay_term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  return broadcast(
    library.RESERVE,
    { table: valuationTableIn(table) },
    { age, i, product, duration, term, payTerm: pay_term, timing, frequency, method },
  );
}

/**
 * The expected present value of any amounts by policy year.
 * @customfunction LIFE.EPV
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param age The age, which may be fractional; for a select table, the age at selection. On desktop Excel an empty cell is 0.
 * @param i One rate of interest, a curve, or a range of spot rates for years 1, 2, …. On desktop Excel an empty cell is 0.
 * @param amounts A row or column of amounts for years 1, 2, …. An empty cell or a dash is 0, and keeps its place.
 * @param [on] survival (default) or death.
 * @param [timing] On survival: due (default), arrears or continuous. On death: end (default) or continuous.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @remarks Within each year the forward rate is constant.
 * @keywords expected present value, actuarial present value, APV, cash flows, varying benefits, yield curve, spot
 *   rates, discounting, PV, PV of benefits
 * @example =LIFE.EPV({60,0.1;61,0.2;62,1}, 60, 25%, {100;100;100}) → 218.08
 */
export function EPV(
  table: unknown[][],
  age: unknown[][],
  i: unknown[][],
  amounts: unknown[][],
  on?: unknown[][],
  timing?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  const read = {
    table: valuationTableIn(table),
    amounts: readAmounts(amounts, "amounts"),
    i: isSingle(i) ? valueOf(i[0][0]) : (INTEREST.asOne?.(i) ?? readSpots(i, "i")),
  };
  return broadcast(library.EPV, read, { age, on, timing, method });
}
