import { describe } from "../describe";
import { readTable, valuationTableOf } from "../range";
import { type FoundTable, type Item, KIND_WORDS } from "./table";

/** The account of a table in a file, in the words of LIFE.DESCRIBE. */
export function describeFound({ kind, cells, ages, open, reading, notes }: FoundTable): Item[] {
  if (kind === "life" || kind === "select" || kind === "generational")
    return describe(valuationTableOf(readTable(cells)), reading, notes);
  const [, ...header] = cells[0];
  const across: Item[] = typeof header[0] === "number" ? [["years", `${header[0]} to ${header.at(-1)}`]] : [];
  return [
    ["kind", KIND_WORDS[kind]],
    [kind === "curve" ? "terms" : "ages", `${ages[0]} to ${ages.at(-1)}${open ? "+" : ""}`],
    ...across,
    ...reading,
    ...notes.map((note): Item => ["note", note]),
  ];
}
