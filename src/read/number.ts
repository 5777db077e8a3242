// Numbers written as text, in any of the usual ways.

type Mark = "." | ",";

const LONGEST = 48;
const PLAIN = /^-?\d+$/;
const WRITTEN = {
  ".": /^([+-]?)([1-9]\d{0,2}(?:[ ,'’]\d{3})+|\d*)(?:\.((?:\d{3} )*\d*))?(e[+-]?\d+)? ?(%|‰)?$/i,
  ",": /^([+-]?)([1-9]\d{0,2}(?:[ .'’]\d{3})+|\d*)(?:,((?:\d{3} )*\d*))?(e[+-]?\d+)? ?(%|‰)?$/i,
};

function parse(text: string, mark: Mark): number | undefined {
  if (text.length > LONGEST) return undefined;
  if (PLAIN.test(text)) return Number(text);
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

/**
 * The decimal mark of a column. Most text can be read in only one way, and that settles it. Where all is like 1,234,
 * plain small numbers beside it show that the mark groups thousands; failing that, a comma does so in a column of counts.
 */
function markOf(cells: readonly unknown[], counts: boolean): Mark {
  let grouping: string | undefined;
  let smallPlain = false;
  for (const cell of cells) {
    if (typeof cell === "number") smallPlain ||= Number.isInteger(cell) && cell > 1 && cell < 1000;
    if (typeof cell !== "string") continue;
    const [point, comma] = [parse(cell, "."), parse(cell, ",")];
    if (point === comma) smallPlain ||= point !== undefined && point > 1 && point < 1000;
    else if (comma === undefined) return ".";
    else if (point === undefined) return ",";
    else grouping = cell.includes(",") ? "," : ".";
  }
  if (grouping === ",") return smallPlain || counts ? "." : ",";
  return grouping && smallPlain ? "," : ".";
}

/** A column's numbers, all read in the same way; undefined where a cell is not one. */
export function numbersIn(cells: readonly unknown[], counts = true): (number | undefined)[] {
  const mark = markOf(cells, counts);
  return cells.map((cell) =>
    typeof cell === "string" ? parse(cell, mark) : Number.isFinite(cell) ? (cell as number) : undefined,
  );
}

export const numberIn = (cell: unknown): number | undefined => numbersIn([cell])[0];
