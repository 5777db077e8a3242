// The list and its defaults, from files and flags.
import { refuse, show } from "../core/errors";
import { isFieldName, surveyList } from "../library/book/list";
import type { Grid } from "../read/cells";
import { sheetJsInNode } from "../read/formats/sheetjs-in-node";
import type { Sheet } from "../read/formats/workbook";
import { from1904 } from "../read/records/date";
import { checkListSize, listSheets } from "../read/records/file";
import { bytesAt } from "./open";

export interface MemberFlags {
  readonly sheet?: string;
  readonly defaults?: string;
  readonly set?: readonly string[];
}

function sheetsAt(path: string): Sheet[] {
  const sheets = listSheets(bytesAt(path, checkListSize), sheetJsInNode, isFieldName);
  return sheets.length ? sheets : refuse(`${path} is empty.`);
}

function pairIn(text: string): string[] {
  const [, name, value] =
    /^([^=]+)=(.+)$/s.exec(text) ?? refuse(`--set is ${show(text)}. Give a name and a value, as in frequency=12.`);
  return [name, value];
}

export function defaultsFrom({ defaults, set = [] }: MemberFlags): Grid {
  const sheets = defaults === undefined ? [] : sheetsAt(defaults);
  if (sheets.length > 1) refuse(`${defaults} has ${sheets.length} sheets. Save the defaults in a file of their own.`);
  return [...(sheets[0]?.grid ?? []), ...set.map(pairIn)];
}

/** Unless one is named, the only sheet that could be a list. To take one of several would value part of the book. */
function pickSheet(sheets: readonly Sheet[], defaults: Grid, which: string | undefined): Sheet {
  const namesOf = (some: readonly Sheet[]): string => some.map(({ name }) => show(name)).join(", ");
  if (which !== undefined) {
    if (!sheets[0].name) refuse("--sheet picks a sheet of a workbook, and this file has none. Leave it out.");
    const named = sheets.find(({ name }) => name.trim().toLowerCase() === which.trim().toLowerCase());
    return named ?? refuse(`--sheet is ${show(which)}. Choose one of: ${namesOf(sheets)}.`);
  }
  if (sheets.length === 1) return sheets[0];
  const lists = sheets.filter(
    ({ grid }) => surveyList(grid, defaults).columns.filter(({ field, doubt }) => field ?? doubt).length > 1,
  );
  return lists.length === 1
    ? lists[0]
    : refuse(`The list could be on any of ${namesOf(lists.length ? lists : sheets)}. Name one with --sheet.`);
}

export function membersAt(path: string, defaults: Grid, { sheet: which }: MemberFlags): Sheet {
  const sheet = pickSheet(sheetsAt(path), defaults, which);
  if (!sheet.from1904) return sheet;
  const dates = new Set(
    surveyList(sheet.grid, defaults).columns.flatMap(({ field, index }) => (field?.includes("date") ? index : [])),
  );
  return { ...sheet, grid: sheet.grid.map((row) => row.map((cell, k) => (dates.has(k) ? from1904(cell) : cell))) };
}
