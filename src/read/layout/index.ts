// Grids to blocks: where the ages are, and which titles, headers and labels go with each run of figures.
import { flip, type Grid } from "../cells";
import { evidentMark } from "../number";
import { blocksAcross } from "./across";
import { axesOf, EVIDENCE, figureColumns, offeredAxis } from "./axes";
import type { Block, Door } from "./block";
import { blocksDown } from "./down";
import { unfold } from "./unfold";
import { withoutBlankZeros } from "./zeros";

/** A row of ages is looked for among this many rows, and judged by this many cells. */
const [TOP_ROWS, LEFT_COLUMNS] = [60, 300];

const turnedCorner = (grid: Grid): Grid =>
  withoutBlankZeros(flip(grid.slice(0, TOP_ROWS).map((row) => row.slice(0, LEFT_COLUMNS))));

/** With nothing else to go by, a range lies the way that it is longer. */
export function liesAcross(range: Grid): boolean {
  const [columns, rows] = [
    figureColumns(withoutBlankZeros(range.slice(0, TOP_ROWS))),
    figureColumns(turnedCorner(range)),
  ];
  return columns.length > Math.max(rows.length, rows.length > 1 ? 2 : 1);
}

function laidOut(sheet: Grid, door: Door): Block[] {
  const [grid, turned] = [withoutBlankZeros(sheet), turnedCorner(sheet)];
  const down = axesOf(grid, door);
  if (down.evidence === EVIDENCE.namedAndRising) return blocksDown(grid, down.columns(), door);
  const across = axesOf(turned, door);
  // In a range, round numbers that fall are far more often l than ages.
  const least = door === "file" ? EVIDENCE.falling : EVIDENCE.plausible;
  if (
    across.evidence >= least &&
    (across.evidence > down.evidence || (across.evidence === down.evidence && across.length > down.length))
  )
    return blocksAcross(sheet, across.columns()[0], door);
  if (down.evidence >= least) return blocksDown(grid, down.columns(), door);
  if (door === "file") return [];
  const isAcross = liesAcross(sheet);
  const axis = offeredAxis(isAcross ? turned : grid);
  if (axis === undefined) return [];
  return isAcross ? blocksAcross(sheet, axis, door) : blocksDown(grid, [axis], door);
}

export function blocksIn(grid: Grid, door: Door): Block[] {
  const mark = evidentMark(grid.slice(0, 500).flatMap((row) => row.slice(0, LEFT_COLUMNS)));
  return unfold(laidOut(grid, door), door).map((block) => ({ ...block, mark }));
}
