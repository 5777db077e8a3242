import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { attempt, InputError } from "../src/core/errors";
import type { LifeTable } from "../src/core/table/life-table";
import { ultimateOf } from "../src/core/table/select";
import { readTables } from "../src";
import type { FoundTable } from "../src/read/found/table";
import { readMortality } from "../src/read/range";
import { printTable } from "./report";

export interface Sample {
  readonly file: string;
  readonly found: FoundTable;
  readonly table: LifeTable;
}

/** The first life table of each file in a folder, so that no one publication outweighs the rest; and all of them. */
export function readFolder(folder: string): { firsts: Sample[]; all: Sample[] } {
  const outcomes = new Map<string, number>();
  const byFile = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name: file }) => {
      const reading = attempt(() => readTables(readFileSync(join(folder, file)), file));
      const outcome =
        reading instanceof InputError ? `Refused: ${reading.message.replace(/\d+/g, "n").slice(0, 70)}` : "Read";
      outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
      const lives =
        reading instanceof InputError ? [] : reading.tables.filter(({ kind }) => kind === "life" || kind === "select");
      return lives.map((found) => ({ file, found, table: ultimateOf(readMortality(found.cells)) }));
    });
  printTable(
    "Files",
    ["outcome", "files"],
    [...outcomes].sort((a, b) => b[1] - a[1]),
  );
  return { firsts: byFile.flatMap((samples) => samples.slice(0, 1)), all: byFile.flat() };
}
