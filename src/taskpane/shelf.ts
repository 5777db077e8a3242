// The workbook's own tables, scales and experience: whatever has a defined name and reads as one.
import { namesOf } from "../core/checks";
import { attempt, InputError } from "../core/errors";
import { crudeIn } from "../read/by-age";
import type { Grid } from "../read/cells";
import { agedIn } from "../read/range";
import { type Survey, survey } from "../read/survey";
import { type Place, referenceTo } from "../sheet/address";
import { isNamedFor, type Role } from "./chosen-cells";
import type { Workbook } from "./workbook";

/** Each name costs a trip to Excel, so a workbook of many is not searched to the end. */
const MOST_NAMES = 300;
const MOST_CELLS = 50_000;

const TESTS = {
  table: agedIn,
  crude: crudeIn,
  scale: ({ verdicts }) => verdicts.some(({ sort }) => sort === "scale"),
} satisfies Partial<Record<Role, (found: Survey) => unknown>>;

type Shelved = keyof typeof TESTS;

function kindOf(cells: Grid): Shelved | undefined {
  const surveyed = attempt(() => survey(cells));
  if (surveyed instanceof InputError) return undefined;
  return namesOf(TESTS).find((kind) => {
    const result = attempt(() => TESTS[kind](surveyed));
    return Boolean(result) && !(result instanceof InputError);
  });
}

/** What each name's cells were found to hold, so that they are not all read again after every change. */
const found = new WeakMap<Workbook, Map<string, Shelved | undefined>>();

/** Cells that held nothing of use are tried again if they are in use, or had no figures yet, as a new formula's may not. */
async function kindAt(workbook: Workbook, name: string, place: Place, isInUse: boolean): Promise<Shelved | undefined> {
  const key = `${name} ${referenceTo(place)}`;
  const known = found.get(workbook) ?? new Map<string, Shelved | undefined>();
  found.set(workbook, known);
  if (!known.has(key) || (isInUse && !known.get(key))) {
    const cells = await workbook.values(place).catch(() => []);
    if (cells.some((row) => row.some((cell) => typeof cell === "number"))) known.set(key, kindOf(cells));
  }
  return known.get(key);
}

/** The names that hold figures for a role, and those of `inUse` that still stand, in alphabetical order. */
export async function shelfOf(workbook: Workbook, { role, inUse }: { role: Role; inUse: string[] }): Promise<string[]> {
  if (!(role in TESTS)) return [];
  const { places } = await workbook.inventory();
  const names = new Set(inUse.filter((name) => places.has(name)));
  // Values of Ā by age could pass for rates of mortality.
  const blocks = [...places].filter(
    ([name, { rows, columns }]) =>
      rows > 1 && columns > 1 && rows * columns <= MOST_CELLS && !isNamedFor("tabulated", name),
  );
  for (const [name, place] of blocks.slice(0, MOST_NAMES))
    if ((await kindAt(workbook, name, place, names.has(name))) === role) names.add(name);
  return [...names].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
