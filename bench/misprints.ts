// How many planted errors CHECK finds, and how many untouched tables it flags, at ages 30 to 90.
import { checkColumns } from "../src/core/graduation/check";
import { seeded } from "../src/core/numeric/seeded";
import { percent, printTable } from "./report";

export interface Rates {
  readonly ages: readonly number[];
  readonly qx: readonly number[];
}

const [FROM, TO] = [30, 90];
const PLANTED_IN_EACH = 5;

const flagged = (ages: readonly number[], values: readonly number[], what = "misprint"): number[] =>
  checkColumns([{ kind: "qx", ages, values }]).flatMap(({ age, finding }) => (finding.includes(what) ? [age] : []));

export function misprints(title: string, all: readonly Rates[]): void {
  const tables = all.filter(
    ({ ages, qx }) => ages.filter((age, k) => age >= FROM && age <= TO && qx[k] > 0).length === TO - FROM + 1,
  );
  const random = seeded(1896);
  let [found, alarms, anywhere, drops] = [0, 0, 0, 0];
  for (const { ages, qx } of tables) {
    const flags = flagged(ages, qx);
    if (flags.length) anywhere++;
    if (flagged(ages, qx, "drop").length) drops++;
    if (flags.some((age) => age >= FROM && age <= TO)) alarms++;
    for (let trial = 0; trial < PLANTED_IN_EACH; trial++) {
      const row = ages.indexOf(FROM + Math.floor(random() * (TO - FROM + 1)));
      const factor = 1 + (random() < 0.5 ? -1 : 1) * (0.1 + 0.15 * random());
      if (flagged(ages, qx.with(row, qx[row] * factor)).includes(ages[row])) found++;
    }
  }
  printTable(
    `CHECK on ${tables.length} ${title}`,
    ["measure", "result"],
    [
      ["errors of 10–25% in one q, found at the right age", percent(found, PLANTED_IN_EACH * tables.length)],
      ["untouched tables flagged at ages 30–90", percent(alarms, tables.length)],
      ["untouched tables flagged at any age", percent(anywhere, tables.length)],
      ["untouched tables with a drop in level", percent(drops, tables.length)],
    ],
  );
}
