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

/** So many cells do not agree with the sample's by chance, even if they are round figures. */
const BEYOND_CHANCE = 5;

/**
 * A narrower paste leaves the sample's last columns, which would then be read as part of the user's rows. The rows under a
 * shorter list may have been cleared since, so only filled cells count. An `optional` column must have figures so odd that
 * one of them is enough.
 */
export function sampleIsNotBeside(
  { sheet, sample }: Sampled,
  all: string,
  sampleRows: string,
  optional: readonly number[],
): Check[] {
  const last = sample[0].length - 1;
  const least = optional.length ? 1 : Math.min(BEYOND_CHANCE, sample.length);
  return (optional.length ? optional.toReversed() : [last]).flatMap((k) => {
    const own = sample.map((cells) => cells[k]);
    if (k < 2 || new Set(own).size === 1 || (optional.length && typeof own[0] === "string")) return [];
    const cells = `INDEX(${all},${FIRST_ROW},${k + 1}):INDEX(${all},${FIRST_ROW + own.length - 1},${k + 1})`;
    const isSame = `(${cells}={${own.map(constant).join(";")}})`;
    const isLeft = `AND(SUM((1-${isSame})*(1-ISBLANK(${cells})))=0,SUM((${cells}<>0)*(1-ISBLANK(${cells})))>=${least})`;
    return holds(
      `${sheet}: column ${columnName(k)} is not the sample's, left beside yours`,
      `OR(${KEEP_SAMPLE.name}="yes",${sampleRows}>0,NOT(IFERROR(${isLeft},FALSE)))`,
      `Column ${columnName(k)} of the sheet ‘${sheet}’ is still the sample's. Clear it, and any other that is not yours, or set “${KEEP_SAMPLE.label}” to yes.`,
    );
  });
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
