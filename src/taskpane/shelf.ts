// The workbook's own tables, scales, curves and lists: whatever has a defined name and reads as one.
import { namesOf } from "../core/checks";
import { attempt, InputError } from "../core/errors";
import { crudeIn, readScale } from "../read/by-age";
import type { Grid } from "../read/cells";
import { curveIn } from "../read/curve";
import { yearOfColumn } from "../read/meaning/grid";
import { agedIn } from "../read/range";
import { type Survey, survey } from "../read/survey";
import { type Place, referenceTo } from "../sheet/address";
import { isMemberList } from "./book/columns";
import { isNamedFor } from "./chosen-cells";
import type { Workbook } from "./workbook";

/** Each name costs a trip to Excel, so a workbook of many is not searched to the end. */
const MOST_NAMES = 300;
const MOST_CELLS = 50_000;
/** Only a list of members is larger, and its first rows tell. */
const HEAD = { rows: 30, columns: 200 };

/** The first that holds is what the cells are. */
const TESTS = {
  curve: curveIn,
  generational: (_, found) => found().verdicts.some(({ sort }) => sort === "generational"),
  table: (_, found) => agedIn(found()),
  crude: (_, found) => crudeIn(found()),
  // Without its file's title, a scale with no negative rate is only small figures by age and year.
  scale: (cells, found) =>
    found().verdicts.some(({ sort }) => sort === "scale") ||
    (found().verdicts.every(({ sort }) => sort === "unknown") && readScale(cells).years.length > 1),
  grid: (_, found) =>
    found().verdicts.filter(({ sort, exhibits }) => sort === "life" && yearOfColumn(exhibits[0])).length > 1,
  members: isMemberList,
} satisfies Record<string, (cells: Grid, found: () => Survey) => unknown>;

export type Shelved = keyof typeof TESTS;

function kindOf(cells: Grid, kinds: readonly Shelved[]): Shelved | undefined {
  let surveyed: Survey | undefined;
  return kinds.find((kind) => {
    const result = attempt(() => TESTS[kind](cells, () => (surveyed ??= survey(cells))));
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
    const isLarge = place.rows * place.columns > MOST_CELLS;
    const head = { rows: Math.min(place.rows, HEAD.rows), columns: Math.min(place.columns, HEAD.columns) };
    const cells = await workbook.values(isLarge ? { ...place, ...head } : place).catch(() => []);
    if (cells.some((row) => row.some((cell) => typeof cell === "number")))
      known.set(key, kindOf(cells, isLarge ? ["members"] : namesOf(TESTS)));
  }
  return known.get(key);
}

/** The names that hold any of some kinds of figures, and those of `inUse` that still stand, in alphabetical order. */
export async function shelfOf(
  workbook: Workbook,
  { kinds, inUse }: { kinds: readonly Shelved[]; inUse: string[] },
): Promise<string[]> {
  if (!kinds.length) return [];
  const { places, tables } = await workbook.inventory();
  const isForMembers = kinds.includes("members");
  const names = new Set([...inUse.filter((name) => places.has(name)), ...(isForMembers ? tables : [])]);
  // Values of Ā by age could pass for rates of mortality.
  const blocks = [...places].filter(
    ([name, { rows, columns }]) =>
      rows > 1 && columns > 1 && (isForMembers || rows * columns <= MOST_CELLS) && !isNamedFor("tabulated", name),
  );
  for (const [name, place] of blocks.slice(0, MOST_NAMES)) {
    const kind = await kindAt(workbook, name, place, names.has(name));
    if (kind && kinds.includes(kind)) names.add(name);
  }
  return [...names].sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
