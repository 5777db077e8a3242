// What a column's header and cells say of the field that it gives, or bears on.
import { type Grid, isText, textOf } from "../../../read/cells";
import { isEmpty } from "../../../read/records/cell";
import { figureIn, isFigure } from "../../../read/records/figure";
import { squashed, wordsOf } from "../../../read/records/spelling";
import { unitsOf } from "../../../read/records/units";
import { ANSWERS, BENEFIT_WORDS, ENDED, FREQUENCIES, STATUSES } from "../../../read/words/policy-cells";
import { ABOUT, type Hint, HOW_OFTEN, IN_ARREARS, OF_PAY } from "../../../read/words/policy-hints";
import { remembered } from "../../../read/words/vocabulary";
import { HEADERS } from "../defaults";
import { DEFINITIONS, type Field, OLDEST } from "../fields";

export const fieldOf = remembered((header) => HEADERS.fieldOf(header));

export const isFieldName = (text: string): boolean => fieldOf(text) !== undefined;

/** Whether the header's units are ones that the field can have. */
export function unitsFit(header: string, field: Field): boolean {
  const { perYear, isUnclear, scale, percent } = unitsOf(header);
  const { holds } = DEFINITIONS[field];
  return (
    (perYear === 1 || holds === "money" || holds === "years") &&
    ((scale === 1 && !isUnclear) || holds === "money") &&
    (!percent || holds === "share")
  );
}

/** Whether any of a column's filled cells passes a test. */
export type Holds = (test: (cell: unknown) => boolean) => boolean;

export const holdsIn =
  (cells: Grid, firstRow: number, index: number): Holds =>
  (test) =>
    cells.some((row, r) => r >= firstRow && !isEmpty(row[index]) && test(row[index]));

/** The field that a header names. A "benefit" may be its kind or its size, and its cells say which. */
export function named(header: string, holds: Holds): Field | undefined {
  const field = fieldOf(header);
  const isSize =
    field === "benefit" && /benefit\b(?! type)/.test(HEADERS.spelt(header)) && !holds((cell) => !isFigure(cell));
  return isSize && holds(isFigure) ? "amount" : field;
}

/** The first of some hints that fits a column. */
export function hintAmong(hints: readonly Hint[], header: string, holds: Holds): Hint | undefined {
  const words = HEADERS.spelt(header);
  if (ABOUT.test(words) && !words.startsWith("age ")) return undefined;
  const seen = new Set<string>();
  const tests = {
    anything: () => true,
    answers: (cell: unknown) => cell === 1 || ANSWERS.has(squashed(textOf(cell))),
    yes: (cell: unknown) => cell === 1 || ANSWERS.get(squashed(textOf(cell))) === "yes",
    // Among 1s, a 0 cannot be told from a blank.
    no: (cell: unknown) => cell === 1 || ANSWERS.get(squashed(textOf(cell))) === "no",
    several: (cell: unknown) => !isFigure(cell) && seen.add(textOf(cell).toUpperCase()).size > 1,
    ages: (cell: unknown) => Number(figureIn(cell)) <= OLDEST,
    figures: (cell: unknown) => isFigure(cell) && !/\bdate\b/.test(words),
  };
  return hints.find(
    ([, hint, under]) =>
      hint.test(words) && holds(typeof under === "string" ? tests[under] : (cell) => under.test(textOf(cell))),
  );
}

/** What else the list and its defaults give, on which it depends whether a status would change a value. */
interface Beside {
  readonly hasRetirement: boolean;
  /** By default, which a widow does not take. */
  readonly hasSpouses: boolean;
}

/** A column of words may give a field, whatever its header. Only a word that would change a value counts. */
export function betrayed(
  header: string,
  sample: readonly unknown[],
  { hasRetirement, hasSpouses }: Beside,
): Field | undefined {
  const words = [...new Set(sample.filter(isText))];
  if (words.length > 20 || /spouse|partner|relation/i.test(header)) return undefined;
  const areMost = (test: (word: string) => boolean): boolean => 2 * words.filter(test).length > words.length;
  // A single letter may stand for anything.
  const [benefitOf, statusOf, frequencyOf] = [BENEFIT_WORDS, STATUSES, FREQUENCIES].map(
    (known) => (word: string) => (word.trim().length > 1 && known.get(squashed(word))) || "",
  );
  const idle = ["annuity", hasRetirement ? "deferred annuity" : "immediate annuity"];
  if (areMost((word) => !!benefitOf(word)) && words.some((word) => !idle.includes(benefitOf(word)))) return "benefit";
  const telling = hasRetirement ? ["pensioner", "dependant"] : ["deferred", ...(hasSpouses ? ["dependant"] : [])];
  const matters = words.some((word) => ENDED.test(word) || telling.includes(statusOf(word)));
  if (matters && areMost((word) => ENDED.test(word) || !!statusOf(word) || squashed(word) === "member"))
    return "status";
  if (OF_PAY.test(wordsOf(header))) return undefined;
  if (words.some((word) => HOW_OFTEN.test(word)) && areMost((word) => HOW_OFTEN.test(word) || !!frequencyOf(word)))
    return "frequency";
  return words.length <= 4 && words.some((word) => IN_ARREARS.test(word)) ? "timing" : undefined;
}
