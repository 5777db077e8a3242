// Bytes to grids of cells. XTbML has no cells, and says for itself what its figures are.
import { refuse } from "../../core/errors";
import { decode } from "./decode";
import { textRows } from "./delimited";
import { isSoaExport, parseSoaExport, parseXtbml, type SoaFile } from "./soa";
import { checkedWorkbook } from "./unpacking";
import { readWorkbook, type Sheet, type SheetJs } from "./workbook";
import { refuseEntities } from "./xml";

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

/** Publishers also serve web pages and Excel's XML under the name .xls. */
function formatOf(bytes: Uint8Array): "zip" | "xls" | "page" | "xml" | "text" {
  if (startsWith(bytes, "PK\x03\x04")) return "zip";
  if (startsWith(bytes, "\xD0\xCF\x11\xE0")) return "xls";
  if (startsWith(bytes, "%PDF")) refuse("The file is a PDF. Look for the publisher's CSV or .xlsx of the same table.");
  const start = decode(bytes.subarray(0, 4000));
  if (!/^\s*<(\?xml|!|xtbml|html|table|meta|workbook)/i.test(start)) return "text";
  return !/<xtbml/i.test(start) && /<(!doctype html|html|table[\s>]|(ss:)?workbook)/i.test(start) ? "page" : "xml";
}

/** HTML may leave out the tags that end its cells, which SheetJS needs. */
const withEndTags = (page: string): string =>
  /<\/td>/i.test(page)
    ? page
    : page.replace(/<\/th>/gi, "").replace(/<t[dh]\b[^]*?(?=<t[dhr]\b|<\/t(able|body|head|r)\b|$)/gi, "$&</td>");

export const needsSheetJs = (bytes: Uint8Array): boolean => ["zip", "xls", "page"].includes(formatOf(bytes));

export function contentOf(
  bytes: Uint8Array,
  sheetJs: () => SheetJs,
  progress: (share: number) => void,
): { sheets: Sheet[] } | { soa: SoaFile } {
  checkFileSize(bytes.length);
  const format = formatOf(bytes);
  if (format === "xml") return { soa: parseXtbml(decode(bytes).trimStart()) };
  const source =
    format === "zip"
      ? checkedWorkbook(bytes, progress)
      : format === "page"
        ? withEndTags(refuseEntities(decode(bytes).trimStart()))
        : bytes;
  const sheets = format === "text" ? [{ name: "", grid: textRows(decode(bytes)) }] : readWorkbook(sheetJs(), source);
  const filled = sheets.filter(({ grid }) => grid.length);
  return filled.length === 1 && isSoaExport(filled[0].grid) ? { soa: parseSoaExport(filled[0].grid) } : { sheets };
}
