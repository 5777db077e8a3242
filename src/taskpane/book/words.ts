// A book and its basis in words.
import { isoDate } from "../../core/book/dates";
import { show } from "../../core/errors";
import type { Item } from "../../read/found/table";
import type { BookInputs, BookTable } from "./inputs";

/** Pence would be noise in a large total. */
export const moneyPlaces = (total: number): number => (Math.abs(total) < 100_000 ? 2 : 0);

/** With its month spelt out, so that a date that was misread is seen to be. */
export const dateWords = (serial: number): string =>
  new Date(isoDate(serial)).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });

/** A refusal of the whole list speaks of the functions' arguments, and of rows of `defaults` that here the pane writes. */
export const forPane = (refusal: string): string =>
  refusal
    .replace(
      /^defaults gives ([a-z ]+) as \[(.*)\], and the list has no such header.*/s,
      "You said what ‘$2’ is, and the list no longer has that header. Put it back, or undo your corrections below.",
    )
    .replace(/^policies /, "The list ")
    .replace("since female is given", "since women have a basis of their own")
    .replace(/add a row to defaults: ignore, .*? to pass it over\./s, "say below that it is not used.")
    .replace(/add a row to defaults: ([a-z ]+), \[.*\]\.$/s, "say below that it is the $1.")
    .replace(/add a row to defaults: .* to pass it over\./s, "say below what it is.")
    .replace(/name its column in defaults, with a row such as .*?\]\./s, "choose it under Columns.")
    .replace(/in defaults, with a row such as .*?\]\./s, "below.");

function tableWords({ source, improvement }: BookTable): string {
  if (!improvement) return `${source.name}, ${"table" in source ? "with no improvement" : "generational as it stands"}`;
  const { scale, baseYear } = improvement;
  const by = typeof scale.value === "number" ? `${show(100 * scale.value)}% a year` : scale.standsFor;
  return `${source.name}, improved from ${baseYear.value} by ${by}`;
}

/** Each part of the basis, with what it is. */
export function basisWords({ date, interest, tables: { table, female, before, femaleBefore } }: BookInputs): Item[] {
  const lives = { [female ? "Men" : "Everyone"]: [table, before], Women: [female, femaleBefore] };
  return [
    ["Date", dateWords(date.value)],
    ["Interest", `At ${interest.words}`],
    ...Object.entries(lives).flatMap(([who, [after, until]]): Item[] =>
      after ? [[who, tableWords(after) + (until ? `. Until retirement, ${tableWords(until)}` : "")]] : [],
    ),
  ];
}
