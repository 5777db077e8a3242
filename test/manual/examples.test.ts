import { readFileSync } from "node:fs";
import { builtFunctions } from "../../scripts/built-functions";
import { boxAt } from "../../src/sheet/address";
import { formula } from "../../src/sheet/formula";
import { put } from "../../src/sheet/plan";
import { simulatedExperience } from "../../src/templates/samples";
import { calculating, resultsOf } from "../support/calculator";
import { expectPrinted } from "../support/printed";

const functions = builtFunctions();

test("has true values in the tour", async () => {
  const rows = [...readFileSync("docs/tour.md", "utf8").matchAll(/^\| `(=.*)` \| ([\d.]+) \|/gm)];
  expect(rows).toHaveLength(4);
  const values = await resultsOf(
    rows.map(([, example]) => example),
    functions,
  );
  rows.forEach(([, , printed], k) => expectPrinted(values[k], printed));
});

test("has a worked graduation that comes out as it says, and passes its tests", async () => {
  const steps = [...readFileSync("docs/graduation.md", "utf8").matchAll(/^\| ([A-Z]\d+) \| `=(.*)` \| (\S+) \|/gm)];
  const data = put("A1", [["age", "deaths", "exposure"], ...simulatedExperience()]);
  const patches = [data, ...steps.map(([, cell, text]) => put(cell, [[formula(text)]]))];
  const plan = { sheets: [{ name: "Mine", patches, widths: [], frozenRows: 0 }], names: {} };
  const values = await calculating(plan, functions, ({ resultAt }) =>
    Promise.all(steps.map(([, cell]) => resultAt("Mine", boxAt(cell)))),
  );
  expect(steps).toHaveLength(9);
  steps.forEach(([, , , printed], k) => expectPrinted(values[k], `${printed}, …`));
  expect(values.flat(2).filter((value) => /^Pass/.test(value))).toHaveLength(7);
});
