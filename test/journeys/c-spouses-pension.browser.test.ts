import { readFileSync } from "node:fs";
import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { makeham, range, total } from "../support/life";

const journey = useJourney();

/** Each month's payment: all of it if the member lives, and half if only the spouse does. */
const pension = (i) =>
  total(
    range(12 * 70, (k) => {
      const [member, spouse] = [65, 62].map((age) => makeham.p(age, k / 12));
      return (1500 * (member + ((1 - member) * spouse) / 2)) / (1 + i) ** (k / 12);
    }),
  );

test.each(["light", "dark"])(
  "from the first screen to a monthly pension with half to a spouse, inserted with its working, in 9 actions, in %s",
  async (scheme) => {
    const { sheet, pane, click, choose, fill, sees, actions } = await journey(`C ${scheme} `, scheme);
    await click("Value a pension or a policy");
    await choose("Lives", "Then half to a spouse");
    await choose("Table", "SULT: Standard Ultimate Life Table");
    await fill("Spouse's age", "62");
    await fill("Amount a year", "18,000");
    await fill("Interest", "4%");
    await choose("How often", "Monthly");
    await sees("Monthly pension on a life of 65, with half to a spouse of 62");
    await click("Insert with working");
    expect(actions()).toBeLessThanOrEqual(9);

    const shown = await pane.getByRole("columnheader").allInnerTexts();
    async function expectWorth(value) {
      const rows = await sheet.values("A1:F100");
      const row = (label) => rows.find(([first]) => first === label);
      expect([row("Value")[1], row("Total")[5]]).toBeNear([value, value], 0.01);
      expect([row("Year"), row("Spouse's age")[1], row("The working below")[1]]).toEqual([shown, 62, "adds up to it"]);
    }
    await eventually(() => expectWorth(pension(0.04)));
    expect(readFileSync("docs/tour.md", "utf8")).toContain(await pane.locator(".answer strong").innerText());
    await sheet.type(await sheet.beside("Interest"), "2.5%");
    await eventually(() => expectWorth(pension(0.025)));
  },
);
