// Which field each column of a list is.
import { attempt, InputError } from "../../../core/errors";
import { columnOf, type Grid } from "../../../read/cells";
import { isEmpty } from "../../../read/records/cell";
import { squashed, wordsOf } from "../../../read/records/spelling";
import { headingOf, type Lexicon } from "../../../read/records/heading";
import { headerRowOf } from "../../../read/records/rows";
import { QUALIFIER } from "../../../read/words/policies";
import { type Hint, HINTS, NEAR_MISSES } from "../../../read/words/policy-hints";
import { type Defaults, defaultsIn, HEADERS } from "../defaults";
import type { Field } from "../fields";
import { isTitle } from "../sections";
import { columnsOf, type Draft, insist, type ListColumn } from "./column";
import { doubtNearMisses, doubtSenses, misspelling, raiseDoubts } from "./doubts";
import { betrayed, fieldOf, hintAmong, holdsIn, isFieldName, named, unitsFit } from "./signs";
import { unclearPeriod } from "./units";

export interface Survey {
  /** From 0. */
  readonly headerRow: number;
  /** The first row under the header, which may go on for a second. */
  readonly firstRow: number;
  /** All that have a header or any data. */
  readonly columns: readonly ListColumn[];
  /** What is wrong with `defaults` or with the columns; the first is the list's refusal. */
  readonly faults: readonly string[];
}

const LEXICON: Lexicon = {
  fieldOf,
  qualifies: (text) => QUALIFIER.test(wordsOf(text)),
  isTitle,
};

/** So many rows show what a column of words says. */
const SAMPLE = 1000;

export function surveyWith(cells: Grid, defaults: Defaults): Survey {
  const wanted = new Set(defaults.picks.map(({ header }) => squashed(header)));
  const headerRow = headerRowOf(cells, (text) => isFieldName(text) || wanted.has(squashed(text)));
  const heading = headingOf(cells, headerRow, LEXICON);
  const { firstRow } = heading;
  const columns = columnsOf(cells, heading);
  const faults: string[] = [];
  const settled = insist(columns, defaults, faults);
  const insisted = new Set(columns.map(({ field }) => field));
  const open = columns.filter((column) => !settled.has(column));
  // A section's heading stands alone in its row, and says nothing of its column.
  const top = cells.slice(firstRow, firstRow + SAMPLE).filter((row) => row.filter((cell) => !isEmpty(cell)).length > 1);
  const hasRetirement = [
    ...defaults.values.keys(),
    ...columns.map(({ field, header }) => field ?? fieldOf(header)),
  ].some((field) => field?.startsWith("retirement"));
  const hasSpouses = defaults.values.has("spouse fraction") || defaults.values.has("spouse amount");

  const fields = open.map(({ header, index }) => named(header, holdsIn(cells, firstRow, index)));
  const present = new Set([...insisted, ...fields]);
  // One that cannot matter here must not hide what else a column may be.
  const nearMisses = NEAR_MISSES.filter(([field, , , , matters]) => matters !== "beside" || present.has(field));

  const hints = new Map<Draft, Field>();
  const misses = new Map<Draft, Hint>();
  for (const [k, column] of open.entries()) {
    const { header, index } = column;
    const holds = holdsIn(cells, firstRow, index);
    const field = fields[k];
    const miss = field ? undefined : hintAmong(nearMisses, header, holds);
    // Even an empty Spouse DOD is no slip for Spouse DOB.
    const near = field || squashed(header).endsWith("dod") ? undefined : HEADERS.misspelt(header);
    if (field && unitsFit(header, field)) column.field = insisted.has(field) ? undefined : field;
    else if (miss) misses.set(column, miss);
    else if (near && !insisted.has(near)) column.doubt = misspelling(column, near);
    else {
      const hint =
        field ??
        betrayed(header, columnOf(top, index), { hasRetirement, hasSpouses }) ??
        hintAmong(HINTS, header, holds)?.[0];
      if (hint && !insisted.has(hint)) hints.set(column, hint);
    }
  }
  const given = new Set(columns.map(({ field }) => field));
  doubtNearMisses(misses, given);
  raiseDoubts(open, hints, given);
  doubtSenses(cells, { headerRow, firstRow, columns }, open, heading, defaults);
  for (const column of open) if (column.doubt) column.field = undefined;
  return {
    headerRow,
    firstRow,
    columns,
    faults: [...new Set([...faults, ...columns.flatMap((column) => column.doubt ?? unclearPeriod(column) ?? [])])],
  };
}

/** How a list's columns are understood. It never refuses, so that the pane can show a list that needs correcting. */
export function surveyList(cells: Grid, defaults: Grid | undefined): Survey {
  const read = attempt(() => defaultsIn(defaults));
  if (!(read instanceof InputError)) return surveyWith(cells, read);
  const survey = surveyWith(cells, defaultsIn());
  return { ...survey, faults: [read.message, ...survey.faults] };
}
