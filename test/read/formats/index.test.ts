import { randomBytes } from "node:crypto";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync, Zip, ZipDeflate } from "fflate";
import { readTables } from "../../../src";
import { range } from "../../support/life";
import { AGES, MEN, WOMEN } from "../../support/short-tables";
import { zipped } from "../../support/xlsx";

const ROWS = [
  ["Sterbetafel für Männer und Frauen"],
  ["Alter", "qx Männer", "qx Frauen"],
  ...AGES.map((x, k) => [x, MEN.q[k], WOMEN.q[k]]),
];

function saved(bookType, change?) {
  const sheet = XLSX.utils.aoa_to_sheet(ROWS);
  change?.(sheet);
  return XLSX.write(XLSX.utils.book_new(sheet, "Tafel"), { type: "buffer", bookType });
}

test.each(["xlsx", "xlsb", "biff8", "ods", "xlml", "html"])(
  "a workbook saved as %s is read, whatever its name",
  (type) =>
    expect(readTables(saved(type), "table.xls").tables).toMatchObject([
      { name: "Männer", qx: MEN.q },
      { name: "Frauen", qx: WOMEN.q },
    ]),
);

test.each(["xlsx", "biff8"])("an error cell in %s is not taken for its code", (type) => {
  const { tables, skipped } = readTables(saved(type, (sheet) => (sheet.B7 = { t: "e", v: 0 })));
  expect([tables.length, skipped[0].reason]).toEqual([1, expect.stringMatching(/#NULL!.* at age 64/)]);
});

test("a web page may leave out the tags that end its cells", () => {
  const page = `<html><table>${ROWS.map((row) => `<tr>${row.map((cell) => `<td>${cell}`).join("")}`).join("")}</table>`;
  expect(readTables(Buffer.from(page)).tables.map(({ qx }) => qx)).toEqual([MEN.q, WOMEN.q]);
});

test.each([
  ["Shift JIS", "944e97ee2c8e80965397a6926a2c8e80965397a68f97", "死亡率男"],
  ["Windows-1251", "c2eee7f0e0f1f22cccf3e6f7e8edfb2cc6e5edf9e8edfb", "Мужчины"],
])("text in %s is told by its words", (_page, header, word) => {
  const body = ROWS.slice(2).map((row) => `\n${row.join()}`);
  const { tables } = readTables(Buffer.concat([Buffer.from(header, "hex"), Buffer.from(body.join(""))]));
  expect(tables.map(({ qx }) => qx)).toEqual([MEN.q, WOMEN.q]);
  expect(JSON.stringify(tables[0])).toContain(word);
});

test("a PDF is named as one", () => expect(() => readTables(Buffer.from("%PDF-1.7\n"))).toThrow(/PDF/));

test("an .ods that repeats a value over billions of cells is refused", () => {
  const parts = Object.fromEntries(
    Object.entries(unzipSync(saved("ods"))).map(([path, part]) => [path, strFromU8(part)]),
  );
  const row = `<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/></table:table-row>`;
  parts["content.xml"] = parts["content.xml"].replace("</table:table>", `${row}</table:table>`);
  expect(() => readTables(zipped(parts))).toThrow(/60 million cells/);
});

function bomb(declareSize) {
  const chunks = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  const part = new ZipDeflate("xl/workbook.xml", { level: 1 });
  zip.add(part);
  part.push(declareSize ? randomBytes(1 << 20) : new Uint8Array(1 << 20), true);
  zip.end();
  const bytes = Buffer.concat(chunks);
  const directory = bytes.lastIndexOf("PK\x01\x02");
  if (declareSize) {
    bytes.writeUInt32LE(600 << 20, directory + 24);
    return bytes;
  }
  // The same megabyte 600 times over, with a directory that owns up to one.
  return Buffer.concat([
    ...range(600, () => bytes.subarray(0, directory)),
    bytes.subarray(directory, -6),
    Buffer.from(Uint32Array.of(600 * directory).buffer),
    Buffer.alloc(2),
  ]);
}

test("a file over 50 MB is refused", () =>
  expect(() => readTables(new Uint8Array(50 * 2 ** 20 + 1))).toThrow(/limit is 50 MB/));

test.each([true, false])(
  "a workbook that unpacks past 500 MB is refused, whether or not it says so (%s)",
  (declared) => {
    expect(() => readTables(bomb(declared))).toThrow(/500 MB/);
  },
);
