import fc from "fast-check";
import { readings } from "./dressed";
import { dress, mischief } from "./dressings";

const RUNS = { numRuns: Number(process.env.FUZZ_RUNS ?? 200) };
/** The rounding of l and d to whole lives. */
const WITHIN = 1e-4;

test("an ordinary dressing gives the table's own values, and the same from a range as from a file", () => {
  fc.assert(
    fc.property(dress, (how) => {
      const { fromRange, fromFile, truth } = readings(how);
      expect(fromRange).toBeNear(truth, WITHIN);
      expect(fromFile).toBeNear([fromRange], 1e-12);
    }),
    RUNS,
  );
});

test("an unusual one gives the table's own values or a refusal, and never another number", () => {
  fc.assert(
    fc.property(dress, mischief, (how, fault) => {
      // With no name and nothing beside it, a column of m is read as q, as the contract has it for any rates.
      fc.pre(!(/headers/.test(fault) && how.lead === "m") && !(fault === "other sex beside" && how.lead === "m"));
      const { fromRange, fromFile, truth } = readings(how, fault);
      if (fault.startsWith("other sex")) expect(fromRange).toBeRefused(/one table|columns that could be/);
      const numbers = [fromRange, ...fromFile.slice(0, fault === "other sex beside" ? 0 : undefined)].filter(
        (one) => typeof one === "number",
      );
      expect(numbers.filter((value) => Math.abs(value - truth) > WITHIN)).toEqual([]);
    }),
    RUNS,
  );
});
