import { readFileSync, statSync } from "node:fs";
import { basename } from "node:path";
import { checkChoice, checkPositive } from "../core/checks";
import { refuse, show } from "../core/errors";
import { KINDS } from "../core/table/from-column";
import { readFile } from "../read/file";
import { checkFileSize } from "../read/formats";
import { sheetJsInNode } from "../read/formats/sheetjs-in-node";
import { printable } from "../read/told-apart";
import { type FoundTable, isBasis } from "../read/found/table";
import type { Insistence } from "../read/meaning/context";
import { numberIn } from "../read/number";

/** The flags of every command that reads a file. */
export interface FileFlags {
  readonly table?: string;
  readonly column?: string;
  readonly kind?: string;
  readonly per?: string;
}

const insistenceOf = ({ column, kind, per }: FileFlags): Insistence => ({
  column,
  kind: kind === undefined ? kind : checkChoice("--kind", kind, KINDS),
  per:
    per === undefined
      ? per
      : checkPositive("--per", numberIn(per) ?? refuse(`--per is ${show(per)}. Give a number, such as 1000.`)),
});

/** Standard error is seen even when the output is piped. A file's own text must not reach a terminal as commands. */
export const tell = (line: string): void => console.error(printable(line, 2000));

export function bytesAt(path: string, checkSize: (bytes: number) => void): Uint8Array {
  const stats =
    statSync(path, { throwIfNoEntry: false }) ?? refuse(`There is no file ${path}. Check its name and folder.`);
  if (stats.isDirectory()) refuse(`${path} is a folder. Name a file in it.`);
  checkSize(stats.size);
  return readFileSync(path);
}

/** The tables in a file, with a word on each that was passed over. */
export function tablesIn(path: string, flags: FileFlags): FoundTable[] {
  const { tables, skipped } = readFile(bytesAt(path, checkFileSize), basename(path), {
    sheetJs: sheetJsInNode,
    insist: insistenceOf(flags),
  });
  for (const { name, reason } of skipped) tell(`Skipped ${name}: ${reason}`);
  return tables;
}

/** The tables that count when none is picked: counts and grids only if there are no others by age, and curves last. */
export function chiefAmong(tables: readonly FoundTable[]): readonly FoundTable[] {
  const byAge = tables.filter(({ kind }) => kind !== "curve");
  return [byAge.filter(isBasis), byAge].find(({ length }) => length) ?? tables;
}

/** By its number in the list, its whole name, or words that only its name has, or failing that its titles. */
export function pickTable(tables: readonly FoundTable[], which: string, flag = "--table"): FoundTable {
  const wordsOf = (text: string): string[] =>
    text
      .toLowerCase()
      .split(/[\s,]+/)
      .filter(Boolean);
  const wanted = wordsOf(which);
  const exact = tables.find(({ name }) => wordsOf(name).join() === wanted.join());
  const numbered = /^\d{1,3}$/.test(which) ? tables[Number(which) - 1] : undefined;
  // A word must match from its start, or "male" would match "female".
  const having = (textOf: (table: FoundTable) => string): readonly FoundTable[] =>
    chiefAmong(
      tables.filter((one) =>
        wanted.every((word) =>
          wordsOf(textOf(one)).some((own) => own.startsWith(word) || (/^\d{4}$/.test(word) && own.endsWith(word))),
        ),
      ),
    );
  const named = having(({ name }) => name);
  const matching =
    named.length || /^\d+$/.test(which) ? named : having(({ name, source }) => [name, ...source.titles].join());
  const found =
    exact ??
    numbered ??
    (matching.length === 1 ? matching[0] : undefined) ??
    (!matching.length && /^\d+$/.test(which) ? tables[Number(which) - 1] : undefined);
  return (
    found ??
    refuse(
      `${flag} ${show(which)} matches ${matching.length} of the ${tables.length} tables. Run "woolhouse read" on the file to list them, and give a number.`,
    )
  );
}

export function printNotes(tables: readonly FoundTable[]): void {
  for (const note of new Set(tables.flatMap(({ notes }) => notes))) tell(`Note: ${note}`);
}
