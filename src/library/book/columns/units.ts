// Columns of money whose headers give no units, in a list that suggests some.
import { show } from "../../../core/errors";
import { unitsOf, wordsOf } from "../../../read/records/headers";
import type { UnitsNote } from "../../../read/records/heading";
import { ASSURED } from "../../../read/words/policies";
import { IGNORE } from "../defaults";
import { DEFINITIONS, type Field } from "../fields";

interface Column {
  readonly header: string;
  readonly field: Field | undefined;
  readonly reference: string;
}

/** What the rest of a list says of its money. */
export interface Signs {
  readonly columns: readonly Column[];
  readonly notes: readonly UnitsNote[];
  /** Whether anything is paid more than once a year. */
  readonly isFrequent: () => boolean;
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
export function unitsDoubt(column: Column, { columns, notes, isFrequent }: Signs): string | undefined {
  const { header, field, reference } = column;
  const [words, own] = [wordsOf(header), unitsOf(header)];
  const lacksPeriod = own.perYear === 1 && !YEARLY.test(words) && !ASSURED.test(words);
  const doubt = (sign: string, unit: string): string =>
    `${sign}, and the header ${show(header)} does not give its units. Put them in it, as in ${show(`${header} (${unit})`)}; or, if the figures are right as they stand, add a row to defaults: ${field}, ${reference}.`;

  for (const note of notes.filter((one) => isAbout(one, field))) {
    const sign = `The list says ${show(note.text)}`;
    if (note.isOfPence)
      return `${sign}. Give ${show(header)} in whole units, and add a row to defaults: ${field}, ${reference}.`;
    if (note.isOfScale && own.scale === 1) return doubt(sign, "000s");
    if (note.isOfPeriod && lacksPeriod) return doubt(sign, "per month");
  }
  const partner = columns.find((other) => field && other.field && other.field === PARTNERS[field]);
  if (partner) {
    const [{ perYear, scale }, sign] = [unitsOf(partner.header), `The list has ${show(partner.header)}`];
    if (scale > 1 && own.scale === 1 && !words.includes("¤")) return doubt(sign, "000s");
    if (perYear > 1 && lacksPeriod) return doubt(sign, "per month");
  }
  // Where the frequency is called the mode, a premium is as often the modal one.
  const isModal =
    field === "premium" && columns.some((other) => other.field === "frequency" && /mode/i.test(other.header));
  return lacksPeriod && (isModal || INSTALMENT.test(words)) && isFrequent()
    ? doubt("Payments are more often than yearly", "per month")
    : undefined;
}

/** Grouped data often give the whole group's money, which a count would multiply again. */
export function countDoubt({ header, reference }: Column, columns: readonly Column[]): string | undefined {
  const total = columns.find(
    (other) => other.field && DEFINITIONS[other.field].holds === "money" && SUMMED.test(wordsOf(other.header)),
  );
  return (
    total &&
    `${show(total.header)} may be for the whole group, and ${show(header)} would multiply it again. If so, the count is not wanted: add a row to defaults: ${IGNORE}, ${reference} to pass it over. If it is for each one, add a row to defaults: count, ${reference}.`
  );
}
