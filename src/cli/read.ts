import Papa from "papaparse";
import type { FoundTable } from "../read/file/found";
import { pickTable, printNotes, tablesIn } from "./open";

const KINDS = { life: "life table", select: "select table", scale: "improvement scale" };

/** A spreadsheet that opens it takes no text for a formula. */
const toCsv = (rows: (string | number)[][]): string => Papa.unparse(rows, { newline: "\n", escapeFormulae: true });

const listing = (tables: readonly FoundTable[]): (string | number)[][] => [
  ["table", "name", "kind", "first age", "last age"],
  ...tables.map(({ name, kind, ages, open }, k) => [
    k + 1,
    name,
    KINDS[kind],
    ages[0],
    `${ages.at(-1)}${open ? "+" : ""}`,
  ]),
];

export function read(path: string, { table, json }: { table?: string; json?: boolean }): void {
  const all = tablesIn(path);
  const tables = table === undefined ? all : [pickTable(all, table)];
  printNotes(tables);
  if (json) {
    // A life table's cells only repeat its columns.
    const lines = tables.map(({ cells, ...rest }) => JSON.stringify(rest.kind === "life" ? rest : { ...rest, cells }));
    console.log(`[\n${lines.join(",\n")}\n]`);
  } else if (tables.length === 1) console.log(toCsv(tables[0].cells));
  else {
    console.log(toCsv(listing(tables)));
    console.error(`The file has ${tables.length} tables. Pick one with --table.`);
  }
}
