import * as library from "../library/operations";
import { isBlank } from "../read/cells";
import { agesIn, isOmitted, once } from "./arguments";
import { broadcast } from "./broadcast";
import { asTable } from "./results";
import { mortalityIn, valuationTableIn } from "./table-arguments";

/**
 * The value of an annuity of 1 a year on two independent lives.
 * @customfunction LIFE.JOINT_ANNUITY
 * @param table_x The first life's table. On desktop Excel an empty cell is 0.
 * @param x The first life's age. On desktop Excel an empty cell is 0.
 * @param table_y The second life's table. On desktop Excel an empty cell is 0.
 * @param y The second life's age. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param [status] joint (default); last; reversionary (fraction to y after x dies); or survivor (1 to x, then fraction to y).
 * @param [term] The years of payment or cover. Default, empty or "life": for life. 0 is no years. On desktop Excel an empty cell is 0.
 * @param [timing] due (default), arrears or continuous.
 * @param [frequency] Payments a year. Default 1.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @param [fraction] What y receives after x dies. Default 1. On desktop Excel an empty cell is 0.
 * @keywords spouse's pension, widow's pension, spouse, reversionary annuity, joint and survivor, joint life, last survivor, contingent
 *   annuity, two lives, couple, axy, surviving spouse, half to a spouse, J&S
 * @example =LIFE.JOINT_ANNUITY("HM", 50, "HM", 48, 3%, "joint", , "arrears") → 10.854
 */
export function JOINT_ANNUITY(
  table_x: unknown[][],
  x: unknown[][],
  table_y: unknown[][],
  y: unknown[][],
  i: unknown[][],
  status?: unknown[][],
  term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  method?: unknown[][],
  fraction?: unknown[][],
): unknown[][] {
  const tables = { tableX: valuationTableIn(table_x), tableY: valuationTableIn(table_y) };
  return broadcast(library.JOINT_ANNUITY, tables, { x, y, i, status, term, timing, frequency, method, fraction });
}

/**
 * The value of an assurance of 1 on two independent lives.
 * @customfunction LIFE.JOINT_ASSURANCE
 * @param table_x The first life's table. On desktop Excel an empty cell is 0.
 * @param x The first life's age. On desktop Excel an empty cell is 0.
 * @param table_y The second life's table. On desktop Excel an empty cell is 0.
 * @param y The second life's age. On desktop Excel an empty cell is 0.
 * @param i The effective yearly rate of interest, such as 3%, or a curve. On desktop Excel an empty cell is 0.
 * @param [status] joint (default), on the first death; last; x-first; or x-second.
 * @param [term] The years of payment or cover. Default, empty or "life": for life. 0 is no years. On desktop Excel an empty cell is 0.
 * @param [timing] end (default), of the year or period of death; or continuous.
 * @param [frequency] The parts of a year at whose ends deaths are paid. Default 1.
 * @param [method] smooth (default), udd, constant, balducci, woolhouse2 or woolhouse3.
 * @keywords first death, second death, first to die, second to die, last survivor assurance, survivorship assurance,
 *   contingent assurance, two lives, Axy
 * @example =LIFE.JOINT_ASSURANCE("SULT", 65, "SULT", 61, 5%, "x-first", , "continuous") → 0.261722
 */
export function JOINT_ASSURANCE(
  table_x: unknown[][],
  x: unknown[][],
  table_y: unknown[][],
  y: unknown[][],
  i: unknown[][],
  status?: unknown[][],
  term?: unknown[][],
  timing?: unknown[][],
  frequency?: unknown[][],
  method?: unknown[][],
): unknown[][] {
  const tables = { tableX: valuationTableIn(table_x), tableY: valuationTableIn(table_y) };
  return broadcast(library.JOINT_ASSURANCE, tables, { x, y, i, status, term, timing, frequency, method });
}

/**
 * A table of age and lx for the joint life of any number of lives, by years from now.
 * @customfunction LIFE.JOINT_TABLE
 * @param table A range of ages with l, q, p, d, m or μ, or a built-in table such as "SULT". On desktop Excel an empty cell is 0.
 * @param ages The ages of the lives on that table. On desktop Excel an empty cell is 0.
 * @param [table2] A second table. Default: the first.
 * @param [ages2] The ages of the lives on it. On desktop Excel an empty cell is 0.
 * @keywords three lives, multiple lives, joint survival, lxy, npxy, both alive
 * @example =LIFE.JOINT_TABLE({60,100;61,50;62,0}, {60,60}) → 0, 100000, 1, 25000, 2, 0
 */
export function JOINT_TABLE(
  table: unknown[][],
  ages: unknown[][],
  table2?: unknown[][],
  ages2?: unknown[][],
): unknown[][] {
  const lives = {
    table: mortalityIn(table),
    ages: agesIn(ages),
    table2: isOmitted(table2) ? undefined : mortalityIn(table2),
    ages2: isOmitted(ages2, isBlank) ? undefined : agesIn(ages2),
  };
  return asTable(once(library.JOINT_TABLE, lives, {}));
}
