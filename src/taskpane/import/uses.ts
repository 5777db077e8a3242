// What the pane goes on to use, of the tables that have been imported.
import type { FoundTable } from "../../read/found/table";
import { type CellsSetting, isAtBook, type Settings } from "../settings";
import { type Arrival, isCrude } from "./bring-in";
import { isValuing } from "./catalogue";
import { SEX_NAMES } from "./sexes";

export interface Use {
  readonly arrival: Arrival;
  readonly setting: CellsSetting;
  /** What is using it, and as what if that needs saying. */
  readonly user: string;
  readonly part?: string;
}

type Test = (table: FoundTable) => boolean;

const isOf =
  (kind: FoundTable["kind"]): Test =>
  (table) =>
    table.kind === kind;

const FIRSTS: readonly [CellsSetting, string, Test][] = [
  ["table", "the pane", isValuing],
  ["crude", "Graduate", isCrude],
  ["curve", "Value", isOf("curve")],
  ["grid", "Basis", isOf("grid")],
];

const firstsOf = (arrived: readonly Arrival[]): Use[] =>
  FIRSTS.flatMap(([setting, user, fits]) => {
    const arrival = arrived.find(({ one }) => fits(one.table));
    return arrival ? [{ arrival, setting, user }] : [];
  });

/** A book's basis is never changed or guessed at: a field is filled only if it is empty, and just one table fits it. */
function forBook(arrived: readonly Arrival[], settings: Settings): Use[] {
  const { menBuiltIn, womenBuiltIn, menImprovement, womenImprovement, bookInterest } = settings;
  const fields: [CellsSetting, string, Test, hers: boolean, isFree: boolean][] = [
    ["menTable", "the men's table", isValuing, false, !menBuiltIn],
    ["womenTable", "the women's table", isValuing, true, !womenBuiltIn],
    ["menScale", "the men's improvement", isOf("scale"), false, menImprovement === "none"],
    ["womenScale", "the women's improvement", isOf("scale"), true, womenImprovement === "same"],
    ["bookCurve", "the interest curve", isOf("curve"), false, !bookInterest.trim()],
  ];
  return fields.flatMap(([setting, part, fits, hers, isFree]) => {
    const [arrival, rival] = arrived.filter(({ one }) => fits(one.table) && (one.sex === SEX_NAMES.female) === hers);
    return arrival && !rival && isFree && settings[setting] === null ? [{ arrival, setting, user: "Book", part }] : [];
  });
}

/** How a table that filled none of Book's fields comes to be used there. */
export function wayIntoBook({ one: { table, sex } }: Arrival): string {
  const whose = sex === SEX_NAMES.female ? "Women's" : "Men's";
  if (table.kind === "curve") return "choose it under Interest curve";
  if (table.kind === "scale") return `choose it under ${whose} improvement`;
  if (isValuing(table)) return `choose it under ${whose} table`;
  return `make a table of it in Tables${isCrude(table) ? " > Graduate" : table.kind === "grid" ? " > Basis" : ""}`;
}

export const usesOf = (arrived: readonly Arrival[], settings: Settings): Use[] =>
  isAtBook(settings) ? forBook(arrived, settings) : firstsOf(arrived);
