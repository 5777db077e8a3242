import { LIFE } from "../../support/life";

test("Rich's decomposition adds back up to the rule", () => {
  for (const rule of ["simpson", "boole", "weddle", "nugget", "wickens2", "shovelton"]) {
    const [weights] = LIFE.RULE_WEIGHTS(rule);
    const rebuilt = weights.map(() => 0);
    for (const [from, to, multiple] of LIFE.RULE_SIMPSONS(rule).slice(1))
      [1, 4, 1].forEach((w, k) => (rebuilt[from + (k * (to - from)) / 2] += (multiple * w * (to - from)) / 6));
    expect(rebuilt).toBeNear(weights, 1e-12);
  }
});

test("Phillips §25: Wickens's family passes through Weddle's rule and his own", () => {
  const family = LIFE.RULE_FAMILY("hardy", 0.01, 12);
  expect(family[2]).toBeNear(
    [1, 5, 1, 6, 1, 5, 1].map((w) => 0.3 * w),
    1e-14,
  );
  expect(family[5]).toBeNear(
    [1.1, 4.4, 2.5, 4, 2.5, 4.4, 1.1].map((w) => 0.3 * w),
    1e-14,
  );
  expect(family[11][0]).toBeNear(0.39, 1e-14);
});

describe("Phillips, in the discussion of his paper", () => {
  test("reply: two Simpsons blend into Boole's rule", () => {
    const u = [3, 1, 4, 1, 5];
    expect(LIFE.RICHARDSON(LIFE.SIMPSON_REPL(u), LIFE.SIMPSON_REPL([3, 4, 5], 2), 4)).toBeNear(
      (2 / 45) * (21 + 32 + 48 + 32 + 35),
      1e-13,
    );
  });
});

describe("Rich, in the discussion of Phillips", () => {
  test("Hardy's formula and Wickens's as sums of Simpson's", () => {
    const inFiftieths = LIFE.RULE_SIMPSONS("hardy")
      .slice(1)
      .map(([from, to, multiple]) => [from, to, 50 * multiple]);
    expect(inFiftieths).toBeNear(
      [
        [0, 2, 58],
        [1, 3, -11],
        [2, 4, 66],
        [3, 5, -11],
        [4, 6, 58],
        [0, 4, -8],
        [1, 5, 11],
        [2, 6, -8],
      ],
      1e-12,
    );
    expect(LIFE.RULE_SIMPSONS("wickens1").slice(1)).toBeNear(
      [
        [0, 2, 2 / 3],
        [2, 4, 2 / 3],
        [0, 4, 1 / 3],
      ],
      1e-15,
    );
  });
});
