// Tells a list's sample from the user's own rows, so that the two are never valued together unawares.
import { quoted } from "../../sheet/formula";
import { type Check, holds } from "./checks";
import type { Input } from "./front";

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

/** A row is the sample's if its first two cells are. Row 0 is all of them. */
export function isOfSample({ name, sample }: Sampled, row: string | 0): string {
  const pairs = sample.map((cells) =>
    cells.slice(0, 2).map((cell) => (typeof cell === "string" ? quoted(cell) : cell)),
  );
  return `IFERROR(VLOOKUP(INDEX(${name},${row},1),{${pairs.join(";")}},2,FALSE)=INDEX(${name},${row},2),FALSE)`;
}

export const countOfSample = (list: Sampled): string => `SUM(--${isOfSample(list, 0)})`;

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
