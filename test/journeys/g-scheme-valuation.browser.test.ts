import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { total } from "../support/life";
import { workbookOf } from "../support/published-files";
import {
  BASE_YEAR,
  CURVE,
  GAP,
  liability,
  listOf,
  money,
  paymentsTo,
  peopleOf,
  SCALE,
  tableOf,
  YEAR,
} from "../support/scheme";

const journey = useJourney();

const PEOPLE = peopleOf(60);
const BAD = 47;
const PASTED = listOf(PEOPLE.with(BAD, { ...PEOPLE[BAD], pension: "tbc" }));
const FILE = workbookOf({
  "Pensioners, males": tableOf("M"),
  "Pensioners, females": tableOf("F"),
  Projection: SCALE,
  Gilts: CURVE,
});

test.each(["light", "dark"])(
  "from members, two tables, a scale and a curve to the liability, with a bad row mended, in 16 actions, in %s",
  async (scheme) => {
    const { page, sheet, pane, act, click, choose, fill, sees, actions } = await journey(`G ${scheme} `, scheme);
    await sheet.add("Members");
    await click("Value a scheme or a book");
    await act(() => sheet.paste("A1", PASTED));
    await click("Use selection for members");
    await sees("Not used: Member");

    const chooser = page.waitForEvent("filechooser");
    await click("Import tables, scales or a curve");
    await act(async () => {
      await (await chooser).setFiles({ name: "basis.xlsx", mimeType: "application/octet-stream", buffer: FILE });
      await sees("4 tables");
    });
    await click("Tick all");
    await click("Import 4 tables");
    await fill("Valuation date", `${YEAR}-01-01`);
    await fill("Men's base year", String(BASE_YEAR));
    await choose("Add a default", "Age gap");
    await fill("Age gap", String(GAP));

    await sees("1 bad row");
    expect(await pane.getByRole("list", { name: "Bad rows" }).innerText()).toMatch(/D49[^]*"tbc"/);
    expect(await pane.getByText("Liability").count()).toBe(0);
    await click("Go to D49");
    await act(async () => {
      await page.keyboard.type(String(PEOPLE[BAD].pension), { delay: 15 });
      await page.keyboard.press("Enter");
    });

    const value = liability(PEOPLE);
    const sensitivities = [{ shift: 0.01 }, { shift: -0.01 }, { multiple: 0.9 }].map((change) =>
      liability(PEOPLE, change),
    );
    await sees(`Liability: ${money(value)}`);
    for (const figure of sensitivities) await sees(money(figure));
    await pane.getByRole("img", { name: "Expected cash flows" }).waitFor();
    await click(/^Insert$/);
    expect(actions()).toBeLessThanOrEqual(16);

    await sees("Inserted on the new sheet Valuation");
    const beside = async (...labels) => {
      const rows = new Map(await sheet.values("A1:B40"));
      return labels.map((label) => rows.get(label));
    };
    await eventually(async () => {
      const figures = await beside("value", "interest +1%", "interest -1%", "mortality -10%");
      expect(figures).toBeNear([value, ...sensitivities], 0.01);
      expect(await beside("The members' values", "The 20 rows under the list", "The columns beside it")).toEqual([
        "add up to the value",
        "hold no members",
        "are empty",
      ]);
    });
    const [[year, benefits, spouses]] = await sheet.values("A14:C14", "Cash flows");
    expect([year, benefits + spouses]).toBeNear([10, total(PEOPLE.map((person) => paymentsTo(person)[9]))], 0.01);
    const [[row, own, whose]] = await sheet.values(`A${BAD + 5}:C${BAD + 5}`, "Member values");
    expect([row, whose]).toEqual([49, PEOPLE[BAD].id]);
    expect(own).toBeNear(liability([PEOPLE[BAD]]), 0.01);
  },
  240_000,
);
