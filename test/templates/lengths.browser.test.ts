// Each template with three lengths of data pasted in and rows inserted, against figures worked out without Woolhouse.
import { eventually } from "../support/browser";
import { integral, makeham, range, total } from "../support/life";
import { Abar, agesBy, l, lawTable, netValues, phillips, policies, POLICY_HEADER } from "../support/plain-sums";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
/** In seconds. The largest portfolio is recalculated after each edit, while other tests share the machine. */
const PATIENCE = 240;
const near = (value, digits) => expect.closeTo(value, digits);

function experience(step) {
  const rows = agesBy(step, 50, 100).map((age, k) => [age, 5000 * 3e-5 * 1.1 ** age * (k % 2 ? 1.02 : 0.98), 5000]);
  return [["age", "deaths", "exposure"], ...rows];
}

const monthly = (alive) => total(range(12 * 60, (k) => alive(k / 12) / 1.04 ** (k / 12))) / 12;

/** For each size: the lists to paste, the inputs to type, and the figures that must then stand on the first sheet. */
const CASES = {
  "life-table.xlsx": [5, 0.5, 0.125].map((step) => ({
    lists: { Table: lawTable(step) },
    figures: {
      "Force of mortality, μ": [near(makeham.mu(65), 5)],
      "Complete expectation of life, e": [
        near(
          integral((t) => makeham.p(65, t), 0, 70),
          3,
        ),
      ],
    },
  })),
  "abridged-table.xlsx": [10, 1, 0.25].map((step) => ({
    lists: { Table: lawTable(step) },
    inputs: { Spacing: 10 },
    figures: { "Ā, 1 at the moment of death": [near(phillips(l, 40, 10), 9), near(Abar(40, 0.03), 4)] },
  })),
  "compare-rules.xlsx": [
    [10, 60, 80],
    [1, 20, 70],
    [0.125, 20, 70],
  ].map(([step, first, last]) => {
    const ages = agesBy(step, first, last);
    const mean = total(ages.map((age) => Math.abs(phillips(l, age, 10) - Abar(age, 0.03)))) / ages.length;
    return {
      lists: {
        Table: lawTable(step, first),
        "True values": [["age", "Abar"], ...ages.map((age) => [age, Abar(age, 0.03)])],
      },
      inputs: { LastAge: last },
      also: async ({ cells }) =>
        expect((await cells("Ranking")).find((row) => row[1] === "phillips")[2]).toBeNear(mean, 1e-9),
    };
  }),
  "graduation.xlsx": [5, 1, 0.125].map((step) => {
    const rows = experience(step);
    return {
      lists: { Experience: rows },
      inputs: { Parameters: 3 },
      figures: { "Actual deaths": [near(total(rows.slice(1).map(([, deaths]) => deaths)), 6)] },
      also: async ({ cells }) =>
        expect((await cells("Rates", 500)).find((row) => row[1] === 80)[5] / (3e-5 * 1.1 ** 80)).toBeNear(1, 0.005),
    };
  }),
  "two-lives.xlsx": [5, 1, 0.25].map((step) => ({
    lists: { "First life": lawTable(step), "Second life": lawTable(step, 40) },
    figures: {
      "1 a year while both live": [
        near(
          monthly((t) => makeham.p(65, t) * makeham.p(62, t)),
          3,
        ),
      ],
      "1 a year to the first, then a share to the second": [
        near(
          monthly((t) => makeham.p(65, t) + 0.5 * (1 - makeham.p(65, t)) * makeham.p(62, t)),
          3,
        ),
      ],
    },
  })),
  "portfolio.xlsx": [3, 400, 20_000].map((count) => {
    const rows = policies(count);
    const values = rows.map(netValues);
    const totals = [
      rows.map((row) => row[4]),
      values.map(([premium]) => premium),
      values.map(([, reserve]) => reserve),
    ];
    return {
      lists: { Table: lawTable(1), Policies: [POLICY_HEADER, ...rows] },
      figures: { Total: [count, ...totals.map((column) => near(total(column), 1))] },
    };
  }),
};

describe.each(Object.entries(CASES))("%s", (file, cases) => {
  const sized = cases.map((one, k) => ({
    ...one,
    asDesktop: k === 1,
    rows: Object.values(one.lists).at(-1).length - 1,
  }));

  test.each(sized)(
    "values all of $rows rows, some of them inserted",
    async ({ lists, inputs = {}, figures, also, asDesktop, rows }) => {
      const book = await template(file, { asDesktop });
      for (const [name, value] of Object.entries(inputs)) await book.set(name, value);
      for (const [sheet, list] of Object.entries(lists)) {
        await book.replace(sheet, list.toSpliced(2, 1));
        await book.insertRow(sheet, 7);
        await book.write(sheet, "A7", [list[2]]);
        // And two that are left empty: one among the rows, and one above the header.
        for (const row of [8, 5]) await book.insertRow(sheet, row);
      }
      const counts = Object.entries(lists).map(([sheet, list]) => [sheet, [list.length - 1, list.length - 1]]);
      await book.expectFront({ verdict: PASSES, caution: "", ...Object.fromEntries(counts), ...figures }, PATIENCE);
      await eventually(async () => also?.(book));
      expect(await book.errors(Math.max(1000, rows + 10))).toEqual([]);
    },
    2000 * PATIENCE,
  );
});
