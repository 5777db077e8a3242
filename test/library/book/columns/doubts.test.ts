import { listOf, policyOf, rowsOf } from "../lists";

const GROUP = { amount: undefined, "Number of members": 100, "Total pension": 1_200_000 };

test("a group's total is not multiplied by its count, until the user says that it is each one's", () => {
  expect(() => policyOf(GROUP)).toThrow(/"Total pension" may be for the whole group/);
  expect(() => policyOf(GROUP, { amount: "[Total pension]" })).toThrow(/whole group/);
  expect(policyOf(GROUP, { ignore: "[Number of members]" })).toMatchObject({ amount: 1_200_000, count: 1 });
  expect(policyOf(GROUP, { count: "[Number of members]" })).toMatchObject({ amount: 1_200_000, count: 100 });
});

test.each([
  [{ "Premium Type": "Single", premium: 50 }, /Clear each premium/],
  [{ "Premium status": "Paid up", premium: 50 }, /Clear each premium/],
  [{ PUP: "Y", premium: 50 }, /Clear each premium/],
  [{ "Premium frequency": "Single", premium: 50 }, /frequency of 1 and a pay term of 1/],
  [{ Product: "Decreasing term" }, /increase of decreasing/],
  [{ "Bridge benefit": 500 }, /a row of its own, with a term/],
  [{ "Remaining guarantee": 5 }, /years from when payment began/],
  [{ premium: 50, "Premium cease age": 65 }, /Add a column pay term/],
  [{ Decreasing: "Y" }, /Add a column increase/],
  [{ "Surrender date": "2024-01-01" }, /no longer in force/],
  [{ "Transferred out": "Y" }, /no longer in force/],
  [{ "Inforce flag": 1 }, /no longer in force/],
  [{ product: "term", term: 10, "Date of exit": "2024-01-01" }, /no longer in force/],
  [{ "Norm age": 65 }, /may bear on the retirement age/],
  [{ "Pay period": "Week" }, /Give a year's payments/],
  [{ "Exit reason": "Trivial commutation" }, /no longer in force/],
  [{ NRA: 65, "Early retirement date": "2022-06-15" }, /head it date retired/],
  [{ "Revalued pension": 1200 }, /could each be the amount/],
  [{ amount: undefined, "Monthly pension": 100, frequency: 14 }, /give a year's amount/],
  [{ amount: undefined, Contract: 10_231, Income: 500 }, /amount, \[its header\]/],
  [{ NRD: "2021-06-15", "Actual retirement date": "2018-06-15" }, /fill the blanks of the actual/],
  [{ Uplift: 0.05 }, /Add whatever is to be valued/],
  [{ amount: undefined, "Gross amount": 100, frequency: "Monthly" }, /does not give its units/],
  [{ amount: undefined, "Pre-97 pension": 4, "Post-97 pension": 8 }, /spouse's amount or premium with only one/],
])("%j is refused with a cure that gives the right value", (cells, cure) =>
  expect(() => policyOf(cells)).toThrow(cure),
);

test("a premium beside a monthly mode is not taken for a year's", () => {
  const mode = { frequency: "[Premium Mode]" };
  expect(() => policyOf({ Premium: 30, "Premium Mode": "Monthly" }, mode)).toThrow(/"Premium \(per month\)"/);
  expect(policyOf({ "Premium (per month)": 30, "Premium Mode": "Monthly" }, mode).premium).toBe(360);
});

test.each([
  ["Pension p.w.", 52],
  ["Pension p/f", 26],
  ["Pension per qtr", 4],
  ["Monatsrente", 12],
  ["Pension TEUR", 1000],
])("a column %s that is named as the amount keeps its units", (header, factor) =>
  expect(policyOf({ amount: undefined, [header]: 100 }, { amount: `[${header}]`, frequency: 12 }).amount).toBe(
    100 * factor,
  ),
);

test("letters that may mean something else are not taken for units", () =>
  expect(() => policyOf({ amount: undefined, "PF pension": 100 }, { frequency: 12 })).toThrow(
    /may bear on the amount/,
  ));

test("a paid-up policy in a list with no premiums does not hide a lapsed one", () => {
  const cells = [
    ["age", "pension", "Policy class"],
    [70, 1, "Paid up"],
    [70, 1, "Lapsed"],
    [70, 1, "In force"],
  ];
  expect(() => listOf(cells)).toThrow(/may bear on the status/);
});

test("a duration whose header ends in M is in months", () => expect(policyOf({ DURATIONIF_M: 18 }).duration).toBe(1.5));

test.each(["Monthly payroll listing, December 2026", "All amounts are in pence"])("%s is not passed over", (note) =>
  expect(() => listOf([[note], ["age", "pension"], [70, 1000]])).toThrow(`The list says "${note}"`),
);

test("a list in two currencies is refused", () => {
  const cells = [
    ["age", "pension", "Currency"],
    [70, 1, "GBP"],
    [71, 1, "EUR"],
  ];
  expect(() => listOf(cells)).toThrow(/one currency/);
});

test("a widow among members takes no spouse's pension from the defaults, whatever her column is called", () => {
  const cells = [
    ["age", "sex", "pension", "Category"],
    [70, "M", 100, "Member"],
    [70, "F", 100, "Widow"],
  ];
  const defaults = [
    ["spouse fraction", 0.5],
    ["age gap", 3],
  ];
  expect(() => listOf(cells, defaults)).toThrow(/status, \[Category\]/);
  const [, member, widow] = rowsOf(cells, [...defaults, ["status", "[Category]"]]);
  expect([member.spouse.amount, widow.spouse]).toEqual([50, undefined]);
});

test("in a scheme's list, a date of exit is when the member left service", () =>
  expect(policyOf({ "Date of exit": "2004-01-01" }).amount).toBe(1000));

test("an increase or a guarantee may be nil, and a frequency 4-weekly", () =>
  expect(policyOf({ increase: "Level", guarantee: "None", frequency: "4-weekly" })).toMatchObject({
    increase: 0,
    guarantee: 0,
    frequency: 13,
  }));

test("a reason for leaving service, or a salary's period, changes nothing", () =>
  expect(policyOf({ "Reason for leaving": "Resigned", "Salary period": "Month" }).amount).toBe(1000));
