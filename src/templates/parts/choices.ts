// The sheet Choices: what each drop-down offers, and what each choice means.
import type { Place } from "../../sheet/address";
import { LEFT, LOOKS } from "../../sheet/looks";
import { put, type SheetPlan } from "../../sheet/plan";
import { HEADER_ROW, heading } from "./heading";

export interface Choices {
  readonly title: string;
  /** Explains the words that the meanings use. */
  readonly key?: string;
  readonly meanings: readonly (readonly [choice: string | number, meaning: string])[];
}

/** Where one of the lists has its choices. Each list takes a header and an empty row besides. */
export function placeOfChoices(lists: readonly Choices[], list: Choices): Place {
  const above = lists.slice(0, lists.indexOf(list)).reduce((rows, { meanings }) => rows + meanings.length + 2, 0);
  return { sheet: "Choices", row: HEADER_ROW + above, column: 0, rows: list.meanings.length, columns: 1 };
}

export const choicesSheet = (lists: readonly Choices[]): SheetPlan => ({
  name: "Choices",
  widths: [20, 90],
  frozenRows: 0,
  hideGrid: true,
  patches: [
    ...heading("What the choices mean", "The drop-downs take their lists from here."),
    ...lists.flatMap((list) => {
      const { row } = placeOfChoices(lists, list);
      return [
        put({ row: row - 1, column: 0 }, [[list.title, list.key ? `Meaning (${list.key})` : "Meaning"]], {
          ...LOOKS.header,
          ...LEFT,
        }),
        put({ row, column: 0 }, list.meanings, LEFT),
      ];
    }),
  ],
});
