// Cells that the user has chosen. They are remembered by a defined name, which follows them as rows are inserted.
import { InputError, refuse, show } from "../core/errors";
import { BUILT_IN } from "../core/table/built-in";
import type { Grid } from "../read/cells";
import { overlap, type Place, referenceTo } from "../sheet/address";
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
const ROLES = {
  table: "LifeTable",
  tabulated: "TrueValues",
  series: "Ordinates",
  crude: "Experience",
  scale: "ImprovementScale",
  grid: "MortalityGrid",
  curve: "InterestCurve",
  members: "MemberList",
  input: "Input",
};

export type Role = keyof typeof ROLES;

export const isNamedFor = (role: Role, name: string): boolean => name.replace(/_\d+$/, "") === ROLES[role];

/** What Excel calls a new sheet, in its commoner languages. */
const UNNAMED_SHEET = /^(Sheet|Tabelle|Feuil|Hoja|Foglio|Blad|Planilha|Folha|Ark|Arkusz|List|Taul|Munka)? ?\d*$/i;

/**
 * A new name. `title` is what the cells are called. A life table with none is called after its sheet, unless another
 * is: the sheet's name then tells of that one.
 */
export async function nameAfresh(workbook: Workbook, place: Place, role: Role, title?: string): Promise<ChosenCells> {
  const { names, places } = await workbook.inventory();
  const namesake = places.get(legalName(place.sheet, ROLES[role]));
  const isSheetOf = !UNNAMED_SHEET.test(place.sheet) && !(namesake?.sheet === place.sheet && !overlap(namesake, place));
  const words = title ?? (role === "table" && isSheetOf ? place.sheet : "");
  const name = freeName(legalName(words, ROLES[role]), names);
  return workbook.addName(name, place).then(
    () => name,
    (error: unknown) => (error instanceof InputError ? place : Promise.reject(error)),
  );
}

/** A name that already stands for just these cells. */
export async function knownName(workbook: Workbook, place: Place, role: Role): Promise<string | undefined> {
  const { places, tables } = await workbook.inventory();
  // An Excel table grows as members are added to it.
  for (const table of role === "members" ? tables : [])
    if (referenceTo(await workbook.placeOf(table)) === referenceTo(place)) return table;
  return [...places].find(([, other]) => referenceTo(other) === referenceTo(place))?.[0];
}

/** The name that the cells have, or else a new one. No name is moved. */
export const nameCells = async (workbook: Workbook, place: Place, role: Role, title?: string): Promise<ChosenCells> =>
  (await knownName(workbook, place, role)) ?? nameAfresh(workbook, place, role, title);

/** A name that the user has typed, if Excel would allow it and nothing has it yet. */
export async function checkNewName(workbook: Workbook, typed: string): Promise<string> {
  const name = typed.trim();
  if (!name) refuse("The name is empty. Type one, such as Pensioners.");
  const legal = legalName(name, ROLES.table);
  const isLegal = /^[A-Za-z]\w{2,79}$/.test(name) && !/^([A-Z]{1,3}\d|TRUE$|FALSE$)/i.test(name);
  if (!isLegal)
    refuse(
      `${show(name)} cannot be a name. Use letters, digits and _, and nothing like a cell's address: ${legal} will do.`,
    );
  const free = freeName(name, [...(await workbook.inventory()).names, ...BUILT_IN.map((table) => table.name)]);
  return free === name ? name : refuse(`The name ${name} is in use. Type another, such as ${free}.`);
}

/** As a formula refers to them. */
export const referenceOf = (cells: ChosenCells): string => (typeof cells === "string" ? cells : referenceTo(cells));

export const locate = async (workbook: Workbook, cells: ChosenCells): Promise<Place> =>
  typeof cells === "string" ? workbook.placeOf(cells) : cells;

export async function readArea(workbook: Workbook, cells: ChosenCells): Promise<Area> {
  const place = await locate(workbook, cells);
  return { place, reference: referenceOf(cells), values: await workbook.values(place) };
}

/** Where the cells that were chosen `before` now are, if they are much the same as `place`. */
export async function formerPlace(
  workbook: Workbook,
  before: ChosenCells | null,
  place: Place,
): Promise<Place | undefined> {
  const old = before === null ? undefined : await locate(workbook, before).catch(() => undefined);
  return old?.sheet === place.sheet && overlap(old, place) ? old : undefined;
}

/** For much the same cells, chosen again: if their name is new, a warning that old formulas do not follow. */
export const leftBehind = (before: ChosenCells | null, now: ChosenCells): string =>
  before === null || referenceOf(before) === referenceOf(now)
    ? ""
    : `Any sheets that were inserted on ${referenceOf(before)} still use only its cells. Insert again for these.`;
