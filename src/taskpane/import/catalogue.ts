// A file's tables as the pane lists them: each with its sex and year, and the latest first.
import { type FoundTable, isBasis, KIND_WORDS } from "../../read/found/table";
import { toldApart } from "../../read/told-apart";
import { sexOf, yearsIn } from "../../read/words/people";
import { sexesOf } from "./sexes";
import { latenessOf, yearAmong } from "./years";

export interface Listed {
  readonly table: FoundTable;
  /** No other table in the file has the same. */
  readonly label: string;
  readonly sex?: string;
  readonly year?: string;
  /** The words of its label, less those that give its sex and year. */
  readonly words: readonly string[];
}

export const isLife = ({ kind }: FoundTable): boolean => kind === "life" || kind === "select";

/** A life may be valued on it as it stands. */
export const isValuing = (table: FoundTable): boolean => isLife(table) || table.kind === "generational";

/** Such as Table_1.2 or Sheet3. */
const NUMBERING = /^\p{L}*[ _.]*\d\d?([._]\d+)*\b[ .:–-]*/u;

const phrasesOf = ({ source }: FoundTable): string[] =>
  source.titles
    .flatMap((title) => title.replace(NUMBERING, "").split(/[,;:] | [-–] /))
    .map((phrase) => phrase.replace(yearsIn(phrase) ?? "", "").trim())
    .filter((phrase) => phrase && phrase.length <= 60 && !sexOf(phrase));

/** A sheet that is only numbered gives way to what its titles alone say, such as the name of a state. */
function namesOf(tables: readonly FoundTable[]): string[] {
  const phrases = tables.map(phrasesOf);
  const shared = phrases[0].filter((phrase) => phrases.every((own) => own.includes(phrase)));
  return tables.map(({ name, source: { sheet } }, k) => {
    const own = phrases[k].filter((phrase) => !shared.includes(phrase) && !name.includes(phrase));
    if (!own.length || sheet.replace(NUMBERING, "")) return name;
    return name
      .split(", ")
      .flatMap((part) => (part === sheet ? own : part))
      .join(", ");
  });
}

/** A comma within a legend, as in "1 = male, 2 = female", does not end a part. */
const partsOf = (name: string): string[] => name.split(/, (?!\d ?[-–=:] ?\p{L})/u);

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{M}\d]+/gu) ?? [];

/** Life tables come first, then scales and curves, then the data that a table might be made from. */
const rankOf = (table: FoundTable): number => (isValuing(table) ? 0 : isBasis(table) ? 1 : 2);

export function catalogueOf(tables: readonly FoundTable[]): Listed[] {
  const names = toldApart(
    namesOf(tables),
    tables.map(({ name }) => [name]),
  );
  const parts = names.map(partsOf);
  const listed = sexesOf(parts).map(({ sex, rest }, k): Listed => {
    const year = yearAmong(parts[k], tables[k].source.titles);
    return { table: tables[k], label: names[k], sex, year, words: wordsOf(rest.join(" ").replace(year ?? "", " ")) };
  });
  return listed.sort((a, b) => rankOf(a.table) - rankOf(b.table) || latenessOf(b.year) - latenessOf(a.year));
}

/** What a label leaves unsaid, in a few words. */
export function captionOf({ table: { kind, ages, open }, label, sex, year }: Listed): string {
  const unsaid = [
    sex && !label.toLowerCase().includes(sex.toLowerCase()) && sex,
    year && !label.includes(year) && year,
  ];
  return [
    ...unsaid,
    KIND_WORDS[kind],
    `${kind === "curve" ? "terms" : "ages"} ${ages[0]}–${ages.at(-1)}${open ? "+" : ""}`,
  ]
    .filter(Boolean)
    .join(", ");
}
