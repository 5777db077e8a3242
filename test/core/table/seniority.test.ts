import { column, LIFE } from "../../support/life";

describe("uniform seniority", () => {
  test("under Makeham's law, equal ages replace any", () => {
    const w = LIFE.EQUAL_AGE(1.124, [48, 61, 70]);
    const joint = (ages) => column(LIFE.JOINT_TABLE("SULT", ages), "lx").slice(0, 30);
    expect(joint([w, w, w])).toBeNear(joint([48, 61, 70]), 1e-3);
  });

  test("under Gompertz's law, one life replaces two", () => {
    const table = LIFE.LAW("gompertz", [3e-5, 1.1]);
    expect(LIFE.ANNUITY(table, LIFE.SINGLE_AGE(1.1, [50, 58]), 0.04)).toBeNear(
      LIFE.JOINT_ANNUITY(table, 50, table, 58, 0.04),
      1e-10,
    );
    expect(LIFE.SENIORITY(1.1, 8)[9]).toBeNear(
      [8, Math.log((1 + 1.1 ** 8) / 2) / Math.log(1.1), Math.log(1 + 1.1 ** 8) / Math.log(1.1)],
      1e-12,
    );
  });
});
