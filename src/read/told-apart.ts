import { groupBy } from "./group-by";
import { yearOf } from "./words/people";

const LONGEST = 160;

/** On one line, with no control characters. */
export const printable = (text: string, longest = LONGEST): string =>
  text
    .slice(0, 2 * longest)
    .replace(/[\p{C}\s]+/gu, " ")
    .trim()
    .slice(0, longest);

/** "Basic, 2012" with "qx(2012)" need not say the year twice. */
const extended = (name: string, word: string): string =>
  [...new Set([...name.split(", ").filter((part) => !(yearOf(part) && word.includes(part))), ...word.split(", ")])]
    .filter(Boolean)
    .join(", ");

/** Names that are alike take the first of their further words in which they differ, until none are. */
export function toldApart(given: readonly string[], further: readonly (readonly string[])[]): string[] {
  const names = given.map((name) => printable(name));
  for (let level = 0; further.some(({ length }) => level < length); level++) {
    for (const alike of groupBy([...names.keys()], (k) => names[k])) {
      const words = alike.map((k) => printable(further[k][level] ?? "", 60));
      if (new Set(words).size > 1) alike.forEach((k, j) => (names[k] = extended(names[k], words[j])));
    }
  }
  return names;
}
