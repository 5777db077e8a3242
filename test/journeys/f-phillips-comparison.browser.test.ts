import { eventually } from "../support/browser";
import { useJourney } from "../support/journey";
import { flip } from "../support/life";

const journey = useJourney();

/** Phillips §38: his true Ā at 20, 30, …, 60, and that by his cubature. */
const TRUE = [0.2917, 0.3587, 0.4484, 0.5577, 0.6742];
const CUBATURE = [0.2919, 0.3586, 0.4484, 0.5578, 0.6742];
/** §§29 and 39. */
const MEAN_ERRORS = { phillips: 8e-5, wickens2: 18e-5, simpson: 24e-5, shovelton: 28e-5, hardy: 44e-5, nugget: 48e-5 };

test.each(["light", "dark"])(
  "from the first screen to Phillips's own comparison, inserted with his data, in 2 actions, in %s",
  async (scheme) => {
    const { sheet, pane, click, sees, actions } = await journey(`F ${scheme} `, scheme);
    await click("See Phillips's own comparison");
    await sees("against his tabulated values");
    await sees("are tied as closest");
    const figuresOf = async (row) => (await row.getByRole("cell").allInnerTexts()).map(Number);
    for (const [method, error] of Object.entries(MEAN_ERRORS)) {
      const [, , ours, printed] = await figuresOf(pane.getByRole("row", { name: `1= ${method}` }));
      expect(printed).toBe(error);
      expect(ours).toBeNear(error, 5e-5);
    }
    const byAge = await pane.getByRole("table", { name: "Ā by phillips" }).getByRole("row").all();
    const [, truth, printed, ours] = flip(await Promise.all(byAge.slice(1).map(figuresOf)));
    expect([truth, printed]).toEqual([TRUE, CUBATURE]);
    expect(ours).toBeNear(CUBATURE, 7e-5);

    await click("Insert with his data");
    expect(actions()).toBeLessThanOrEqual(2);
    const beside = async (label) => sheet.value(await sheet.beside(label));
    await eventually(async () => {
      for (const [method, error] of Object.entries(MEAN_ERRORS))
        expect(await beside(`Mean error of ${method}`)).toBeNear(error, 5e-5);
      expect(await beside("Tied as closest")).toMatch(/^phillips smooth( \w+){5}$/);
    });
    const rows = await sheet.values("A1:H40");
    const top = rows.findIndex(([first]) => first === "age of l");
    expect(rows.slice(top + 1, top + 6).map((row) => row[rows[top].indexOf("phillips")])).toBeNear(CUBATURE, 7e-5);

    // The block is live: with the true Ā at 20 raised by 0.01, his error there of +0.0002 becomes −0.0098.
    const before = await beside("Mean error of phillips");
    await sheet.type(`F${top + 2}`, "0.3017");
    await eventually(async () => expect(await beside("Mean error of phillips")).toBeNear(before + 0.0096 / 5, 1e-5));
  },
);
