import { refuse } from "../core/errors";
import type { Grid } from "../read/cells";
import { type Box, boxName, type Cell, fixedA1, onSheet } from "../templates/address";
import type { Patch, SheetPlan } from "../templates/sheet";

export interface Place extends Box {
  readonly sheet: string;
}

/** All that the pane asks of a spreadsheet. */
export interface Workbook {
  /** The filled part of the selection; for a single cell, the block round it. */
  selection(): Promise<Place>;
  activeCell(): Promise<Cell & { readonly sheet: string }>;
  values(place: Place): Promise<Grid>;
  /** No cell has a value or a formula. */
  isEmpty(place: Place): Promise<boolean>;
  /** Clears the contents of `place`, then writes the patches. */
  write(place: Place, patches: readonly Patch[]): Promise<void>;
  /** Adds and shows a sheet, and gives the name that it took. */
  addSheet(plan: SheetPlan): Promise<string>;
  loadSettings(): Promise<unknown>;
  saveSettings(settings: object): Promise<void>;
  /** Calls back when cells may have changed. */
  onChange(listener: () => void): void;
  /** Whether the host's theme is dark, if it says. */
  isDark(): boolean | undefined;
}

const MAX_CELLS = 200_000;

export const checkReadable = (place: Place): Place =>
  place.rows * place.columns <= MAX_CELLS
    ? place
    : refuse("The selection has over 200,000 cells. Select just the table.");

export const refuseMissingSheet = (sheet: string): never =>
  refuse(`There is no longer a sheet called "${sheet}". Select the cells again.`);

/** As a formula refers to it. */
export const referenceTo = (place: Place): string => onSheet(place.sheet, boxName(place, fixedA1));

/** As a person would write it. */
export const placeName = (place: Place): string => `${place.sheet}!${boxName(place)}`;

/** A name that Excel allows, and that no sheet has yet. */
export function freeSheetName(wanted: string, taken: readonly string[]): string {
  const base =
    wanted
      .replace(/[\\/?*[\]:]/g, " ")
      .slice(0, 26)
      .replace(/^[\s']+|[\s']+$/g, "") || "Table";
  const isTaken = (name: string): boolean =>
    [...taken, "History"].some((one) => one.toLowerCase() === name.toLowerCase());
  let name = base;
  for (let copy = 2; isTaken(name); copy++) name = `${base} ${copy}`;
  return name;
}
