// The package's entry: the core's calculations, and the reader.
import type { Table } from "./core";
import { refuse } from "./core/errors";
import { KINDS, tableFromColumn } from "./core/table/from-column";
import { readFile } from "./read/file";
import { sheetJsInNode } from "./read/formats/sheetjs-in-node";
import { KIND_WORDS, type Reading } from "./read/found/table";
import { readMortality } from "./read/range";

export { annuity, assurance, expectancy, forceOfMortality, survival } from "./core";
export type { AnnuityOptions, Assumption, AssuranceOptions, LifeOptions, PaymentOptions, Table } from "./core";
export { InputError } from "./core/errors";
export type { FoundTable, Reading } from "./read/found/table";

/** Ages, and a column of l, q, p, d, m or μ. Given several, they are preferred in that order. */
export type Columns = { ages: ArrayLike<number> } & Partial<
  Record<"lx" | "qx" | "px" | "dx" | "mx" | "mu", ArrayLike<number>>
>;

type Cells = readonly (readonly unknown[])[];

/**
 * A checked table from the name of a built-in one, from columns, from rows of cells, or from one that `readTables`
 * found.
 */
export function lifeTable(source: string | Columns | Cells | { cells: Cells; kind?: string }): Table {
  if (typeof source === "string") return readMortality([[source]]);
  if ("cells" in source)
    return source.kind === "scale" || source.kind === "counts" || source.kind === "grid"
      ? refuse(`That is ${source.kind === "scale" ? "an" : "a"} ${KIND_WORDS[source.kind]}, not a life table.`)
      : readMortality(source.cells);
  if (!("ages" in source)) return readMortality(source);
  const kind = KINDS.find((one) => source[one]) ?? refuse(`Give ages and one of: ${KINDS.join(", ")}.`);
  return tableFromColumn({ kind, ages: Array.from(source.ages), values: Array.from(source[kind] ?? []) });
}

/**
 * Every table in a file's bytes: XTbML, CSV, TSV, text aligned with spaces, .xlsx, .xls or .ods. It throws an
 * InputError if there is none. The file's name is used only where nothing in the file says what its figures are.
 */
export const readTables = (bytes: Uint8Array, fileName?: string): Reading =>
  readFile(bytes, fileName ?? "", { sheetJs: sheetJsInNode });
