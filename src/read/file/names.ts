import { sexIn, yearsIn } from "../header";
import type { Candidate } from "./found";
import { nameParts, sexAndYearsIn } from "./identify";

export interface Located extends Candidate {
  readonly sheet: string;
}

const LONGEST = 160;

/** On one line, with no control characters. */
export const printable = (name: string): string =>
  name
    .slice(0, 2 * LONGEST)
    .replace(/[\p{C}\s]+/gu, " ")
    .trim()
    .slice(0, LONGEST);

/** From the fewest words to the most. */
const TITLE_WORDS: readonly ((title: string) => string[])[] = [() => [], sexAndYearsIn, nameParts, (title) => [title]];

function namesWith(all: readonly Located[], titleWords: (title: string) => string[], fileName: string): string[] {
  const words = all.map(({ sheet, titles, parts }) =>
    [...new Set([sheet, ...titles.flatMap(titleWords), ...parts])].filter(Boolean),
  );
  const uses = new Map<string, number>();
  for (const word of words.flat()) uses.set(word, (uses.get(word) ?? 0) + 1);

  return all.map(({ sheet, titles, parts }, k) => {
    const own = words[k].filter((word) => uses.get(word) !== all.length);
    const name = all.length === 1 ? [titles[0] ?? (sheet && !/^sheet ?\d$/i.test(sheet) ? sheet : fileName)] : own;
    const nearestFirst = [...parts, ...titles.toReversed()];
    const years = name.some(yearsIn)
      ? undefined
      : nearestFirst
          .filter((word) => word.length < 12)
          .map(yearsIn)
          .find(Boolean);
    const sex = name.some(sexIn) ? undefined : nearestFirst.map(sexIn).find(Boolean);
    return (all.length === 1 ? [...name, years, sex] : [years, ...name, sex]).filter(Boolean).join(", ") || fileName;
  });
}

/**
 * Each table is named by the fewest words that tell it from the others, and by its sex and years. A lone one takes its
 * title.
 */
export function namesFor(all: readonly Located[], fileName: string): string[] {
  let best: string[] = [];
  for (const titleWords of TITLE_WORDS) {
    const names = namesWith(all, titleWords, fileName);
    if (new Set(names).size > new Set(best).size) best = names;
    if (new Set(best).size === all.length) break;
  }
  return best;
}

/** Numbers the second and later uses of a name. */
export function distinct(names: readonly string[]): string[] {
  const uses = new Map<string, number>();
  return names.map(printable).map((name) => {
    uses.set(name, (uses.get(name) ?? 0) + 1);
    return uses.get(name) === 1 ? name : `${name} (${uses.get(name)})`;
  });
}
