import { strToU8, zipSync } from "fflate";
import { a1 } from "../../src/sheet/address";

const escape = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;");

/** The parts of a small workbook with shared strings, from sheets given as rows. */
export function workbookParts(sheets, strict = false) {
  const main = strict
    ? "http://purl.oclc.org/ooxml/spreadsheetml/main"
    : "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
  const strings = [];
  const cell = (value, row, column) =>
    value === ""
      ? ""
      : typeof value === "number"
        ? `<c r="${a1({ row, column })}"><v>${value}</v></c>`
        : `<c r="${a1({ row, column })}" t="s"><v>${strings.push(value) - 1}</v></c>`;
  const names = Object.keys(sheets);
  return {
    ...Object.fromEntries(
      names.map((name, k) => [
        `xl/worksheets/part${k}.xml`,
        `<worksheet xmlns="${main}"><sheetData>${sheets[name].map((cells, r) => `<row>${cells.map((value, c) => cell(value, r, c)).join("")}</row>`).join("")}</sheetData></worksheet>`,
      ]),
    ),
    "xl/sharedStrings.xml": `<sst xmlns="${main}">${strings.map((text) => `<si><r><t>${escape(text.slice(0, 1))}</t></r><r><t>${escape(text.slice(1))}</t></r></si>`).join("")}</sst>`,
    "xl/workbook.xml": `<workbook xmlns="${main}" xmlns:r="urn:r"><sheets>${names.map((name, k) => `<sheet name="${escape(name)}" r:id="id${k}"/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, k) => `<Relationship Id="id${k}" Target="worksheets/part${k}.xml"/>`).join("")}</Relationships>`,
  };
}

export const zipped = (parts) =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
