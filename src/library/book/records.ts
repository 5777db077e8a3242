// A program's policies and defaults, as the cells that a sheet would hold.
import { refuse, show } from "../../core/errors";
import type { Grid } from "../../read/cells";
import { cellsOf } from "../arguments/sheets";
import { data } from "../define/parameter";

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Records have no header row, so a row of their cells is one further on than its record. */
export const areRecords = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isRecord);

const tabulated = new WeakSet<Grid>();

/** Whether cells were a program's records, among which are no notes and no unlabelled totals. */
export const wereRecords = (cells: Grid): boolean => tabulated.has(cells);

export const POLICIES = data((name, value): Grid => {
  if (!areRecords(value))
    return (
      cellsOf(value) ?? refuse(`${name} is ${show(value)}. Give rows of cells under a header, or an array of records.`)
    );
  const headers = new Set<string>();
  for (const record of value) for (const key in record) headers.add(key);
  const keys = [...headers];
  const cells = [keys, ...value.map((record) => keys.map((key) => record[key]))];
  tabulated.add(cells);
  return cells;
});

export const DEFAULTS = data(
  (name, value): Grid =>
    cellsOf(value) ??
    (isRecord(value) || (Array.isArray(value) && !value.length)
      ? Object.entries(value)
      : refuse(`${name} is ${show(value)}. Give rows of a name and a value, or an object.`)),
);
