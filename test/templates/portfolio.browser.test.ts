// A portfolio's totals are of every policy, or are withheld with the reason.
import { makeham, range } from "../support/life";
import { lawTable, netValues, policies, POLICY_HEADER } from "../support/plain-sums";
import { PASSES, says, useTemplate } from "./preview";

const template = useTemplate();
const WITHHELD = ["#N/A", "#N/A", "#N/A", "#N/A"];

test.each([false, true])(
  "a bad policy withholds every total, and is named (empty cells sent as 0: %s)",
  async (asDesktop) => {
    const book = await template("portfolio.xlsx", { asDesktop });
    const faults = [
      [["X", "", "term", 10, 100, 1], /entry age is empty or text/],
      [["X", 40, "annuity", 10, 100, 1], /Choose the product/],
      [["X", 40, "whole", 10, 100, 1], /has no term/],
      [["X", 40, "term", "", 100, 1], /term is empty or text/],
      [["X", 40, "term", 10, "1,000", 1], /sum assured must be/],
      [["X", 40, "term", 10, "", 1], /sum assured must be/],
      [["X", 40, "term", 10, 100, ""], /duration is empty or text/],
      [["X", 40, "term", 10, 100, 11], /past the term/],
      [["X", 400, "term", 10, 100, 1], /Select the error/],
    ];
    await book.replace("Policies", [POLICY_HEADER, ...policies(2), ...faults.map(([row]) => row)]);
    await book.expectFront({
      verdict: says(/not valued.*The first is in row 8\./),
      Policies: [11, 2],
      Total: WITHHELD,
      term: WITHHELD,
    });
    const valuation = await book.cells("Valuation", 16);
    expect(valuation[2][0]).toMatch(/Do not use these figures/);
    expect(valuation.slice(5).map((row) => row[7])).toEqual([
      "valued",
      "valued",
      ...faults.map(([, words]) => says(words)),
    ]);
  },
);

test("the portfolio notices what is left over, out of place or missing", async () => {
  const book = await template("portfolio.xlsx");
  const good = [POLICY_HEADER, ...policies(3)];
  const withheld = (words) => book.expectFront({ verdict: says(words), Total: WITHHELD });

  await book.replace("Policies", [...good, ["Q9", "", "term", 10, 500, 1]]);
  await withheld(/not valued.*row 9/);
  await book.replace("Policies", [...good, ["", "", "", "", 3000, ""]]);
  await withheld(/something is below the list.*ends at row 8/);
  await book.replace(
    "Policies",
    good.map((row, k) => [...row, k ? "F" : "sex"]),
  );
  await withheld(/or beside it/);
  await book.replace(
    "Policies",
    good.map(([a, b, c, d, e, f]) => [a, b, c, f, e, d]),
  );
  await withheld(/put the columns in this order/);
  await book.replace("Policies", good.slice(1));
  await withheld(/with these headers/);
  await book.replace("Policies", good.slice(0, 1));
  await withheld(/Paste your rows/);
  await book.replace("Policies", good);
  await book.set("Interest", "");
  await withheld(/Type a rate under 100% for “Interest”/);
  await book.set("Interest", 4);
  await withheld(/Type a rate under 100% for “Interest”/);
  await book.set("Interest", 0.04);
  await book.expectFront({ verdict: PASSES, Policies: [3, 3] });
});

test("the sample's rows can be deleted whole, header and all, and one policy is enough", async () => {
  const book = await template("portfolio.xlsx");
  const [policy] = policies(1);
  for (const [sheet, rows] of [
    ["Policies", [POLICY_HEADER, policy]],
    ["Table", lawTable(1)],
  ]) {
    await book.deleteRows(sheet, 5, 200);
    await book.write(sheet, "A5", rows);
  }
  await book.expectFront({
    verdict: PASSES,
    Total: [1, 1000, ...netValues(policy).map((value) => expect.closeTo(value, 6))],
  });
});

test("what is doubtful in a portfolio is valued, with a caution", async () => {
  const book = await template("portfolio.xlsx");
  await book.replace("Policies", [POLICY_HEADER, ...policies(3), policies(3)[1]]);
  await book.expectFront({ verdict: PASSES, caution: says(/‘Table’ still holds the sample.*for 1 more/) });
  await book.set("KeepSample", "yes");
  await book.expectFront({
    verdict: PASSES,
    Policies: [4, 4],
    caution: says(new RegExp(`is repeated.* first is ${policies(3)[1][0]}\\.`)),
  });
  await book.replace("Policies", [POLICY_HEADER, ["A", 40, "term", 240, 1000, 60]]);
  await book.expectFront({ verdict: PASSES, caution: says(/in years, not months/) });
  await book.replace("Policies", [POLICY_HEADER, ...policies(3)]);
  const rates = range(90, (k) => [20 + k, 1 - makeham.p(20 + k, 1)]);
  await book.replace("Table", [["age", "qx"], ...rates.map(([age, q]) => [age, age === 70 ? 10 * q : q])]);
  await book.expectFront({ verdict: PASSES, caution: says(/At age 70: Probable misprint/) });
  await book.set("Interest", 0.35);
  await book.expectFront({ verdict: PASSES, caution: says(/Interest is over 20%/) });
});
