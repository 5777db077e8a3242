import { lifeTable, survival } from "../../src";
import { column, LIFE, range } from "../support/life";
import { workbookParts, zipped } from "../support/xlsx";
import { AGES, csv, MEN, read, SELECT_CSV, SELECT_XML, SHAPES, ULTIMATE, WOMEN, xtbml } from "./fixtures";
import { RESAVED } from "./resaved";

const only = (content, name) => read(content, name).tables[0];

function expectBothSexes(content, names) {
  const { tables, skipped } = read(content);
  expect(skipped).toEqual([]);
  expect(tables.map(({ name }) => name.toLowerCase())).toEqual(names.map((name) => name.toLowerCase()));
  [MEN, WOMEN].forEach(({ q, l }, k) => {
    expect(tables[k].ages).toEqual(AGES);
    expect(tables[k].qx).toBeNear(q, 1e-12);
    expect(tables[k].lx).toBeNear(l, 0.5);
  });
}

describe.each(Object.entries(SHAPES))("%s", (_shape, [names, content]) => {
  test("is read", () => expectBothSexes(content, names));
  if (typeof content !== "string") return;
  test("is read however it is saved", () => {
    for (const resave of [
      ...Object.values(RESAVED),
      (text) => text.toUpperCase(),
      (text) => `Prepared by the pricing team\n${text}`,
    ])
      expectBothSexes(resave(content), names);
  });
});

describe("the end of a table", () => {
  const groups = (...last) => csv([["Age group", "nqx"], ["&lt;1 year", 0.1], ["1–4 years", 0.2], ["5–9", 0.5], last]);

  test.each(["10+", "10 and older", "10 ans et plus", "10 und älter", "10 e oltre", "10 y más", "10 og over"])(
    "%s ends it at that age",
    (label) => {
      const table = only(groups(label, 1));
      expect(table).toMatchObject({ ages: [0, 1, 5, 10], qx: [0.1, 0.2, 0.5, 1], open: true });
      expect(table.cells.at(-1)).toEqual(["10+", 36000, ""]);
    },
  );

  test("an unlabelled last group with a q of 1 is open too, and that is said", () => {
    expect(only(groups(10, 1))).toMatchObject({ open: true, notes: [expect.stringMatching(/taken to be open/)] });
  });

  test("a last year with a q of 1 closes it", () =>
    expect(only("age,qx\n98,0.5\n99,1").cells.at(-1)).toEqual([100, 0, ""]));
});

describe("what is inferred is said", () => {
  const groups = csv([["age", "2020"], ...range(21, (k) => [5 * k, (0.0002 * 1.45 ** k).toFixed(5)])]);
  test("from the file's name", () =>
    expect(only(groups, "mxF.txt").notes).toEqual([expect.stringMatching(/mx, from the name/)]));
  test("from rates too low to be q", () => expect(only(groups).qx).toEqual(only(groups, "mxF.txt").qx));
  test("from the values", () =>
    expect(only(csv(AGES.map((x, k) => [x, MEN.l[k]])))).toMatchObject({
      lx: MEN.l,
      notes: [expect.stringMatching(/lx, from their values/)],
    }));
});

test("a row whose age cannot be read is not dropped in silence", () => {
  const { ages, notes } = only("Age,qx\nSpedbarn,0.01\n1,0.002\n2,0.003\nEldre,0.5");
  expect([ages, notes]).toEqual([
    [1, 2],
    [expect.stringContaining('"Spedbarn"'), expect.stringContaining('"Eldre"')],
  ]);
});

test("nor is an age whose rate is empty", () =>
  expect(only("Age,qx\n0,\n1,0.002\n2,0.003\n3,").notes).toEqual([
    "It is empty at age 0, so that age is left out.",
    "It is empty at age 3, so that age is left out.",
  ]));

test("keys packed into one cell, ages out of order and flags after figures are read", () => {
  const rows = [
    ["Y1", "0.002 "],
    ["Y2", "0.003 p"],
    ["Y3", "0.004 "],
    ["Y_GE4", "1 "],
    ["Y_LT1", "0.01 e"],
  ].map(([age, q]) => [`PROBDEATH,F,${age}`, q]);
  expect(only(csv([["indicator,sex,age", "2022"], ...rows], "\t"))).toMatchObject({
    ages: [0, 1, 2, 3, 4],
    qx: [0.01, 0.002, 0.003, 0.004, 1],
    open: true,
  });
});

test("words beside L(X) keep it from being taken for l, and no-break spaces align columns", () => {
  const text = csv(
    [["AGE", "YEARS LIVED L(X)", "SURVIVORS L(X)"], ...AGES.map((x, k) => [x, MEN.l[k] - 500, MEN.l[k]])],
    "\u00a0\u00a0\u00a0",
  );
  expect(read(text).tables).toMatchObject([{ lx: MEN.l }]);
});

describe("select tables and scales come out as the functions take them", () => {
  const byAttainedAge = xtbml(
    "92",
    "Annuitant Mortality",
    [
      "values of q[x-t]+t",
      ["Age", "Duration"],
      [
        [60, [[1, 0.1]]],
        [
          61,
          [
            [1, 0.15],
            [2, 0.2],
          ],
        ],
        [62, [[2, 0.25]]],
      ],
    ],
    ULTIMATE,
  );
  const plain = "Our select table\nIssue age,1,2,Ultimate\n60,0.1,0.2,0.3\n61,0.15,0.25,0.5\n62,0.2,0.4,1";

  test.each([
    SELECT_XML,
    SELECT_CSV,
    byAttainedAge,
    plain,
    RESAVED["Windows-1252"](SELECT_XML),
    RESAVED["UTF-16"](SELECT_CSV),
  ])("select %#", (content) => {
    const table = only(content);
    expect(table).toMatchObject({ kind: "select", ages: [62, 63, 64], qx: [0.3, 0.5, 1] });
    expect(LIFE.SURVIVAL(table.cells, [60, 61], 3)).toBeNear([0.504, 0.31875], 1e-14);
    expect(survival(lifeTable(table), 60, 2, { duration: 1 })).toBeNear(0.56, 1e-14);
  });

  test("ultimate rates listed by age at entry are moved to their own ages", () => {
    const q = (x) => 0.001 * 1.8 ** (x - 50);
    const entries = range(6, (k) => 50 + k);
    const table = only(
      xtbml(
        "T",
        "CSO / CET",
        [
          "",
          ["Age", "Duration"],
          entries.map((x) => [
            x,
            [
              [1, q(x)],
              [2, q(x + 1)],
            ],
          ]),
        ],
        ["", ["Age"], entries.map((x) => [x, q(x + 2)])],
      ),
    );
    expect(table).toMatchObject({ ages: entries.map((x) => x + 2), notes: [expect.stringMatching(/raised by 2/)] });
  });

  test.each([
    xtbml("Scale", "Projection Scale", [
      "",
      ["Age", "Year"],
      [
        [
          60,
          [
            [2021, 0.1],
            [2022, 0.2],
          ],
        ],
        [
          61,
          [
            [2021, 0.1],
            [2022, -0.1],
          ],
        ],
      ],
    ]),
    "Mortality improvement (%)\nAge,2021,2022\n60,10,20\n61,10,-10",
  ])("scale %#", (content) => {
    const improved = LIFE.IMPROVE(
      [
        ["age", "qx"],
        [60, 0.1],
        [61, 0.2],
        [62, 1],
      ],
      only(content).cells,
      2020,
      2022,
    );
    expect(column(LIFE.COLUMNS(improved), "qx").slice(0, 2)).toBeNear([0.1 * 0.9 * 0.8, 0.2 * 0.9 * 1.1], 1e-14);
  });
});

test("an XTbML table in parts is joined, and different populations are not", () => {
  const abridged = xtbml(
    "Abridged",
    "Population Mortality",
    [
      "A. Minimum Age: 0",
      ["Age"],
      [
        [0, 0.1],
        [1, 0.05],
      ],
    ],
    [
      "A. Minimum Age: 5",
      ["Age"],
      [
        [5, 0.02],
        [10, 1],
      ],
    ],
  );
  expect(read(abridged).tables).toMatchObject([{ ages: [0, 1, 5, 10], open: true }]);
  expect(
    read(
      xtbml(
        "Plan",
        "Annuitant Mortality",
        [
          "Employee",
          ["Age"],
          [
            [60, 0.1],
            [61, 0.2],
          ],
        ],
        ULTIMATE,
      ),
    ).tables.map(({ name }) => name),
  ).toEqual(["Employee", "Ultimate"]);
});

test("one bad table does not hide the good one beside it", () => {
  const { tables, skipped } = read(
    csv([["Age", "Male qx", "Female qx"], ...AGES.map((x, k) => [x, MEN.q[k], k === 4 ? "oops" : WOMEN.q[k]])]),
  );
  expect([tables.map(({ name }) => name), skipped]).toEqual([
    ["Male"],
    [{ name: "Female", reason: expect.stringMatching(/"oops" at age 64/) }],
  ]);
});

const simple = (header, value = (k) => MEN.q[k]) => csv([header, ...AGES.map((x, k) => [x, value(k)])]);

test("crude data is found as counts, and is refused as a life table", () => {
  const found = only(simple("Age,Deaths,Exposure", (k) => `${5 + k},1000`));
  expect(found.kind).toBe("counts");
  expect(() => lifeTable(found)).toThrow(/not a life table/);
});

test("where l and q disagree, l is used and the age is named", () =>
  expect(only(simple("Age,lx,qx", (k) => `${MEN.l[k]},${k === 5 ? 0.16 : MEN.q[k]}`))).toMatchObject({
    lx: MEN.l,
    notes: [expect.stringMatching(/disagree at age 65/)],
  }));

test.each([
  ["lapse rates", simple("Age,Lapse rate"), /lapse/],
  ["lapse rates called q", simple("Withdrawal rates\nAge,qx"), /withdrawal/],
  ["lapse rates in XTbML", xtbml("L", "Termination Voluntary", ULTIMATE), /Termination Voluntary/],
  ["lapse rates with no ages", "Policy year,Lapse\n1,0.1\n2,0.08", /lapse.*no column or row of ages/],
  ["an unknown column", simple("Age,Foo"), /"Foo".*nothing says/],
  ["expectations alone", simple("Age,ex", (k) => 20 - k), /no column of l, q/],
  ["rates per 1,000 unannounced", simple("Age,qx", (k) => 1000 * MEN.q[k]), /per 1,000/],
  ["a lost row", simple("Age,qx").replace(/\n65.*/, ""), /between ages 64 and 66/],
  ["an age twice", simple("Age,qx").replace("\n65", "\n64"), /Age 64 appears twice/],
  ["an open quotation mark", simple("Age,qx").replace("\n65", '\n"65'), /quotation mark/],
  [
    "yearly rates at sample ages",
    xtbml("G", "Group Life", [
      "",
      ["Age"],
      [
        [22, 0.001],
        [27, 0.002],
      ],
    ]),
    /sample ages/,
  ],
  ["XML cut short", SELECT_XML.slice(0, -30), /damaged/],
  ["XML that declares entities", SELECT_XML.replace("<XTbML>", '<!DOCTYPE x [<!ENTITY a "b">]><XTbML>'), /entities/],
  [
    "a workbook that declares them",
    zipped({ ...workbookParts({ A: [[1]] }), "xl/sharedStrings.xml": '<!DOCTYPE x [<!ENTITY a "b">]><sst/>' }),
    /entities/,
  ],
  ["a workbook cut short", zipped(workbookParts({ A: [[1]] })).slice(0, -40), /damaged/],
  ["a zip of something else", zipped({ "a.xml": "<a/>" }), /not an .xlsx/],
  ["an old workbook cut short", Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged/],
  ["an empty file", "", /empty/],
])("%s is refused, with what was seen", (_name, content, message) => expect(() => read(content)).toThrow(message));
