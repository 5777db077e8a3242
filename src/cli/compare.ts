import { existsSync } from "node:fs";
import { checkNotNegative, checkPositive } from "../core/checks";
import { spacingOf } from "../core/cubature/grid";
import { refuse, show } from "../core/errors";
import { BUILT_IN } from "../core/table/built-in";
import type { LifeTable } from "../core/table/life-table";
import { compare as rank, lifeTable, type Ranking, type Score, type Table } from "../library";
import { KIND_WORDS } from "../read/found/table";
import { numberIn } from "../read/number";
import { chiefAmong, type FileFlags, pickTable, printNotes, tablesIn } from "./open";

function tableAt(path: string, flags: FileFlags): { name: string; table: Table } {
  const builtIn = existsSync(path) ? undefined : BUILT_IN.find(({ name }) => name === path.toUpperCase());
  if (builtIn) return { name: builtIn.title, table: builtIn.table };
  const all = tablesIn(path, flags);
  const [tables, which] = [chiefAmong(all), flags.table];
  if (which === undefined && tables.length > 1)
    refuse(`The file has ${tables.length} tables. List them with "woolhouse read", and pick one with --table.`);
  const found = which === undefined ? tables[0] : pickTable(all, which);
  if (!found.lx.length)
    refuse(`${found.name} is not a life table: its kind is ${KIND_WORDS[found.kind]}. Name a life table.`);
  printNotes([found]);
  return { name: found.name, table: lifeTable(found) };
}

interface Flags extends FileFlags {
  interest: string;
  step: string;
  firstAge?: string;
  lastAge?: string;
  ranks?: boolean;
}

const ageIn = (flag: string, text?: string): number | undefined =>
  text === undefined
    ? undefined
    : checkNotNegative(flag, numberIn(text) ?? refuse(`${flag} is ${show(text)}. Give an age.`));

const figure = (value: number): string => value.toExponential(2);

const COLUMNS: Record<string, (score: Score) => string> = {
  "mean error": ({ meanError }) => figure(meanError),
  "max error": ({ maxError }) => figure(maxError),
  "values used": ({ valuesUsed }) => String(valuesUsed),
};

const RANKED_COLUMNS: typeof COLUMNS = {
  ...COLUMNS,
  "worst age": ({ worstAge }) => show(worstAge),
  rank: ({ rank, isTied }) => (rank ? `${isTied ? "tied " : ""}${rank}` : "not ranked"),
};

function printTrust({ doubt, rounding, margin, caution }: NonNullable<Ranking["trust"]>): void {
  console.log(`Polynomials through every row differ from it by ${figure(doubt)}.`);
  console.log(`The rounding of l can move an error by ${figure(rounding)}.`);
  console.log(`A method within ${figure(margin)} of the best of its group is tied with it.`);
  if (caution) console.log(caution);
}

export function compare(path: string, flags: Flags): void {
  const i = numberIn(flags.interest) ?? refuse(`--interest is ${show(flags.interest)}. Give a rate, such as 3%.`);
  const step = checkPositive(
    "--step",
    numberIn(flags.step) ?? refuse(`--step is ${show(flags.step)}. Give a number of years.`),
  );
  const span = { firstAge: ageIn("--first-age", flags.firstAge), lastAge: ageIn("--last-age", flags.lastAge) };
  const { name, table } = tableAt(path, flags);
  const n = spacingOf(table as LifeTable, step, "--step");
  const { ages, scores, trust } = rank(table, i, { n, ...span, report: flags.ranks ? "ranks" : "errors" });
  console.log(`Table: ${name}`);
  console.log(
    `Error in Ā at ${show(100 * i)}%, from l every ${step} years, at ${ages.length} ages from ${ages[0]} to ${ages.at(-1)}.`,
  );
  console.log("The reference is the smooth model on every row.");
  if (trust) printTrust(trust);
  const columns = Object.entries(trust ? RANKED_COLUMNS : COLUMNS);
  const line = (method: string, cells: string[]): string =>
    method.padEnd(14) + cells.map((cell) => cell.padStart(13)).join("");
  console.log(
    `\n${line(
      "method",
      columns.map(([header]) => header),
    )}`,
  );
  for (const score of scores)
    console.log(
      line(
        score.method,
        columns.map(([, cell]) => cell(score)),
      ),
    );
}
