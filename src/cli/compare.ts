import { existsSync } from "node:fs";
import { checkPositive } from "../core/checks";
import { refuse, show } from "../core/errors";
import { BUILT_IN } from "../core/table/built-in";
import { compare as rank, lifeTable, type Table } from "../library";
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

export function compare(path: string, options: FileFlags & { interest: string; step: string }): void {
  const i = numberIn(options.interest) ?? refuse(`--interest is ${show(options.interest)}. Give a rate, such as 3%.`);
  const step = checkPositive(
    "--step",
    numberIn(options.step) ?? refuse(`--step is ${show(options.step)}. Give a number of years.`),
  );
  const { name, table } = tableAt(path, options);
  const { ages, scores } = rank(table, i, { n: step });
  console.log(`Table: ${name}`);
  console.log(
    `Error in Ā at ${show(100 * i)}%, from l every ${step} years, at ${ages.length} ages from ${ages[0]} to ${ages.at(-1)}.`,
  );
  console.log("The reference is the smooth model on every row.\n");
  const line = (method: string, ...figures: string[]): string =>
    method.padEnd(14) + figures.map((figure) => figure.padStart(13)).join("");
  console.log(line("method", "mean error", "max error", "values used"));
  for (const { method, meanError, maxError, valuesUsed } of scores)
    console.log(line(method, meanError.toExponential(2), maxError.toExponential(2), String(valuesUsed)));
}
