import { attempt, InputError, refuse } from "../../core/errors";
import { type Grid, isBlank, textOf } from "../cells";
import { evidentMark } from "../number";
import { readSelect, selectHeader } from "../range/select";
import { ageColumns } from "./age-columns";
import { seriesAcross } from "./ages-across";
import { seriesDown } from "./ages-down";
import { candidatesIn } from "./assemble";
import { type Candidate, foundSelect } from "./found";
import type { Series } from "./series";

function selectIn(grid: Grid): Candidate | undefined {
  const header = attempt(() => selectHeader(grid));
  if (!header) return undefined;
  const titles =
    header instanceof InputError
      ? []
      : grid
          .slice(0, header.row)
          .map((row) => textOf(row.find((cell) => !isBlank(cell))))
          .filter(Boolean);
  return {
    titles,
    parts: [],
    read() {
      if (header instanceof InputError) refuse(header.message);
      const { values, letter } = readSelect(
        { grid, across: false, length: grid.length, headings: [], titles, start: 0 },
        header,
      );
      return foundSelect(values, [], letter);
    },
  };
}

/** Every table on a sheet. Ages that are named as such are trusted before a column that only looks like them. */
export function tablesOnSheet(grid: Grid, sources: readonly string[]): Candidate[] {
  const select = selectIn(grid);
  if (select) return [select];
  const mark = evidentMark(grid.slice(0, 500).flat());
  const tablesOf = (all: Series[]): Candidate[] =>
    candidatesIn(
      all.map((series) => ({ ...series, mark })),
      sources,
    );
  const { named, plausible } = ageColumns(grid);
  if (named.length) return tablesOf(seriesDown(grid, named));
  const across = seriesAcross(grid);
  if (across.length) return tablesOf(across);
  if (plausible.length > 1 && plausible[1] === plausible[0] + 1) {
    return [{ titles: [], parts: [], read: () => refuse('Two columns could be the ages. Head the right one "age".') }];
  }
  return plausible.length ? tablesOf(seriesDown(grid, plausible)) : [];
}
