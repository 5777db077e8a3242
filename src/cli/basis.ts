// A valuation's interest and tables, from files and names.
import { existsSync } from "node:fs";
import { checkRate } from "../core/checks";
import { placed, refuse, show } from "../core/errors";
import { BUILT_IN } from "../core/table/built-in";
import { generational, improve, lifeTable, type Table } from "../library";
import { type FoundTable, KIND_WORDS } from "../read/found/table";
import { numberIn } from "../read/number";
import { pickTable, printNotes, tablesIn, tell } from "./open";

export interface BasisFlags {
  readonly interest: string;
  readonly table: string;
  readonly female?: string;
  readonly before?: string;
  readonly femaleBefore?: string;
  readonly scale?: string;
  readonly femaleScale?: string;
  readonly baseYear?: string;
}

/** What a file holds of the `kinds` that are wanted. After a # come the number or the words that pick one of several. */
function foundAt(flag: string, source: string, kinds: readonly FoundTable["kind"][]): FoundTable {
  const mark = existsSync(source) ? -1 : source.lastIndexOf("#");
  const path = mark < 0 ? source : source.slice(0, mark);
  const all = tablesIn(path, {});
  const fitting = all.filter(({ kind }) => kinds.includes(kind));
  if (mark < 0 && fitting.length > 1)
    refuse(`The file has ${fitting.length} tables. List them with "woolhouse read", and pick one as in "${path}#2".`);
  const found = mark < 0 ? (fitting[0] ?? all[0]) : pickTable(all, source.slice(mark + 1), "The choice");
  if (!kinds.includes(found.kind))
    refuse(`${found.name} is no ${KIND_WORDS[kinds[0]]}: its kind is ${KIND_WORDS[found.kind]}. Name another.`);
  tell(`${flag}: ${found.name}`);
  printNotes([found]);
  return found;
}

const rateOrFile = (flag: string, source: string, kind: FoundTable["kind"]): number | FoundTable => {
  const rate = numberIn(source);
  return rate === undefined ? placed(flag, () => foundAt(flag, source, [kind])) : checkRate(flag, rate);
};

function tableAt(flag: string, source: string, year: number): Table | string {
  if (!existsSync(source) && !/[./\\#]/.test(source)) {
    const names = BUILT_IN.map(({ name }) => name);
    return names.includes(source.toUpperCase())
      ? source
      : refuse(`${show(source)} is neither a file nor a built-in table. Those are: ${names.join(", ")}.`);
  }
  const found = foundAt(flag, source, ["life", "select", "generational", "grid"]);
  return found.kind === "grid" ? generational(found, year) : lifeTable(found);
}

function checkFlags({ female, before, femaleBefore, scale, femaleScale, baseYear }: BasisFlags): void {
  if (female !== undefined && before !== undefined && femaleBefore === undefined)
    refuse(
      "--female and --before are given without --female-before. Give women's table before retirement, even if it is men's.",
    );
  if (scale === undefined && (femaleScale ?? baseYear) !== undefined)
    refuse(
      `${baseYear === undefined ? "--female-scale" : "--base-year"} is given without --scale. Give a scale's file, or a yearly rate.`,
    );
  if (scale === undefined) return;
  if (baseYear === undefined) refuse("--scale needs --base-year. Give the year to which the tables' rates belong.");
  if (female !== undefined && femaleScale === undefined && numberIn(scale) === undefined)
    refuse("--female and --scale are given without --female-scale. Give women's scale, even if it is men's.");
}

/** The arguments of a valuation in `year`. With a scale, every table is made generational. */
export function basisFrom(
  flags: BasisFlags,
  year: number,
): Record<"i" | "table" | "female" | "before" | "femaleBefore", unknown> {
  checkFlags(flags);
  const scaleAt = (flag: string, source?: string): number | FoundTable | undefined =>
    source === undefined ? undefined : rateOrFile(flag, source, "scale");
  const men = scaleAt("--scale", flags.scale);
  const women = scaleAt("--female-scale", flags.femaleScale) ?? men;
  const baseYear = (): number =>
    numberIn(flags.baseYear) ?? refuse(`--base-year is ${show(flags.baseYear)}. Give a year, such as 2012.`);
  const improved = (flag: string, source: string | undefined, scale: typeof men): unknown =>
    source === undefined
      ? undefined
      : placed(flag, () => {
          const table = tableAt(flag, source, year);
          return scale === undefined ? table : improve(table, scale, baseYear(), year, { basis: "generational" });
        });
  // Women with a scale of their own, and no table, have men's tables under it.
  const shared = flags.femaleScale !== undefined && flags.female === undefined ? flags : undefined;
  return {
    i: rateOrFile("--interest", flags.interest, "curve"),
    table: improved("--table", flags.table, men),
    female: improved("--female", flags.female ?? shared?.table, women),
    before: improved("--before", flags.before, men),
    femaleBefore: improved("--female-before", flags.femaleBefore ?? shared?.before, women),
  };
}
