// The Society of Actuaries' tables, which come as XTbML or as an export of the same content to CSV or a workbook.
import { refuse, show } from "../../core/errors";
import { type Grid, isBlank, textOf } from "../cells";
import { numberIn, numbersIn } from "../number";
import { readXml } from "./xml";

/** One <Table>: values by the first axis, then by the second. With one axis, the second key is 0. */
export interface SoaPart {
  description: string;
  axes: string[];
  /** The power of ten that the values have been multiplied by. */
  scaling: number;
  rows: Map<number, Map<number, number>>;
}

export interface SoaFile {
  name: string;
  content: string;
  /** The publication that it comes from. */
  reference: string;
  parts: SoaPart[];
}

function setValue(part: SoaPart, row: number, column: number, value: number): void {
  const values = part.rows.get(row) ?? new Map<number, number>();
  if (!(row >= 0 && column >= 0) || values.has(column))
    refuse(`The table has a missing or repeated label near ${row}. Download it again.`);
  part.rows.set(row, values.set(column, part.scaling ? value / 10 ** part.scaling : value));
}

const newPart = (): SoaPart => ({ description: "", axes: [], scaling: 0, rows: new Map() });

const refuseValue = (text: unknown, row: number): never =>
  refuse(`The value for ${show(row)} is ${show(text)}, which is not a number. Correct it.`);

export function parseXtbml(xml: string): SoaFile {
  const file: SoaFile = { name: "", content: "", reference: "", parts: [] };
  let root: string | undefined;
  let part = newPart();
  let outer: number | undefined;
  let inner = 0;
  readXml([xml], {
    open(tag, { id, t }) {
      const name = tag.toLowerCase();
      if ((root ??= name) !== "xtbml")
        refuse(`The file is XML that begins with <${tag.slice(0, 30)}>, not XTbML. Save the table as CSV or .xlsx.`);
      if (name === "table") [part, outer] = [newPart(), undefined];
      if (name === "axisdef") part.axes.push(id ?? "");
      if (name === "axis" && t !== undefined) outer = Number(t);
      if (name === "y") inner = Number(t);
    },
    close(tag, content) {
      const [name, text] = [tag.toLowerCase(), content.trim()];
      if (name === "tablename") file.name = text;
      if (name === "tablereference") file.reference = text;
      if (name === "contenttype") file.content = text;
      if (name === "tabledescription") part.description = text;
      if (name === "scalingfactor") part.scaling = Number(text);
      if (name === "table") file.parts.push(part);
      if (name === "y" && text)
        setValue(
          part,
          outer ?? inner,
          outer === undefined ? 0 : inner,
          numberIn(text) ?? refuseValue(text, outer ?? inner),
        );
    },
  });
  return file;
}

const keyOf = (row: readonly unknown[]): string => textOf(row.find((cell) => !isBlank(cell))).toLowerCase();

export const isSoaExport = (grid: Grid): boolean => grid.slice(0, 100).some((row) => keyOf(row) === "row\\column");

export function parseSoaExport(grid: Grid): SoaFile {
  const file: SoaFile = { name: "", content: "", reference: "", parts: [] };
  let part = newPart();
  let columns: (number | undefined)[] | undefined;
  for (const row of grid) {
    const [label, ...rest] = row.slice(
      Math.max(
        0,
        row.findIndex((cell) => !isBlank(cell)),
      ),
    );
    const [key, value, age] = [keyOf(row), textOf(rest[0]), numberIn(label)];
    if (key.startsWith("table name")) file.name = value;
    else if (key.startsWith("table reference")) file.reference = value;
    else if (key.startsWith("content type")) file.content = value;
    else if (key.startsWith("table #")) [part, columns] = [newPart(), undefined];
    else if (key.startsWith("table description")) part.description = value;
    else if (key.startsWith("scaling factor")) part.scaling = Number(value);
    else if (key.endsWith("->id:")) part.axes = rest.filter((cell) => !isBlank(cell)).map(textOf);
    else if (key === "row\\column") {
      columns = numbersIn(rest);
      file.parts.push(part);
    } else if (columns && age !== undefined) {
      for (const [k, rate] of numbersIn(rest, false).entries()) {
        if (!isBlank(rest[k])) setValue(part, age, columns[k] ?? NaN, rate ?? refuseValue(rest[k], age));
      }
    }
  }
  return file;
}
