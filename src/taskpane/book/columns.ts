// A list's columns, as the pane shows them.
import { type ListColumn, surveyList } from "../../library/book/list";
import type { Grid } from "../../read/cells";
import type { Settings } from "../settings";
import { correctionRows } from "./defaults";
import { forPane } from "./words";

export interface Columns {
  /** From 0. */
  readonly headerRow: number;
  readonly all: readonly ListColumn[];
  /** The headers of those that are passed over. */
  readonly unused: readonly string[];
  /** Why the list cannot be valued until the user says what some column is. */
  readonly fault?: string;
  /** The first column, if it is not used: it is then likely to tell whose each row is. */
  readonly identifier?: number;
}

export function columnsOf(cells: Grid, corrections: Settings["bookColumns"]): Columns {
  const { headerRow, columns, faults } = surveyList(cells, correctionRows(corrections));
  const unused = columns.filter(({ field, doubt }) => !field && !doubt);
  return {
    headerRow,
    all: columns,
    unused: unused.map(({ header }) => header),
    fault: faults.length ? forPane(faults[0]) : undefined,
    identifier: unused[0] === columns[0] ? unused.at(0)?.index : undefined,
  };
}

/** Any one field could head a column of something else. */
export const isMemberList = (cells: Grid): boolean => columnsOf(cells, {}).all.filter(({ field }) => field).length > 1;
