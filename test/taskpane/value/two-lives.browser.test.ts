// A choice for one life must not change the other's table, and nothing that is set is dropped in silence.
import { eventually, usePane } from "../../support/browser";
import { range, total } from "../../support/life";

const paneAt = usePane();

const AGES = range(71, (k) => 50 + k);
const q = (level) => (age) => Math.min(1, level * 1.1 ** (age - 50));
const [HIS, HERS] = [q(0.003), q(0.002)];
const alive = (rates, age, years) => range(years, (k) => 1 - rates(age + k)).reduce((p, one) => p * one, 1);
const pension = (member, spouse) =>
  total(range(60, (k) => (alive(member, 65, k) + ((1 - alive(member, 65, k)) * alive(spouse, 65, k)) / 2) / 1.03 ** k));

async function couple() {
  const app = await paneAt("Value");
  const { sheet, field, press, answer } = app;
  await sheet.add("Rates", [["Age", "Male qx", "Female qx"], ...AGES.map((age) => [age, HIS(age), HERS(age)])]);
  await press("Use selection for table");
  await field("Column to use").selectOption("Male qx");
  await field("Lives").selectOption("survivor");
  await field("Spouse's table").selectOption(await field("Table").inputValue());
  const expectWorth = (...lives) => eventually(async () => expect(await answer()).toBeNear(pension(...lives), 1e-5));
  await expectWorth(HIS, HIS);
  return { ...app, expectWorth };
}

test.each([
  ["member", 0, [HERS, HIS]],
  ["spouse", 1, [HIS, HERS]],
])("of two lives on one range, a column picked for the %s is for that life alone", async (_, place, lives) => {
  const { field, expectWorth } = await couple();
  await field("Column to use").nth(place).selectOption("Female qx");
  await expectWorth(...lives);
});

test("a basis made from the spouse's table goes to the spouse, and the value names both tables", async () => {
  const { go, field, press, sees, expectWorth } = await couple();
  await field("Column to use").nth(1).selectOption("Female qx");
  await expectWorth(HIS, HERS);
  const hers = await field("Spouse's table").inputValue();
  await go("Tables");
  await go("Basis");
  await field("Start from").selectOption(hers);
  await field("Multiple of q").fill("150%");
  await field("Name of the new table").fill("Spouses");
  await press("Make the table");
  await sees("Value is now using it for the second life");
  await go("Value");
  await expectWorth(HIS, (age) => Math.min(1, 1.5 * HERS(age)));
  await sees(/^On .*column Male qx and Spouses, at 3%$/);
});

test("a deferment and an increase that two lives cannot have are said to be left out", async () => {
  const { pane, field, sees, check } = await paneAt("Value");
  await pane.getByRole("button", { name: "Deferment, increases and more" }).click();
  await field("Years deferred").fill("5");
  await field("Increase").fill("2%");
  await field("Lives").selectOption("survivor");
  await sees("This leaves out the deferment and increase");
  await check();
});
