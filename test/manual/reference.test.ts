import { readdirSync, readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import ts from "typescript";
import { builtFunctions } from "../../scripts/built-functions";
import { helpEntries } from "../../scripts/metadata";
import { libraryExports } from "../../scripts/reference/exports";
import { referencePages } from "../../scripts/reference/pages";
import { resultsOf } from "../support/calculator";
import { expectPrinted } from "../support/printed";

const entries = helpEntries();
const library = jest.requireActual("../../dist/node/index.js");

let results;
beforeAll(async () => {
  const formulas = entries.map(({ example }) => example);
  results = await resultsOf(formulas, builtFunctions());
});

test.each(entries)("$name has a true example on the worksheet", (entry) =>
  expectPrinted(results[entries.indexOf(entry)], entry.result),
);

/** Runs the code on the built package. Each line that ends in a comment of figures must give them. */
function expectTrue(code) {
  const checked = code
    .replace(/^import .*$/gm, "")
    .replace(/^(.+); \/\/ ([-\d{].*)$/gm, (_, expression, printed) => `expectGives(${expression}, "${printed}");`);
  let count = 0;
  const expectGives = (value, printed) => {
    count++;
    const numbers = typeof value === "number" ? [value] : Object.values(value);
    if (printed.startsWith("{")) expect(Object.keys(value)).toEqual(printed.match(/\w+(?=:)/g));
    expectPrinted(numbers, printed.replace(/^\{ | \}$|\w+: /g, ""));
  };
  const scope = { ...library, expectGives };
  runInThisContext(`({ ${Object.keys(scope)} }) => { ${ts.transpile(checked, { target: "es2022" })} }`)(scope);
  expect(count).toBeGreaterThan(0);
}

test.each([...libraryExports()])("%s has a true example in the library", (name, { example }) => {
  expect(example).toContain(`${name}(`);
  expectTrue(example);
});

test("the library's own page has true examples, but for the one that reads a file", () => {
  const blocks = [...readFileSync("docs/library.md", "utf8").matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code]) => code);
  const runnable = blocks.filter((code) => !code.includes("readFileSync"));
  expect([runnable.length > 2, blocks.length - runnable.length]).toEqual([true, 1]);
  runnable.forEach(expectTrue);
});

test("the reference is what the doc comments give", () => {
  const paths = ["docs/functions.md", ...readdirSync("docs/reference").map((name) => `docs/reference/${name}`)];
  expect(Object.fromEntries(paths.map((path) => [path, readFileSync(path, "utf8")]))).toEqual(
    Object.fromEntries(referencePages()),
  );
});
