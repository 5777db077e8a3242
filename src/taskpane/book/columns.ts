// A list's columns, as the pane shows them.
import { IGNORE, type ListColumn, surveyList } from "../../library/book/list";
import type { Grid } from "../../read/cells";
import { capitalised, listed } from "../typed";
import { correctionRows, type Corrections, MONEY } from "./defaults";
import { forPane } from "./words";

export interface Columns {
  /** From 0. */
  readonly headerRow: number;
  readonly all: readonly ListColumn[];
  /** The headers of those that are passed over. */
  readonly unused: readonly string[];
  /** Why the list cannot be valued until the user says what some column is. */
  readonly fault?: string;
  /** Those that a correction to another has put out of use, and of which the user has said nothing. */
  readonly displaced: readonly ListColumn[];
  readonly caution?: string;
  /** The first column, if it is not used: it is then likely to tell whose each row is. */
  readonly identifier?: number;
}

const TRANCHES = " Tranches are not added up: give the list a column of their sum, and use that.";

/** Each as it would be understood if no other had been given a field. */
function displacedAmong(cells: Grid, unused: readonly ListColumn[], corrections: Corrections): ListColumn[] {
  const open = unused.filter(({ reference }) => !corrections[reference]).map(({ reference }) => reference);
  const rows = correctionRows(corrections);
  const ignored = rows.filter(([field]) => field === IGNORE);
  if (!open.length || ignored.length === rows.length) return [];
  return surveyList(cells, ignored).columns.filter(
    ({ reference, field, doubt }) => (field ?? doubt) && open.includes(reference),
  );
}

function cautionOn(displaced: readonly ListColumn[]): string | undefined {
  if (!displaced.length) return undefined;
  const areTranches = displaced.some(
    ({ field = "", doubt = "" }) => MONEY.includes(field) || doubt.includes("tranches"),
  );
  const names = listed(displaced.map(({ header }) => `‘${header}’`));
  return `Your choice of another column leaves out ${names}.${areTranches ? TRANCHES : ""}`;
}

/** A field has one column. Of two that are said to be it, neither gives way unasked. */
function clashAmong(columns: readonly ListColumn[], corrections: Corrections): string | undefined {
  const rivalsFor = (field: string): string[] =>
    columns.flatMap(({ reference, header }) => (corrections[reference] === field ? `‘${header}’` : []));
  const field = Object.values(corrections).find((one) => one !== IGNORE && rivalsFor(one).length > 1);
  return (
    field &&
    `${listed(rivalsFor(field))} are each set to ${capitalised(field)}, and only one can be. Set the rest to Not used.${MONEY.includes(field) ? TRANCHES : ""}`
  );
}

export function columnsOf(cells: Grid, corrections: Corrections): Columns {
  const rows = correctionRows(corrections).filter(
    ([field], k, all) => field === IGNORE || all.findIndex(([other]) => other === field) === k,
  );
  const { headerRow, columns, faults } = surveyList(cells, rows);
  const unused = columns.filter(
    ({ field, doubt, reference }) => !field && !doubt && (corrections[reference] ?? IGNORE) === IGNORE,
  );
  const displaced = displacedAmong(cells, unused, corrections);
  return {
    headerRow,
    all: columns,
    unused: unused.map(({ header }) => header),
    fault: clashAmong(columns, corrections) ?? (faults.length ? forPane(faults[0]) : undefined),
    displaced,
    caution: cautionOn(displaced),
    identifier: unused[0] === columns[0] ? unused.at(0)?.index : undefined,
  };
}

/** Any one field could head a column of something else. */
export const isMemberList = (cells: Grid): boolean => columnsOf(cells, {}).all.filter(({ field }) => field).length > 1;
