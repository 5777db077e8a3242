import { listOf, policyOf } from "../lists";

const under = (header, defaults = {}) => policyOf({ amount: undefined, [header]: 100 }, defaults);

test.each([
  ["Annual pension paid monthly", 1, 12],
  ["Pension p.a. (payable quarterly)", 1, 4],
  ["Pension (4-weekly)", 13, 13],
  ["Bi-weekly pension", 26, 26],
  ["Semi-monthly pension", 24, 24],
  ["Six-monthly pension", 2, 2],
  ["Semi-annual annuity", 2, 2],
  ["Three-monthly pension", 4, 4],
])("%s is taken %d times, named or not, and asks for a frequency of %d", (header, times, frequency) => {
  expect(() => under(header)).toThrow(`Add a row to defaults: frequency, ${frequency}.`);
  expect(under(header, { frequency }).amount).toBe(100 * times);
  expect(under(header, { frequency, amount: `[${header}]` }).amount).toBe(100 * times);
});

test("a year's premium that is paid monthly is a year's", () =>
  expect(policyOf({ "Annual premium paid monthly": 120 }, { frequency: 12 }).premium).toBe(120));

test.each([
  "Pension paid monthly",
  "Annual pension (monthly)",
  "Pension p.a. (monthly)",
  "Bi-monthly pension",
  "Pension (3 monthly)",
  "Biannual pension",
])("%s can be taken in two ways, so naming it is no cure", (header) => {
  expect(() => under(header, { frequency: 12 })).toThrow(/Head it with one period/);
  expect(() => under(header, { frequency: 12, amount: `[${header}]` })).toThrow(/Head it with one period/);
});

test("a column that is not understood says what its header would do to its figures", () => {
  expect(() => under("Monthly pension at leaving")).toThrow(/would be multiplied by 12\.$/);
  expect(() => policyOf({ "Frequency (months)": 1 })).toThrow(/must be the payments a year/);
});

test.each([
  ["Amounts in TEUR", 1e3],
  ["Amounts in k€", 1e3],
  ["Amounts in EUR 1,000", 1e3],
  ["Amounts in £m", 1e6],
  ["Beträge in Mio", 1e6],
  ["Amounts are bi-weekly", 26],
  ["Pensions are per week", 52],
  ["Half-yearly pensions", 2],
])("under the title %s, the header that is offered takes the figures %d times", (title, times) => {
  const amountUnder = (header) =>
    listOf([[title], [], ["age", header], [70, 1]], [["frequency", 1]]).policyAt(3).amount;
  let offered;
  try {
    amountUnder("pension");
  } catch ({ message }) {
    offered = /as in "(.*?)"/.exec(message)[1];
  }
  expect(amountUnder(offered)).toBe(times);
});

test("a title that only mentions a sum gives no units", () =>
  expect(listOf([["Pensions over £1,000"], [], ["age", "pension"], [70, 1]]).policyAt(3).amount).toBe(1));

test("2 lives beside a second life may be one policy", () => {
  const couple = { "Second life DOB": "1958-01-01", Reversion: 0.5 };
  expect(() => policyOf({ ...couple, Lives: 2 })).toThrow(/may tell a policy on two lives/);
  expect(policyOf({ ...couple, Lives: 2 }, { ignore: "[Lives]" }).count).toBe(1);
  expect([policyOf({ ...couple, Lives: 40 }).count, policyOf({ Lives: 2 }).count]).toEqual([40, 2]);
});

test("rows of several periods are offered no one period", () => {
  const paid = (...frequencies) => [["age", "Gross amount", "frequency"], ...frequencies.map((one) => [70, 1, one])];
  expect(() => listOf(paid("Quarterly", 4))).toThrow(/as in "Gross amount \(per quarter\)"/);
  expect(() => listOf(paid("Monthly", "Annual"))).toThrow(/Make every figure a year's/);
  for (const header of ["pension", "pension per month"]) {
    const cells = [["age", header], ["Monthly payroll"], [70, 1], [], ["Weekly payroll"], [71, 1]];
    expect(() => listOf(cells, [["frequency", 12]])).toThrow(/Make every figure a year's/);
  }
});
