// The built command, run in a temporary folder of sample files.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { csv } from "../support/csv";
import { rowsOf } from "../support/life";
import { ABRIDGED, HE } from "../support/population";
import { SHAPES } from "../support/shapes";
import { AGES, MEN, WOMEN } from "../support/short-tables";

export const CLI = resolve("dist/node/cli.js");
export const folder = mkdtempSync(join(tmpdir(), "woolhouse-"));
afterAll(() => rmSync(folder, { recursive: true }));

export const woolhouse = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: "utf8" });

const FILES = {
  "two.csv": SHAPES["stacked under their own headers"][1],
  "hm.csv": csv([["age", "lx"], ...rowsOf("HM")]),
  "names.csv": csv([
    ["Plan", "age", "qx"],
    ...["=1+1", "<b>\x1b[31m"].flatMap((name) => AGES.map((x, k) => [name, x, MEN.q[k]])),
  ]),
  "sexes.csv": csv([["age", "m", "f"], ...AGES.map((x, k) => [x, 1000 * MEN.q[k], 1000 * WOMEN.q[k]])]),
  "full.csv": csv([
    ["age", "lx", "ex", "deaths", "exposure"],
    ...HE.rows(ABRIDGED, true).map(({ group, l, e, m }, k) => [
      group,
      l,
      e,
      Math.round(m * (9e4 - k * k)),
      9e4 - k * k,
    ]),
  ]),
  "basis.csv": csv([["term", "spot"], [1, 0.03], [5, 0.035], [10, 0.04], [], ["age", "lx"], ...rowsOf("HM")]),
  "huge.csv": "",
};
for (const [name, content] of Object.entries(FILES)) writeFileSync(join(folder, name), content);
truncateSync(join(folder, "huge.csv"), 51 * 2 ** 20);
