import fc from "fast-check";
import { _, byAge, column, LIFE, rowsOf } from "../../support/life";

describe("CHECK", () => {
  const rates = column(LIFE.COLUMNS("US2023M"), "qx")
    .slice(0, 110)
    .map((q) => Number(q.toFixed(6)));
  const findings = (header, rows) => LIFE.CHECK([["age", header], ...rows]).slice(1);

  test.each(["SULT", "HM", "US2023M", "US2023F", "UK2023M", "UK2023F"])(
    "is quiet on %s, with its infancy, hump and oldest ages",
    (name) => {
      expect(LIFE.CHECK(name)).toHaveLength(1);
      expect(
        findings(
          "lx",
          rowsOf(name).map(([x, l]) => [x, Math.round(l)]),
        ),
      ).toEqual([]);
    },
  );

  test("names the age of any planted error in q, and suggests the value", () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 90 }), fc.constantFrom(0.1, 0.8, 0.9, 1.1, 1.25), (age, factor) => {
        expect(findings("qx", byAge(0, 1, rates.with(age, rates[age] * factor)))).toEqual([
          [
            age,
            "Probable misprint",
            rates[age] * factor,
            expect.closeTo(rates[age], 2 - Math.ceil(Math.log10(rates[age]))),
          ],
        ]);
      }),
      { numRuns: 40 },
    );
  });

  test.each([
    ["lx", 1],
    ["Dx", 1.03],
  ])("finds two misprints in %s", (header, growth) => {
    const sound = rowsOf("SULT")
      .slice(0, 90)
      .map(([x, l]) => [x, Math.round(l / growth ** x)]);
    const found = findings(header, sound.with(30, [50, sound[30][1] + 900]).with(55, [75, sound[55][1] - 90]));
    expect(found.map(([age, , , suggested]) => [age, suggested])).toBeNear([sound[30], sound[55]], 2);
  });

  test("two misprints side by side do not spoil each other's suggestion", () => {
    const found = findings("qx", byAge(0, 1, rates.with(56, 1.9 * rates[56]).with(57, 0.14 * rates[57])));
    expect(found.map(([age, , , suggested]) => [age, suggested / rates[age]])).toBeNear([56, 1, 57, 1], 0.01);
  });

  test("finds a wrong q that has been carried into l, and one printed beside a sound l", () => {
    const wrong = rates.with(60, 1.2 * rates[60]);
    const survivors = (qx) =>
      column(LIFE.TABLE(qx, "qx", 0), "lx")
        .slice(0, -1)
        .map(Math.round);
    const suggested = expect.closeTo(rates[60], 3);
    expect(findings("lx", byAge(0, 1, survivors(wrong)))).toEqual([
      [60, "Probable misprint in the q that l implies", expect.closeTo(wrong[60], 4), suggested],
    ]);
    expect(
      LIFE.CHECK([["age", "lx", "qx"], ...survivors(rates).map((l, age) => [age, l, wrong[age]])]).slice(1),
    ).toEqual([[60, "Probable misprint (qx)", wrong[60], suggested]]);
  });

  test("reports on a table that the others refuse", () => {
    const rows = byAge(0, 1, rates.with(40, 2.5).with(50, "n/a").with(60, -0.01)).slice(0, 66).toSpliced(55, 1);
    const found = findings("qx", rows);
    expect(found.slice(0, 4).map(([age, finding]) => [age, finding])).toEqual([
      [40, "Impossible: qx is above 1"],
      [50, "Impossible: not a number"],
      [55, "Missing age"],
      [60, "Impossible: qx is negative"],
    ]);
    expect(found.slice(0, 4).map(([age, , , suggested]) => suggested / rates[age])).toBeNear([1, 1, 1, 1], 0.02);
  });

  test("reports an open end, and a rising l with no header", () => {
    expect(findings("qx", byAge(0, 1, rates.slice(0, 66)))).toEqual([[66, expect.stringMatching(/^Open end/), "", ""]]);
    expect(LIFE.CHECK(rowsOf("HM").with(30, [40, 92284]))[1]).toEqual([
      40,
      expect.stringMatching(/l rises/),
      92284,
      expect.closeTo(82284, -1.3),
    ]);
    expect(LIFE.CHECK(rates, _)).toBeRefused(/ages/);
  });
});

test("a group of a width of its own is not set against its wider neighbours", () => {
  const ages = [0, 1, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90];
  const hazard = (x) => 0.0007 * x + (4e-5 * 1.098 ** x) / Math.log(1.098) - 0.015 * Math.exp(-4 * x);
  const rows = ages
    .slice(1)
    .map((end, k) => [ages[k], Number((1 - Math.exp(hazard(ages[k]) - hazard(end))).toFixed(5))]);
  expect(LIFE.CHECK([["age", "nqx"], ...rows, ["90+", 1]]).slice(1)).toEqual([]);
});
