import fc from "fast-check";
import { helpEntries } from "../../scripts/metadata";
import { FUNCTIONS } from "../../src/functions/registry";
import { evaluate } from "../../src/templates/evaluate";
import { LIFE } from "../support/life";

const cell = fc.constantFrom(
  0,
  1,
  -1,
  2,
  0.5,
  1e-300,
  1e300,
  30,
  97.5,
  1e6,
  "",
  null,
  true,
  "life",
  "smooth",
  "hardy",
  "age",
  "qx",
  "85+",
  { code: "#REF!" },
);
const grid = fc
  .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 3 }))
  .chain(([rows, width]) =>
    fc.array(fc.array(cell, { minLength: width, maxLength: width }), { minLength: rows, maxLength: rows }),
  );

test.each(helpEntries().filter(({ parameters }) => parameters.length))(
  "$name answers or refuses, with any one argument spoiled",
  ({ name, parameters, example }) => {
    let sound;
    evaluate(example, { [name]: (...args) => FUNCTIONS[name](...(sound = args)) });
    const spoiled = fc.oneof(
      cell.map((value) => [[value]]),
      grid,
    );
    fc.assert(
      fc.property(fc.nat(parameters.length - 1), spoiled, (place, value) => {
        const cells = [LIFE[name.slice(5)](...parameters.map((_, k) => (k === place ? value : sound[k])))].flat(2);
        const isSound = (one) =>
          typeof one === "string" ||
          Number.isFinite(one) ||
          (one.message.length > 20 && !/NaN|undefined\b(?! at)/.test(one.message));
        expect(cells.filter((one) => !isSound(one))).toEqual([]);
      }),
      { numRuns: 120 },
    );
  },
);
