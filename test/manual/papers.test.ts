// The papers' pages set out their examples in four ways, and every formula on them must be one of these:
// - data: a block after a sentence that ends "in A1:", which the page's other formulae may use;
// - a table with the columns Formula and Ours;
// - a block and then a table with Ours, or Ours (`name`) for one column of the result;
// - a sentence, in which `=…` gives a figure.
// The paper's figure stands just before ours. The two agree to its last digit, unless the next paragraph says "within".
import { readdirSync, readFileSync } from "node:fs";
import { builtFunctions } from "../../scripts/built-functions";
import { boxAt } from "../../src/sheet/address";
import { formula } from "../../src/sheet/formula";
import { put } from "../../src/sheet/plan";
import { calculating } from "../support/calculator";

const functions = builtFunctions();
const RESULT = "H1";

const cellsOf = (line) => line.slice(2, -2).split(" | ");
const formulaIn = (block = "") => /^```\n=(.*)\n```$/.exec(block)?.[1];

function tableExamples(table, before, after = "") {
  const [header, , ...rows] = table.split("\n").map(cellsOf);
  const ours = header.findIndex((name) => name.startsWith("Ours"));
  if (ours < 0) return [];
  const within = /agree to within (0\.\d+)/.exec(after)?.[1];
  const figureOf = (row) => ({ ours: row[ours], theirs: row[ours - 1], within });
  const own = header.indexOf("Formula");
  return own < 0
    ? [{ text: formulaIn(before), column: /`(.+)`/.exec(header[ours])?.[1], figures: rows.map(figureOf) }]
    : rows.map((row) => ({ text: row[own].slice(2, -1), figures: [figureOf(row)] }));
}

function read(markdown) {
  const blocks = markdown.trim().split("\n\n");
  const data = blocks.flatMap((block, k) => {
    const [cell, text] = [/ in ([A-Z]1):$/.exec(block)?.[1], formulaIn(blocks[k + 1])];
    return cell && text ? [put(cell, [[formula(text)]])] : [];
  });
  const tables = blocks.flatMap((block, k) =>
    block.startsWith("| ") ? tableExamples(block, blocks[k - 1], blocks[k + 1]) : [],
  );
  const sentences = [...markdown.matchAll(/`=([^`]+)` gives (\d+\.\d+)/g)];
  return { data, examples: [...tables, ...sentences.map(([, text, ours]) => ({ text, figures: [{ ours }] }))] };
}

function resultsOf({ data, examples }) {
  const sheets = examples.map(({ text }, k) => ({
    name: `Example ${k}`,
    patches: [...data, put(RESULT, [[formula(text)]])],
    widths: [],
    frozenRows: 0,
  }));
  return calculating({ sheets, names: {} }, functions, ({ resultAt }) =>
    Promise.all(sheets.map(({ name }) => resultAt(name, boxAt(RESULT)))),
  );
}

function valueOf(figure) {
  const [numerator, denominator = 1] = String(figure).replace("−", "-").split("/");
  return Number(numerator) / Number(denominator);
}

/** Half a unit in the last place. A whole number or a fraction is exact. */
const roundingOf = (figure) => (figure.includes(".") ? 0.5 * 10 ** -figure.split(".")[1].length : 1e-9);

describe.each(readdirSync("docs/papers").filter((name) => name.endsWith(".md")))("%s", (name) => {
  const markdown = readFileSync(`docs/papers/${name}`, "utf8");
  const page = read(markdown);
  let results;
  beforeAll(async () => {
    results = await resultsOf(page);
  });

  test("has a worked example, and no formula that goes unevaluated", () => {
    expect(page.examples.filter(({ figures }) => figures[0].theirs)).not.toEqual([]);
    expect(page.data.length + page.examples.length).toBe(markdown.match(/(^|`)=/gm).length);
  });

  test.each(page.examples.map((example, k) => [example.text, example, k]))("=%s", (_, { column, figures }, k) => {
    const [header, ...rows] = results[k];
    const values = (column ? rows.map((row) => row[header.indexOf(column)]) : results[k].flat()).map(valueOf);
    figures.forEach(({ ours, theirs, within }, j) => {
      expect(values[j]).toBeNear(valueOf(ours), roundingOf(ours));
      if (theirs) expect(values[j]).toBeNear(valueOf(theirs), within ? Number(within) : roundingOf(theirs));
    });
  });
});
