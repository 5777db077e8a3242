// Tables into the workbook, each on a sheet of its own.
import { messageOf } from "../../core/errors";
import type { FoundTable } from "../../read/found/table";
import { type ChosenCells, nameCells } from "../chosen-cells";
import { importedSheet } from "../insertions/imported-sheet";
import { addBook, type Workbook } from "../workbook";
import type { Listed } from "./catalogue";
import { shortNamesOf } from "./short-names";

export interface Arrival {
  readonly one: Listed;
  readonly sheet: string;
  readonly cells: ChosenCells;
  readonly remark?: string;
}

export interface Delivery {
  readonly arrived: readonly Arrival[];
  readonly failed: readonly { readonly one: Listed; readonly reason: string }[];
}

export const isCrude = ({ cells: [header] }: FoundTable): boolean => header.length === 3 && header[1] === "deaths";

async function bringOne(workbook: Workbook, one: Listed, all: readonly Listed[]): Promise<Arrival> {
  const names = shortNamesOf(one, all);
  const { plan, box } = importedSheet({ ...one.table, name: one.label });
  const { sheet, remark } = await addBook(workbook, { sheets: [{ ...plan, name: names.sheet }], names: {} });
  const place = { sheet, ...box };
  // The table is in by now, so a failure to name it must not be told as a failure to import it.
  const cells = await nameCells(workbook, place, isCrude(one.table) ? "crude" : "table", names.title).catch(
    () => place,
  );
  return { one, sheet, cells, remark };
}

/** One that fails does not stop the rest. */
export async function bringIn(
  workbook: Workbook,
  chosen: readonly Listed[],
  all: readonly Listed[],
): Promise<Delivery> {
  const arrived: Arrival[] = [];
  const failed: Delivery["failed"][number][] = [];
  for (const one of chosen) {
    try {
      arrived.push(await bringOne(workbook, one, all));
    } catch (error) {
      failed.push({ one, reason: messageOf(error) });
    }
  }
  return { arrived, failed };
}
