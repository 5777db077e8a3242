import type { Plain } from "../read/cells";
import { describeFound } from "../read/found/account";
import { type FoundTable, KIND_WORDS } from "../read/found/table";
import { chiefAmong, type FileFlags, pickTable, printNotes, tablesIn, tell } from "./open";
import { toCsv } from "./output";

interface ReadFlags extends FileFlags {
  readonly json?: boolean;
  readonly all?: boolean;
  readonly describe?: boolean;
}

const listing = (tables: readonly FoundTable[]): Plain[][] => [
  ["table", "name", "kind", "first age", "last age"],
  ...tables.map(({ name, kind, ages, open }, k) => [
    k + 1,
    name,
    KIND_WORDS[kind],
    ages[0],
    `${ages.at(-1)}${open ? "+" : ""}`,
  ]),
];

/** A life table is printed as age, lx and qx, each a number, whatever else its cells keep. */
const rowsOf = ({ kind, cells }: FoundTable): Plain[][] =>
  kind === "life" ? cells.map(([age, lx, qx], k) => [k ? parseFloat(String(age)) : age, lx, qx]) : cells;

export function read(path: string, flags: ReadFlags): void {
  const all = tablesIn(path, flags);
  const tables = flags.table !== undefined ? [pickTable(all, flags.table)] : flags.all ? all : chiefAmong(all);
  printNotes(tables);
  if (flags.json) console.log(`[\n${tables.map((table) => JSON.stringify(table)).join(",\n")}\n]`);
  else if (tables.length === 1)
    console.log(toCsv(flags.describe ? [["item", "value"], ...describeFound(tables[0])] : rowsOf(tables[0])));
  else {
    console.log(toCsv(listing(tables)));
    tell(`The file has ${tables.length} tables. Pick one with --table.`);
  }
  const others = all.length - tables.length;
  if (others && flags.table === undefined)
    tell(`It also has ${others} of counts, of rates by age and year, or of interest, which --all includes.`);
}
