import "../cell-errors";
import { FUNCTIONS } from "../../src/functions/registry";

type Argument = number | string | null | readonly (number | readonly number[])[];

/** A list is a column, and null an argument left out. */
const asRange = (value: Argument): unknown[][] | null =>
  value === null ? null : typeof value === "object" ? value.map((row) => [row].flat()) : [[value]];

/** The numbers that a worksheet function gives, row by row. */
export const life = (name: string, ...args: Argument[]): number[] =>
  FUNCTIONS[`LIFE.${name}`](...(args.map(asRange) as unknown[][][]))
    .flat()
    .filter((cell) => typeof cell === "number");
