// The ways to survive between ages, and short tables that end in each way that a table can.
import { range } from "../support/life";

export const METHODS = ["smooth", "udd", "constant", "balducci"];

export const line = range(12, (k) => [k, 120 - 10 * k]);
export const closing = [
  ["age", "qx"],
  [90, 0.3],
  [91, 0.5],
  [92, 1],
];
export const unclosed = [["age", "qx"], ...range(10, (k) => [90 + k, 0.25 + 0.03 * k])];
