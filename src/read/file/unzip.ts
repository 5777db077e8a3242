import { Unzip, UnzipInflate, unzipSync } from "fflate";
import { InputError, refuse } from "../../core/errors";

const MAX_UNPACKED = 500 * 1024 * 1024;
/** Deflate packs at most about 1,000 to 1, so a step unpacks to no more than 16 MB before it is counted. */
const STEP = 16 * 1024;

const refuseSize = (): never =>
  refuse("The workbook unpacks to over 500 MB. Copy the table to a new workbook, or save it as CSV.");

/**
 * The XML parts of a zip, each in chunks. The sizes that it declares are checked first, and the true ones as it
 * unpacks.
 */
export function unzipXml(bytes: Uint8Array): Map<string, Uint8Array[]> {
  const parts = new Map<string, Uint8Array[]>();
  let [declared, unpacked] = [0, 0];
  try {
    unzipSync(bytes, { filter: ({ originalSize }) => (declared += originalSize) > MAX_UNPACKED && refuseSize() });
    const unzip = new Unzip((file) => {
      const chunks: Uint8Array[] = [];
      if (!/\.(xml|rels)$/i.test(file.name)) return;
      parts.set(file.name.replace(/\\/g, "/").toLowerCase(), chunks);
      file.ondata = (error, chunk) => {
        if (error) throw error;
        unpacked += chunk.length;
        chunks.push(chunk);
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length; at += STEP) {
      unzip.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
      if (unpacked > MAX_UNPACKED) refuseSize();
    }
  } catch (error) {
    throw error instanceof InputError
      ? error
      : new InputError(
          "The workbook is damaged and cannot be unpacked. Download it again, or save it anew from Excel.",
        );
  }
  return parts;
}
