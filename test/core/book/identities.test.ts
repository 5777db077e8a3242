// A book has no mathematics of its own.
import fc from "fast-check";
import { _, at, column, LIFE, makeham, range, total } from "../../support/life";
import { anyPolicy, CURVE, DATE, listOf, tablesFor } from "../../support/plain-book";

const among = fc.constantFrom;
const SELECT = [
  ["x", "q[x]", "q(x+1)"],
  ...range(101, (k) => [15 + k, 0.7 * (1 - makeham.p(15 + k, 1)), 1 - makeham.p(16 + k, 1)]),
];
const GENERATIONAL = tablesFor(true).cells[2];
const SEGMENTS = [
  ["term", "segment"],
  [0, 0.03],
  [5, 0.04],
  [20, 0.05],
];

const anyTerms = fc.record({
  table: among("SULT", "US2023F", SELECT, GENERATIONAL),
  i: among(0.04, 0, -0.01, CURVE, SEGMENTS),
  method: among("smooth", "udd", "constant", "balducci", "woolhouse2", "woolhouse3"),
  age: fc.integer({ min: 3000, max: 8500 }).map((k) => k / 100),
  term: among(12, 20, 17.5),
  frequency: among(1, 2, 12),
  increase: among(0, 0.03, "linear", "decreasing"),
  isContinuous: among(false, false, true),
});

const rowOf = (policy, { table, i, method, age }) =>
  LIFE.BOOK(listOf([{ age, amount: 1, method, ...policy }]), DATE, i, table)[1][0];

const holds = (anyOthers, sides, within = 1e-11) =>
  fc.assert(
    fc.property(anyTerms, anyOthers, (terms, others) => {
      const [row, single] = sides(terms, others);
      expect(row).toBeNear(single, within * Math.max(1, Math.abs(single)));
    }),
    { numRuns: 60 },
  );

describe("a row equals the single-policy function", () => {
  test("ANNUITY, now or from retirement", () =>
    holds(fc.tuple(among(0, 7.25), among(0, 5, 6.5), among("due", "arrears")), (terms, [wait, guarantee, when]) => {
      const { table, age, i, term, frequency, increase, method } = terms;
      const [timing, defer] = [terms.isContinuous ? "continuous" : when, table === SELECT ? 0 : wait];
      return [
        rowOf(
          {
            amount: increase === "decreasing" ? Math.ceil(term) : 1,
            term,
            timing,
            frequency,
            increase,
            guarantee,
            "retirement age": age + defer,
          },
          terms,
        ),
        LIFE.ANNUITY(table, age, i, term, timing, frequency, defer, increase, method, 0, guarantee),
      ];
    }));

  test("ASSURANCE, ENDOWMENT and PURE_ENDOWMENT, whole years after entry", () =>
    holds(fc.tuple(among("assurance", "endowment", "pure"), among(0, 1, 4)), (terms, [benefit, duration]) => {
      const { table, age, i, term, method } = terms;
      const timing = terms.isContinuous ? "continuous" : "end";
      const left = [table, age - duration, i, term - duration];
      const single = {
        assurance: () => LIFE.ASSURANCE(...left, timing, 1, 0, 0, method, duration),
        endowment: () => LIFE.ENDOWMENT(...left, timing, 1, method, duration),
        pure: () => LIFE.PURE_ENDOWMENT(...left, method, duration),
      };
      return [rowOf({ benefit, term, timing, duration }, terms), single[benefit]()];
    }));

  test("JOINT_ANNUITY", () =>
    holds(among(-7.3, 0, 4), (terms, gap) => {
      const { table, age, i, frequency } = terms;
      const method = terms.method === "woolhouse3" ? "woolhouse2" : terms.method;
      const timing = terms.isContinuous ? "continuous" : "arrears";
      return [
        rowOf({ frequency, timing, "spouse age": age + gap, "spouse fraction": 0.6 }, { ...terms, method }),
        LIFE.JOINT_ANNUITY(table, age, table, age + gap, i, "survivor", _, timing, frequency, method, 0.6),
      ];
    }));

  test("RESERVE, given the net premium, up to the last day", () =>
    holds(fc.tuple(among("term", "endowment", "pure"), among(0, 0.4, 3, 7.75, 12)), (terms, [benefit, duration]) => {
      const { age, term, frequency, method } = terms;
      const table = terms.table === GENERATIONAL ? "SULT" : terms.table;
      const [policy, rest] = [
        [table, age - duration + 2, 0.04, benefit],
        [term, 10, _, frequency, method],
      ];
      const premium = LIFE.PREMIUM(...policy, ...rest);
      return [
        rowOf(
          { benefit, term, duration, premium, frequency, "pay term": 10 },
          { table, i: 0.04, method, age: age + 2 },
        ),
        LIFE.RESERVE(...policy, duration, ...rest),
      ];
    }));

  test("ANNUITY on ADJUST's table", () =>
    holds(fc.tuple(among(0.8, 1, 2.5), among(-3, 0, 1.5, 12)), ({ age, i, frequency, method }, [multiple, rating]) => [
      rowOf({ frequency, multiple, "age rating": rating }, { table: "UK2023M", age, i, method }),
      LIFE.ANNUITY(LIFE.ADJUST("UK2023M", multiple, rating), age, i, _, _, frequency, _, _, method),
    ]));

  test("ANNUITY at an older age, for a rating on a select or generational table", () =>
    holds(fc.tuple(among(SELECT, GENERATIONAL), among(-3, 2, 15)), ({ age, i, frequency, method }, [table, rating]) => [
      rowOf({ frequency, "age rating": rating }, { table, age, i, method }),
      LIFE.ANNUITY(table, age + rating, i, _, _, frequency, _, _, method),
    ]));
});

test("a deferred annuitant is on a select table's ultimate rates until retirement, and is selected then", () => {
  const reaches = makeham.p(50, 15) / 1.04 ** 15;
  const years = range(52, (t) => (t ? (1 - 0.7 * (1 - makeham.p(65, 1))) * makeham.p(66, t - 1) : 1) / 1.04 ** t);
  expect(rowOf({ "retirement age": 65 }, { table: SELECT, i: 0.04, method: "udd", age: 50 })).toBeNear(
    reaches * total(years),
    1e-9,
  );
});

test("the cash flows' values add up to the book's, and their amounts to its value at no interest", () => {
  const { cells } = tablesFor(true);
  fc.assert(
    fc.property(
      fc.array(anyPolicy, { minLength: 1, maxLength: 3 }),
      anyTerms,
      (policies, { i, method, isContinuous }) => {
        const list = listOf(policies.map((policy) => (isContinuous ? { ...policy, timing: "continuous" } : policy)));
        const on = (rate) => [list, DATE, rate, cells[0], cells[1], [["method", method]], cells[2], cells[3]];
        const valueAt = (rate) => total(column(LIFE.BOOK(...on(rate)), "value"));
        const flows = LIFE.CASH_FLOWS(...on(i));
        const [benefits, spouses, premiums, value] = flows[0].slice(1).map((name) => total(column(flows, name)));
        const within = 1e-11 * (benefits + spouses + premiums);
        expect(value).toBeNear(valueAt(i), within);
        expect(benefits + spouses - premiums).toBeNear(valueAt(0), within);
        const rate = at(LIFE.BOOK_SUMMARY(...on(i)), "equivalent rate", "value");
        if (!premiums) expect(valueAt(rate)).toBeNear(value, 1e-9 * value);
      },
    ),
    { numRuns: 60 },
  );
});
