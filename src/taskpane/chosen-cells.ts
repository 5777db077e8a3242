// Cells that the user has chosen. They are remembered by a defined name, which follows them as rows are inserted.
import { InputError } from "../core/errors";
import type { Grid } from "../read/cells";
import { type Place, referenceTo } from "../sheet/address";
import { freeName, legalName } from "../sheet/names";
import type { Workbook } from "./workbook";

/** A name; or the address alone, in a workbook that will take no name. */
export type ChosenCells = string | Place;

export interface Area {
  readonly place: Place;
  /** As a formula refers to it. */
  readonly reference: string;
  readonly values: Grid;
}

/** What the pane uses cells for, with the name that they take if nothing says more. */
export const ROLES = { table: "LifeTable", tabulated: "TrueValues", series: "Ordinates", crude: "Experience" };

export type Role = keyof typeof ROLES;

/** What Excel calls a new sheet, in its commoner languages. */
const UNNAMED_SHEET = /^(Sheet|Tabelle|Feuil|Hoja|Foglio|Blad|Planilha|Folha|Ark|Arkusz|List|Taul|Munka)? ?\d*$/i;

/**
 * A name that already stands for just these cells, or else a new one. No name is ever moved or changed. `title` is what
 * the cells are called; a life table with none is called after its sheet.
 */
export async function nameCells(workbook: Workbook, place: Place, role: Role, title?: string): Promise<ChosenCells> {
  const { names, places } = await workbook.inventory();
  const [known] = [...places].find(([, other]) => referenceTo(other) === referenceTo(place)) ?? [];
  if (known) return known;
  const words = title ?? (role === "table" && !UNNAMED_SHEET.test(place.sheet) ? place.sheet : "");
  const name = freeName(legalName(words, ROLES[role]), names);
  return workbook.addName(name, place).then(
    () => name,
    (error: unknown) => (error instanceof InputError ? place : Promise.reject(error)),
  );
}

export async function readArea(workbook: Workbook, cells: ChosenCells): Promise<Area> {
  const [place, reference] =
    typeof cells === "string" ? [await workbook.placeOf(cells), cells] : [cells, referenceTo(cells)];
  return { place, reference, values: await workbook.values(place) };
}
