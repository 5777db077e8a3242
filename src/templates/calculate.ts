import { a1, type Box, type Cell } from "./address";
import { evaluate, type Functions } from "./evaluate";
import { eachCell, isFormula, type Look, type Patch } from "./sheet";

export interface Calculated extends Cell {
  value?: unknown;
  look?: Look;
  formula?: string;
  /** The cells that the formula fills. */
  spill?: Box;
}

/** Every cell that the patches touch or spill into, by its address, with the formulas worked out in their order. */
export function calculate(patches: readonly Patch[], functions: Functions): Map<string, Calculated> {
  const cells = new Map<string, Calculated>();
  const at = (cell: Cell): Calculated => {
    if (!cells.has(a1(cell))) cells.set(a1(cell), { ...cell });
    return cells.get(a1(cell)) as Calculated;
  };
  eachCell(patches, (cell, content, look) => {
    if (look) at(cell).look = { ...at(cell).look, ...look };
    if (content !== undefined && !isFormula(content)) at(cell).value = content;
  });
  eachCell(patches, (cell, content) => {
    if (!isFormula(content)) return;
    const result = evaluate(content.formula, functions, (other) => cells.get(a1(other))?.value);
    Object.assign(at(cell), {
      formula: content.formula,
      spill: { ...cell, rows: result.length, columns: result[0].length },
    });
    result.forEach((row, r) =>
      row.forEach((value, c) => {
        const target = at({ row: cell.row + r, column: cell.column + c });
        if (target.value !== undefined && target.value !== "") throw new Error(`${a1(cell)} spills onto ${a1(target)}`);
        target.value = value;
      }),
    );
  });
  return cells;
}
