// Small files in the shapes that publishers use, read as the pane reads them.
import * as XLSX from "@e965/xlsx";
import { readTables } from "../../src/index";
import { catalogueOf } from "../../src/taskpane/import/catalogue";
import { ADULT, HE, SHE, YEARLY } from "./population";

const [MEN, WOMEN] = [HE.rows(YEARLY), SHE.rows(YEARLY)];

export function workbookOf(sheets: Record<string, unknown[][]>): Buffer {
  const book = XLSX.utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  return XLSX.write(book, { type: "buffer", bookType: "xlsx" });
}

/** Males and females side by side, under some titles. */
export const bothSexes = (...titles: string[]) => [
  ...titles.map((title) => [title]),
  ["", "Males", "", "Females", ""],
  ["Age", "lx", "qx", "lx", "qx"],
  ...MEN.map(({ x, l, q }, k) => [x, l, q, WOMEN[k].l, WOMEN[k].q]),
];

/** One table under another, each row headed by its table's keys. Their rates are all alike. */
export const longList = (header: string[], keys: unknown[][]): Buffer =>
  Buffer.from(
    [[...header, "age", "qx"], ...keys.flatMap((own) => WOMEN.slice(60, 75).map(({ x, q }) => [...own, x, q]))]
      .map((row) => row.join("\t"))
      .join("\n"),
  );

export const pairs = (firsts: unknown[], seconds: unknown[]) => firsts.flatMap((a) => seconds.map((b) => [a, b]));

export const STATES = ["New South Wales", "South Australia", "Western Australia", "Australian Capital Territory"];

/** As the Australian Bureau of Statistics has them: numbered sheets, with the state only in a title. */
export const byState = (): Buffer =>
  workbookOf(
    Object.fromEntries(
      STATES.map((state, k) => [
        `Table_1.${k + 1}`,
        bothSexes("Released at 11.30am 8 November 2024", `Table 1.${k + 1} Life Tables, ${state}, 2021-2023`),
      ]),
    ),
  );

export const listed = (bytes: Buffer) => catalogueOf(readTables(bytes, "tables").tables);

/** Rates per 1,000 for two sexes, with nothing to say so. */
export const AMBIGUOUS = [
  ["age", "m", "f"],
  ...ADULT.map((x) => [x, ...[HE, SHE].map(({ q }) => Number((1000 * q(x)).toFixed(4)))]),
];
