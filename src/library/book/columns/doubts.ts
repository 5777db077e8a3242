// Why a list is refused until the user says what a column is.
import { show } from "../../../core/errors";
import { columnOf, type Grid, textOf } from "../../../read/cells";
import { squashed, wordsOf } from "../../../read/records/spelling";
import { type Heading, unitsNotes } from "../../../read/records/heading";
import { unitsOf } from "../../../read/records/units";
import { FREQUENCIES } from "../../../read/words/policy-cells";
import { type Hint, TRANCHE } from "../../../read/words/policy-hints";
import { type Defaults, IGNORE } from "../defaults";
import { DEFINITIONS, type Field } from "../fields";
import type { Draft } from "./column";
import { holdsIn } from "./signs";
import type { Survey } from "./survey";
import { countDoubt, unitsDoubt } from "./units";

/** Fields that say the same thing in other ways. */
const KIN: readonly (readonly Field[])[] = [
  ["date of birth", "age"],
  ["retirement age", "retirement date"],
  ["entry date", "duration"],
  ["spouse fraction", "spouse amount"],
  ["spouse date of birth", "spouse age", "age gap"],
];
const kinOf = (field: Field): readonly Field[] => KIN.find((kin) => kin.includes(field)) ?? [field];

/** What a column must hold to be used as a field, where one like it often holds something else. */
const UNITS: Partial<Record<Field, string>> = {
  amount: "a year's payments or the sum assured, in single units",
  "spouse amount": "a year's payments, in single units",
  premium: "a year's premiums, in single units",
  count: "in single units",
  frequency: "the payments a year, and not the time between them",
  duration: "in years",
  term: "in years",
  guarantee: "in years",
  increase: "a yearly rate",
  revaluation: "a yearly rate",
  multiple: "the whole factor on q, as 150% is",
};

/** A column that is named in `defaults` keeps the units of its header. */
function unitsFor(header: string, field: Field): string {
  const { perYear, scale } = unitsOf(header);
  const { holds } = DEFINITIONS[field];
  if (holds === "money" && perYear * scale > 1)
    return ` Going by its header, its figures would be multiplied by ${(perYear * scale).toLocaleString("en")}.`;
  if (holds === "years" && perYear > 1) return ` Going by its header, its figures would be divided by ${perYear}.`;
  return UNITS[field] ? ` To be used, it must be ${UNITS[field]}.` : "";
}

const cureFor = ({ header, reference }: Draft, field: Field): string =>
  `add a row to defaults: ${field}, ${reference} to use it as that, or ${IGNORE}, ${reference} to pass it over.${unitsFor(header, field)}`;

/** Two columns of these would have to be added, so that a second one matters even beside a plain first. */
const TRANCHES: Partial<Record<Field, string>> = {
  amount:
    " For tranches, add them up in one column; or value each in turn, and any spouse's amount or premium with only one.",
  "spouse amount": " For tranches, add them up in one column, or value each in turn.",
  premium: " For tranches, add them up in one column.",
};

const ADVICE: Partial<Record<Field, string>> = {
  ...TRANCHES,
  "retirement date":
    " If one is planned and one actual, first fill the blanks of the actual from the planned, and name the actual.",
};

const mayBearOn = ({ header }: Draft, field: Field): string =>
  `The column ${show(header)} is not understood, and may bear on the ${field}.`;

const isAmong = (given: ReadonlySet<Field | undefined>, field: Field): boolean =>
  kinOf(field).some((one) => given.has(one));

function rivalry(field: Field, rivals: readonly Draft[]): string {
  const names = rivals.map(({ header }) => show(header));
  return `${names.slice(0, -1).join(", ")} and ${names.at(-1)} could each be the ${field}. Say which in defaults, with a row such as ${field}, ${rivals[0].reference}.${ADVICE[field] ?? ""}`;
}

export const misspelling = (column: Draft, near: Field): string =>
  `The header ${show(column.header)} looks like a misspelling of ${near}. Correct it, or ${cureFor(column, near)}`;

/** Doubts each column that bears on a field and must not be taken for it. */
export function doubtNearMisses(misses: ReadonlyMap<Draft, Hint>, given: ReadonlySet<Field | undefined>): void {
  for (const [column, [field, , , cure, matters = "without"]] of misses)
    if (matters !== "without" || !isAmong(given, field))
      column.doubt = `${mayBearOn(column, field)} ${cure} add a row to defaults: ${IGNORE}, ${column.reference} to pass it over.`;
}

/** Says why a column is in doubt, if it has a rival or is not understood. */
export function raiseDoubts(
  open: readonly Draft[],
  hints: ReadonlyMap<Draft, Field>,
  given: ReadonlySet<Field | undefined>,
): void {
  for (const column of open) {
    const field = column.field ?? hints.get(column);
    if (!field) continue;
    const rivals = open.filter((other) => other.field === field || (field in TRANCHES && hints.get(other) === field));
    if (rivals.length > 1 && rivals.includes(column)) column.doubt = rivalry(field, rivals);
    else if (field === "amount" && TRANCHE.test(wordsOf(column.header))) column.field = field;
    else if (!column.field && !isAmong(given, field))
      column.doubt = `${mayBearOn(column, field)} Add a column ${field}, or ${cureFor(column, field)}`;
  }
}

/** Doubts each column that is understood, but that the cells around the list could give another sense. */
export function doubtSenses(
  cells: Grid,
  { headerRow, firstRow, columns }: Omit<Survey, "faults">,
  open: readonly Draft[],
  { headers }: Heading,
  defaults: Defaults,
): void {
  const notes = unitsNotes(cells, headerRow, firstRow);
  const frequency = columns.find(({ field }) => field === "frequency");
  const frequencies = (): number[] => {
    const said = new Set(frequency ? columnOf(cells, frequency.index) : []).add(
      defaults.values.get("frequency")?.value,
    );
    return [...said]
      .map((cell) => Number(FREQUENCIES.get(squashed(textOf(cell))) ?? cell))
      .filter((count) => count > 0);
  };
  for (const column of open) {
    const { field, header, index, reference } = column;
    if (!field || column.doubt) continue;
    const { perhapsUnder } = headers[index];
    if (perhapsUnder)
      column.doubt = `${show(perhapsUnder)} may be meant to stand over ${show(header)} too. If so, write both in one cell; if not, add a row to defaults: ${field}, ${reference}.`;
    else if (field === "count") column.doubt = countDoubt(column, columns, holdsIn(cells, firstRow, index));
    else if (DEFINITIONS[field].holds === "money") column.doubt = unitsDoubt(column, { columns, notes, frequencies });
  }
}
