import { cachedTableCount } from "../../src/read/cache";
import { _, byAge, column, flip, LIFE, range, rowsOf } from "../support/life";

const hm = rowsOf("HM");
const lx = hm.map(([, l]) => l);
const rates = hm.slice(0, -1).map(([x, l], k) => [x, 1 - lx[k + 1] / l]);
const written = (value, locale, digits) => value.toLocaleString(locale, { maximumFractionDigits: digits });
const zeros = (count, width = 2) => range(count, () => range(width, () => 0));

test.each(
  Object.entries({
    "titles, empty rows and notes": [
      ["Healthy males", ""],
      ["Year", 1869],
      ["", ""],
      ["AGE ", " l(x)"],
      ...hm.slice(0, 5),
      ["", ""],
      ...hm.slice(5),
      ["", ""],
      ["Source: lx from the Institute", ""],
      [1, "A footnote"],
    ],
    "blanks sent as zeros": [["Healthy males", 0], [0, 0], ["Age", "lx"], ...hm, ...zeros(30)],
    "blanks sent as zeros, with no header": [...zeros(2), ...rates, ...zeros(30)],
    "blanks sent as null": [...hm, ...range(50, () => [null, null])],
    across: flip([["age", "qx"], ...rates]),
    "across, with no header": flip(hm),
    "other columns": [["Sex", "x", "Lx", "lx", "ex", ""], ...hm.map(([x, l]) => ["M", x, l * 0.99, l, 98 - x, 0])],
    "values before ages": [["qx", "age"], ...rates.map(([x, q]) => [q, x])],
    "a header over two rows": [["Exact", "Number of"], ["age", "survivors"], ...hm],
    "labels for ages": hm.map(([x, l]) => [`${x} years`, l]),
    "groups for ages": [["Age", "qx"], ...rates.map(([x, q]) => [`${x}–${x + 1}`, q])],
    "English thousands": hm.map(([x, l]) => [String(x), written(l, "en", 0)]),
    "German thousands": hm.map(([x, l]) => [x, written(l, "de", 0)]),
    "French thousands": hm.map(([x, l]) => [x, written(l, "fr", 0)]),
    "decimal commas": rates.map(([x, q]) => [x, written(q, "de", 16)]),
    "per 1,000, announced": [["age", "1000qx"], ...rates.map(([x, q]) => [x, 1000 * q])],
    "per 100,000, in a title": [
      ["Quotients pour 100 000", ""],
      ["Âge", "Q(x, x+1)"],
      ...rates.map(([x, q]) => [x, 1e5 * q]),
    ],
    p: [["age", "px"], ...rates.map(([x, q]) => [x, 1 - q])],
    d: [["age", "dx"], ...rates.map(([x], k) => [x, lx[k] - lx[k + 1]])],
    "l beside a last q of 1": [["age", "lx", "qx"], ...rates.map(([x, q], k) => [x, lx[k], q])],
    "a result of ours": LIFE.COLUMNS("HM"),
  }),
)("a table is read with %s", (_name, table) => {
  const exact = (x) => lx.slice(x - 10).reduce((sum, l, k) => sum + l / 1.04 ** k, 0) / lx[x - 10];
  expect(LIFE.ANNUITY(table, [10, 95], 0.04)).toBeNear([exact(10), exact(95)], 1e-11);
});

test.each([
  ["two sexes", [["age", "lx", "lx"], ...hm.map(([x, l]) => [x, l, l])], /2 columns/],
  ["two unnamed columns", [["age", "Male", "Female"], ...rates.map(([x, q]) => [x, q, q])], /2 columns/],
  ["years stacked", [["age", "qx"], ...rates, ["age", "qx"], ...rates], /Age 10 follows age 97/],
  ["rates per 1,000 unannounced", rates.map(([x, q]) => [x, 1000 * q]), /per 1,000/],
  ["the same under a header", [["age", "qx"], ...rates.map(([x, q]) => [x, 1000 * q])], /age 10.*per 1,000/],
  ["a rising l", hm.with(30, [40, 90000]), /rises.*age 40/],
  ["a rising l among a few", byAge(60, 1, [1000, 990, 1980, 970, 0]), /rises.*age 62/],
  ["a gap", hm.with(30, [40, ""]), /empty at age 40/],
  ["text", hm.with(30, [40, "n/a"]), /"n\/a" at age 40/],
  ["text in the last row", rates.with(87, [97, "one"]), /age 97/],
  ["an error cell", hm.with(30, [40, { code: "#REF!" }]), /#REF!.*age 40/],
  ["a row with no age", hm.with(30, ["", 82284]), /Row 31/],
  ["a row of rates lost", rates.toSpliced(30, 1), /between ages 39 and 41/],
  [
    "an age group that became a date",
    [
      ["age", "qx"],
      [0, 0.01],
      [45661, 0.002],
      [45786, 0.001],
    ],
    /date/,
  ],
  ["years lived alone", [["age", "Lx"], ...hm], /Lx is years lived/],
  [
    "deaths and exposure",
    [
      ["age", "deaths", "exposure"],
      [60, 5, 100],
      [61, 6, 90],
    ],
    /Graduate/,
  ],
  ["commutation columns", LIFE.COMMUTATION("HM", 0.03), /commutation/],
  ["a bare column", lx, /ages too.*LIFE\.TABLE/],
  ["an unknown name", "AM92", /SULT, HM/],
  ["too many rows", range(10_001, (k) => [k / 100, 2e4 - k]), /10,000/],
])("a table is refused for %s", (_name, table, message) => expect(LIFE.ANNUITY(table, 60, 0.04)).toBeRefused(message));

describe("the end of a table", () => {
  const lastRow = (...args) => LIFE.TABLE(...args).at(-1);

  test("an open group gives only l at its start", () =>
    expect(
      lastRow([
        ["age", "nqx"],
        ["<1", 0.1],
        ["1-4", 0.5],
        ["5-9", 0.5],
        ["10+", 1],
      ]),
    ).toEqual([10, 22500]));
  test("the last label says how wide its group is", () =>
    expect(
      lastRow([
        ["age", "qx"],
        ["80-84", 0.5],
        ["85-89", 0.5],
        ["90-99", 0.5],
      ]),
    ).toEqual([100, 12500]));
  test("one zero closes a bare column, and several after an open end are blanks", () => {
    expect([
      lastRow([100, 90, 0], "lx", 60),
      lastRow([100, 90, 0, 0, 0], "lx", 60),
      lastRow([100, 9, 0, 0], "lx", 60),
    ]).toEqual([
      [62, 0],
      [61, 90],
      [62, 0],
    ]);
  });
  test("a bare column is never assumed to start at 0", () => expect(LIFE.TABLE(lx)).toBeRefused(/first_age/));
  test("a bare column of rates keeps a first 0, and takes a step and a radix", () =>
    expect(LIFE.TABLE([0, 0.5], "qx", 10, 5, 1000).slice(1)).toEqual([
      [10, 1000],
      [15, 1000],
      [20, 500],
    ]));
});

describe("a bare column and n", () => {
  const fifths = lx.filter((_, k) => k % 5 === 0);
  const withAges = LIFE.CUBATURE_ABAR(byAge(10, 5, fifths), 0.03)[0];
  test("its rows are n apart", () => expect(LIFE.CUBATURE_ABAR(fifths, 0.03, 5)[0]).toEqual(withAges));
  test("unless nobody could live so long", () => expect(LIFE.CUBATURE_ABAR(lx, 0.03, 5)[0]).toEqual(withAges));
  test("when a short one is refused", () =>
    expect(LIFE.CUBATURE_ABAR(fifths, 0.03, 10)).toBeRefused(/Select the ages/));
  test("n is needed, and with ages must be a multiple of the step", () => {
    expect(LIFE.CUBATURE_ABAR(fifths, 0.03)).toBeRefused(/n is needed/);
    expect(LIFE.CUBATURE_ABAR(byAge(10, 5, fifths), 0.03, 8)).toBeRefused(/multiple.*5/);
  });
});

describe("results by row", () => {
  const table = [
    ["A title", ""],
    ["age", "lx"],
    [60, 100],
    [61, 90],
    ["", ""],
    [62, 80],
    ["A note", ""],
  ];
  const expected = ["", "mu", 0.1, 1 / 9, "", 0.125, ""].map((cell) =>
    typeof cell === "number" ? expect.closeTo(cell, 14) : cell,
  );
  test("line up beside the data", () => expect(LIFE.MU_LAGRANGE(table, 3)).toEqual(expected.map((cell) => [cell])));
  test("or beneath it", () => expect(LIFE.MU_LAGRANGE(flip(table), 3)).toEqual([expected]));
  test("or take the shape of ages", () =>
    expect(LIFE.MU_LAGRANGE(table, 3, _, [[62, "", 60.5]])).toEqual([
      [expect.closeTo(0.125, 14), "", expect.objectContaining({ code: "#VALUE!" })],
    ]));
  test("a negative μ spoils only its own cell", () => {
    const cells = LIFE.MU_LAGRANGE("US2023M").flat();
    expect(cells[2]).toBeRefused(/LIFE\.MU/);
    expect(cells[60]).toBeNear(LIFE.MU("US2023M", 60), 1e-5);
  });
});

describe("arguments", () => {
  test("broadcast, with a bad or empty row keeping to itself", () => {
    const result = LIFE.ANNUITY(hm, [60, "", 500, { code: "#N/A" }, "60"], [[0, 3]], 1);
    expect(result.map((row) => row.map((cell) => cell.code ?? cell))).toEqual([
      [1, "#VALUE!"],
      ["", ""],
      ["#VALUE!", "#VALUE!"],
      ["#VALUE!", "#VALUE!"],
      [1, "#VALUE!"],
    ]);
  });
  test("of different lengths give #N/A where one runs out", () =>
    expect(LIFE.ANNUITY(hm, [60, 61, 62], 0, [1, 1]).map(([cell]) => cell.code ?? cell)).toEqual([1, 1, "#N/A"]));
  test("take options in any case, and rates as text", () =>
    expect(LIFE.ANNUITY("hm", 60, "25%", 1, " Arrears ")).toBeNear(lx[51] / lx[50] / 1.25, 1e-15));
  test("tell an empty term from 0", () =>
    expect(LIFE.ASSURANCE(hm, 60, 0, ["", "Life", 0])).toBeNear([1, 1, 0], 1e-14));

  test.each([
    [() => LIFE.ANNUITY(hm, 60, 3), /i is 3.*write 3%/],
    [() => LIFE.ANNUITY(hm, 60, -1), /above -100%/],
    [() => LIFE.ANNUITY(hm, 60, ""), /i is empty/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, -1), /term is -1/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, "advance"), /due, arrears, continuous/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, _, 2.5), /frequency is 2.5/],
    [() => LIFE.ANNUITY(hm, 60, 0.03, _, _, _, _, "decreasing"), /Give a term/],
    [() => LIFE.PREMIUM(hm, 60, 0.03, "term"), /no term/],
    [() => LIFE.PREMIUM(hm, 60, 0.03, "term", 10, 15), /pay_term/],
    [() => LIFE.RESERVE(hm, 60, 0.03, "term", 11, 10), /after the term/],
    [() => LIFE.MU_LAGRANGE(hm, 22), /2 to 21/],
    [() => LIFE.COMMUTATION(hm, [0.03, 0.04]), /single value/],
    [() => LIFE.HALVE(range(100), 20), /1,048,576/],
    [() => LIFE.EXPAND(hm, 0.001), /10,000/],
    [() => LIFE.ANNUITY(hm, range(2000), [range(2000, () => 0)]), /1,048,576/],
    [() => LIFE.QUAD([1, 2, "", 4, 5]), /empty in cell 3/],
    [() => LIFE.QUAD(hm), /2 columns/],
    [() => LIFE.QUAD(lx, 1, "king"), /Widen/],
    [() => LIFE.QUAD(lx, 1, [1, -1]), /add up to 0/],
    [() => LIFE.INTERPOLATE([1, 2, 3, 4], [1, 4, 9, 16], 5), /no extrapolation/],
    [() => LIFE.INTERPOLATE([1, 3, 2, 4], [1, 4, 9, 16], 2), /rising/],
    [() => LIFE.RULE_NODES("chebyshev", 8), /real only/],
    [() => LIFE.LAW("makeham", [1e-5, 1.1]), /3 parameters/],
  ])("are refused with their cause and cure: %s", (call, message) => expect(call()).toBeRefused(message));
});

test("a rule with one weight, such as the midpoint rule, is still a rule", () => {
  expect(LIFE.QUAD([0, 1, 4, 9, 16], 1, [[0, 1, 0]])).toBeNear(20, 1e-14);
});

test("a cell with no weight may be empty, even at an end", () => {
  expect(
    LIFE.QUAD(
      range(20, (k) => (k === 4 ? 1 : k === 15 ? 3 : "")),
      1,
      "hardy19",
    ),
  ).toBeNear(38, 1e-13);
});

describe("the cache of tables", () => {
  test("sees an edit to any one cell, even in the same array", () => {
    const table = byAge(60, 1, [100, 80, 50, 0]);
    expect(LIFE.ANNUITY(table, 60, 0)).toBeNear(2.3, 1e-14);
    table[2][1] = 50.000001;
    expect(LIFE.ANNUITY(table, 60, 0)).toBeNear(2.30000001, 1e-14);
    const values = [
      [60, 0.5],
      [61, 0.5],
    ];
    expect(
      ["qx", "px", "dx"].map((kind) => column(LIFE.TABLE(LIFE.EXPAND([["age", kind], ...values])), "lx").at(-1)),
    ).toEqual([25000, 25000, 0]);
  });

  test("is bounded", () => {
    for (let k = 0; k < 100; k++)
      LIFE.SURVIVAL(
        [
          [0, 1000],
          [1, k],
        ],
        0,
        1,
      );
    expect(cachedTableCount()).toBe(32);
  });
});
