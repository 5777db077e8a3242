// The one function that needs the file reader. It stands apart, so that a bundle of the calculations leaves that out.
import { refuse } from "../core/errors";
import { readFile } from "../read/file";
import { sheetJsInNode } from "../read/formats/sheetjs-in-node";
import type { Reading } from "../read/found/table";

/**
 * Every table in a file's bytes: XTbML, CSV, TSV, text aligned with spaces, .xlsx, .xls or .ods. It throws an
 * InputError if there is none. The file's name is used only where nothing in the file says what its figures are.
 */
export function readTables(bytes: Uint8Array | ArrayBuffer, fileName?: string): Reading {
  const view = bytes instanceof ArrayBuffer ? new Uint8Array(bytes) : bytes;
  if (!ArrayBuffer.isView(view))
    refuse("readTables takes a file's bytes, not its name or its text. Give a Uint8Array or a Buffer.");
  return readFile(view, typeof fileName === "string" ? fileName : "", { sheetJs: sheetJsInNode });
}
