// The tables that the pane holds at once: the one in use, a second life's, the two that make a basis, and a book's.
import { nameAfresh, referenceOf } from "./chosen-cells";
import { type Picks, picksFor, withPicks } from "./picks";
import type { Settings } from "./settings";
import type { Workbook } from "./workbook";

export const SLOTS = {
  first: { cells: "table", builtIn: "builtIn" },
  second: { cells: "secondTable", builtIn: "secondBuiltIn" },
  basis: { cells: "basisTable", builtIn: "basisBuiltIn" },
  other: { cells: "otherTable", builtIn: "otherBuiltIn" },
  men: { cells: "menTable", builtIn: "menBuiltIn" },
  women: { cells: "womenTable", builtIn: "womenBuiltIn" },
  menBefore: { cells: "menBeforeTable", builtIn: "menBeforeBuiltIn" },
  womenBefore: { cells: "womenBeforeTable", builtIn: "womenBeforeBuiltIn" },
} as const;

export type Slot = keyof typeof SLOTS;

/**
 * The change of settings that gives one slot other picks. Picks go with a name, and men and women often share a range.
 * So if another slot has the same name, the later of the two takes a new one, and only this slot's table changes.
 */
export async function repicked(
  workbook: Workbook,
  settings: Settings,
  slot: Slot,
  picks: Picks,
): Promise<Partial<Settings>> {
  const cells = settings[SLOTS[slot].cells];
  if (cells === null) return {};
  const holders = (Object.keys(SLOTS) as Slot[]).filter((one) => settings[SLOTS[one].cells] === cells);
  const change: Partial<Settings> = {};
  let all = settings.picks;
  for (const holder of holders) {
    const isRenamed = holder !== holders[0] && typeof cells === "string";
    const own = isRenamed ? await nameAfresh(workbook, await workbook.placeOf(cells), "table") : cells;
    if (isRenamed) change[SLOTS[holder].cells] = own;
    all = withPicks(all, referenceOf(own), holder === slot ? picks : picksFor(settings.picks, cells));
  }
  return { ...change, picks: all };
}
