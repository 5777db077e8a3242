// Choosing the members, who are often the same list again with more rows or columns.
import { type Place, placeName } from "../../sheet/address";
import { type ChosenCells, formerPlace, isNamedFor, knownName, leftBehind, locate, nameAfresh } from "../chosen-cells";
import type { Settings } from "../settings";
import { listed } from "../typed";
import type { Workbook } from "../workbook";
import { columnsOf } from "./columns";

type Choice = Pick<Settings, "members" | "bookColumns">;

/** Enough for any titles, and the header under them. */
const HEAD_ROWS = 120;
/** How a column is known that has no header of its own. */
const BY_PLACE = /^\[column \d+\]$/;

const hasGrown = (old: Place, place: Place): boolean =>
  old.sheet === place.sheet &&
  old.row === place.row &&
  old.column === place.column &&
  old.rows <= place.rows &&
  old.columns <= place.columns;

/** A name that the pane gave to the list grows with it, so that inserted sheets do. The user's own are never moved. */
async function nameList(workbook: Workbook, place: Place, inUse: ChosenCells | null): Promise<[ChosenCells, string]> {
  const known = await knownName(workbook, place, "members");
  const { places } = await workbook.inventory();
  const outgrown = [...places].flatMap(([name, old]) =>
    isNamedFor("members", name) && hasGrown(old, place) ? name : [],
  );
  const own = outgrown.find((name) => name === inUse) ?? outgrown.at(0);
  if (own && !known) {
    await workbook.moveName(own, place);
    return [own, `${own} now covers ${placeName(place)}, here and in every formula that uses it.`];
  }
  const cells = known ?? (await nameAfresh(workbook, place, "members"));
  return [cells, typeof cells === "string" ? `Using ${placeName(place)}, by the name ${cells}.` : ""];
}

/** Takes a selection or a name for the members, and keeps each correction whose column is still there. */
export async function chooseList(
  workbook: Workbook,
  before: Choice,
  cells: ChosenCells,
): Promise<{ choice: Choice; message: string }> {
  const place = await locate(workbook, cells);
  const old = await formerPlace(workbook, before.members, place);
  const head = await workbook.values({ ...place, rows: Math.min(place.rows, HEAD_ROWS) });
  const { all } = columnsOf(head, before.bookColumns);
  const holds = (reference: string): boolean =>
    all.some((column) => column.reference === reference) && (!BY_PLACE.test(reference) || old?.column === place.column);
  const bookColumns = Object.fromEntries(Object.entries(before.bookColumns).filter(([reference]) => holds(reference)));
  const dropped = Object.keys(before.bookColumns).filter((reference) => !holds(reference));

  const [members, naming] = typeof cells === "string" ? [cells, ""] : await nameList(workbook, place, before.members);
  const sentences = [
    naming,
    old && leftBehind(before.members, members),
    dropped.length && `What you said of ${listed(dropped)} is dropped, since it does not fit this list.`,
  ];
  return { choice: { members, bookColumns }, message: sentences.filter(Boolean).join(" ") };
}
