import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { range, total } from "../support/life";
import { HE, SHE } from "../support/population";
import { AMBIGUOUS } from "../support/published-files";

const journey = useJourney();

const annuity = (alive) => total(range(60, (k) => alive(k) / 1.03 ** k));
const [his, hers] = [HE, SHE].map(
  ({ l }) =>
    (k) =>
      l(65 + k) / l(65),
);

test("from a pasted table that is refused, to its column and units picked by hand and a value, in 5 actions", async () => {
  const { sheet, pane, act, click, choose, sees, answer, press, field, actions } = await journey("B");
  await act(() => sheet.paste("J1", AMBIGUOUS));
  await click("Value a pension or a policy");
  await click("Use selection for table");
  await sees(/2 columns that could be the table.*Or pick the column and its units above/);
  expect(await field("Table").inputValue()).toBe("=LifeTable");
  await choose("Column to use", "Column 3: f");
  await sees("would be believable per 1,000");
  await choose("Units of its rates", "per 1,000");
  await eventually(async () => expect(await answer()).toBeNear(annuity(hers), 1e-3));
  expect(actions()).toBeLessThanOrEqual(5);

  // Beyond the journey: the range's other column serves a second life, and the sheet follows both picks.
  await field("Lives").selectOption("joint");
  await press("Use selection for second life's table");
  await field("Column to use").nth(1).selectOption("m");
  const joint = annuity((k) => his(k) * hers(k));
  await eventually(async () => expect(await answer()).toBeNear(joint, 1e-3));
  await press("Insert with working");
  await eventually(async () => expect(await sheet.value(await sheet.beside("Value"))).toBeNear(joint, 1e-3));

  const picked = await field("Table").inputValue();
  await field("Table").selectOption("SULT");
  await eventually(async () => expect(await pane.getByLabel("Column to use").count()).toBe(1));
  await field("Table").selectOption(picked);
  await eventually(async () => expect(await answer()).toBeNear(joint, 1e-3));
});
