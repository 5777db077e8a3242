import { readFileSync } from "node:fs";
import { FIELDS, surveyList } from "../../../../src/library/book/list";
import { squashed } from "../../../../src/read/records/spelling";
import { POLICY_HEADERS } from "../../../../src/read/words/policies";
import { faultOf, listOf, policyOf, rowsOf } from "../lists";

const columnOf = (header, cell = 1) =>
  surveyList(
    [
      ["entry age", "count", header],
      [70, 1, cell],
    ],
    undefined,
  ).columns[2];

test("every field is known by its name in any case and spacing, and no word names two", () => {
  const spellings = (name) => [name, name.toUpperCase().replaceAll(" ", "_"), name.replaceAll(" ", ""), ` ${name}\n`];
  for (const { name } of FIELDS) {
    const names = [...spellings(name), ...POLICY_HEADERS.synonyms[name]];
    const fields = names.map((header) => [header, surveyList([[header], ["x"]], undefined).columns[0].field]);
    expect(fields).toEqual(names.map((header) => [header, name]));
  }
});

test.each([
  ["D.O.B.", "date of birth"],
  ["Member's date of birth (dd/mm/yyyy)", "date of birth"],
  ["Sex (M/F)", "sex"],
  ["SumAssured", "amount"],
  ["Current annual pension (£ p.a.)", "amount"],
  ["Post-97 pension", "amount"],
  ["Benefit", "amount"],
  ["policy_term", "term"],
  ["Normal retirement age (NRA)", "retirement age"],
  ["Guarantee period (years)", "guarantee"],
  ["Spouse’s pension", "spouse amount"],
  ["Spouse's pension %", "spouse fraction"],
  ["Spouse %", "spouse fraction"],
  ["Escalation", "increase"],
  ["Annual premium", "premium"],
  ["Accrued Benefit", "amount"],
  ["Benefit Commencement Date", "retirement date"],
  ["Normal Ret Dt", "retirement date"],
  ["J&S %", "spouse fraction"],
  ["Continuation %", "spouse fraction"],
  ["Contingent %", "spouse fraction"],
  ["Sp Pen", "spouse amount"],
  ["Dep Pen", "spouse amount"],
  ["Beneficiary DOB", "spouse date of birth"],
  ["Joint annuitant DOB", "spouse date of birth"],
  ["Wife DOB", "spouse date of birth"],
  ["Esc Rate", "increase"],
  ["Pen Inc", "increase"],
  ["Issue Dt", "entry date"],
  ["Gtd Yrs", "guarantee"],
  ["Adv/Arr", "timing"],
  ["Date Deceased", "date of death"],
])("%s is the %s", (header, field) => expect(columnOf(header).field).toBe(field));

test.each([
  ..."Member,Member no,policy_id,NINO,Surname,County,Country,Team,Wage,Page,Seq,Postcode,Salary,Section,Smoker,Notes,value".split(
    ",",
  ),
  ..."Pension number,Pensionable salary,Spouse name,Date joined,Date of leaving,Last increase date,Age band,Annuity factor".split(
    ",",
  ),
])("%s is passed over, and listed", (header) =>
  expect(
    listOf([
      ["age", "pension", header],
      [70, 1000, 12],
    ]).unused,
  ).toEqual([header]),
);

test("a column of names is passed over, even if it is headed Pensioner or Spouse", () =>
  expect(["Pensioner", "Spouse"].map((header) => columnOf(header, "A Ames").doubt)).toEqual([undefined, undefined]));

test("a spouse's date of death is refused even beside a marital status", () =>
  expect(() => policyOf({ married: "Y", "Spouse DOD": "2020-01-01" })).toThrow(/wherever the spouse has died/));

test("a payment term with no premiums may be an annuity's term, and is refused", () =>
  expect(() => policyOf({ "Payment term": 10 })).toThrow(/term, \[Payment term\]/));

test("every name that the manual lists is of the field that it says", () => {
  const [, table] = readFileSync("docs/member-lists.md", "utf8").split(/^## (?:Headers|Cells)$/m);
  const rows = [...table.matchAll(/^\| `([a-z ]+)` \| (.*) \|$/gm)];
  const pairs = rows.flatMap(([, field, names]) => names.split(", ").map((name) => [name, field]));
  expect(rows.length).toBeGreaterThan(20);
  expect(pairs.map(([name]) => [name, surveyList([[name], ["x"]], undefined).columns[0].field])).toEqual(pairs);
});

test("any one slip in a field's name is refused, with the name", () => {
  const known = new Set(FIELDS.flatMap(({ name }) => [name, ...POLICY_HEADERS.synonyms[name]].map(squashed)));
  for (const name of ["increase", "guarantee", "term", "spouse fraction", "premium", "frequency"]) {
    const slips = [...name].flatMap((letter, k) => {
      const [head, tail] = [name.slice(0, k), name.slice(k + 1)];
      return [
        `${head}${tail}`,
        `${head}z${tail}`,
        `${head}z${letter}${tail}`,
        `${head}${tail[0] ?? ""}${letter}${tail.slice(1)}`,
      ];
    });
    const unknown = slips.filter(
      (slip) => !known.has(squashed(slip)) && !slip.includes("z ") && slip !== "spousezfraction",
    );
    expect(unknown.filter((slip) => !columnOf(slip).doubt?.includes(`misspelling of ${name}`))).toEqual([]);
  }
});

test.each([
  [["Pre-97 pension", "Post-97 pension"], "amount"],
  [["Pension", "GMP"], "amount"],
  [["Pension", "Pension"], "amount"],
  [["Pension", "Sum assured"], "amount"],
  [["Total pension", "Pre 97", "Post 97"], "amount"],
  [["amount", "Spouse pension", "Spouse pre-97 pension"], "spouse amount"],
  [["amount", "NRA", "Retirement age"], "retirement age"],
])("%j could each be the %s", (headers, field) =>
  expect(() =>
    listOf([
      ["age", ...headers],
      [70, ...headers.map(() => 60)],
    ]),
  ).toThrow(`could each be the ${field}`),
);

test.each([
  ["Pension at leaving", 900, "amount"],
  ["Post-97 increase", 0.025, "increase"],
  ["Increase type", "RPI", "increase"],
  ["Monthly increase", 0.002, "increase"],
  ["Duration (days)", 400, "duration"],
  ["Commencement age", 65, "retirement age"],
  ["Start age", 65, "retirement age"],
  ["Payable from", 65, "retirement age"],
  ["Payable from", "2040-01-01", "retirement date"],
  ["SPA", 67, "retirement age"],
  ["Type", "Deferred", "status"],
  ["Beneficiary %", 50, "spouse fraction"],
  ["LPI", 0.03, "increase"],
  ["Mode", "M", "frequency"],
  ["RA", 60, "retirement age"],
  ["Age adj", 2, "age rating"],
  ["Paid", "Monthly", "frequency"],
  ["Payment basis", "Arrears", "timing"],
  ["Age at 31/12/2026", 75, "age"],
  ["Effective date", "2020-01-01", "entry date"],
  ["Spouse", "Yes", "married"],
  ["Category", "Lapsed", "status"],
  ["Plan", "Endowment", "benefit"],
])("%s, holding %p, is not passed over in silence", (header, cell, field) =>
  expect(columnOf(header, cell).doubt).toMatch(
    `may bear on the ${field}. Add a column ${field}, or add a row to defaults`,
  ),
);

test.each([
  ["Maturity date", "2040-01-01", "term"],
  ["Cease age", 75, "term"],
  ["Payable to age", 75, "term"],
  ["Remaining term", 15, "term"],
  ["Extra mortality", 0.5, "multiple"],
  ["Spouse date of death", "2020-01-01", "married"],
  ["Spouse DOD", "2020-01-01", "married"],
  ["Spouse status", "Deceased", "married"],
  ["Deceased?", "Y", "date of death"],
  ["Death Ind", "Y", "date of death"],
  ["Date ceased", "2025-01-01", "date of death"],
  ["Deferred period", 10, "retirement age"],
  ["Rated age", 75, "age rating"],
  ["Modal premium", 50, "premium"],
  ["Pension (pence)", 50, "amount"],
  ["Bi-annual annuity at leaving", 50, "amount"],
  ["Form of Payment", "J&S 50%", "spouse fraction"],
  ["Age last birthday", 70, "age"],
  ["In advance", "N", "timing"],
  ["Suspended", "Y", "status"],
  ["Pensioner", "N", "status"],
  ["Alive", "N", "date of death"],
  ["Remarks", "DECEASED 12/2025", "date of death"],
  ["Mortality loading", "+50%", "multiple"],
  ["Cover basis", "Decreasing", "increase"],
  ["Opt Code", "JS100", "spouse fraction"],
  ["Pension Form", "J60G5", "spouse fraction"],
  ["Stop date", "2030-01-01", "term"],
  ["Vested %", 0.6, "amount"],
])("%s, holding %p, bears on the %s and is not offered as it", (header, cell, field) => {
  const { doubt } = columnOf(header, cell);
  expect(doubt).toMatch(`may bear on the ${field}.`);
  expect(doubt).not.toMatch(`${field}, [`);
});

test.each([
  ["Single premium", 100_000],
  ["Spouse DOD", ""],
  ["Death Ind", "N"],
  ["Alive", "Y"],
  ["Remarks", "Wife died in 2020"],
  ["Currency", "GBP"],
  ["Premium status", "Paid up"],
  ["Relationship", "Spouse"],
  ["Section", "A"],
  ["Region", "P"],
  ["Salary basis", "Monthly"],
  ["Notes", "Asked to be paid monthly"],
  ["Employer", "Acme Inc"],
])("%s, holding %p, is passed over", (header, cell) =>
  expect(
    listOf([
      ["age", "pension", "NRA", header],
      [70, 1000, 65, cell],
    ]).unused,
  ).toEqual([header]),
);

describe("a header's units", () => {
  test("may be thousands or millions", () => {
    const amountUnder = (header) => policyOf({ amount: undefined, [header]: 1.5 }).amount;
    expect(
      ["Pension (£000)", "Pension £'000s", "pension_k", "Amount in thousands", "Pension ($m)"].map(amountUnder),
    ).toEqual([1500, 1500, 1500, 1500, 1.5e6]);
  });

  test("may be a month's money, if the frequency is given", () => {
    const monthly = { amount: undefined, "Monthly pension": 100, "Premium per month": 5 };
    expect(policyOf(monthly, { frequency: 12 })).toMatchObject({ amount: 1200, premium: 60 });
    expect(() => policyOf(monthly)).toThrow(/frequency, 12/);
  });

  test("may be percent, typed or formatted, but not both", () => {
    const increases = (...cells) =>
      rowsOf([["age", "amount", "Increase %"], ...cells.map((cell) => [70, 1, cell])])
        .slice(1)
        .map((row) => row.increase ?? row.message);
    expect(increases(3, 0.5, "2%", 0)).toEqual([0.03, 0.005, 0.02, 0]);
    expect(increases(0.03, 0.005)).toEqual([0.03, 0.005]);
    expect(increases(3, 5, 0.03)[2]).toMatch(/in one way/);
    expect(policyOf({ "Spouse %": 50, "spouse age": 60 }).spouse.amount).toBe(500);
  });
});

describe("defaults", () => {
  const tranches = [
    ["age", "Pre-97", "Post-97", "increse", "term"],
    [70, 100, 200, 0.03, 5],
  ];

  test("say which column is a field, and which is not to be used", () => {
    const list = listOf(tranches, [
      ["name", "value"],
      ["Amount", "[post-97]"],
      [0, 0],
      ["increase", "[increse]"],
      ["ignore", "[term]"],
      ["frequency", "12"],
    ]);
    expect(list.unused).toEqual(["Pre-97", "term"]);
    expect(list.policyAt(1)).toMatchObject({ amount: 200, increase: 0.03, term: Infinity, frequency: 12 });
  });

  test("take a column from the field that its header names", () =>
    expect(policyOf({ term: 5 }, { guarantee: "[term]" })).toMatchObject({ guarantee: 5, term: Infinity }));

  test("name a column by its place if its header is missing or shared", () => {
    const cells = [
      ["age", "pension", "pension", 0, 0],
      [70, 1, 2, 3, 0],
    ];
    const references = surveyList(cells, undefined).columns.map(({ reference }) => reference);
    expect(references).toEqual(["[age]", "[column 2]", "[column 3]", "[column 4]"]);
    expect(references.slice(1).map((one) => listOf(cells, [["amount", one]]).policyAt(1).amount)).toEqual([1, 2, 3]);
  });

  test("do not hide a misspelt column by giving a plain value", () =>
    expect(() => policyOf({ increse: 0.03 }, { increase: 0 })).toThrow(/misspelling/));

  test("find the header of a list that has none of our words", () =>
    expect(
      rowsOf(
        [["Bestand"], ["Alter", "Rente"], [70, 5]],
        [
          ["age", "[Alter]"],
          ["amount", "[Rente]"],
        ],
      )[2].amount,
    ).toBe(5));

  test.each([
    [[["frequncy", 12]], /"frequncy".*Write frequency/],
    [[["colour", "red"]], /"colour".*Choose from: date of birth/],
    [[["increase", 3]], /In defaults: increase is 3.*3%/],
    [[["amount", "[Rente]"]], /no such header. Choose from: age, pension/],
    [
      [
        ["term", 5],
        ["Term", 6],
      ],
      /term twice/,
    ],
    [
      [
        ["term", "[age]"],
        ["ignore", "[age]"],
      ],
      /another row/,
    ],
    [
      [
        ["frequency", "timing", "term"],
        [12, "due", 5],
      ],
      /two columns/,
    ],
  ])("%j are refused, and the survey still lists the columns", (defaults, message) => {
    const cells = [
      ["age", "pension"],
      [70, 1],
    ];
    expect(() => listOf(cells, defaults)).toThrow(message);
    expect(surveyList(cells, defaults)).toMatchObject({
      columns: { length: 2 },
      faults: [expect.stringMatching(message)],
    });
  });

  test("cannot leave every value at 0 by a blank", () => {
    expect(() => policyOf({}, { count: "" })).toThrow(/count is blank or 0/);
    expect(faultOf({ "spouse age": 60 }, { "spouse fraction": 0.5, married: 0 })).toMatch(/married is blank or 0/);
  });

  test("cannot give a timing that a list of one benefit cannot have", () =>
    expect(faultOf({}, { timing: "end" })).toMatch(/no annuity has/));
});

test.each([
  [
    [
      ["name", "pension"],
      ["A", 1],
    ],
    /no column for the date of birth.*\[its header\]/,
  ],
  [
    [
      ["age", "salary"],
      [70, 1],
    ],
    /no column for the amount/,
  ],
  [[[70, 1000]], /header row/],
  [[], /header row/],
  [
    [
      ["age", "Sum assured"],
      [40, 1],
    ],
    /nothing gives the benefit/,
  ],
])("%j is refused whole", (cells, message) => expect(() => listOf(cells)).toThrow(message));

test("a list with no sex is refused whole if women have their own table", () =>
  expect(() => policyOf({}, {}, true)).toThrow(/no column for the sex/));
