import { differences } from "../../core/numeric/arrays";
import { type Grid, isBlank, widthOf } from "../cells";
import { roleOf } from "../header";
import { isNumeric } from "../number";
import { humanAge } from "./series";

const SAMPLE = 1500;

/** `named` by a header or by labels such as "1-4", or else only `plausible` by its values. */
function judge(cells: readonly unknown[]): "named" | "plausible" | undefined {
  const header = cells
    .slice(0, 60)
    .findIndex((cell) => roleOf(cell) === "age" && !humanAge(cell) && String(cell).length < 60);
  const first = cells.findIndex((cell, row) => row > header && humanAge(cell));
  if (first < 0) return undefined;
  const body = cells.slice(first, cells.findLastIndex(humanAge) + 1).filter((cell) => !isBlank(cell));
  const ages = body.flatMap((cell) => humanAge(cell)?.age ?? []);
  const changes = differences(ages).filter(Boolean);
  const rises = changes.filter((change) => change > 0).length / changes.length;
  const otherNumbers = cells.slice(Math.max(header, 0)).filter((cell) => isNumeric(cell) && !humanAge(cell)).length;
  if (ages.length < body.length / 2 || otherNumbers > ages.length / 4 + 1) return undefined;
  const worded = body.filter((cell) => humanAge(cell) && !isNumeric(cell)).length > ages.length / 2;
  if ((header >= 0 || worded) && (rises >= 0.6 || rises <= 0.1)) return "named";
  return rises >= 0.8 && changes.length >= 4 && !cells.slice(0, first).some(roleOf) ? "plausible" : undefined;
}

/** The columns that hold ages. Of neighbours, such as a group's label and its first age, the first will do. */
export function ageColumns(grid: Grid): { named: number[]; plausible: number[] } {
  const rows = grid.slice(0, SAMPLE);
  const verdicts = Array.from({ length: widthOf(rows) }, (_, column) => judge(rows.map((row) => row[column])));
  const having = (verdict: string): number[] => verdicts.flatMap((one, column) => (one === verdict ? [column] : []));
  return {
    named: having("named").filter((column) => verdicts[column - 1] !== "named"),
    plausible: having("plausible"),
  };
}
