import { column, LIFE } from "../../support/life";
import { ADULT, HE } from "../../support/population";

const he = HE.rows(ADULT);

describe("CHECK", () => {
  const joined = (x) => (x < 65 ? 1 : 0.8) * HE.q(x);

  test("finds where the level of q drops, and what would have followed", () => {
    const [, finding, ...more] = LIFE.CHECK([["age", "qx"], ...ADULT.map((x) => [x, joined(x)])]);
    expect([finding.slice(0, 2), more]).toEqual([[65, expect.stringMatching(/drop in the level/)], []]);
    expect(finding[3]).toBeNear(HE.q(65), 1e-4);
  });

  test("finds it in l too", () =>
    expect(column(LIFE.CHECK(LIFE.TABLE(ADULT.map((x) => [x, joined(x)]))), "age")).toEqual([65]));

  test("gives the reason that the other functions refuse a table", () => {
    const fifths = he.filter(({ x }) => x % 5 === 0).map(({ x, q }) => [x, q]);
    expect(column(LIFE.CHECK([["age", "qx"], ...fifths]), "finding")).toContainEqual(
      expect.stringMatching(/^Refused: .*too low/),
    );
  });
});
