// Which field each column of a list is.
import { attempt, InputError, show } from "../../core/errors";
import { columnOf, type Grid, isText, textOf } from "../../read/cells";
import { isEmpty } from "../../read/records/cell";
import { figureIn, isFigure } from "../../read/records/figure";
import { squashed, unitsOf, wordsOf } from "../../read/records/headers";
import { type Heading, headingOf, type Lexicon, unitsNotes } from "../../read/records/heading";
import { headerRowOf } from "../../read/records/rows";
import { remembered } from "../../read/words/vocabulary";
import {
  ABOUT,
  ANSWERS,
  BENEFIT_WORDS,
  ENDED,
  FREQUENCIES,
  type Hint,
  HINTS,
  HOW_OFTEN,
  IN_ARREARS,
  NEAR_MISSES,
  OF_PAY,
  QUALIFIER,
  STATUSES,
  TRANCHE,
} from "../../read/words/policies";
import { type Defaults, defaultsIn, HEADERS, IGNORE } from "./defaults";
import { DEFINITIONS, type Field, OLDEST } from "./fields";
import { unitsDoubt } from "./units";

export interface ListColumn {
  readonly index: number;
  /** "column 3" if it has none. */
  readonly header: string;
  readonly field: Field | undefined;
  /** What names this column alone in `defaults`, with its brackets. */
  readonly reference: string;
  /** Why the list is refused until the user says what this column is. */
  readonly doubt?: string;
}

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

type Draft = { -readonly [K in keyof ListColumn]: ListColumn[K] };

const fieldOf = remembered((header) => HEADERS.fieldOf(header));

export const isFieldName = (text: string): boolean => fieldOf(text) !== undefined;

const LEXICON: Lexicon = {
  fieldOf,
  qualifies: (text) => QUALIFIER.test(wordsOf(text)),
  isTitle: (text) => STATUSES.has(squashed(text)),
};

/** Two columns of these would have to be added, so that a second one matters even beside a plain first. */
const ADDITIVE: readonly Field[] = ["amount", "spouse amount", "premium"];

/** A near miss of these matters even beside the field itself, since it may be a tranche or the only mark of a death. */
const NEVER_SPARE: readonly Field[] = ["amount", "date of death", "married"];

/** Fields that say the same thing in other ways. */
const KIN: readonly (readonly Field[])[] = [
  ["date of birth", "age"],
  ["retirement age", "retirement date"],
  ["entry date", "duration"],
  ["spouse fraction", "spouse amount"],
  ["spouse date of birth", "spouse age", "age gap"],
];
const kinOf = (field: Field): readonly Field[] => KIN.find((kin) => kin.includes(field)) ?? [field];

function columnsOf(cells: Grid, heading: Heading): Draft[] {
  const headers = heading.headers.map(({ text }) => text);
  return headers.flatMap((header, index) => {
    if (!header && !cells.some((row, r) => r >= heading.firstRow && !isEmpty(row[index]))) return [];
    const isSole = header && headers.indexOf(header) === headers.lastIndexOf(header);
    const place = `column ${index + 1}`;
    return { index, header: header || place, field: undefined, reference: `[${isSole ? header : place}]` };
  });
}

/** The columns that a header in `defaults` could mean, by the strictest test that finds any. */
function picked(columns: readonly Draft[], header: string): Draft[] {
  const tests = [
    (column: Draft) => column.header === header,
    (column: Draft) => wordsOf(column.header) === wordsOf(header),
    (column: Draft) => squashed(column.header) === squashed(header),
    (column: Draft) => `column${column.index + 1}` === squashed(header),
  ];
  return tests.map((test) => columns.filter(test)).find((found) => found.length) ?? [];
}

/** Settles the columns that `defaults` names, and gives them back. */
function insist(columns: readonly Draft[], { picks }: Defaults, faults: string[]): Set<Draft> {
  const settled = new Set<Draft>();
  for (const { field, header } of picks) {
    const found = picked(columns, header);
    const cause = `defaults gives ${field} as [${header}]`;
    if (!found.length)
      faults.push(
        `${cause}, and the list has no such header. Choose from: ${columns.map((one) => one.header).join(", ")}.`,
      );
    else if (found.length > 1 && field !== IGNORE)
      faults.push(
        `${cause}, which heads ${found.length} columns. Give its place, such as [column ${found[0].index + 1}].`,
      );
    else if (found.some((column) => settled.has(column) && (column.field ?? IGNORE) !== field))
      faults.push(`${cause}, and names that column in another row too. Keep one of them.`);
    else
      for (const column of found) {
        column.field = field === IGNORE ? undefined : field;
        settled.add(column);
      }
  }
  return settled;
}

/** Whether the header's units are ones that the field can have. */
function unitsFit(header: string, field: Field): boolean {
  const { perYear, scale, percent } = unitsOf(header);
  const { holds } = DEFINITIONS[field];
  return (
    (perYear === 1 || holds === "money" || holds === "years") &&
    (scale === 1 || holds === "money") &&
    (!percent || holds === "share")
  );
}

/** Whether any of a column's filled cells passes a test. */
type Holds = (test: (cell: unknown) => boolean) => boolean;

/** The field that a header names. A "benefit" may be its kind or its size, and its cells say which. */
function named(header: string, holds: Holds): Field | undefined {
  const field = fieldOf(header);
  const isSize =
    field === "benefit" && /benefit\b(?! type)/.test(HEADERS.spelt(header)) && !holds((cell) => !isFigure(cell));
  return isSize && holds(isFigure) ? "amount" : field;
}

/** The first of some hints that fits a column. */
function hintAmong(hints: readonly Hint[], header: string, holds: Holds): Hint | undefined {
  const words = HEADERS.spelt(header);
  if (ABOUT.test(words) && !words.startsWith("age ")) return undefined;
  const tests = {
    anything: () => true,
    answers: (cell: unknown) => cell === 1 || ANSWERS.has(squashed(textOf(cell))),
    yes: (cell: unknown) => cell === 1 || ANSWERS.get(squashed(textOf(cell))) === "yes",
    ages: (cell: unknown) => Number(figureIn(cell)) <= OLDEST,
    figures: (cell: unknown) => isFigure(cell) && !/\bdate\b/.test(words),
  };
  return hints.find(
    ([, hint, under]) =>
      hint.test(words) && holds(typeof under === "string" ? tests[under] : (cell) => under.test(textOf(cell))),
  );
}

/** So many rows show what a column of words says. */
const SAMPLE = 1000;

/** A column of words may give a field, whatever its header. Only a word that would change a value counts. */
function betrayed(header: string, sample: readonly unknown[], hasRetirement: boolean): Field | undefined {
  const words = [...new Set(sample.filter(isText))];
  if (words.length > 20 || /spouse|partner/i.test(header)) return undefined;
  const areMost = (test: (word: string) => boolean): boolean => 2 * words.filter(test).length > words.length;
  // A single letter may stand for anything.
  const [benefitOf, statusOf, frequencyOf] = [BENEFIT_WORDS, STATUSES, FREQUENCIES].map(
    (known) => (word: string) => (word.trim().length > 1 && known.get(squashed(word))) || "",
  );
  const idle = ["annuity", hasRetirement ? "deferred annuity" : "immediate annuity"];
  if (areMost((word) => !!benefitOf(word)) && words.some((word) => !idle.includes(benefitOf(word)))) return "benefit";
  const telling = hasRetirement ? ["pensioner", "dependant"] : ["deferred"];
  const matters = words.some((word) => ENDED.test(word) || telling.includes(statusOf(word)));
  if (matters && areMost((word) => ENDED.test(word) || !!statusOf(word))) return "status";
  if (OF_PAY.test(wordsOf(header))) return undefined;
  if (words.some((word) => HOW_OFTEN.test(word)) && areMost((word) => HOW_OFTEN.test(word) || !!frequencyOf(word)))
    return "frequency";
  return words.length <= 4 && words.some((word) => IN_ARREARS.test(word)) ? "timing" : undefined;
}

const cureFor = ({ reference }: Draft, field: Field): string =>
  `add a row to defaults: ${field}, ${reference} to use it as that, or ${IGNORE}, ${reference} to pass it over.`;

const mayBearOn = ({ header }: Draft, field: Field): string =>
  `The column ${show(header)} is not understood, and may bear on the ${field}.`;

const isAmong = (given: ReadonlySet<Field | undefined>, field: Field): boolean =>
  kinOf(field).some((one) => given.has(one));

function rivalry(field: Field, rivals: readonly Draft[]): string {
  const names = rivals.map(({ header }) => show(header));
  const tranches = ADDITIVE.includes(field) ? " For tranches, add them up in one column, or value each in turn." : "";
  return `${names.slice(0, -1).join(", ")} and ${names.at(-1)} could each be the ${field}. Say which in defaults, with a row such as ${field}, ${rivals[0].reference}.${tranches}`;
}

/** Says why a column is in doubt, if it has a rival or is not understood. */
function raiseDoubts(
  open: readonly Draft[],
  hints: ReadonlyMap<Draft, Field>,
  given: ReadonlySet<Field | undefined>,
): void {
  for (const column of open) {
    const field = column.field ?? hints.get(column);
    if (!field) continue;
    const rivals = open.filter(
      (other) => other.field === field || (ADDITIVE.includes(field) && hints.get(other) === field),
    );
    if (rivals.length > 1 && rivals.includes(column)) column.doubt = rivalry(field, rivals);
    else if (field === "amount" && TRANCHE.test(wordsOf(column.header))) column.field = field;
    else if (!column.field && !isAmong(given, field))
      column.doubt = `${mayBearOn(column, field)} Add a column ${field}, or ${cureFor(column, field)}`;
  }
}

/** Doubts each column that is understood, but that the cells around the list could give another sense. */
function doubtSenses(
  cells: Grid,
  { headerRow, firstRow, columns }: Omit<Survey, "faults">,
  open: readonly Draft[],
  { headers }: Heading,
  defaults: Defaults,
): void {
  const notes = unitsNotes(cells, headerRow, firstRow);
  const frequency = columns.find(({ field }) => field === "frequency");
  const isOften = (cell: unknown): boolean => Number(FREQUENCIES.get(squashed(textOf(cell))) ?? cell) > 1;
  const isFrequent = (): boolean =>
    isOften(defaults.values.get("frequency")?.value) ||
    (!!frequency && cells.some((row) => isOften(row[frequency.index])));
  for (const column of open) {
    const { field, header, index, reference } = column;
    if (!field || column.doubt) continue;
    const { perhapsUnder } = headers[index];
    if (perhapsUnder)
      column.doubt = `${show(perhapsUnder)} may be meant to stand over ${show(header)} too. If so, write both in one cell; if not, add a row to defaults: ${field}, ${reference}.`;
    else if (DEFINITIONS[field].holds === "money") column.doubt = unitsDoubt(column, { columns, notes, isFrequent });
  }
}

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
  const top = cells.slice(firstRow, firstRow + SAMPLE);
  const hasRetirement = [
    ...defaults.values.keys(),
    ...columns.map(({ field, header }) => field ?? fieldOf(header)),
  ].some((field) => field?.startsWith("retirement"));

  const hints = new Map<Draft, Field>();
  const misses = new Map<Draft, Hint>();
  for (const column of open) {
    const { header, index } = column;
    const holds: Holds = (test) => cells.some((row, r) => r >= firstRow && !isEmpty(row[index]) && test(row[index]));
    const field = named(header, holds);
    const miss = field ? undefined : hintAmong(NEAR_MISSES, header, holds);
    // Even an empty Spouse DOD is no slip for Spouse DOB.
    const near = field || squashed(header).endsWith("dod") ? undefined : HEADERS.misspelt(header);
    if (field && unitsFit(header, field)) column.field = insisted.has(field) ? undefined : field;
    else if (miss) misses.set(column, miss);
    else if (near && !insisted.has(near))
      column.doubt = `The header ${show(header)} looks like a misspelling of ${near}. Correct it, or ${cureFor(column, near)}`;
    else {
      const hint =
        field ?? betrayed(header, columnOf(top, index), hasRetirement) ?? hintAmong(HINTS, header, holds)?.[0];
      if (hint && !insisted.has(hint)) hints.set(column, hint);
    }
  }
  const given = new Set(columns.map(({ field }) => field));
  for (const [column, [field, , , cure]] of misses)
    if (NEVER_SPARE.includes(field) || !isAmong(given, field))
      column.doubt = `${mayBearOn(column, field)} ${cure} add a row to defaults: ${IGNORE}, ${column.reference} to pass it over.`;
  raiseDoubts(open, hints, given);
  doubtSenses(cells, { headerRow, firstRow, columns }, open, heading, defaults);
  for (const column of open) if (column.doubt) column.field = undefined;
  return {
    headerRow,
    firstRow,
    columns,
    faults: [...new Set([...faults, ...columns.flatMap(({ doubt }) => doubt ?? [])])],
  };
}

/** How a list's columns are understood. It never refuses, so that the pane can show a list that needs correcting. */
export function surveyList(cells: Grid, defaults: Grid | undefined): Survey {
  const read = attempt(() => defaultsIn(defaults));
  if (!(read instanceof InputError)) return surveyWith(cells, read);
  const survey = surveyWith(cells, defaultsIn());
  return { ...survey, faults: [read.message, ...survey.faults] };
}
