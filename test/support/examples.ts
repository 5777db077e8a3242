import { FUNCTIONS } from "../../src/functions/registry";
import { evaluate } from "../../src/templates/evaluate";
import { LIFE } from "./life";

/** The arguments of a function's documented example, and its cells when one of them is replaced. */
export function exampleOf({ name, parameters, example }) {
  let sound;
  evaluate(example, { [name]: (...args) => FUNCTIONS[name](...(sound = args)) });
  const cellsWith = (place, value) =>
    [LIFE[name.slice(5)](...parameters.map((_, k) => (k === place ? value : sound[k])))].flat(2);
  return { sound, cellsWith };
}
