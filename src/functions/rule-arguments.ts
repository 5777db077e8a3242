import { type Grid, isBlank, textOf } from "../read/cells";
import { isNumeric } from "../read/number";
import { readSeries } from "../read/series/series";
import { weightsIn } from "../read/weights";
import type { Range } from "./arguments";

function isWeights(range: Grid): boolean {
  const cells = range.flat();
  // A 0 among names is an empty cell.
  const figures = cells.filter((cell) => cell !== 0 && isNumeric(cell)).length;
  return (
    cells.length > 1 && (figures > 1 || (figures === 1 && cells.every((cell) => isBlank(cell) || isNumeric(cell))))
  );
}

const weightsOf = (range: Grid, name: string): number[] => readSeries(range, name).cells.map((weight) => weight ?? 0);

/** A range of names has a rule in each cell. A range of numbers is one rule, and becomes one cell of weights. */
export const rulesIn = (range: Range, name = "rule"): Range =>
  range && isWeights(range) ? [[weightsOf(range, name).join(" ")]] : range;

/** Every method that a range names, several to a cell if it likes. */
export function methodsIn(range: Grid): unknown[] {
  if (isWeights(range)) return [weightsOf(range, "method")];
  const texts = range.flat().filter(Boolean).map(textOf);
  return texts.flatMap((text) => (weightsIn(text) ? [text] : text.split(/[,;]/))).filter((text) => text.trim());
}
