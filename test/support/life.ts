import { FUNCTIONS } from "../../src/functions/registry";

/** An argument left out. */
export const _ = null;

const asRange = (value) =>
  value === null || value === undefined
    ? null
    : !Array.isArray(value)
      ? [[value]]
      : Array.isArray(value[0])
        ? value
        : value.map((cell) => [cell]);

/** The worksheet functions, without their prefix. A list stands for a column; one cell comes back as a value; an error is returned. */
export const LIFE = Object.fromEntries(
  Object.entries(FUNCTIONS).map(([name, compute]) => [
    name.replace("LIFE.", ""),
    (...args) => {
      try {
        const result = compute(...args.map(asRange));
        return result.length === 1 && result[0].length === 1 ? result[0][0] : result;
      } catch (error) {
        if (error.message.startsWith("Woolhouse failed")) throw new Error(error.message, { cause: error });
        return error;
      }
    },
  ]),
);

export const column = (result, name) => result.slice(1).map((row) => row[result[0].indexOf(name)]);
export const at = (result, key, name) => result.find((row) => row[0] === key)[result[0].indexOf(name)];
export const range = (count, make = (k) => k) => Array.from({ length: count }, (_, k) => make(k));
export const total = (values) => values.reduce((a, b) => a + b, 0);
export const byAge = (first, step, values) => values.map((value, k) => [first + k * step, value]);
export const flip = (rows) => rows[0].map((_, k) => rows.map((row) => row[k]));

/** Age and l, without a header. */
export const rowsOf = (name) => LIFE.TABLE(name).slice(1);

/** The SULT's own law, written out so that it checks the product and does not come from it. */
export const makeham = {
  mu: (x) => 0.00022 + 2.7e-6 * 1.124 ** x,
  p: (x, t) => Math.exp(-0.00022 * t - (2.7e-6 * 1.124 ** x * (1.124 ** t - 1)) / Math.log(1.124)),
};

/** Simpson's rule on a mesh so fine that it is exact for these tests. */
export function integral(f, a, b, parts = 8000) {
  const h = (b - a) / parts;
  return (h / 3) * total(range(parts + 1, (k) => (k === 0 || k === parts ? 1 : k % 2 ? 4 : 2) * f(a + k * h)));
}
