// dist/functions.js, loaded and called as Excel does it.
import { readFileSync } from "node:fs";
import { runInThisContext } from "node:vm";
import { HOST_ERRORS } from "../src/preview/host";
import type { Functions, Matrix } from "../src/templates/evaluate";

/** The built functions by name. */
export function builtFunctions(): Functions {
  const associated: Record<string, (...args: Matrix[]) => Matrix> = {};
  const host = {
    associate: (id: string, compute: Functions[string]) => (associated[id] = compute),
    ...HOST_ERRORS,
  };
  runInThisContext(`(CustomFunctions) => { ${readFileSync("dist/functions.js", "utf8")}\n}`)(host);
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8")) as {
    functions: { id: string; name: string }[];
  };
  return Object.fromEntries(functions.map(({ id, name }) => [name, associated[id]]));
}
