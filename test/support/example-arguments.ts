// Prints the arguments with which each documented example calls its own function.
import "../../scripts/cell-errors";
import { resultsOf } from "../../scripts/calculator";
import { helpEntries } from "../../scripts/metadata";
import { FUNCTIONS } from "../../src/functions/registry";

// An example may use other functions too, so its own call goes by a marked name.
const entries = helpEntries();
const calls = {};
const marked = entries.map(({ name }) => [`OWN.${name}`, (...args) => FUNCTIONS[name](...(calls[name] = args))]);
resultsOf(
  entries.map(({ name, example }) => example.replace(`${name}(`, `OWN.${name}(`)),
  { ...FUNCTIONS, ...Object.fromEntries(marked) },
).then(() => console.log(JSON.stringify(calls)));
