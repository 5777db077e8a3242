import { refuse } from "../../core/errors";

/** Windows-1252 from 0x80 to 0x9F. Some versions of Node decode that code page as Latin-1, which has controls there. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no byte-order mark, digits and Latin letters still leave a zero in every other byte.
  const start = bytes.subarray(0, 400);
  const zerosAt = (side: number): boolean =>
    start.filter((byte, k) => byte === 0 && k % 2 === side).length > start.length / 3;
  return zerosAt(1) ? "utf-16le" : zerosAt(0) ? "utf-16be" : undefined;
}

function decodeBytes(bytes: Uint8Array): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252")
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS[control.charCodeAt(0) - 0x80]);
  }
}

/** Text in UTF-8, UTF-16 or Windows-1252, with every line ended by \n. */
export function decode(bytes: Uint8Array): string {
  const text = decodeBytes(bytes);
  if (text.slice(0, 2000).includes("\0"))
    refuse("The file is not text, XML or a workbook. Save the table as CSV or .xlsx.");
  return text.replace(/\r+\n?/g, "\n").replace(/^(\uFEFF|ï»¿)+/, "");
}
