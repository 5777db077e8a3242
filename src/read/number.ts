// Numbers written as text, in any of the usual ways.

export type Mark = "." | ",";

const LONGEST = 48;
const PLAIN = { ".": /^-?\d+(\.\d+)?$/, ",": /^-?\d+$/ };
const WRITTEN = {
  ".": /^([+-]?)([1-9]\d{0,2}(?:[ ,'’]\d{3})+|\d*)(?:\.((?:\d{3} )*\d*))?(e[+-]?\d+)? ?(%|‰)?$/i,
  ",": /^([+-]?)([1-9]\d{0,2}(?:[ .'’]\d{3})+|\d*)(?:,((?:\d{3} )*\d*))?(e[+-]?\d+)? ?(%|‰)?$/i,
};

export function parse(text: string, mark: Mark): number | undefined {
  if (text.length > LONGEST) return undefined;
  if (PLAIN[mark].test(text)) return Number(text);
  const [, sign, whole, fraction, exponent, unit] =
    WRITTEN[mark].exec(text.trim().replace(/\s/g, " ").replace("−", "-")) ?? [];
  if (!whole && !fraction) return undefined;
  const power = Number(exponent?.slice(1) ?? 0) - (unit === "%" ? 2 : unit ? 3 : 0);
  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${(fraction ?? "").replace(/ /g, "")}0e${power}`);
  return Number.isFinite(value) ? value : undefined;
}

export const isNumeric = (cell: unknown): boolean =>
  typeof cell === "number"
    ? Number.isFinite(cell)
    : typeof cell === "string" && (parse(cell, ".") ?? parse(cell, ",")) !== undefined;

/** The decimal mark, if some text can be read in only one way, and all such text agrees. */
export function evidentMark(cells: readonly unknown[]): Mark | undefined {
  const marks = new Set(cells.flatMap((cell) => (typeof cell === "string" ? (onlyMark(cell) ?? []) : [])));
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function onlyMark(text: string): Mark | undefined {
  const [point, comma] = [parse(text, "."), parse(text, ",")];
  return (point === undefined) === (comma === undefined) ? undefined : point === undefined ? "," : ".";
}

/**
 * The decimal mark of a column. Most text can be read in only one way, and that settles it. Where all is like 1,234,
 * plain small numbers beside it show that the mark groups thousands; then the sheet's `usual` mark decides; and
 * failing that, a comma groups thousands in a column of counts.
 */
function markOf(cells: readonly unknown[], counts: boolean, usual?: Mark): Mark {
  let grouping: string | undefined;
  let smallPlain = false;
  for (const cell of cells) {
    const text = typeof cell === "string" ? cell : "";
    const mark = /[.,]/.exec(text)?.[0];
    const only = mark && onlyMark(text);
    if (only) return only;
    if (mark && isNumeric(text)) grouping = mark;
    const value = typeof cell === "number" ? cell : mark ? 0 : (parse(text, ".") ?? 0);
    smallPlain ||= Number.isInteger(value) && value > 1 && value < 1000;
  }
  if (!grouping) return ".";
  return smallPlain ? (grouping === "," ? "." : ",") : (usual ?? (grouping === "," && !counts ? "," : "."));
}

/** A column's numbers, all read in the same way; undefined where a cell is not one. */
export function numbersIn(cells: readonly unknown[], counts = true, usual?: Mark): (number | undefined)[] {
  const mark = markOf(cells, counts, usual);
  return cells.map((cell) =>
    typeof cell === "string" ? parse(cell, mark) : Number.isFinite(cell) ? (cell as number) : undefined,
  );
}

export const numberIn = (cell: unknown): number | undefined => numbersIn([cell])[0];
