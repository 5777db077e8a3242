import type { Content } from "../../sheet/formula";
import { LEFT, LOOKS } from "../../sheet/looks";
import { type Patch, put } from "../../sheet/plan";

/** On every sheet but the first, counted as Excel counts them. */
export const HEADER_ROW = 5;
export const FIRST_ROW = HEADER_ROW + 1;

/** These lie over their column's look, so that they can run on to the right. */
export const heading = (title: string, ...lines: Content[]): Patch[] => [
  put("A1", [[title]], { ...LOOKS.title, ...LEFT }),
  ...lines.map((line, k) => put(`A${k + 2}`, [[line]], { ...LOOKS.note, ...LEFT })),
];
