import { readFileSync } from "node:fs";
import { standingsOf } from "../../../src/core/compare/standings";
import { DEATHS, phillipsComparison, PRINTED, printedError, SURVIVORS } from "../../../src/taskpane/compare/phillips";
import { phillipsBlock } from "../../../src/taskpane/insertions/phillips";
import { AM5, PHI } from "../../support/phillips";

const judged = phillipsComparison();
const standings = standingsOf(judged);
const standing = (method) => standings.find(({ name }) => name === method);

test("the data are those of §27", () => expect([SURVIVORS, DEATHS.ordinates]).toEqual([AM5, PHI]));

test("the printed values have the mean errors of §§29 and 39", () =>
  expect(["hardy", "nugget", "simpson", "wickens2", "shovelton", "phillips"].map(printedError)).toBeNear(
    [4.4e-4, 4.8e-4, 2.4e-4, 1.8e-4, 2.8e-4, 0.8e-4],
    1e-12,
  ));

test.each(Object.entries(PRINTED))("%s comes within a unit of the last place printed", (method, { values }) =>
  expect(standing(method).errors.map((error, k) => judged.truth[k] + error)).toBeNear(values, 1e-4),
);

test("his cubature is closest, but three figures part it only from the histogram (§§30, 39)", () => {
  expect(standings[0].name).toBe("phillips");
  expect(standings.filter(({ rank }) => rank > 1).map(({ name }) => name)).toEqual(["histogram"]);
  expect(["phillips", "simpson"].map((method) => standing(method).used)).toEqual([8, 17]);
});

test("the manual has the same mean errors", () => {
  const page = readFileSync("docs/papers/phillips.md", "utf8");
  for (const { name, mean } of standings.filter(({ isTied }) => isTied))
    expect(page).toMatch(new RegExp(`\`${name}\` .* ${printedError(name)?.toFixed(5) ?? ""} ?\\| ${mean.toFixed(5)}`));
});

test("the block gives the spacing of l and that of φ", () =>
  expect(Object.fromEntries(phillipsBlock(judged).inputs.map(({ label, content }) => [label, content]))).toMatchObject({
    "Spacing of l": "10 years",
    "Spacing of φ": "5 years",
  }));
