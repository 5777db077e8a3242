// The values in a workbook. Libraries for this load a whole workbook first, and do not read Strict files.
import { refuse } from "../../core/errors";
import { columnIndex, type Grid } from "../cells";
import { unzipXml } from "./unzip";
import { type Attributes, readXml, type XmlHandler } from "./xml";

export interface Sheet {
  readonly name: string;
  readonly grid: Grid;
}

const MAX_AREA = 60_000_000;

function* decoded(chunks: readonly Uint8Array[]): Iterable<string> {
  const decoder = new TextDecoder(chunks[0]?.[0] === 0xff ? "utf-16le" : "utf-8");
  for (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

/** Gathers the runs of one string, leaving out phonetic guides. */
function textRuns(): XmlHandler & { take(): string } {
  let [text, phonetic] = ["", false];
  return {
    open: (name) => (phonetic ||= name === "rPh"),
    close(name, run) {
      if (name === "rPh") phonetic = false;
      if (name === "t" && !phonetic) text += run;
    },
    take() {
      const whole = text.replace(/_x000[AD]_/g, " ");
      text = "";
      return whole;
    },
  };
}

/** Empty rows are left out, since no layout depends on them. */
function gridReader(strings: readonly string[], grid: unknown[][]): XmlHandler {
  const runs = textRuns();
  let row: unknown[] = [];
  let cell: Attributes = {};
  let [column, width, value] = [-1, 0, ""];
  return {
    open(name, attributes) {
      runs.open?.(name, attributes);
      if (name === "row") [row, column] = [[], -1];
      if (name === "c") [cell, value, column] = [attributes, "", attributes.r ? columnIndex(attributes.r) : column + 1];
    },
    close(name, text) {
      runs.close?.(name, text);
      if (name === "v") value = text;
      if (name === "c") {
        const content =
          cell.t === "inlineStr"
            ? runs.take()
            : cell.t === "s"
              ? strings[Number(value)]
              : (cell.t ?? "n") === "n" && value
                ? Number(value)
                : value;
        if (content !== "" && content !== undefined)
          row[column] = typeof content === "number" ? Number(content.toPrecision(15)) : content;
      }
      if (name !== "row" || !row.length) return;
      width = Math.max(width, row.length);
      if (grid.push(row) * width > MAX_AREA)
        refuse("A sheet spreads over more than 60 million cells. Copy the table to a new workbook.");
    },
  };
}

export function readWorkbook(bytes: Uint8Array, progress: (share: number) => void): Sheet[] {
  const parts = unzipXml(bytes);
  const read = (path: string, handler: XmlHandler): void => {
    const chunks = parts.get(path.toLowerCase());
    // Each part is read once, however often the workbook names it.
    parts.delete(path.toLowerCase());
    if (chunks) readXml(decoded(chunks), handler);
  };
  if (!parts.has("xl/workbook.xml"))
    refuse("The file is a zip, but not an .xlsx workbook. Unpack it, or save the table as .xlsx or CSV.");

  const paths = new Map<string | undefined, string>();
  let stringsPath = "xl/sharedStrings.xml";
  read("xl/_rels/workbook.xml.rels", {
    open(_, { Id, Target = "", Type = "" }) {
      const path = Target.startsWith("/") ? Target.slice(1) : `xl/${Target}`;
      paths.set(Id, path);
      if (Type.endsWith("/sharedStrings")) stringsPath = path;
    },
  });
  const listed: { name: string; path: string }[] = [];
  read("xl/workbook.xml", {
    open(name, attributes) {
      const id = Object.entries(attributes).find(([key]) => key.endsWith(":id"))?.[1];
      if (name === "sheet") listed.push({ name: attributes.name ?? "", path: paths.get(id) ?? "" });
    },
  });
  const strings: string[] = [];
  const runs = textRuns();
  read(stringsPath, {
    open: runs.open,
    close: (name, text) => (name === "si" ? strings.push(runs.take()) : runs.close?.(name, text)),
  });

  return listed.map(({ name, path }, k) => {
    progress(k / listed.length);
    const grid: unknown[][] = [];
    read(path, gridReader(strings, grid));
    return { name, grid };
  });
}
