// A life table that one live formula makes from another, on a sheet of its own and under a name.
import type { Table } from "../../library";
import { referenceTo } from "../../sheet/address";
import { LOOKS, RIGHT } from "../../sheet/looks";
import { type BookPlan, put } from "../../sheet/plan";
import { isAbridged, type Source } from "../source";
import { type Block, layOut, type Names } from "./block";
import { livesLook } from "./native-table";

export interface NewTable extends Pick<Block, "inputs" | "results"> {
  readonly source: Source;
  /** What else went into it, as in "blended with SULT". */
  readonly joined?: string;
  readonly table: Table;
  formula(names: Names): string;
}

/** The name covers more rows than anyone has years, so that it holds the whole table whatever the inputs become. */
const LEAST_ROWS = 300;

/** Its record is where an imported table has it. */
export function newTablePlan(
  { source, joined, table, inputs, results, formula }: NewTable,
  { name, sheet, title }: Record<"name" | "sheet" | "title", string>,
): BookPlan {
  const rows = Math.max(LEAST_ROWS, 2 * table.ages.length);
  const spill = { formula, rows, looks: [RIGHT, livesLook(source)] };
  const { patches, widths, body } = layOut({ name, title, inputs, results, spill }, { row: 0, column: 0 });
  const record = [
    put({ ...body, column: 3 }, [["Source", ""]], { ...LOOKS.header, align: "left" }),
    put(
      { row: body.row + 1, column: 3 },
      [
        [
          isAbridged(source.table) ? "filled in from" : "made from",
          `${source.name}, ${joined ? `${joined}, ` : ""}by a live formula of this sheet's inputs`,
        ],
      ],
      LOOKS.note,
    ),
  ];
  return {
    sheets: [{ name: sheet, patches: [...patches, ...record], widths: [...widths, 3, 14, 46], frozenRows: 0 }],
    names: { [name]: referenceTo({ sheet, ...body, rows, columns: 2 }) },
  };
}
