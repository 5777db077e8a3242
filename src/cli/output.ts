import { once } from "node:events";
import Papa from "papaparse";

/** What a spreadsheet would take for a formula. A negative number is none. */
const FORMULA = /^(?!-\d[\d.,]*%?$)\s*[=+\-@\t\r]/;

/** A spreadsheet that expects semicolons or tabs splits a cell at them, and at its line ends, whatever its quotes. */
const INNER_FORMULA = /([;\t\r\n][ "]*)(?=[=+\-@])/g;

const defused = (cell: unknown): unknown => (typeof cell === "string" ? cell.replace(INNER_FORMULA, "$1'") : cell);

/** A spreadsheet that opens it takes no text for a formula. */
export const toCsv = (rows: (readonly unknown[])[]): string =>
  Papa.unparse(
    rows.map((row) => row.map(defused)),
    { newline: "\n", escapeFormulae: FORMULA },
  );

const BATCH = 2000;

/** Prints any number of items a batch at a time, and no faster than they are taken. */
export async function printEach<T>(
  items: Iterable<T>,
  textOf: (batch: T[], isFirst: boolean) => string,
): Promise<void> {
  let batch: T[] = [];
  let isFirst = true;
  const flush = async (): Promise<void> => {
    if (batch.length && !process.stdout.write(textOf(batch, isFirst))) await once(process.stdout, "drain");
    [batch, isFirst] = [[], false];
  };
  for (const item of items) if (batch.push(item) === BATCH) await flush();
  await flush();
}
