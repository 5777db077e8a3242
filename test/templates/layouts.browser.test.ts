// Tables as they are published, which must earn neither a refusal nor a caution.
import { makeham, range } from "../support/life";
import { l } from "../support/plain-sums";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
const q = (age) => 1 - makeham.p(age, 1);
const whole = (rows) => ({ verdict: PASSES, caution: "", Table: [rows, rows] });

test.each([false, true])(
  "a select table whose columns start and end apart (empty cells as 0: %s)",
  async (asDesktop) => {
    const book = await template("life-table.xlsx", { asDesktop });
    await book.replace("Table", [
      ["Age x", "Duration 0", "Duration 1", "Durations 2+"],
      ...range(94, (k) => 17 + k).map((x) => [
        x,
        x <= 90 ? 0.8 * q(x) : "",
        x > 17 && x <= 91 ? 0.9 * q(x) : "",
        x > 18 ? q(x) : "",
      ]),
    ]);
    await book.expectFront({ ...whole(94), "Chance of dying by the next age, q": [expect.closeTo(q(65), 9)] });
  },
);

test("an abridged table with an open last group, and no width for it", async () => {
  const book = await template("abridged-table.xlsx");
  const e = (x) => range(600, (k) => makeham.p(x, (k + 0.5) / 5) / 5).reduce((a, b) => a + b);
  await book.replace("Table", [
    ["Age", "n", "lx", "ex"],
    ...range(14, (k) => 20 + 5 * k).map((x) => [x < 85 ? `${x}-${x + 4}` : "85+", x < 85 ? 5 : "", l(x), e(x)]),
  ]);
  await book.expectFront(whole(14));
  expect((await book.cells("Values")).slice(5).flatMap(([, age]) => age || [])).toEqual(range(14, (k) => 20 + 5 * k));
});
