// How often the reader tells one year's q at every fifth age from five years', with nothing but the figures to go by.
import { attempt, InputError } from "../src/core/errors";
import type { LifeTable } from "../src/core/table/life-table";
import { readMortality } from "../src/read/range";
import { percent, printTable } from "./report";

function ratesOver({ ages, lx }: LifeTable, years: number): number[][] {
  return ages.flatMap((age, k) =>
    age % 5 === 0 && lx[k] > 0 && ages[k + 5] === age + 5 ? [[age, 1 - lx[k + years] / lx[k]]] : [],
  );
}

export function spans(title: string, all: readonly LifeTable[]): void {
  const tables = all.filter((table) => ratesOver(table, 5).length >= 5);
  const refused = (header: string, years: number): string =>
    percent(
      tables.filter(
        (table) => attempt(() => readMortality([["age", header], ...ratesOver(table, years)])) instanceof InputError,
      ).length,
      tables.length,
    );
  printTable(
    `Rates at every fifth age of ${tables.length} ${title}`,
    ["column", "refused"],
    [
      ["one year's q, headed qx", refused("qx", 1)],
      ["five years' q, headed qx", refused("qx", 5)],
      ["five years' q, headed nqx", refused("nqx", 5)],
    ],
  );
}
