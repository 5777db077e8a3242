// Names that tell a file's tables apart, in the file's own words.
import { columnName } from "../cells";
import { groupBy } from "../group-by";
import type { Verdict } from "../meaning";
import type { Exhibit } from "../meaning/exhibit";
import { toldApart } from "../told-apart";
import { sexAndYearsIn, sexIn, yearOf, yearsIn } from "../words/people";
import { isKind, mayBeSex, roleOf } from "../words/roles";
import { unitIn } from "../words/units";

/** The words that may name a table. */
export interface Words {
  readonly sheet: string;
  readonly titles: readonly string[];
  readonly parts: readonly string[];
  /** What to fall back on, in turn, for two tables that those leave alike. */
  readonly further: readonly string[];
}

/** A text as part of a name: a short one whole, and of a long one or a column's name only its sex and years. */
function nameParts(text: string): string[] {
  if (!text) return [];
  if ((!roleOf(text) || mayBeSex(text)) && text.length <= 60) return unitIn(text) ? [] : [text];
  // The year of RP2000 is part of a table's name, and no date.
  const named = /(?<!\p{L})\p{Lu}\p{L}+-?\d{4}(?!\d)/u.exec(text.slice(0, 60))?.[0];
  return sexAndYearsIn(text).map((word) => (named?.endsWith(word) && !roleOf(named) ? named : word));
}

function wordsOf({ column: { labels, headers }, role }: Exhibit, isByYear: boolean): string[] {
  const texts = [...labels, ...headers.slice(isByYear && yearOf(headers[0]) ? 1 : 0).toReversed()];
  // A header that claimed something which the figures did not bear out, such as "Surviving spouse", is a name.
  return [
    ...new Set(
      texts.flatMap((text) =>
        mayBeSex(text) && role === roleOf(text)
          ? []
          : !role && isKind(roleOf(text)) && text.length <= 60 && text === headers[0]
            ? [text]
            : nameParts(text),
      ),
    ),
  ];
}

/** The words that all of a table's own columns share, and its sex and years if only some say them. */
export function wordsFor({ exhibits, reading, block, sort }: Verdict, sheet: string): Words {
  const own = exhibits.filter((one, k) => k === 0 || !reading || isKind(one.role) || !one.role);
  const all = own.map((one) => wordsOf(one, sort === "scale"));
  const shared = (all[0] ?? []).filter((word) => all.every((words) => words.includes(word)));
  const identity = all.map((words) => words.flatMap(sexAndYearsIn)).find(({ length }) => length) ?? [];
  const {
    headers = [],
    labels = [],
    index = block.ageColumn,
    lines = block.columns[0].lines,
  } = exhibits[0]?.column ?? {};
  const place = block.across ? `row ${index + 1}` : `column ${columnName(index)}`;
  const start = block.across ? `column ${columnName(lines[0].row)}` : `row ${lines[0].row + 1}`;
  return {
    sheet,
    titles: block.titles,
    parts: [...shared, ...identity.filter((word) => !shared.some((text) => text.includes(word)))],
    further: [headers[0] ?? "", headers.slice(1).join(", "), labels.join(", "), place, `from ${start}`],
  };
}

/** From the fewest words to the most. */
const TITLE_WORDS: readonly ((title: string) => string[])[] = [() => [], sexAndYearsIn, nameParts, (title) => [title]];

const usesOf = (words: readonly string[]): Map<string, number> =>
  new Map(groupBy(words, (word) => word).map((same) => [same[0], same.length]));

function namesWith(all: readonly Words[], titleWords: (title: string) => string[], fileName: string): string[] {
  const words = all.map(({ sheet, titles, parts }) =>
    [...new Set([sheet, ...titles.flatMap(titleWords), ...parts])].filter(Boolean),
  );
  const [uses, titleUses] = [usesOf(words.flat()), usesOf(all.flatMap(({ titles }) => titles))];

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
    const ownTitle = titles.findLast((title) => titleUses.get(title) === 1);
    const sex = name.some(sexIn) ? undefined : nearestFirst.map(sexIn).find(Boolean);
    return (
      (all.length === 1 ? [...name, years, sex] : [years, ...name, sex]).filter(Boolean).join(", ") ||
      ownTitle ||
      fileName
    );
  });
}

/** Each table is named by the fewest words that tell it from the others, and by its sex and years. A lone one takes its title. */
export function namesFor(all: readonly Words[], fileName: string): string[] {
  let best: string[] = [];
  for (const titleWords of TITLE_WORDS) {
    const names = namesWith(all, titleWords, fileName);
    if (new Set(names).size > new Set(best).size) best = names;
    if (new Set(best).size === all.length) break;
  }
  return toldApart(
    best,
    all.map(({ further }) => further),
  );
}
