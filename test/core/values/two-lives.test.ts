import { _, integral, LIFE, makeham, total } from "../../support/life";
import { closing, line, METHODS } from "../edge-tables";

describe("against payments added up on Makeham's law", () => {
  const v = (t) => 1.05 ** -t;

  test("two lives", () => {
    const [x, y] = [(t) => makeham.p(70.5, t), (t) => makeham.p(64, t)];
    const annuity = (status) => LIFE.JOINT_ANNUITY("SULT", 70.5, "SULT", 64, 0.05, status, _, "continuous", _, _, 0.6);
    const exact = (chance) => integral((t) => v(t) * chance(t), 0, 70);
    const chances = [
      (t) => x(t) * y(t),
      (t) => 1 - (1 - x(t)) * (1 - y(t)),
      (t) => 0.6 * y(t) * (1 - x(t)),
      (t) => x(t) + 0.6 * y(t) * (1 - x(t)),
    ];
    expect(["joint", "last", "reversionary", "survivor"].map(annuity)).toBeNear(chances.map(exact), 1e-8);
    const assurance = (status) => LIFE.JOINT_ASSURANCE("SULT", 70.5, "SULT", 64, 0.05, status, _, "continuous");
    expect(["x-first", "x-second"].map(assurance)).toBeNear(
      [y, (t) => 1 - y(t)].map((share) => exact((t) => x(t) * makeham.mu(70.5 + t) * share(t))),
      1e-9,
    );
  });
});

test.each(METHODS)(
  "the last survivor is x + y − joint to the table's end, and one of two dies first, under %s",
  (how) => {
    for (const [source, x, y] of [
      [closing, 92.5, 90],
      [line, 10, 7.5],
      ["US2023M", 0, 0],
    ]) {
      const annuity = (status) => LIFE.JOINT_ANNUITY(source, x, source, y, 0.03, status, _, _, 4, how);
      expect(annuity("last") + annuity("joint")).toBeNear(
        total(LIFE.ANNUITY(source, [x, y], 0.03, _, _, 4, _, _, how).flat()),
        1e-12,
      );
      const assurance = (a, b, status) => LIFE.JOINT_ASSURANCE(source, a, source, b, 0.03, status, _, _, _, how);
      expect(assurance(x, y, "x-first") + assurance(y, x, "x-first")).toBeNear(assurance(x, y, "joint"), 1e-9);
    }
  },
);
