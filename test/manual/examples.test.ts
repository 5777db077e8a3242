// The worked figures in the manual. The function reference and the papers' pages have tests of their own.
import { readdirSync } from "node:fs";
import { builtFunctions } from "../../scripts/built-functions";
import { boxAt } from "../../src/sheet/address";
import { formula } from "../../src/sheet/formula";
import { put } from "../../src/sheet/plan";
import { simulatedExperience } from "../../src/templates/samples";
import { calculating } from "../support/calculator";
import { expectPrinted } from "../support/printed";
import { read } from "./pages";

const functions = builtFunctions();
const pagesIn = (folder) => readdirSync(folder).flatMap((name) => (name.endsWith(".md") ? [`${folder}/${name}`] : []));

/** Data that a page has its reader copy from a template. */
const COPIED = { "docs/graduation.md": [["age", "deaths", "exposure"], ...simulatedExperience()] };

/** Room for a result to spill before the next formula that has no address. */
const ROWS_APART = 150;

/** Each row of the form | `=FORMULA` | result |, with or without a cell's address before it. */
const examplesIn = (page) =>
  [...read(page).matchAll(/^\|(?: ([A-Z]\d+) \|)? `=([^`]*)` \|([^|]*)\|/gm)].map(([, cell, source, printed], k) => ({
    cell: cell ?? `A${ROWS_APART * (k + 1)}`,
    source,
    printed: printed.trim(),
  }));

/** The page's table that is drawn as a sheet, with letters across and numbers down. */
function dataIn(page) {
  const [, rows = ""] = read(page).match(/^\| \| A \|.*\n.*\n((?:\| \d+ \|.*\n)+)/m) ?? [];
  return [...rows.matchAll(/^\| \d+ \| (.*) \|$/gm)].map(([, row]) =>
    row.split(" | ").map((cell) => (Number.isNaN(Number(cell)) ? cell : Number(cell))),
  );
}

/** Types a page's data and formulas on one sheet, as its reader would. */
function resultsIn(page) {
  const [data, examples] = [COPIED[page] ?? dataIn(page), examplesIn(page)];
  const formulas = examples.map(({ cell, source }) => put(cell, [[formula(source)]]));
  const patches = data.length ? [put("A1", data), ...formulas] : formulas;
  const plan = { sheets: [{ name: "Mine", patches, widths: [], frozenRows: 0 }], names: {} };
  return calculating(plan, functions, ({ resultAt }) =>
    Promise.all(examples.map(({ cell }) => resultAt("Mine", boxAt(cell)))),
  );
}

/** A result is printed as figures, and as words in backticks. It ends in … if there is more. */
function expectResult(result, printed) {
  const items = printed.match(/`[^`]*`|[^ ]+(?=, |$)/g) ?? [];
  const words = items.filter((item) => item.startsWith("`")).map((item) => item.slice(1, -1));
  const figures = items.filter((item) => !item.startsWith("`")).map((item) => item.replaceAll(",", ""));
  expect([items.join(", "), items.some((item) => item !== "…")]).toEqual([printed, true]);
  expect(result.flat().filter((cell) => words.includes(cell))).toEqual(words);
  expectPrinted(result, figures.join(", ") || "…");
}

const worked = ["docs", "docs/jobs"].flatMap(pagesIn).filter((page) => examplesIn(page).length);

describe.each(worked)("%s", (page) => {
  let results;
  beforeAll(async () => (results = await resultsIn(page)));

  test.each(examplesIn(page).map(({ source, printed }, k) => [source, printed, k]))("=%s gives %s", (_, printed, k) =>
    expectResult(results[k], printed),
  );
});

test("works an example in the tour and in every job", () => {
  const [, listed] = read("README.md").match(/^### Jobs$([^#]*)/m);
  const jobs = [...listed.matchAll(/\]\((.*?)\)/g)].map(([, page]) => page);
  expect(jobs).toEqual(expect.arrayContaining(pagesIn("docs/jobs")));
  expect(worked).toEqual(expect.arrayContaining(["docs/tour.md", ...jobs]));
});

test("has a worked graduation that passes its seven tests", async () => {
  const results = await resultsIn("docs/graduation.md");
  expect(results.flat(2).filter((value) => /^Pass/.test(value))).toHaveLength(7);
});
