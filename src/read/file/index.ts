import { refuse, show } from "../../core/errors";
import { isBlank, textOf } from "../cells";
import { otherSubjectIn } from "../header";
import { decode } from "./decode";
import { textRows } from "./delimited";
import { collect, type Reading } from "./found";
import { distinct, namesFor, printable } from "./names";
import { tablesOnSheet } from "./sheet";
import { readSoa } from "./soa";
import { isSoaExport, parseSoaExport, parseXtbml } from "./soa-formats";
import { readWorkbook, type Sheet } from "./xlsx";

const MAX_BYTES = 50 * 1024 * 1024;

/** So that a caller can refuse a file before loading it. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_BYTES)
    refuse(
      `The file is ${Math.ceil(bytes / 1024 / 1024)} MB, and the limit is 50 MB. Save just the table in a smaller file.`,
    );
}

const startsWith = (bytes: Uint8Array, signature: string): boolean =>
  [...signature].every((char, k) => bytes[k] === char.charCodeAt(0));

function refuseNoAges(sheets: readonly Sheet[]): never {
  const lines = sheets
    .flatMap(({ grid }) => grid.slice(0, 20))
    .map((row) =>
      row
        .filter((cell) => !isBlank(cell))
        .slice(0, 20)
        .map(textOf)
        .join(", "),
    )
    .filter(Boolean);
  if (!lines.length) refuse("The file is empty.");
  const subject = lines.map(otherSubjectIn).find(Boolean);
  const seen = subject ? `The file seems to hold ${subject} rates or amounts` : `The file begins ${show(lines[0])}`;
  return refuse(
    `${seen}, and has no column or row of ages with figures beside it. A life table needs ages, and l, q or m.`,
  );
}

function readSheets(sheets: readonly Sheet[], fileName: string, progress: (share: number) => void): Reading {
  if (sheets.length === 1 && isSoaExport(sheets[0].grid)) return readSoa(parseSoaExport(sheets[0].grid));
  const located = sheets.flatMap(({ name, grid }) =>
    tablesOnSheet(grid, [name, fileName]).map((one) => ({ ...one, sheet: name })),
  );
  if (!located.length) refuseNoAges(sheets);
  const reading: Reading = { tables: [], skipped: [] };
  namesFor(located, fileName.replace(/\.\w{1,5}$/, "") || "Table").forEach((name, k) => {
    progress(k / located.length);
    collect(reading, name, located[k].read);
  });
  return reading;
}

function readAny(bytes: Uint8Array, fileName: string, progress: (share: number) => void): Reading {
  if (startsWith(bytes, "\xD0\xCF\x11\xE0"))
    refuse("The file is an old .xls workbook, or has a password. Save it from Excel as a plain .xlsx.");
  if (startsWith(bytes, "%PDF")) refuse("The file is a PDF. Look for the publisher's CSV or .xlsx of the same table.");
  const later = (share: number): void => progress(0.6 + 0.4 * share);
  if (startsWith(bytes, "PK\x03\x04"))
    return readSheets(
      readWorkbook(bytes, (share) => progress(0.6 * share)),
      fileName,
      later,
    );
  const text = decode(bytes);
  if (/^\s*<(\?xml|!|xtbml|html)/i.test(text.slice(0, 2000))) return readSoa(parseXtbml(text.trimStart()));
  return readSheets([{ name: "", grid: textRows(text) }], fileName, later);
}

/** Every table in a file. `progress` hears what share of the work is done. */
export function readTables(bytes: Uint8Array, fileName = "", progress: (share: number) => void = () => {}): Reading {
  checkFileSize(bytes.length);
  const { tables, skipped } = readAny(bytes, fileName, progress);
  if (!tables.length)
    refuse(
      skipped.length > 1
        ? `No table could be read. ${printable(skipped[0].name)}: ${skipped[0].reason}`
        : (skipped[0]?.reason ?? "The file holds no table."),
    );
  const names = distinct([...tables, ...skipped].map(({ name }) => name || fileName || "Table"));
  return {
    tables: tables.map((table, k) => ({ ...table, name: names[k] })),
    skipped: skipped.map(({ reason }, k) => ({ name: names[tables.length + k], reason })),
  };
}
