// A column's cells as numbers in order of age, before anything is known of what they measure.
import { attempt, InputError, refuse, show } from "../../core/errors";
import { MAX_ROWS } from "../../core/limits";
import { checkAges } from "../../core/table/life-table";
import type { AgeLabel } from "../age";
import { isBlank, isErrorText, isMissing, textOf } from "../cells";
import type { Block, Column, Door } from "../layout/block";
import { isNumeric, numbersIn } from "../number";
import { isJust } from "../words/vocabulary";
import type { Remark } from "./context";

export interface Entry {
  readonly label: AgeLabel;
  readonly row: number;
  /** A cell that is not a number keeps its text. */
  readonly value: number | string;
}

export interface Figures {
  /** From the first figure to the last. */
  readonly entries: readonly Entry[];
  /** The age that follows the last figure, if the sheet has one. */
  readonly next?: AgeLabel;
  /** Why the ages cannot be a table's. */
  readonly fault?: string;
  readonly remarks: readonly Remark[];
  /** The cells carry their own unit, as 0.3% does. */
  readonly hasUnit: boolean;
}

const MAX_REMARKS = 3;
const isDate = (label: string): boolean =>
  /^\d+[-/ ]\p{L}{3}|^\p{L}{3}[-/ ]\d|\d[-/.]\d+[-/.]\d|^[34]\d{4}$/u.test(label);
const isTotal = isJust("total");

export const numbersOf = (entries: readonly Entry[]): number[] =>
  entries.map(({ value }) => value).filter((value) => typeof value === "number");

export const isGap = ({ value }: Entry): boolean => typeof value === "string" && isMissing(value);

/** Rows with a figure and no age. A total or a parameter is only noted; one that may belong to the table is a doubt. */
function straysIn({ lines }: Column, values: readonly (number | undefined)[], across: boolean): Remark[] {
  const [first, last] = [lines.findIndex(({ age }) => age), lines.findLastIndex(({ age }) => age)];
  const strays = lines.flatMap((line, k) => (!line.age && values[k] ? [{ ...line, k, value: values[k] }] : []));
  return strays.slice(0, MAX_REMARKS).map(({ row, label, k, value }) => {
    const text = textOf(label);
    const near = values[k < first ? first : last] ?? NaN;
    const fits = value < 3 * near && (value > near / 3 || (k > last && near > 1));
    const firstAge = lines[first].age?.age ?? 0;
    const mayBelong = k < first ? firstAge > 0 && (firstAge <= 5 || (fits && /^$|\d|#/.test(text))) : k < last || fits;
    const cure = isDate(text) ? "Enter it as text." : "Give it an age, or leave it out.";
    return {
      cause: `${across ? "Column" : "Row"} ${row + 1} has a value, but its age is ${show(text)}${isDate(text) ? ", perhaps a group that became a date" : ""}`,
      done: "it is passed over",
      cure: mayBelong && !isTotal(text) ? cure : undefined,
    };
  });
}

/** Some lists give both 85 and 85+, and go on to later ages. Of such twins, the one with a figure is kept. */
function withoutTwins(entries: readonly Entry[]): Entry[] {
  const open = new Map(entries.filter(({ label }) => label.open).map((entry) => [entry.label.age, entry]));
  if (!open.size) return [...entries];
  const dropped = new Set(
    entries.flatMap((entry) => {
      const twin = entry.label.open ? undefined : open.get(entry.label.age);
      return twin ? [isGap(entry) ? entry : twin] : [];
    }),
  );
  return entries.filter((entry) => !dropped.has(entry));
}

/** A list may run backwards, or be sorted by its labels as text. In a range, any other disorder is a slip. */
function inOrder(entries: Entry[], column: Column, door: Door): Pick<Figures, "entries" | "fault"> {
  if (entries.length > MAX_ROWS)
    return { entries, fault: `The table has ${entries.length.toLocaleString("en")} rows. Give at most 10,000.` };
  const ages = entries.map(({ label }) => label.age);
  const sorted = entries.toSorted((a, b) => a.label.age - b.label.age);
  const twice = sorted.find(({ label }, k) => label.age === sorted[k - 1]?.label.age);
  if (twice && door === "file") {
    const fault = `Age ${twice.label.age} appears twice, and no labels tell the rows apart. Remove one, or label them. A select table needs a column for each duration.`;
    return { entries, fault };
  }
  const isBackwards = ages.every((age, k) => !(age >= ages[k - 1]));
  const texts = column.lines.map(({ label }) => textOf(label));
  const isSortedAsText = texts.every((text, k) => !(text < texts[k - 1]));
  const ordered = !twice && (door === "file" || isBackwards || isSortedAsText) ? sorted : entries;
  const fault = attempt(() => checkAges(ordered.map(({ label }) => label.age)));
  return { entries: ordered, fault: fault instanceof InputError ? fault.message : undefined };
}

/** Blanks, dashes and errors at an end of a column. Blanks after the last lives, or for an open group, lose nothing. */
function trimmedRemarks(dropped: readonly Entry[], isClosed: boolean): Remark[] {
  const marked = dropped.filter(({ label, value }) => value !== "" || !(isClosed || label.open));
  const error = marked.find(({ value }) => isErrorText(String(value)));
  const { label, value } = error ?? marked[0] ?? {};
  if (!label) return [];
  return [
    {
      cause: `It ${value === "" ? "is empty" : `has ${show(value)}`} at age ${show(label.age)}`,
      done: marked.length > 1 ? `that age and ${marked.length - 1} more are left out` : "that age is left out",
      cure: error && !isClosed ? "Replace it with a number, or leave that age out." : undefined,
    },
  ];
}

/** `counts` settles text such as 1,234 where nothing else does. */
export function figuresOf(column: Column, { mark, across }: Block, door: Door, counts: boolean): Figures {
  const { cells, lines } = column;
  const values = numbersIn(cells, counts, mark);
  const aged = lines.flatMap(({ age, row }, k) =>
    age ? [{ label: age, row, value: values[k] ?? (isBlank(cells[k]) ? "" : textOf(cells[k])) }] : [],
  );
  const { entries: all, fault } = inOrder(withoutTwins(aged), column, door);
  const isPresent = (entry: Entry): boolean => !isGap(entry) && !isErrorText(String(entry.value));
  const [first, last] = [all.findIndex(isPresent), all.findLastIndex(isPresent)];
  const entries = first < 0 ? all : all.slice(first, last + 1);
  const guessed = entries.at(-1)?.label.unknown && lines.find(({ age }) => age === entries.at(-1)?.label);
  return {
    entries,
    fault,
    next: first < 0 ? undefined : all[last + 1]?.label,
    hasUnit: cells.some((cell) => typeof cell === "string" && /[%‰]/.test(cell) && isNumeric(cell)),
    remarks: [
      ...straysIn(column, values, across),
      ...(first < 0 ? [] : trimmedRemarks(all.slice(0, first), false)),
      ...(first < 0 ? [] : trimmedRemarks(all.slice(last + 1), all[last].value === 0 || all[last].value === 1)),
      ...(guessed
        ? [{ cause: `The last age is ${show(guessed.label)}`, done: "it is taken to be an open group" }]
        : []),
    ],
  };
}

/** The entries' numbers, if the ages are sound and every one has a number. */
export function everyNumber(name: string, { entries, fault }: Pick<Figures, "entries" | "fault">): number[] {
  if (fault) refuse(fault);
  return entries.map(({ label, value }) =>
    typeof value === "number"
      ? value
      : refuse(`${name} is ${show(value)} at age ${show(label.age)}. Replace it with a number.`),
  );
}
