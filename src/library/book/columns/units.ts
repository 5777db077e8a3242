// Columns of money whose headers give no units, in a list that suggests some.
import { show } from "../../../core/errors";
import { wordsOf } from "../../../read/records/spelling";
import { periodName, scaleIn, unitsOf } from "../../../read/records/units";
import type { UnitsNote } from "../../../read/records/heading";
import { ASSURED } from "../../../read/words/policies";
import { IGNORE } from "../defaults";
import { DEFINITIONS, type Field } from "../fields";
import type { Holds } from "./signs";

interface Column {
  readonly header: string;
  readonly field: Field | undefined;
  readonly reference: string;
}

/** What the rest of a list says of its money. */
export interface Signs {
  readonly columns: readonly Column[];
  readonly notes: readonly UnitsNote[];
  /** The different numbers of payments a year. */
  readonly frequencies: () => number[];
}

const YEARLY = /annual|year|annum|\bp ?a\b/;
const INSTALMENT = /^(?!.*pension).*\b(?:payment|gross)\b/;
const SUMMED = /\b(?:total|aggregate|sum of)\b/;
const PARTNERS: Partial<Record<Field, Field>> = { amount: "spouse amount", "spouse amount": "amount" };

function isAbout(note: UnitsNote, field: Field | undefined): boolean {
  const words = wordsOf(note.text);
  const [ofPremiums, ofBenefits] = [/premium/.test(words), /pensions|benefit|annuit|assured|insured/.test(words)];
  if (!ofPremiums && !ofBenefits) return !/salar|earnings|assets/.test(words);
  return field === "premium" ? ofPremiums : ofBenefits;
}

/** Why a column of money cannot be taken as a year's, in single units, until the user says so. */
export function unitsDoubt(column: Column, { columns, notes, frequencies }: Signs): string | undefined {
  const { header, field, reference } = column;
  const [words, own] = [wordsOf(header), unitsOf(header)];
  const lacksPeriod = own.perYear === 1 && !YEARLY.test(words) && !ASSURED.test(words);
  const doubt = (sign: string, unit: string): string =>
    `${sign}, and the header ${show(header)} does not give its units. Put them in it, as in ${show(`${header} (${unit})`)}; or, if the figures are right as they stand, add a row to defaults: ${field}, ${reference}.`;

  /** No one header serves rows of several periods. */
  const doubtPeriod = (sign: string, [perYear, ...others]: readonly number[]): string => {
    const name = others.every((other) => other === perYear) && periodName(perYear);
    return name
      ? doubt(sign, name)
      : `${sign}, and the rows of ${show(header)} may be for different periods. Make every figure a year's, and head it "${field} per year"; or, if they are right as they stand, add a row to defaults: ${field}, ${reference}.`;
  };

  const about = notes.filter((one) => isAbout(one, field));
  const periods = about.flatMap(({ isOfPeriod, text }) => (isOfPeriod ? unitsOf(text).frequency : []));
  for (const note of about) {
    const sign = `The list says ${show(note.text)}`;
    if (note.isOfPence)
      return `${sign}. Give ${show(header)} in whole units, and add a row to defaults: ${field}, ${reference}.`;
    if (note.isOfScale && own.scale === 1) return doubt(sign, scaleIn(note.text));
    if (note.isOfPeriod && lacksPeriod) return doubtPeriod(sign, periods);
    if (note.isOfPeriod && own.perYear > 1 && unitsOf(note.text).frequency !== own.perYear)
      return doubtPeriod(sign, [own.perYear, ...periods]);
  }
  const partner = columns.find((other) => field && other.field && other.field === PARTNERS[field]);
  if (partner) {
    const [{ perYear, scale }, sign] = [unitsOf(partner.header), `The list has ${show(partner.header)}`];
    if (scale > 1 && own.scale === 1 && !words.includes("¤")) return doubt(sign, scaleIn(partner.header));
    if (perYear > 1 && lacksPeriod) return doubtPeriod(sign, [perYear]);
  }
  // Where the frequency is called the mode, a premium is as often the modal one.
  const isModal =
    field === "premium" && columns.some((other) => other.field === "frequency" && /mode/i.test(other.header));
  const often = lacksPeriod && (isModal || INSTALMENT.test(words)) ? frequencies() : [];
  return often.some((count) => count > 1) ? doubtPeriod("Payments are more often than yearly", often) : undefined;
}

/** A header whose period can be taken in two ways is refused even when `defaults` names it, since that says no more. */
export function unclearPeriod({ header, field }: Column): string | undefined {
  if (!field || DEFINITIONS[field].holds !== "money" || !unitsOf(header).isUnclear) return undefined;
  return `${show(header)} does not show how many of its figures make a year's ${field}. Head it with one period, as in "${field} per year", "${field} per month", "${field} per quarter" or "${field} half-yearly".`;
}

/** Grouped data often give the whole group's money, which a count would multiply again. And 2 lives may be one couple. */
export function countDoubt(
  { header, reference }: Column,
  columns: readonly Column[],
  holds: Holds,
): string | undefined {
  const cure = `If so, the count is not wanted: add a row to defaults: ${IGNORE}, ${reference} to pass it over.`;
  const mayBeCouples =
    /lives/i.test(header) &&
    columns.some(({ field }) => field?.startsWith("spouse")) &&
    !holds((cell) => Number(cell) > 2) &&
    holds((cell) => Number(cell) === 2);
  if (mayBeCouples)
    return `${show(header)} may tell a policy on two lives, which it would double. ${cure} If it counts like policies, add a row to defaults: count, ${reference}.`;
  const total = columns.find(
    (other) => other.field && DEFINITIONS[other.field].holds === "money" && SUMMED.test(wordsOf(other.header)),
  );
  return (
    total &&
    `${show(total.header)} may be for the whole group, and ${show(header)} would multiply it again. ${cure} If it is for each one, add a row to defaults: count, ${reference}.`
  );
}
