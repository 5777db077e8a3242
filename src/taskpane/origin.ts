// Where a table came from. An imported one, and one that the pane has made, have a record of that beside them.
import { isBlank, textOf } from "../read/cells";
import type { Item } from "../read/found/table";
import { type Place, placeName, SHEET_COLUMNS, SHEET_ROWS } from "../sheet/address";
import type { Workbook } from "./workbook";

const ITEMS = ["file", "sheet", "title", "made from", "filled in from"];
const RECORD = { rows: 6, columns: 2 };

export async function originOf(workbook: Workbook, place: Place | null): Promise<Item[]> {
  if (!place) return [];
  const record = { ...place, column: place.column + place.columns + 1, ...RECORD };
  const fits = record.column + record.columns <= SHEET_COLUMNS && record.row + record.rows <= SHEET_ROWS;
  const [[heading] = [], ...lines] = fits ? await workbook.values(record) : [];
  const items = lines.filter(
    ([item, value]) => heading === "Source" && ITEMS.includes(textOf(item)) && !isBlank(value),
  );
  return [...items.map(([item, value]): Item => [textOf(item), textOf(value)]), ["cells", placeName(place)]];
}

/** The abridged table that the pane filled in to make these cells, or to make any table that they are a basis on. */
export async function filledInFrom(workbook: Workbook, place: Place | null): Promise<string | null> {
  const seen = new Set<string>();
  for (let at = place; at;) {
    const record = new Map(await originOf(workbook, at));
    const [abridged, base] = ["filled in from", "made from"].map(
      (item) => textOf(record.get(item) ?? "").split(",")[0],
    );
    if (abridged) return abridged;
    if (!base || seen.has(base)) break;
    seen.add(base);
    at = await workbook.placeOf(base).catch(() => null);
  }
  return null;
}
