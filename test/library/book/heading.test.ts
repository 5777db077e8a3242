import { listOf, rowsOf } from "./lists";

const lastOf = (cells, defaults = undefined) => listOf(cells, defaults).policyAt(cells.length - 1);
const MONTHLY = [["frequency", 12]];
const LIST = [
  ["Name", "Age", "Pension"],
  ["A", 70, 1000],
];

describe("a header of two rows", () => {
  test.each([
    [
      [
        ["", "", "Retirement", ""],
        ["Name", "DOB", "Age", "Pension"],
        ["A", "1976-12-31", 65, 1000],
      ],
      { age: 50, wait: 15 },
    ],
    [
      [
        ["Name", "DOB", "Retirement", "Pension"],
        [0, 0, "Age", 0],
        ["A", "1976-12-31", 65, 1000],
      ],
      { age: 50, wait: 15 },
    ],
    [
      [
        ["", "Date of", "Monthly"],
        ["Name", "Birth", "Pension"],
        ["A", "1956-12-31", 100],
      ],
      { age: 70, amount: 1200 },
    ],
    [[LIST[0], ["", "years", "£000"], LIST[1]], { age: 70, amount: 1e6 }],
    [[LIST[0], ["", "", "(£ per month)"], LIST[1]], { amount: 12_000 }],
    [[["", "", "£'000"], ...LIST], { amount: 1e6 }],
    [
      [
        ["Member", "", "Spouse details", ""],
        ["Age", "Pension", "DOB", "Pension"],
        [70, 1000, "1966-12-31", 500],
      ],
      { age: 70, amount: 1000, spouse: { age: 60, amount: 500 } },
    ],
  ])("is joined in %j", (cells, policy) => {
    expect(lastOf(cells, MONTHLY)).toMatchObject(policy);
    expect(rowsOf(cells, MONTHLY).filter(Boolean)).toHaveLength(1);
  });

  test("is refused if a merged cell may reach a column, until the defaults say", () => {
    const cells = [
      ["", "", "Spouse", ""],
      ["Age", "Pension", "DOB", "Sex"],
      [70, 1000, "1966-12-31", "F"],
    ];
    expect(() => listOf(cells)).toThrow(/"Spouse" may be meant to stand over "Sex"/);
    expect(lastOf(cells, [["sex", "[Sex]"]]).sex).toBe("female");
  });
});

test.each([
  [["Widows", "", ""]],
  [["Pensioners", "", ""]],
  [["", "Retirement plan", ""]],
  [["Frequency", "Monthly", ""]],
  [["Monthly report", "", ""]],
  [["Pensions are paid monthly", "", ""]],
  [["Members with pensions over £1,000", "", ""]],
  [["Salaries are in £000s", "", ""]],
  [["Prepared by J K Smith", "", ""]],
])("the title %j changes nothing", (title) =>
  expect(lastOf([title, ["Age", "Pension", "Name"], [70, 1000, "A"]])).toMatchObject({ age: 70, amount: 1000 }),
);

test.each([
  "All amounts in £000s",
  "Figures in thousands",
  "Pensions are monthly amounts",
  "Note: amounts are per month",
])("%p, above or below, is refused until the header or the defaults give the units", (note) => {
  for (const cells of [
    [[note, 0, 0], ...LIST],
    [...LIST, [note, 0, 0]],
  ]) {
    expect(() => listOf(cells)).toThrow(`The list says "${note}"`);
    expect(rowsOf(cells, [["amount", "[Pension]"]]).find(Boolean).amount).toBe(1000);
  }
  expect(lastOf([[note], ["Age", "Monthly pension (£000)"], [70, 1]], MONTHLY).amount).toBe(12_000);
});

test.each([
  ["Monthly pension", "Spouse's pension p.a."],
  ["Pension (£000)", "Spouse's pension (£)"],
])("beside %s, a spouse's pension must give its own units", (header, own) => {
  const cellsWith = (spouse) => [
    ["Age", "Spouse age", header, spouse],
    [70, 60, 100, 50],
  ];
  expect(() => listOf(cellsWith("Spouse's pension"), MONTHLY)).toThrow(/"Spouse's pension" does not give its units/);
  expect(lastOf(cellsWith(own), MONTHLY).spouse.amount).toBe(50);
});

test("a payment's amount is a year's only if it is paid yearly", () => {
  const paid = (frequency) => [
    ["Age", "Payment amount", "Frequency"],
    [70, 100, frequency],
  ];
  expect(() => listOf(paid("Monthly"))).toThrow(/more often than yearly/);
  expect(lastOf(paid("Annual")).amount).toBe(100);
});
