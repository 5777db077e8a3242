import { column, LIFE, makeham } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE } from "../support/population";

const described = (table) => Object.fromEntries(LIFE.DESCRIBE(table));
const [he, she] = [HE.rows(ADULT), SHE.rows(ADULT)];

describe("DESCRIBE", () => {
  test("gives the column, its units, the ages, the end, what was passed over, and figures", () => {
    const account = described([
      ["Pricing basis", "", "", ""],
      ["age", "loading", "qx per 1000", "ex"],
      ...he.map(({ x, q, e }) => [x, 1.3 - x / 500, 1000 * q, e]),
    ]);
    expect(account).toMatchObject({
      item: "value",
      column: expect.stringMatching(/^"qx per 1000" \(column 3\) is qx/),
      units: "per 1,000",
      ages: "20 to 106, yearly",
      end: expect.stringMatching(/^finished/),
      agrees: '"ex"',
      "passed over": '"loading", the line "Pricing basis"',
    });
    expect(["q at 65", "e at 65", "alive at 65"].map((item) => account[item])).toBeNear(
      [HE.q(65), HE.e(65), HE.l(65) / HE.l(20)],
      1e-3,
    );
  });

  test("gives a year's q of an abridged table, and no e of an open one", () => {
    const account = described([["age", "lx"], ...HE.rows(ABRIDGED, true).map(({ group, l }) => [group, l])]);
    expect(account["q at 65"]).toBeNear(HE.q(65), 2e-5);
    expect([account.ages, account.end, account["e at 65"]]).toEqual([
      "0 to 85, mostly every 5 years",
      expect.stringMatching(/^open/),
      undefined,
    ]);
  });

  test("names a built-in table's source", () => {
    expect(described("sult").source).toMatch(/Makeham/);
    // The IRS prints l of 84,221.59 at 65 and 83,142.34 at 66.
    expect(described("US2010CM")["q at 65"]).toBeNear(1 - 83142.34 / 84221.59, 1e-6);
    expect(described("SULT")["q at 65"]).toBeNear(1 - makeham.p(65, 1), 1e-7);
  });
});

test("DESCRIBE and CHECK both report a column that disagrees with l", () => {
  const table = [["age", "lx", "qx"], ...he.map(({ x, l }, k) => [x, l, she[k].q])];
  expect(described(table)).toMatchObject({ disagrees: '"qx"', note: expect.stringMatching(/only lx is used/) });
  expect(column(LIFE.CHECK(table), "finding")).toEqual([expect.stringMatching(/^Columns disagree: "qx"/)]);
});
