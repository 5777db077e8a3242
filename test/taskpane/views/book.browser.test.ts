import { eventually, usePane } from "../../support/browser";
import { makeham, range, total } from "../../support/life";

const paneAt = usePane();

const annuity = (age) => total(range(70, (k) => makeham.p(age, k) / 1.05 ** k));
const liability = (...members) =>
  `Liability: ${total(members.map(([age, pension]) => pension * annuity(age))).toLocaleString("en", { maximumFractionDigits: 2, minimumFractionDigits: 2 })}`;

async function bookOf(list, scheme = "light") {
  const app = await paneAt("Value", scheme);
  const { sheet, go, press, field, sees } = app;
  await go("Book");
  await sees("Still to give: the members, the date, a rate or a curve and a table.");
  await sheet.add("List", list);
  await press("Use selection for members");
  await field("Valuation date").fill("2026-12-31");
  await field("Interest").fill("5%");
  await field("Men's table").selectOption("SULT");
  return app;
}

test("columns that are in doubt stop the valuation, and what is said of them goes into the inserted defaults", async () => {
  const list = [
    ["Ref", "Age", "Pre-97 pension", "Post-97 pension", "Term"],
    ["=A", 65, 100, 1000, 2],
    ["B", 80, 200, 500, 3],
  ];
  const { sheet, pane, field, press, sees, check } = await bookOf(list, "dark");
  await sees("could each be the amount. Say which below.");
  await check();
  expect(await pane.getByText("Liability").count()).toBe(0);
  await field("Post-97 pension").selectOption("amount");
  await field("Term").selectOption({ label: "Not used" });
  await sees("Not used: Ref, Pre-97 pension and Term.");
  await sees(liability([65, 1000], [80, 500]));
  await check();

  await press("Insert");
  await eventually(async () => {
    const rows = new Map(await sheet.values("A1:B30"));
    expect(["amount", "ignore", "columns not used"].map((label) => rows.get(label))).toEqual([
      "[Post-97 pension]",
      "[Term]",
      "Ref, Pre-97 pension, Term",
    ]);
    expect(rows.get("value")).toBeNear(1000 * annuity(65) + 500 * annuity(80), 1e-4);
    expect((await sheet.values("C5:C6", "Member values")).flat()).toEqual(["=A", "B"]);
  });
});

test("members past a blank row are not left out in silence, and no figure outlives its inputs", async () => {
  const { sheet, pane, field, press, sees } = await bookOf([
    ["Age", "Pension"],
    [65, 1000],
    ["", ""],
    [70, 2000],
  ]);
  await sees("Row 4 is filled, but is under the list and is not valued.");
  await sheet.select("A1:B4");
  await press("Use selection for members");
  await sees(liability([65, 1000], [70, 2000]));
  expect(await pane.getByText("is under the list").count()).toBe(0);

  await sheet.type("B2", "3000");
  await sees(liability([65, 3000], [70, 2000]));
  await field("Valuation date").fill("2026");
  expect(await pane.getByText("Liability").count()).toBe(0);
  await sees("Type the whole date");
});
