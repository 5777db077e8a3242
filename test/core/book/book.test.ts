import { _, at, column, LIFE, total } from "../../support/life";
import {
  CURVE,
  DATE,
  listOf,
  net,
  onSpots,
  paymentsOf,
  samplePolicies,
  tablesFor,
  worth,
} from "../../support/plain-book";

describe.each([
  ["period", false, 1],
  ["generational", true, 2],
])("a mixed book on %s tables and a curve", (_name, improving, seed) => {
  const { rates, cells } = tablesFor(improving);
  const policies = samplePolicies(50, seed);
  const basis = [DATE, CURVE, cells[0], cells[1], [["method", "udd"]], cells[2], cells[3]];
  const payments = policies.map((policy) => paymentsOf(policy, rates));
  const [all, v] = [payments.flat(), onSpots()];
  const value = worth(all, v);

  // Repeated, the same policies earn every fast path.
  test.each([1, 30])("has each row's payments added one by one, with the list given %d times", (times) => {
    const rows = LIFE.BOOK(listOf(Array(times).fill(policies).flat()), ...basis).flat();
    expect(rows[0]).toBe("value");
    rows
      .slice(-policies.length)
      .forEach((row, k) => expect(row).toBeNear(worth(payments[k], v), 1e-9 * policies[k].amount));
  });

  test.each([1, 30])("has each year's payments in its cash flows, with the list given %d times", (times) => {
    const flows = LIFE.CASH_FLOWS(listOf(Array(times).fill(policies).flat()), ...basis);
    expect(flows[0]).toEqual(["year", "benefits", "spouses", "premiums", "value"]);
    for (const year of column(flows, "year")) {
      const due = all.filter((payment) => payment.year === year);
      for (const name of ["benefits", "spouses", "premiums"]) {
        const amounts = due.flatMap((payment) => (payment.column === name ? [payment.amount] : []));
        expect(at(flows, year, name) / times).toBeNear(total(amounts), 1e-10 * value);
      }
      expect(at(flows, year, "value") / times).toBeNear(worth(due, v), 1e-10 * value);
    }
    expect(total(column(flows, "value")) / times).toBeNear(value, 1e-10 * value);
  });

  test("has the summary that its payments give", () => {
    const summary = LIFE.BOOK_SUMMARY(listOf(policies.map((policy, k) => ({ name: `P${k}`, ...policy }))), ...basis);
    const { "equivalent rate": rate, ...figures } = Object.fromEntries(summary.slice(1));
    const near = (figure) => expect.closeTo(figure, 2);
    expect(figures).toEqual({
      policies: 50,
      rejected: 0,
      value: near(value),
      duration: expect.closeTo(total(all.map((one) => one.t * net(one) * v(one.t))) / value, 8),
      "interest +1%": near(worth(all, onSpots(0.01))),
      "interest -1%": near(worth(all, onSpots(-0.01))),
      "mortality -10%": near(
        worth(
          policies.flatMap((policy) => paymentsOf(policy, rates, 0.9)),
          v,
        ),
      ),
      "columns not used": "name",
    });
    expect(worth(all, (t) => (1 + rate) ** -t)).toBeNear(value, 1e-10 * value);
  });
});

describe("a total is never of part of a book", () => {
  const list = [
    ["age", "pension"],
    [70, 100],
    [5, 100],
    [75, 100],
    [140, 100],
  ];

  test("each bad row has its own error, and the others their values", () => {
    const [, [first], [young], [third], [old]] = LIFE.BOOK(list, DATE, 0.05, "SULT");
    // Dickson, Hardy and Waters, Table D.3.
    expect([first, third]).toEqual([expect.closeTo(1200.83, 2), expect.closeTo(1031.78, 2)]);
    expect(young.message).toMatch(/age is 5, and the table starts at 20\. Give before/);
    expect(old.message).toMatch(/^For the member, by "age": .* 140/);
  });

  test("the cash flows and every figure of the summary give the count and the first row", () => {
    const summary = LIFE.BOOK_SUMMARY(list, DATE, 0.05, "SULT");
    expect(summary.slice(1, 3)).toEqual([
      ["policies", 4],
      ["rejected", 2],
    ]);
    for (const { message } of [LIFE.CASH_FLOWS(list, DATE, 0.05, "SULT"), ...column(summary, "value").slice(2, 8)])
      expect(message).toMatch(/^2 rows are rejected.* row 3 of policies: .*age is 5/);
  });
});

describe("a basis that cannot be meant is refused", () => {
  const { cells } = tablesFor(true);
  const list = [
    ["sex", "age", "pension", "spouse fraction", "spouse age"],
    ["M", 70, 100, 0.5, 45],
  ];

  test.each([
    [["2028-01-01", 0.04, cells[0]], /table is generational for a valuation in 2026, and date is in 2028/],
    [["2024-12-31", 0.04, "SULT", _, _, cells[2]], /before is generational for a valuation in 2026/],
    [[DATE, 0.04, cells[0], cells[1], _, cells[2]], /without female_before/],
    [[DATE, 0.04, "SULT", "PFA"], /^In female: .*"PFA"/],
    [[DATE, [0.04, 0.05], "SULT"], /i is not a curve/],
  ])("%#", (args, message) => expect(LIFE.BOOK(list, ...args).message).toMatch(message));

  test("a spouse too young for the table is named", () =>
    expect(LIFE.BOOK(list, DATE, 0.04, cells[0])[1][0].message).toMatch(
      /^For the spouse, by "spouse age": age is 45.*Give before/,
    ));
});

test("spouses have nothing in a year in which no member can have died", () => {
  const pensioners = samplePolicies(200, 3).map(({ age }) => ({
    age,
    pension: 1e4,
    "spouse fraction": 0.5,
    "age gap": 3,
    sex: "M",
  }));
  const [first, second] = column(LIFE.CASH_FLOWS(listOf(pensioners), DATE, 0.04, "SULT"), "spouses");
  expect(first).toBe(0);
  expect(second).toBeGreaterThan(1000);
});

test("a book worth nothing has no duration", () => {
  const premium = LIFE.PREMIUM("SULT", 40, 0.05, "endowment", 20);
  const list = [
    ["age", "amount", "benefit", "term", "premium"],
    [40, 1, "endowment", 20, premium],
  ];
  const summary = LIFE.BOOK_SUMMARY(list, DATE, 0.05, "SULT");
  expect(at(summary, "value", "value")).toBeNear(0, 1e-14);
  expect(at(summary, "duration", "value")).toMatchObject({
    code: "#N/A",
    message: expect.stringMatching(/no mean time/),
  });
});

test("a table whose own formula has failed is said to have", () => {
  const failed = [
    [{ code: "#VALUE!" }, 0],
    [0, 0],
  ];
  expect(
    LIFE.BOOK(
      [
        ["age", "pension"],
        [70, 1],
      ],
      DATE,
      0.04,
      failed,
    ).message,
  ).toMatch(/only #VALUE!, so the formula/);
});
