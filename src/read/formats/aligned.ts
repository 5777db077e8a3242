// Text whose columns are lined up with spaces.
import { isFigure } from "../age";
import { roleOf } from "../words/roles";

interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

const LONGEST_LINE = 20_000;

const tokensOf = (line: string, pattern: RegExp, offset = 0): Token[] =>
  [...line.matchAll(pattern)].map(({ 0: text, index }) => ({
    text,
    start: offset + index,
    end: offset + index + text.length,
  }));

const words = (line: string, offset = 0): Token[] => tokensOf(line, /[^ \t]+/g, offset);
const figuresAmong = (tokens: readonly Token[]): number => tokens.filter(({ text }) => isFigure(text)).length;

/** A single space stays inside "98 284" or "65 years" only on a line whose columns are further apart. */
function split(line: string): Token[] {
  const phrases = tokensOf(line, /[^ \t]+(?: [^ \t]+)*/g);
  return phrases.flatMap((phrase) => {
    const parts = words(phrase.text, phrase.start);
    return (phrases.length > 1 && isFigure(phrase.text)) || 2 * figuresAmong(parts) < parts.length ? [phrase] : parts;
  });
}

export function alignedRows(text: string): string[][] {
  const lines = text.split("\n").map((line) => line.slice(0, LONGEST_LINE).replaceAll("\u00a0", " "));
  const sample = lines
    .slice(0, 300)
    .map(split)
    .filter((tokens) => figuresAmong(tokens) > 1);
  const widths = sample.map(({ length }) => length).sort((a, b) => a - b);
  const model = sample.find(({ length }) => length === widths[widths.length >> 1]) ?? [];

  const distance = (a: Token, b: Token): number =>
    Math.abs(a.start + a.end - b.start - b.end) / 2 - (a.start === b.start || a.end === b.end ? 100 : 0);
  return lines.map((line) => {
    const tokens = split(line);
    if (tokens.length >= model.length) return tokens.map((token) => token.text);
    const single = words(line);
    const isHeader = single.length === model.length && single.some((word) => roleOf(word.text) === "age");
    if (isHeader && single.every((word) => word.text.length <= 12)) return single.map((word) => word.text);
    if (tokens[0]?.text.length > 30) return [line.trim()];
    if (tokens.length <= 1 && (line.trim().length > 12 || !/^ {8}/.test(line))) return [line.trim()];
    // A short row has empty cells, or headers that span columns: each token goes under the nearest column.
    const row: string[] = [];
    let column = 0;
    for (const token of tokens) {
      while (column + 1 < model.length && distance(token, model[column + 1]) < distance(token, model[column])) column++;
      row[column] = row[column] ? `${row[column]} ${token.text}` : token.text;
    }
    return row;
  });
}
