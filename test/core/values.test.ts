import fc from "fast-check";
import { _, at, column, integral, LIFE, makeham, range, rowsOf, total } from "../support/life";

const METHODS = ["smooth", "udd", "constant", "balducci"];
const table = fc.constantFrom("SULT", "HM", "US2023F", "UK2023M");
const age = fc.integer({ min: 2000, max: 9000 }).map((x) => x / 100);
const rate = fc.constantFrom(0.05, 0.12, 1e-10, 0, -0.01);
const method = fc.constantFrom(...METHODS);
const frequency = fc.constantFrom(1, 2, 4, 12);

describe("identities", () => {
  test("Ā + δā = 1, and A + dä = 1 at any frequency", () => {
    fc.assert(
      fc.property(
        table,
        age,
        rate,
        fc.constantFrom(...METHODS, "woolhouse2", "woolhouse3"),
        frequency,
        (t, x, i, how, m) => {
          const delta = Math.log1p(i);
          expect(
            LIFE.ASSURANCE(t, x, i, _, "continuous", _, _, _, how) +
              delta * LIFE.ANNUITY(t, x, i, _, "continuous", _, _, _, how),
          ).toBeNear(1, 1e-12);
          expect(
            LIFE.ENDOWMENT(t, x, i, 15, _, m, how) -
              m * Math.expm1(-delta / m) * LIFE.ANNUITY(t, x, i, 15, _, m, _, _, how),
          ).toBeNear(1, 1e-12);
        },
      ),
      { numRuns: 50 },
    );
  });

  test("a value splits at any whole duration, by deferment or by recursion", () => {
    fc.assert(
      fc.property(table, age, rate, method, frequency, fc.integer({ min: 1, max: 7 }), (t, x, i, how, m, n) => {
        for (const value of [LIFE.ANNUITY, LIFE.ASSURANCE]) {
          const later = LIFE.PURE_ENDOWMENT(t, x, i, n, how) * value(t, x, i, _, _, m, _, _, how, n);
          expect([
            value(t, x, i, _, _, m, n, _, how),
            value(t, x, i, _, _, m, _, _, how) - value(t, x, i, n, _, m, _, _, how),
          ]).toBeNear([later, later], 1e-11);
        }
      }),
      { numRuns: 50 },
    );
  });

  test("the prospective reserve equals the retrospective", () => {
    const product = fc.constantFrom("whole", "term", "endowment", "pure");
    fc.assert(
      fc.property(
        table,
        fc.integer({ min: 20, max: 60 }),
        rate,
        product,
        frequency,
        fc.integer({ min: 1, max: 199 }),
        (t, x, i, kind, m, tenths) => {
          const s = tenths / 10;
          const paid = LIFE.PREMIUM(t, x, i, kind, 20, 15, _, m) * LIFE.ANNUITY(t, x, i, Math.min(s, 15), _, m);
          const retrospective =
            (paid - (kind === "pure" ? 0 : LIFE.ASSURANCE(t, x, i, s))) / LIFE.PURE_ENDOWMENT(t, x, i, s);
          expect(LIFE.RESERVE(t, x, i, kind, s, 20, 15, _, m)).toBeNear(retrospective, 1e-11);
        },
      ),
      { numRuns: 60 },
    );
  });

  test("increasing and decreasing add up to level", () => {
    const value = (increase) => LIFE.ASSURANCE("HM", 40.5, 0.04, 20, "continuous", _, 3, increase);
    expect(value("linear") + value("decreasing")).toBeNear(21 * value(_), 1e-12);
  });

  test("commutation columns give the same values", () => {
    const columns = LIFE.COMMUTATION("UK2023F", 0.04);
    const ratios = ["Nx", "Sx", "Mx", "Rx"].map((name) => at(columns, 70, name) / at(columns, 70, "Dx"));
    expect(ratios).toBeNear(
      [LIFE.ANNUITY, LIFE.ASSURANCE].map((value) =>
        [_, "linear"].map((increase) => value("UK2023F", 70, 0.04, _, _, _, _, increase)),
      ),
      1e-11,
    );
  });
});

describe("against payments added up on Makeham's law", () => {
  const v = (t) => 1.05 ** -t;

  test("deferred, guaranteed, increasing, quarterly in arrears, at a fractional age", () => {
    const payments = range(
      50,
      (k) => (1.02 ** Math.floor(k / 4) / 4) * v(3.5 + (k + 1) / 4) * makeham.p(62.3, k < 20 ? 3.5 : 3.5 + (k + 1) / 4),
    );
    expect(LIFE.ANNUITY("SULT", 60.3, 0.05, 12.6, "arrears", 4, 3.5, 0.02, _, 2, 5)).toBeNear(total(payments), 1e-8);
  });

  test("a death in a last part-year is paid at the year's end", () => {
    expect(LIFE.ASSURANCE("SULT", 70, 0.05, 1.5)).toBeNear(
      v(1) * (1 - makeham.p(70, 1)) + v(2) * (makeham.p(70, 1) - makeham.p(70, 1.5)),
      1e-10,
    );
  });

  test("a guarantee outlasts the table", () => {
    expect(LIFE.ANNUITY("HM", 95, 0.05, _, "continuous", _, _, _, _, _, 10)).toBeNear(
      (1 - v(10)) / Math.log(1.05),
      1e-13,
    );
  });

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

  test("amounts at spot rates", () => {
    const deaths = [1 - makeham.p(50, 1), makeham.p(50, 1) - makeham.p(50, 2)];
    expect(LIFE.EPV("SULT", 50, [0.02, 0.03], [100, 200], "death")).toBeNear(
      (100 * deaths[0]) / 1.02 + (200 * deaths[1]) / 1.03 ** 2,
      1e-12,
    );
    expect(LIFE.EPV("SULT", 50, [0.02, 0.03], [1, 1, 1], _, "arrears")).toBeRefused(/year 3/);
  });

  test("Woolhouse's formulae", () => {
    const yearly = total(range(70, (k) => v(k) * makeham.p(65, k)));
    const monthly = (how) => LIFE.ANNUITY("SULT", 65, 0.05, _, _, 12, _, _, how);
    expect([monthly("woolhouse2"), monthly("woolhouse3")]).toBeNear(
      [yearly - 11 / 24, yearly - 11 / 24 - (143 / 1728) * (makeham.mu(65) + Math.log(1.05))],
      1e-9,
    );
  });
});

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

describe("edges", () => {
  const line = range(12, (k) => [k, 120 - 10 * k]);
  const closing = [
    ["age", "qx"],
    [90, 0.3],
    [91, 0.5],
    [92, 1],
  ];
  const unclosed = [["age", "qx"], ...range(10, (k) => [90 + k, 0.25 + 0.03 * k])];

  test.each(METHODS)("every life dies, at any age and frequency, under %s", (how) => {
    for (const [source, ages] of [
      [line, [8.3, 11, 11.9]],
      [closing, [90.7, 92, 92.99]],
      [unclosed, [90.5, 99.9, 103]],
    ]) {
      for (const [timing, m] of [
        ["end", 1],
        ["end", 12],
        ["continuous", 1],
      ])
        expect(LIFE.ASSURANCE(source, ages, 0, _, timing, m, _, _, how)).toBeNear([1, 1, 1], 1e-13);
    }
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

  test("a last q below 1 is continued, and the same under every method", () => {
    const beyond = METHODS.map((how) => LIFE.SURVIVAL(unclosed, 100, 1.5, how));
    expect(beyond).toBeNear(
      METHODS.map(() => beyond[0]),
      1e-15,
    );
    expect(beyond[0]).toBeNear(0.28, 0.05);
  });

  test("a loading that takes q past 1 closes the table", () => {
    expect(LIFE.ADJUST(closing, 2.5).slice(1)).toBeNear(
      [
        [90, 1e5],
        [91, 25000],
        [92, 0],
      ],
      1e-9,
    );
    expect(LIFE.ADJUST(closing, 1, 0, -0.4)).toBeRefused(/negative/);
  });

  test("a lighter table is carried on until it is finished", () => {
    expect(LIFE.ASSURANCE(LIFE.ADJUST("UK2023F", 0.3), 60, 0)).toBeNear(1, 1e-13);
  });

  test("an age rating moves the rates, either way", () => {
    expect([3, -3].map((years) => LIFE.SURVIVAL(LIFE.ADJUST("HM", 1, years), 50, 10))).toBeNear(
      [LIFE.SURVIVAL("HM", [53, 47], 10)],
      1e-13,
    );
  });

  test("zero, tiny and negative interest keep their precision", () => {
    const moment = (power) => total(range(110, (k) => k ** power * makeham.p(20, k)));
    expect(LIFE.ANNUITY("SULT", 20, [0, 1e-12, -1e-12])).toBeNear(
      [moment(0), moment(0) - 1e-12 * moment(1), moment(0) + 1e-12 * moment(1)],
      2e-12,
    );
    expect(LIFE.ANNUITY("SULT", 20, -0.9999, _, "continuous")).toBeRefused(/too large/);
  });

  test("high central rates never make l negative", () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 1, max: 3000 }), { minLength: 1, maxLength: 8 }), (rates) => {
        const lx = column(
          LIFE.TABLE(
            rates.map((m) => m / 1000),
            "mx",
            70,
            5,
          ),
          "lx",
        );
        expect(lx.every((l, k) => l >= 0 && !(l > lx[k - 1]))).toBe(true);
      }),
      { numRuns: 30 },
    );
  });

  test("a table's first age makes no difference", () => {
    expect(LIFE.ANNUITY(rowsOf("HM").slice(37), 60, 0.04)).toBeNear(LIFE.ANNUITY("HM", 60, 0.04), 1e-13);
    expect(LIFE.ANNUITY("HM", 9, 0.04)).toBeRefused(/starts at 10/);
  });

  test("an open table answers what it can, and refuses the rest", () => {
    const open = rowsOf("HM").slice(0, 41);
    expect(LIFE.ANNUITY(open, 40, 0.04, 11)).toBeNear(LIFE.ANNUITY("HM", 40, 0.04, 11), 1e-13);
    for (const result of [
      LIFE.ANNUITY(open, 40, 0.04, 12),
      LIFE.ASSURANCE(open, 40, 0.04, 11),
      LIFE.ANNUITY(open, 40, 0.04, 5, _, _, 30),
      LIFE.EXPECTANCY(open, 50),
      LIFE.COMMUTATION(open, 0.04),
      LIFE.JOINT_ANNUITY(open, 40, "HM", 40, 0.04),
    ]) {
      expect(result).toBeRefused(/50.*LIFE\.EXPAND/);
    }
  });
});

describe("select tables", () => {
  const layouts = {
    "by entry age": [
      ["x", "q[x]", "q[x]+1", "q(x+2)", "x+2"],
      [60, 0.1, 0.2, 0.3, 62],
      [61, 0.15, 0.25, 0.5, 63],
      [62, 0.2, 0.4, 1, 64],
    ],
    "by attained age": [
      ["x", "q[x]", "q[x-1]+1", "qx"],
      [60, 0.1, "", ""],
      [61, 0.15, 0.2, ""],
      [62, 0.2, 0.25, 0.3],
      [63, "", 0.4, 0.5],
      [64, "", "", 1],
    ],
    "by duration, with blanks as zeros": [
      ["Age", "Duration 0", "Duration 1", "Durations 2+"],
      [60, 0.1, 0, 0],
      [61, 0.15, 0.2, 0],
      [62, 0.2, 0.25, 0.3],
      [63, 0, 0.4, 0.5],
      [64, 0, 0, 1],
    ],
    "per 1,000, by issue age": [
      ["Rates per 1,000", "", "", ""],
      ["Issue age", 1, 2, "Ultimate"],
      [60, 100, 200, 300],
      [61, 150, 250, 500],
      [62, 200, 400, 1000],
    ],
    "as l": [
      ["x", "l[x]", "l[x]+1", "l(x+2)"],
      [60, 1000, 900, 720],
      [61, 504 / 0.85 / 0.75, 504 / 0.75, 504],
      [62, 525, 420, 252],
      [63, "", "", 0],
    ],
  };

  test.each(Object.entries(layouts))("%s, years since selection count", (_name, select) => {
    expect(LIFE.SURVIVAL(select, [60, 61], 3)).toBeNear([0.9 * 0.8 * 0.7, 0.85 * 0.75 * 0.5], 1e-14);
    expect(LIFE.ANNUITY(select, 60, 0, _, _, _, _, _, _, [1, 2])).toBeNear(
      [1 + 0.8 + 0.56 + 0.28, 1 + 0.7 + 0.35],
      1e-14,
    );
    expect(LIFE.TABLE(select)[1][0]).toBe(62);
    expect(LIFE.ADJUST(select, 2)).toBeRefused(/LIFE\.SELECT/);
  });

  test("between two ages at entry the rates are interpolated, and past the last the ultimate ones are used", () => {
    expect(LIFE.SURVIVAL(layouts["by entry age"], 60.5, 2)).toBeNear(0.875 * 0.775, 1e-14);
    expect(LIFE.SURVIVAL(layouts["by entry age"], 63, 1)).toBeNear(0.5, 1e-14);
    expect(LIFE.SURVIVAL(layouts["by entry age"], 59, 1)).toBeRefused(/selects from age 60/);
  });
});

describe("improvement", () => {
  const base = [
    ["age", "qx"],
    [60, 0.1],
    [61, 0.2],
    [62, 1],
  ];
  const scale = [
    ["age", 2021, 2022],
    [60, 0.1, 0.2],
    [61, 0.03, 0.04],
  ];
  const rates = (...args) => column(LIFE.COLUMNS(LIFE.IMPROVE(base, ...args)), "qx").slice(0, 3);

  test("by age and year, with the last year's rates continuing", () =>
    expect(rates(scale, 2020, 2023)).toBeNear([0.1 * 0.9 * 0.8 * 0.8, 0.2 * 0.97 * 0.96 * 0.96, 1], 1e-14));
  test("for a cohort", () =>
    expect(rates(scale, 2020, 1961, "cohort")).toBeNear([0.1 * 0.9, 0.2 * 0.97 * 0.96, 1], 1e-14));
  test("backwards", () =>
    expect(
      rates(
        [
          [60, 0.1],
          [61, 0.2],
        ],
        2020,
        2019,
      ),
    ).toBeNear([0.1 / 0.9, 0.25, 1], 1e-14));
  test("a rate of 1.5 is a probable 1.5%", () => expect(LIFE.IMPROVE(base, 1.5, 2020, 2030)).toBeRefused(/1\.5%/));
});

test("woolhouse3 never makes an annuity worth less than its first instalment", () => {
  const values = LIFE.ANNUITY(
    "SULT",
    range(16, (k) => 114 + k),
    0.05,
    _,
    "due",
    12,
    _,
    _,
    "woolhouse3",
  ).flat();
  expect(values.filter((value) => !(value >= 1 / 12 && value < 1))).toEqual([]);
});
