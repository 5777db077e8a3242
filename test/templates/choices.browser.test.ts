// The choices that the samples do not start on, against figures worked out without Woolhouse.
import { eventually } from "../support/browser";
import { integral, makeham, range, total } from "../support/life";
import { lawTable, POLICY_HEADER } from "../support/plain-sums";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
const v = (t) => 1.04 ** -t;

test("initial exposure loses half of each age's own deaths", async () => {
  const book = await template("graduation.xlsx");
  await book.set("ExposureKind", "initial");
  const given = (await book.cells("Experience", 46)).slice(5);
  await eventually(async () =>
    expect((await book.cells("Rates", 46)).slice(5).map((row) => row[3])).toEqual(
      given.map(([, deaths, exposure]) => exposure - deaths / 2),
    ),
  );
});

test("a portfolio with monthly premiums, and deaths paid at once", async () => {
  const book = await template("portfolio.xlsx");
  await book.replace("Table", lawTable(1));
  await book.replace("Policies", [POLICY_HEADER, ["A", 50, "term", 20, 1000, 5]]);
  await book.set("DeathsPaid", "continuous");
  await book.set("PremiumsAYear", 12);
  const deaths = (x, n) => 1000 * integral((t) => v(t) * makeham.p(x, t) * makeham.mu(x + t), 0, n);
  const annuity = (x, n) => total(range(12 * n, (k) => v(k / 12) * makeham.p(x, k / 12))) / 12;
  const premium = deaths(50, 20) / annuity(50, 20);
  const reserve = deaths(55, 15) - premium * annuity(55, 15);
  await book.expectFront({
    verdict: PASSES,
    caution: "",
    Total: [1, 1000, expect.closeTo(premium, 4), expect.closeTo(reserve, 4)],
  });
});

test("two lives paid continuously, and quarterly in arrears", async () => {
  const book = await template("two-lives.xlsx");
  for (const sheet of ["First life", "Second life"]) await book.replace(sheet, lawTable(1));
  const paid = (t) => v(t) * makeham.p(65, t) * makeham.p(62, t);
  const shows = (value) =>
    book.expectFront({ verdict: PASSES, "1 a year while both live": [expect.closeTo(value, 4)] });
  await book.set("PaymentsAYear", 4);
  await book.set("Timing", "continuous");
  await shows(integral(paid, 0, 60));
  await book.set("Timing", "arrears");
  await shows(total(range(240, (k) => paid((k + 1) / 4))) / 4);
});
