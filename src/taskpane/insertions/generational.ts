// A generational table that one live formula makes, on a sheet of its own and under a name.
import type { GenerationalTable } from "../../core/table/generational";
import { referenceTo } from "../../sheet/address";
import { decimals, LOOKS, RIGHT } from "../../sheet/looks";
import { type BookPlan, paint } from "../../sheet/plan";
import { layOut, type Line, type Names } from "./block";

interface Generational {
  readonly inputs?: readonly Line[];
  formula(names: Names): string;
  readonly span: number;
}

/** Its ages or its years, whichever are more. */
export const spanOf = ({ rates }: GenerationalTable): number => Math.max(rates.length, rates[0].length);

/** The name covers more ages and years than anyone lives, so that it holds the whole table whatever the inputs become. */
const LEAST_SIDE = 180;
const CORNER_WIDTH = 22;

export function generationalPlan(
  { inputs, formula, span }: Generational,
  { name, sheet, title }: Record<"name" | "sheet" | "title", string>,
): BookPlan {
  const side = Math.max(LEAST_SIDE, span + 1);
  const spill = { formula, rows: side, looks: [RIGHT] };
  const { patches, widths, body } = layOut({ name, title, inputs, spill }, { row: 0, column: 0 });
  const years = { row: body.row, column: 1, rows: 1, columns: side - 1 };
  const looks = [paint(years, LOOKS.header), paint({ ...years, row: body.row + 1, rows: side - 1 }, decimals(6))];
  return {
    sheets: [
      {
        name: sheet,
        patches: [...patches, ...looks],
        widths: [Math.max(widths[0], CORNER_WIDTH), ...widths.slice(1)],
        frozenRows: 0,
      },
    ],
    names: { [name]: referenceTo({ sheet, ...body, rows: side, columns: side }) },
  };
}
