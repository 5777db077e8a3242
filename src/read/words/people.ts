// The sex and the years that a text names.
import { anyOf, folded, remembered } from "./vocabulary";

const SEXES = (["male", "female", "both"] as const).map((sex) => ({
  sex,
  pattern: new RegExp(`^${anyOf(sex)}$`, "u"),
}));

export interface Sex {
  readonly sex: "male" | "female" | "both";
  /** In the text's own word. */
  readonly word: string;
}

/** The sex that a text names, if it names just one. */
export const sexOf = remembered((text): Sex | undefined => {
  const words = text.slice(0, 400).match(/[\p{L}\p{M}]+/gu) ?? [];
  const found = [...words, ...words.slice(1).map((word, k) => `${words[k]} ${word}`)].flatMap((word) => {
    const plain = folded(word);
    return SEXES.filter(({ pattern }) => pattern.test(plain)).map(({ sex }) => ({ sex, word }));
  });
  return new Set(found.map(({ sex }) => sex)).size === 1 ? found[0] : undefined;
});

export const sexIn = (text: string): string | undefined => sexOf(text)?.word;

export const yearsIn = (text: string): string | undefined =>
  /(?<![\d.,])(1[6-9]|2[0-2])\d\d( ?[-–/] ?(\d{4}|\d\d))?(?![.,]\d|\d)/.exec(text.slice(0, 400))?.[0];

export const sexAndYearsIn = (text: string): string[] => [yearsIn(text) ?? [], sexIn(text) ?? []].flat();

/** The calendar year that a cell is, as 2020 or 2035+. */
export function yearOf(cell: unknown): number | undefined {
  const year = /^\s*((?:1[6-9]|2[0-2])\d\d)\+?\s*$/.exec(typeof cell === "object" ? "" : String(cell))?.[1];
  return year ? Number(year) : undefined;
}
