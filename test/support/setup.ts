import "../../scripts/cell-errors";
import fc from "fast-check";

fc.configureGlobal({ seed: 1951, numRuns: 100 });

const flat = (value) => [value].flat(3);

expect.extend({
  /** Every number, in any shape, within an absolute distance. */
  toBeNear(received, expected, within) {
    const [got, want] = [flat(received), flat(expected)];
    const k = want.findIndex((value, j) => !(typeof got[j] === "number" && Math.abs(got[j] - value) <= within));
    const pass = want.length > 0 && got.length === want.length && k < 0;
    const fault =
      got.length === want.length
        ? `value ${k + 1} is ${JSON.stringify(got[k])}, not ${want[k]}`
        : `${got.length} values, not ${want.length}: ${JSON.stringify(got[0])}`;
    return { pass, message: () => `Not within ${within}: ${fault}` };
  },

  /** An error cell whose message matches. */
  toBeRefused(received, pattern) {
    const cells = flat(received);
    const pass = cells.length === 1 && ["#VALUE!", "#N/A"].includes(cells[0]?.code) && pattern.test(cells[0].message);
    return {
      pass,
      message: () => `Expected one error matching ${pattern}, and got ${JSON.stringify(cells.slice(0, 3))}`,
    };
  },
});
