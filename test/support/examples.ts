import { execFileSync } from "node:child_process";
import { LIFE } from "./life";

// Tests are declared from these, which Jest does in one breath, and Univer calculates in its own time.
const ARGUMENTS = JSON.parse(
  execFileSync(process.execPath, ["--import", "tsx", "test/support/example-arguments.ts"], { encoding: "utf8" }),
);

/** The arguments of a function's documented example, and its cells when one of them is replaced. */
export function exampleOf({ name }) {
  const sound = ARGUMENTS[name];
  const cellsWith = (place, value) =>
    [LIFE[name.slice(5)](...sound.map((one, k) => (k === place ? value : one)))].flat(2);
  return { sound, cellsWith };
}
