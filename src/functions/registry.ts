import * as book from "./book";
import * as compare from "./compare";
import * as cubature from "./cubature";
import * as dates from "./dates";
import { cellError, checkDeliverable } from "./delivery";
import * as graduation from "./graduation";
import * as interest from "./interest";
import * as laws from "./laws";
import * as lifeTable from "./life-table";
import * as quadrature from "./quadrature";
import * as rules from "./rules";
import * as tables from "./tables";
import * as twoLives from "./two-lives";
import * as values from "./values";

export type WorksheetFunction = (...args: unknown[][][]) => unknown[][];

/** These also work with no prefix. */
export const BARE = ["MU_LAGRANGE", "CUBATURE_ABAR", "SIMPSON_REPL"];

const guarded =
  (compute: WorksheetFunction): WorksheetFunction =>
  (...args) => {
    // Excel adds its invocation after the last argument that it knows of. For a day after an upgrade it may hold the
    // old list, and the invocation then stands in a new argument's place. Every true argument is a range or null.
    if (!Array.isArray(args.at(-1))) args.pop();
    try {
      return checkDeliverable(compute(...args));
    } catch (error) {
      throw cellError(error);
    }
  };

const all: Record<string, WorksheetFunction> = {
  ...lifeTable,
  ...tables,
  ...quadrature,
  ...rules,
  ...cubature,
  ...compare,
  ...graduation,
  ...interest,
  ...laws,
  ...values,
  ...twoLives,
  ...dates,
  ...book,
};

/** Every worksheet function by its id, with any failure turned into a cell's error. */
export const FUNCTIONS: Readonly<Record<string, WorksheetFunction>> = Object.fromEntries([
  ...Object.entries(all).map(([name, compute]) => [`LIFE.${name}`, guarded(compute)]),
  ...BARE.map((name) => [name, guarded(all[name])]),
]);
