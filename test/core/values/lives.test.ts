import { _, LIFE, makeham, range, rowsOf } from "../../support/life";

describe("a portfolio's fast paths agree with each policy's plain sum", () => {
  const open = rowsOf("US2023M").slice(0, 71);
  const uneven = rowsOf("UK2023F")
    .filter(([x]) => x < 2 || x % 5 === 0)
    .map(([x, l]) => [x && x + 0.013, l]);
  test.each([
    ["SULT", "SULT", 20, 125],
    ["infancy", "US2023M", 0, 8],
    ["a closing table", "HM", 60, 97.9],
    ["an open table", open, 10, 70],
    ["ages off the lattice", uneven, 0, 105],
  ])("%s", (_name, source, from, to) => {
    const ages = range(900, (k) => (k % 2 ? Math.floor : Number)(from + (to - from) * ((k * 0.618034) % 1)));
    const terms = range(900, (k) => [3, 17, 40, 12.4, "life", 0][k % 7] ?? 25);
    const bases = [
      [LIFE.ANNUITY, 0.05, "due", 12, "smooth"],
      [LIFE.ANNUITY, -0.3, "arrears", 1, "udd"],
      [LIFE.ASSURANCE, 0.03, "continuous", 1, "smooth"],
      [LIFE.ASSURANCE, 0, "end", 4, "balducci"],
    ];
    for (const [value, i, timing, m, how] of bases) {
      const book = value(source, ages, i, terms, timing, m, _, _, how).flat();
      const explained = book.filter((cell) => typeof cell !== "number").slice(0, 100);
      for (let k = 899; k > 0; k -= 11) {
        const alone = value(source, ages[k], i, terms[k], timing, m, _, _, how);
        if (typeof alone === "number") expect(book[k]).toBeNear(alone, 2e-12 * Math.max(1, alone));
        else expect(book[k]).toEqual(explained.includes(book[k]) ? alone : { ...alone, message: "" });
      }
    }
  });
});

describe("lives selected at fractional ages, which join the ultimate table, agree with each one's own fit", () => {
  const q = (age, isRough) => (1 - makeham.p(age, 1)) * (isRough ? 1 + 0.3 * Math.sin(age * age) : 1);
  const select = (years, isRough) => [
    ["Issue age", ...range(years, (k) => k + 1), "Ultimate"],
    ...range(91 - years, (x) => [
      20 + x,
      ...range(years + 1, (k) => (0.3 + (0.7 * k) / years) * q(20 + x + k, isRough)),
    ]),
  ];
  test.each([
    [2, false],
    [3, true],
    [25, false],
  ])("for %d years, with rough rates %s", (years, isRough) => {
    const table = select(years, isRough);
    const [ages, durations] = [
      range(60, (k) => 20 + 70 * ((k * 0.618034) % 1)),
      range(60, (k) => [0, 1.4, 19.5][k % 3]),
    ];
    for (const value of [
      (x, t) => LIFE.ANNUITY(table, x, 0.03, _, "due", 12, _, _, _, t),
      (x, t) => LIFE.ANNUITY(table, x, 0.03, 30, "arrears", 4, _, 0.02, "woolhouse3", t),
      (x, t) => LIFE.ASSURANCE(table, x, 0.05, _, "continuous", _, _, _, _, t),
      (x, t) => LIFE.ASSURANCE(table, x, 0.05, _, "end", 12, _, _, "udd", t),
    ])
      value(ages, durations).forEach(([one], k) => expect(one).toBeNear(value(ages[k], durations[k]), 1e-10 * one));
  });

  test.each([
    ["due", 1],
    ["arrears", 12],
    ["continuous", 1],
  ])("paid %s, %d times a year, once there are enough of them to share a column", (timing, m) => {
    const table = select(3, true);
    const ages = range(1500, (k) => 20 + 50 * ((k * 0.618034) % 1));
    const [terms, defers] = [range(1500, (k) => ["life", 8, 31.3][k % 3]), range(1500, (k) => [0, 0, 4.6, 25][k % 4])];
    for (const [value, when] of [
      [LIFE.ANNUITY, timing],
      [LIFE.ASSURANCE, timing === "continuous" ? timing : "end"],
    ]) {
      const book = value(table, ages, 0.04, terms, when, m, defers).flat();
      for (let k = 1460; k < 1500; k++)
        expect(book[k]).toBeNear(value(table, ages[k], 0.04, terms[k], when, m, defers[k]), 1e-10 * book[k] + 1e-12);
    }
  });

  test.each(["x-first", "x-second", "last"])("in pairs, for an assurance that is %s", (status) => {
    const [his, hers] = [select(2, false), select(5, true)];
    const [xs, ys] = [0.618034, 0.414214].map((step) => range(12, (k) => 20 + 65 * ((k * step) % 1)));
    for (const paid of [
      [_, "end", 1],
      [27.5, "end", 12],
      [_, "continuous"],
    ]) {
      const value = (x, y) => LIFE.JOINT_ASSURANCE(his, x, hers, y, 0.04, status, ...paid);
      value(xs, ys).forEach(([one], k) => expect(one).toBeNear(value(xs[k], ys[k]), 1e-9 * one));
    }
  });
});
