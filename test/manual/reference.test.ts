import { readFileSync } from "node:fs";
import { builtFunctions } from "../../scripts/built-functions";
import { functionReference, helpEntries } from "../../scripts/metadata";
import { resultsOf } from "../support/calculator";
import { expectPrinted } from "../support/printed";

const functions = builtFunctions();
const entries = helpEntries();
let results;
beforeAll(
  async () =>
    (results = await resultsOf(
      entries.map(({ example }) => example),
      functions,
    )),
);

test.each(entries)("has a true example of $name", (entry) =>
  expectPrinted(results[entries.indexOf(entry)], entry.result),
);

test("has the reference that the doc comments give", () =>
  expect(readFileSync("docs/functions.md", "utf8")).toBe(functionReference()));
