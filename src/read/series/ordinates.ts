import { seriesWeights, type Tail } from "../../core/numeric/replicate";
import type { Rule } from "../../core/numeric/rules";
import { anchored, refuseEmpty, type Series } from "./series";

/**
 * An empty cell is allowed where the rule gives it no weight. Otherwise empty cells at the ends are outside the series.
 */
export function ordinatesFor(series: Series, rule: Rule, tail: Tail): { values: number[]; firstRow: number } {
  const gapIn = (cells: Series["cells"]): number =>
    cells.includes(undefined)
      ? seriesWeights(rule, cells.length, tail).findIndex((weight, k) => weight !== 0 && cells[k] === undefined)
      : -1;
  const [cells, firstRow] =
    gapIn(series.cells) < 0 ? [series.cells, series.offset] : [anchored(series).values, series.layout.rows[0]];
  const gap = gapIn(cells);
  return gap < 0 ? { values: cells.map((value) => value ?? 0), firstRow } : refuseEmpty(series, firstRow + gap);
}
