// An abridged table to try, for a user who has none to hand.
import { referenceTo } from "../../sheet/address";
import { LOOKS, RIGHT } from "../../sheet/looks";
import { fitted } from "../../sheet/names";
import { put } from "../../sheet/plan";
import { HEALTHY_MALES_ABRIDGED } from "../../templates/samples";
import type { Workbook } from "../workbook";

/** Adds it on a sheet of its own, and gives its name. */
export async function addSample(workbook: Workbook): Promise<string> {
  const { source, look, rows } = HEALTHY_MALES_ABRIDGED;
  const sheet = "Abridged sample";
  const patches = [
    put("A1", [[source]], LOOKS.note),
    put("A3", [["age", "lx", "Lx"]], LOOKS.header),
    put(
      "A4",
      rows.map(([age]) => [age]),
      RIGHT,
    ),
    put(
      "B4",
      rows.map(([, ...figures]) => figures),
      look,
    ),
  ];
  const place = { sheet, row: 2, column: 0, rows: rows.length + 1, columns: 3 };
  const plan = fitted(
    {
      sheets: [{ name: sheet, patches, widths: [8, 14, 14], frozenRows: 0 }],
      names: { AbridgedSample: referenceTo(place) },
    },
    await workbook.inventory(),
  );
  await workbook.add(plan);
  return Object.keys(plan.names)[0];
}
