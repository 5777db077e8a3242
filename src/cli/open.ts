import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { refuse, show } from "../core/errors";
import { checkFileSize, readTables } from "../read/file";
import type { FoundTable } from "../read/file/found";

/**
 * The tables in a file. What was passed over goes to standard error, so that it is seen even when the output is piped.
 */
export function tablesIn(path: string): FoundTable[] {
  const stats =
    statSync(path, { throwIfNoEntry: false }) ?? refuse(`There is no file ${path}. Check its name and folder.`);
  if (stats.isDirectory()) refuse(`${path} is a folder. Name a file in it.`);
  checkFileSize(stats.size);
  const { tables, skipped } = readTables(readFileSync(path), basename(path));
  for (const { name, reason } of skipped) console.error(`Skipped ${name}: ${reason}`);
  return tables;
}

/** By its number in the list, its whole name, or words that only its name has. */
export function pickTable(tables: readonly FoundTable[], which: string): FoundTable {
  const wordsOf = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
  const wanted = wordsOf(which);
  const exact = tables.find(({ name }) => wordsOf(name).join() === wanted.join());
  const numbered = /^\d{1,3}$/.test(which) ? tables[Number(which) - 1] : undefined;
  // A word must match from its start, or "male" would match "female".
  const matching = tables.filter(({ name }) =>
    wanted.every((word) => wordsOf(name).some((own) => own.startsWith(word))),
  );
  const found =
    exact ??
    numbered ??
    (matching.length === 1 ? matching[0] : undefined) ??
    (!matching.length && /^\d+$/.test(which) ? tables[Number(which) - 1] : undefined);
  return (
    found ??
    refuse(
      `--table ${show(which)} matches ${matching.length} of the ${tables.length} tables. Run "woolhouse read" on the file to list them, and give a number.`,
    )
  );
}

export function printNotes(tables: readonly FoundTable[]): void {
  for (const note of new Set(tables.flatMap(({ notes }) => notes))) console.error(`Note: ${note}`);
}
