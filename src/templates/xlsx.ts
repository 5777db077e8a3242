// A sheet as an .xlsx file. Workbook libraries can write neither spilling formulas nor the link to an add-in.
import { strToU8, zipSync } from "fflate";
import { a1, boxName, overlap } from "./address";
import type { Calculated } from "./calculate";
import type { Look, SheetPlan } from "./sheet";
import { escapeXml, SPREADSHEET, stylesXml } from "./xlsx-styles";

const OFFICE = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const EXTENSIONS = "http://schemas.microsoft.com/office/2011/relationships";
const SHEET_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml";

/** Excel stores a call to an add-in with a prefix, and with underscores for dots. */
const stored = (formula: string): string =>
  formula.replace(/"(?:[^"]|"")*"|\bLIFE\.(?=\w+\()/g, (match) => (match === "LIFE." ? "_xldudf_LIFE_" : match));

function cellXml(cell: Calculated, style: number, isComputed: boolean): string {
  const { value, formula, spill } = cell;
  const start = `<c r="${a1(cell)}" s="${style}"`;
  if (value === undefined) return `${start}/>`;
  if (typeof value !== "string" && !Number.isFinite(value))
    throw new Error(`${a1(cell)} is an error: ${JSON.stringify(value)}`);
  const text = escapeXml(String(value));
  if (typeof value === "string" && !isComputed)
    return `${start} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
  const dynamic =
    formula && spill ? ` cm="1"><f t="array" ref="${boxName(spill)}">${escapeXml(stored(formula))}</f>` : ">";
  return `${start}${typeof value === "string" ? ' t="str"' : ""}${dynamic}<v>${text}</v></c>`;
}

function sheetXml(
  { widths, frozenRows }: SheetPlan,
  cells: readonly Calculated[],
  styleOf: (look?: Look) => number,
): string {
  const spills = cells.flatMap(({ spill }) => spill ?? []);
  const rows: string[][] = [];
  for (const cell of cells.toSorted((a, b) => a.column - b.column)) {
    const isComputed = spills.some((spill) => overlap(spill, { ...cell, rows: 1, columns: 1 }));
    (rows[cell.row] ??= []).push(cellXml(cell, styleOf(cell.look), isComputed));
  }
  const frozen = frozenRows
    ? `<pane ySplit="${frozenRows}" topLeftCell="A${frozenRows + 1}" activePane="bottomLeft" state="frozen"/>`
    : "";
  return [
    `<worksheet ${SPREADSHEET}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>`,
    `<sheetViews><sheetView showGridLines="0" workbookViewId="0">${frozen}</sheetView></sheetViews>`,
    `<cols>${widths.map((width, k) => `<col min="${k + 1}" max="${k + 1}" width="${width + 0.7}" customWidth="1"/>`).join("")}</cols>`,
    `<sheetData>${rows.map((row, r) => `<row r="${r + 1}">${row.join("")}</row>`).join("")}</sheetData>`,
    '<pageSetup orientation="landscape" fitToHeight="0"/></worksheet>',
  ].join("");
}

const relationships = (...links: [type: string, target: string][]): string =>
  `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${links.map(([type, target], k) => `<Relationship Id="rId${k + 1}" Type="${type}" Target="${target}"/>`).join("")}</Relationships>`;

const CONTENT_TYPES = {
  "/xl/workbook.xml": `${SHEET_TYPE}.sheet.main+xml`,
  "/xl/worksheets/sheet1.xml": `${SHEET_TYPE}.worksheet+xml`,
  "/xl/styles.xml": `${SHEET_TYPE}.styles+xml`,
  "/xl/metadata.xml": `${SHEET_TYPE}.sheetMetadata+xml`,
  "/xl/webextensions/taskpanes.xml": "application/vnd.ms-office.webextensiontaskpanes+xml",
  "/xl/webextensions/webextension1.xml": "application/vnd.ms-office.webextension+xml",
};

/** What `cm="1"` on a cell refers to: its array formula spills, and is not of a fixed size. */
const DYNAMIC_ARRAYS =
  `<metadata ${SPREADSHEET} xmlns:xda="http://schemas.microsoft.com/office/spreadsheetml/2017/dynamicarray">` +
  '<metadataTypes count="1"><metadataType name="XLDAPR" minSupportedVersion="120000" copy="1" pasteAll="1" pasteValues="1" merge="1" splitFirst="1" rowColShift="1" clearFormats="1" clearComments="1" assign="1" coerce="1" cellMeta="1"/></metadataTypes>' +
  '<futureMetadata name="XLDAPR" count="1"><bk><extLst><ext uri="{bdbb8cdc-fa1e-496e-a857-3c3f30c029c3}"><xda:dynamicArrayProperties fDynamic="1" fCollapsed="0"/></ext></extLst></bk></futureMetadata>' +
  '<cellMetadata count="1"><bk><rc t="1" v="0"/></bk></cellMetadata></metadata>';

export interface AddIn {
  readonly id: string;
  readonly version: string;
}

const webExtension = ({ id, version }: AddIn): string =>
  `<we:webextension xmlns:we="http://schemas.microsoft.com/office/webextensions/webextension/2010/11" id="{${id.toUpperCase()}}">` +
  `<we:reference id="${id}" version="${version}" store="developer" storeType="Registry"/><we:alternateReferences/><we:properties/><we:bindings/>` +
  '<we:extLst><a:ext xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" uri="{D87F86FE-615C-45B5-9D79-34F1136793EB}"><we:containsCustomFunctions/></a:ext></we:extLst></we:webextension>';

export function toXlsx(plan: SheetPlan, cells: readonly Calculated[], addIn: AddIn): Uint8Array {
  const looks = ["{}"];
  const styleOf = (look: Look = {}): number =>
    looks.includes(JSON.stringify(look)) ? looks.indexOf(JSON.stringify(look)) : looks.push(JSON.stringify(look)) - 1;
  const sheet = sheetXml(plan, cells, styleOf);
  const parts = {
    "[Content_Types].xml":
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>' +
      `${Object.entries(CONTENT_TYPES)
        .map(([part, type]) => `<Override PartName="${part}" ContentType="${type}"/>`)
        .join("")}</Types>`,
    "_rels/.rels": relationships(
      [`${OFFICE}/officeDocument`, "xl/workbook.xml"],
      [`${EXTENSIONS}/webextensiontaskpanes`, "xl/webextensions/taskpanes.xml"],
    ),
    "xl/workbook.xml": `<workbook ${SPREADSHEET} xmlns:r="${OFFICE}"><bookViews><workbookView/></bookViews><sheets><sheet name="${escapeXml(plan.name)}" sheetId="1" r:id="rId1"/></sheets><calcPr calcId="191029"/></workbook>`,
    "xl/_rels/workbook.xml.rels": relationships(
      [`${OFFICE}/worksheet`, "worksheets/sheet1.xml"],
      [`${OFFICE}/styles`, "styles.xml"],
      [`${OFFICE}/sheetMetadata`, "metadata.xml"],
    ),
    "xl/worksheets/sheet1.xml": sheet,
    "xl/styles.xml": stylesXml(looks.map((look) => JSON.parse(look) as Look)),
    "xl/metadata.xml": DYNAMIC_ARRAYS,
    "xl/webextensions/taskpanes.xml": `<wetp:taskpanes xmlns:wetp="http://schemas.microsoft.com/office/webextensions/taskpanes/2010/11"><wetp:taskpane dockstate="right" visibility="0" width="350" row="0"><wetp:webextensionref xmlns:r="${OFFICE}" r:id="rId1"/></wetp:taskpane></wetp:taskpanes>`,
    "xl/webextensions/_rels/taskpanes.xml.rels": relationships([`${EXTENSIONS}/webextension`, "webextension1.xml"]),
    "xl/webextensions/webextension1.xml": webExtension(addIn),
  };
  const files = Object.entries(parts).map(([path, xml]) => [
    path,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  return zipSync(Object.fromEntries(files), { mtime: "2000-01-01" });
}
