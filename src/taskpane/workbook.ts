import { refuse } from "../core/errors";
import type { Grid } from "../read/cells";
import type { Cell, Place } from "../sheet/address";
import { fitted, type Taken } from "../sheet/names";
import type { BookPlan, Patch, SheetPlan } from "../sheet/plan";

export interface Inventory extends Taken {
  /** The names that the user can see throughout the workbook, and that stand for one block of cells. */
  readonly places: ReadonlyMap<string, Place>;
  /** Excel's own tables, each as a formula refers to the whole of it. */
  readonly tables: readonly string[];
}

/** What follows the name of an Excel table to take in its header. */
export const WHOLE_TABLE = "[#All]";

/** All that the pane asks of a spreadsheet. Each failure is an `InputError`, with its cause and its cure. */
export interface Workbook {
  /** The filled part of the selection; for a single cell, the block round it. */
  selection(): Promise<Place>;
  activeCell(): Promise<Cell & { readonly sheet: string }>;
  /** Goes to the sheet, and selects the cells. */
  select(place: Place): Promise<void>;
  values(place: Place): Promise<Grid>;
  /** No cell has a value or a formula. */
  isEmpty(place: Place): Promise<boolean>;
  /** Clears the contents of `place`, then writes the patches. Columns narrower than `widths` are widened. */
  write(place: Place, patches: readonly Patch[], widths?: readonly number[]): Promise<void>;
  inventory(): Promise<Inventory>;
  /** Where a defined name's cells are now, or an Excel table's. */
  placeOf(name: string): Promise<Place>;
  /** The name must be free. */
  addName(name: string, place: Place): Promise<void>;
  /** Makes a defined name stand for other cells. Formulas that use it follow. */
  moveName(name: string, place: Place): Promise<void>;
  /** The new name must be free. Formulas that use the old one keep working; it may answer with how. */
  rename(name: string, to: string): Promise<string | undefined>;
  /** Adds sheets and names, which must be free, and shows the first sheet. It may answer with what it left undone. */
  add(plan: BookPlan): Promise<string | undefined>;
  loadSettings(): Promise<unknown>;
  saveSettings(settings: object): Promise<void>;
  /** Calls back when cells may have changed. */
  onChange(listener: () => void): Promise<void>;
  /** Whether the host's theme is dark, if it says. */
  isDark(): boolean | undefined;
}

const MAX_CELLS = 200_000;

/** The pane reads its cells again after every change, so it keeps them few. */
export const checkReadable = (place: Place): Place =>
  place.rows * place.columns <= MAX_CELLS
    ? place
    : refuse("The selection has over 200,000 cells. Select just the table.");

export const refuseMissingSheet = (sheet: string): never =>
  refuse(`There is no longer a sheet called "${sheet}". Select the cells again.`);

export const refuseLostName = (name: string): never =>
  refuse(`The name ${name} has been deleted, or its cells have. Undo that, or select the cells again.`);

/** Adds a plan under sheets' names and defined names that are free, and gives the name of its first sheet. */
export async function addBook(workbook: Workbook, plan: BookPlan): Promise<{ sheet: string; remark?: string }> {
  const fit = fitted(plan, await workbook.inventory());
  return { sheet: fit.sheets[0].name, remark: await workbook.add(fit) };
}

export const addSheet = async (workbook: Workbook, plan: SheetPlan): Promise<string> =>
  (await addBook(workbook, { sheets: [plan], names: {} })).sheet;
