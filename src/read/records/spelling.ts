// A text without its case and marks, so that it can be compared.
import { folded } from "../words/vocabulary";

/** A header's words, in lower case, with ¤ for any currency. */
export const wordsOf = (header: string): string =>
  folded(header.replace(/(?<=\p{Ll})(?=\p{Lu})|(?<=\p{L})(?=000)/gu, " "))
    .replace(/['’]s\b/g, "s")
    .replace(/\p{Sc}|\b(?:gbp|usd|eur|chf|cad|aud)\b/gu, " ¤ ")
    .replace(/[^\p{L}\d%¤]+/gu, " ")
    .trim();

export const squashed = (text: string): string => folded(text).replace(/[^\p{L}\d]/gu, "");
