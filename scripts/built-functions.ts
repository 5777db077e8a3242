// dist/functions.js, loaded and called as Excel does it.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import type { WorksheetFunction } from "../src/functions/registry";
import { HOST_ERRORS } from "../src/preview/host";

/** The built functions by name. */
export function builtFunctions(): Record<string, WorksheetFunction> {
  const associated: Record<string, WorksheetFunction> = {};
  const host = {
    associate: (id: string, compute: WorksheetFunction) => (associated[id] = compute),
    ...HOST_ERRORS,
  };
  runInThisContext(`(CustomFunctions) => { ${readFileSync("dist/functions.js", "utf8")}\n}`)(host);
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8")) as {
    functions: { id: string; name: string }[];
  };
  return Object.fromEntries(functions.map(({ id, name }) => [name, associated[id]]));
}
