// What the templates share: guidance in rows 1 to 3, settings in rows 4 and 5, captions in row 6, headers in row 7.
import { type Content, formula, type Look, LOOKS, paint, type Patch, put } from "./sheet";

export const HEADER_ROW = 7;

/** Formulas read this far down, so a table of any usual length can be pasted in. */
const LAST_ROW = 307;

export const pasteOver = (sample: string): string =>
  `Yellow cells are yours. Clear the sample (${sample}) and paste your own under the header, up to 300 rows.`;

/** The rows under the header, in these columns. */
export const body = (from: string, to = from): string => `$${from}$${HEADER_ROW + 1}:$${to}$${LAST_ROW}`;

/** The same with the header. */
export const headed = (from: string, to = from): string => `$${from}$${HEADER_ROW}:$${to}$${LAST_ROW}`;

export const guidance = (title: string, ...lines: [string, string]): Patch[] => [
  put("A1", [[title]], LOOKS.title),
  put(
    "A2",
    lines.map((line) => [line]),
    LOOKS.note,
  ),
];

/** An input in row 5, under its label. */
export const setting = (column: string, label: string, value: Content, format?: string): Patch[] => [
  put(`${column}4`, [[label]], { ...LOOKS.caption, align: "right" }),
  put(`${column}5`, [[value]], { ...LOOKS.input, align: "right", format }),
];

export const caption = (column: string, text: string, align?: "right"): Patch =>
  put(`${column}6`, [[text]], { ...LOOKS.caption, align });

export const header = (from: string, to = from): Patch =>
  paint(`${from}${HEADER_ROW}:${to}${HEADER_ROW}`, LOOKS.header);

export const inputs = (from: string, to: string, title: string, names: string[], rows: Content[][]): Patch[] => [
  caption(from, title),
  put(`${from}${HEADER_ROW}`, [names], LOOKS.header),
  paint(body(from, to), LOOKS.input),
  put(`${from}${HEADER_ROW + 1}`, rows),
];

/** A formula that spills its own header. */
export const spilling = (from: string, to: string, text: string): Patch[] => [
  put(`${from}${HEADER_ROW}`, [[formula(text)]]),
  header(from, to),
];

/** A column with a header of ours and one formula beneath it. */
export const computed = (column: string, name: string, text: string, look: Look): Patch[] => [
  put(`${column}${HEADER_ROW}`, [[name]], LOOKS.header),
  put(`${column}${HEADER_ROW + 1}`, [[formula(text)]]),
  paint(body(column), look),
];
