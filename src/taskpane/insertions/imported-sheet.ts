// A table from a file, on a sheet of its own, with what a reviewer needs to trace it.
import { describeFound } from "../../read/found/account";
import type { FoundTable } from "../../read/found/table";
import type { Box } from "../../templates/address";
import { LOOKS, paint, put, type SheetPlan } from "../../templates/sheet";

/** The record stands to the right, past an empty column, so that a click in the table selects the table alone. */
export function importedSheet(found: FoundTable): { plan: SheetPlan; box: Box } {
  const { name, cells, source } = found;
  const box = { row: 1, column: 0, rows: cells.length, columns: cells[0].length };
  const record = [
    ["file", source.file],
    ...(source.sheet ? [["sheet", source.sheet]] : []),
    ...source.titles.map((title) => ["title", title]),
    ...source.footnotes.map((footnote) => ["footnote", footnote]),
    ...describeFound(found).filter(([, value]) => typeof value === "string"),
  ];
  const corner = { row: box.row, column: box.columns + 1 };
  const patches = [
    put("A1", [[name]], LOOKS.caption),
    put(box, cells),
    paint({ ...box, rows: 1 }, LOOKS.header),
    paint({ ...box, columns: 1 }, { align: "right" }),
    put(corner, [["Source", "As it was read on import"]], { ...LOOKS.header, align: "left" }),
    put({ ...corner, row: corner.row + 1 }, record, LOOKS.note),
  ];
  return { plan: { name, patches, widths: [...cells[0].map(() => 12), 3, 12, 90], frozenRows: 2 }, box };
}
