// Names for an imported table's sheet and cells, which are short and still tell it from the file's other tables.
import type { FoundTable } from "../../read/found/table";
import { NAME_LENGTH, SHEET_NAME_LENGTH } from "../../sheet/names";
import type { Listed } from "./catalogue";

/** What would be taken for a life table says what it is. */
const KIND_NAMES: Partial<Record<FoundTable["kind"], string[]>> = { scale: ["Scale"], curve: ["Curve"] };

const fits = (words: readonly string[], length: number): boolean => words.join(" ").length <= length;

/** A few of its words, such that each rival lacks one. Each in turn is the one that the most still lack. */
function tellingWords(words: readonly string[], rivals: readonly Listed[]): string[] {
  const sharing = (word: string): Listed[] => rivals.filter((rival) => rival.words.includes(word));
  const [best] = words.map((word) => ({ word, left: sharing(word) })).sort((a, b) => a.left.length - b.left.length);
  return best && best.left.length < rivals.length ? [best.word, ...tellingWords(words, best.left)] : [];
}

/** The longest words lose their last letters until all fit. */
function clipped(words: readonly string[], length: number): string[] {
  for (let most = length; most > 1; most--) {
    const cut = words.map((word) => [...word].slice(0, most).join(""));
    if (fits(cut, length)) return cut;
  }
  return fits(words, length) ? [...words] : clipped(words.slice(0, -1), length);
}

/** The sex and year always; then the words that tell it apart; then as many of the others as there is room for. */
function shortName(words: readonly string[], telling: readonly string[], end: string[], length: number): string {
  const room = length - end.reduce((used, word) => used + word.length + 1, 0);
  const kept = new Set(telling);
  const inOrder = (): string[] => words.filter((word) => kept.has(word));
  for (const word of words) {
    if (!fits([...new Set([...kept, word])], room) && kept.size) break;
    kept.add(word);
  }
  return [...clipped(inOrder(), room), ...end].join(" ");
}

/** `title` is what its defined name is made from. */
export function shortNamesOf(one: Listed, all: readonly Listed[]): { sheet: string; title: string } {
  const { table, sex = "", year = "" } = one;
  const rivals = all.filter((other) => other !== one && other.sex === one.sex && other.year === one.year);
  const kind = (KIND_NAMES[table.kind] ?? []).map(
    (name) => one.words.find((word) => word.toLowerCase() === name.toLowerCase()) ?? name,
  );
  const words = [...new Set([...kind.filter((word) => !one.words.includes(word)), ...one.words])];
  const telling = [...kind, ...tellingWords(one.words, rivals)];

  const end = [sex.replace(" sexes", ""), year.replace(/\D+/, "-")].filter(Boolean);
  const briefEnd = end.map((word) =>
    word.replace(/^(F)emale$|^(M)ale$/, "$1$2").replace(/^(\d\d)(\d\d-)\1(?=\d\d)/, "$1$2"),
  );
  return {
    sheet: shortName(words, telling, fits([...words, ...end], SHEET_NAME_LENGTH) ? end : briefEnd, SHEET_NAME_LENGTH),
    title: shortName(words, telling, end, NAME_LENGTH),
  };
}
