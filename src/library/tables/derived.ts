// New tables from old: finer, for one life, or joint.
import { refuse } from "../../core/errors";
import { curveOf } from "../../core/table/curve";
import { expand as atStep, EXPANSIONS } from "../../core/table/expand";
import { GenerationalTable } from "../../core/table/generational";
import { columnsFrom, type Mortality, tableAtEntry } from "../../core/table/select";
import { jointSurvivors } from "../../core/values/two-lives";
import { LIVES } from "../arguments/series";
import { asTable, TABLE, ULTIMATE, VALUATION_TABLE } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { AGE, choice, optional, POSITIVE } from "../define/parameter";
import type { Assumption, Numbers, Table } from "../types";

export interface ExpandOptions {
  /** The years between ages. Default 1. */
  step?: number;
  /** Default: the table's own, or the end of life if its open group has a known e and over 15% alive, or the method is `lived`. */
  lastAge?: number;
  /** What is assumed between tabulated ages. Default `smooth`. `lived` also gives back the table's L, T or e. */
  method?: Assumption | "lived";
}

export const EXPAND = operation(
  {
    table: ULTIMATE,
    step: optional(POSITIVE, 1),
    lastAge: optional(POSITIVE, undefined),
    method: optional(choice(EXPANSIONS), "smooth"),
  },
  ({ table, step, lastAge, method }): Table => {
    const [ages, lx] = atStep(table, step, lastAge, method);
    return { ages, lx };
  },
);

/**
 * The table at a finer step, continued to `lastAge` by Gompertz's law if that is beyond it.
 * @example
 * const table = lifeTable({ ages: [60, 62], lx: [100, 81] });
 * expand(table, { method: "constant" }).lx; // 100, 90, 81
 */
export function expand(table: Table | string, ...options: [options?: ExpandOptions]): Table {
  return asTable(call(EXPAND, { table }, ...options));
}

export const SELECT = operation({ table: VALUATION_TABLE, age: AGE }, ({ table, age }): Table => {
  const [ages, lx] = columnsFrom(table instanceof GenerationalTable ? table.lifeAged(age) : table, age);
  return { ages, lx };
});

/**
 * The table for a life selected at `age`, or on a generational table now aged `age`, from 100,000. Any other table is
 * cut at that age.
 * @example
 * const table = lifeTable([["x", "q[x]", "q(x+1)"], [60, 0.1, 0.3], [61, 0.2, 1]]);
 * select(table, 60).lx; // 100000, 90000, 63000, 0
 */
export function select(table: Table | string, age: number, ...none: []): Table {
  return asTable(call(SELECT, { table, age }, ...none));
}

export interface JointTableOptions {
  /** A second table. Default: the first. */
  table2?: Table | string;
  /** The ages of the lives on it. */
  ages2?: Numbers;
}

const livesOn = (table: Mortality, ages: readonly number[]): Parameters<typeof jointSurvivors>[0] =>
  ages.map((age) => ({ curve: curveOf(tableAtEntry(table, age, "smooth")), age }));

export const JOINT_TABLE = operation(
  { table: TABLE, ages: LIVES, table2: optional(TABLE, undefined), ages2: optional(LIVES, undefined) },
  ({ table, ages, table2, ages2 }): Table => {
    if (table2 && !ages2) refuse("table2 is given without ages2. Give the ages of the lives on it.");
    const lx = jointSurvivors([...livesOn(table, ages), ...livesOn(table2 ?? table, ages2 ?? [])]);
    return { ages: lx.map((_, t) => t), lx };
  },
);

/**
 * The table of the joint life of any number of lives. Its ages are years from now, so value it at age 0.
 * @example
 * const table = lifeTable({ ages: [60, 61, 62], lx: [100, 50, 0] });
 * jointTable(table, [60, 60]).lx; // 100000, 25000, 0
 */
export function jointTable(table: Table | string, ages: Numbers, ...options: [options?: JointTableOptions]): Table {
  return asTable(call(JOINT_TABLE, { table, ages }, ...options));
}
