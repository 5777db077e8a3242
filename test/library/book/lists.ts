// Small lists, read on one date.
import { InputError } from "../../../src/core/errors";
import { CellError, policyList } from "../../../src/library/book/list";

/** 31 December 2026. */
export const TODAY = 46_387;

export const listOf = (cells, defaults = undefined, needsSex = false) => policyList(cells, TODAY, defaults, needsSex);

/** For each row: its policy, its error, or undefined. */
export function rowsOf(cells, defaults = undefined, needsSex = false) {
  const list = listOf(cells, defaults, needsSex);
  return cells.map((_, row) => {
    try {
      return list.policyAt(row);
    } catch (error) {
      if (error instanceof CellError && error instanceof InputError) return error;
      throw error;
    }
  });
}

const sheetOf = (fields) => {
  const entries = Object.entries({ age: 70, amount: 1000, ...fields }).filter(([, cell]) => cell !== undefined);
  return [entries.map(([header]) => header), entries.map(([, cell]) => cell)];
};

/** The policy of one row with these cells by header, beside an age of 70 and an amount of 1,000 unless they are undefined. */
export const policyOf = (fields, defaults = {}, needsSex = false) =>
  listOf(sheetOf(fields), Object.entries(defaults), needsSex).policyAt(1);

/** The header of the cell at fault in such a row, and the message. */
export function faultOf(fields, defaults = {}, needsSex = false) {
  const cells = sheetOf(fields);
  const error = rowsOf(cells, Object.entries(defaults), needsSex)[1];
  return error instanceof CellError ? `${cells[0][error.column] ?? "no cell"}: ${error.message}` : "no fault";
}
