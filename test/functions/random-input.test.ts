import fc from "fast-check";
import { helpEntries } from "../../scripts/metadata";
import { exampleOf } from "../support/examples";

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
  (entry) => {
    const { cellsWith } = exampleOf(entry);
    const spoiled = fc.oneof(
      cell.map((value) => [[value]]),
      grid,
    );
    fc.assert(
      fc.property(fc.nat(entry.parameters.length - 1), spoiled, (place, value) => {
        const cells = cellsWith(place, value);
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
