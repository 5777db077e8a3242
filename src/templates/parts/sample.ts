// Tells a list's sample from the user's own rows, so that the two are never valued together unawares.
import { columnName } from "../../read/cells";
import { quoted } from "../../sheet/formula";
import { type Check, holds } from "./checks";
import type { Input } from "./front";
import { FIRST_ROW } from "./heading";

export interface Sampled {
  readonly sheet: string;
  /** For all its cells, with the header. */
  readonly name: string;
  readonly sample: readonly (readonly (string | number)[])[];
}

export const KEEP_SAMPLE: Input = {
  name: "KeepSample",
  label: "Keep sample rows",
  value: "no",
  note: "Choose yes to value rows of the sample among your own.",
  choices: {
    title: "Keep sample rows",
    meanings: [
      ["no", "A list that is partly the sample is taken for a slip, such as fewer rows pasted over it."],
      ["yes", "You are using or altering the sample, or your own data has the same figures."],
    ],
  },
};

const constant = (cell: string | number): string | number => (typeof cell === "string" ? quoted(cell) : cell);

/** A row is the sample's if its first two cells are. Row 0 is all of them. */
export function isOfSample({ name, sample }: Sampled, row: string | 0): string {
  const pairs = sample.map((cells) => cells.slice(0, 2).map(constant));
  return `IFERROR(VLOOKUP(INDEX(${name},${row},1),{${pairs.join(";")}},2,FALSE)=INDEX(${name},${row},2),FALSE)`;
}

export const countOfSample = (list: Sampled): string => `SUM(--${isOfSample(list, 0)})`;

/** A narrower paste leaves the sample's last column, which would then be read as part of the user's rows. */
export function sampleIsNotBeside({ sheet, sample }: Sampled, all: string, sampleRows: string): Check[] {
  const width = sample[0].length;
  const last = sample.map((cells) => cells[width - 1]);
  if (width <= 2 || new Set(last).size === 1) return [];
  const cells = `INDEX(${all},${FIRST_ROW},${width}):INDEX(${all},${FIRST_ROW + last.length - 1},${width})`;
  const check = holds(
    `${sheet}: no column of the sample is left beside yours`,
    `OR(${KEEP_SAMPLE.name}="yes",${sampleRows}>0,IFERROR(SUM(--(${cells}={${last.map(constant).join(";")}})),0)<${last.length})`,
    `Column ${columnName(width - 1)} of the sheet ‘${sheet}’ is still the sample's. Clear it, and any other that is not yours, or set “${KEEP_SAMPLE.label}” to yes.`,
  );
  return [check];
}

/**
 * A few rows may agree by chance, as a radix does. So it takes half of the sample, or a row of it at the foot, which is
 * what a shorter paste leaves.
 */
export function sampleIsApart(list: Sampled, sampleRows: string, rows: string): Check {
  const isLeft = `OR(${sampleRows}>=${Math.ceil(list.sample.length / 2)},${isOfSample(list, `ROWS(${list.name})`)})`;
  return holds(
    `${list.sheet}: the sample is not mixed with your rows`,
    `OR(${KEEP_SAMPLE.name}="yes",${sampleRows}=${rows},NOT(${isLeft}))`,
    `Rows of the sample are among yours on the sheet ‘${list.sheet}’. Delete them, or set “${KEEP_SAMPLE.label}” to yes.`,
    `" They number "&${sampleRows}&"."`,
  );
}
