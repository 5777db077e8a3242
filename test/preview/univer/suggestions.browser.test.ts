import { eventually, sheetOf, useBrowser } from "../../support/browser";

const open = useBrowser();

const FORMULA = '=LIFE.ANNUITY("SULT",65,5%)+ROWS(HealthyMales)';

/** Types the start, waits for the list of names, and gives the rest with no pause. */
async function typeWithPause(page, start, rest, key) {
  await page.keyboard.type(start);
  await page.locator('ul[data-u-comp="sheets-formula-editor"]').waitFor();
  await page.keyboard.type(rest);
  await page.keyboard.press(key);
}

test("Enter keeps a formula as it was typed, after a pause within any of its names", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  for (const [row, pause] of ["=LI", "=LIFE.AN", "+RO", "(He", "(HealthyMales"].entries()) {
    const [cell, cut] = [`K${row + 1}`, FORMULA.indexOf(pause) + pause.length];
    await sheet.select(cell);
    await typeWithPause(page, FORMULA.slice(0, cut), FORMULA.slice(cut), "Enter");
    await eventually(async () => expect(await sheet.formulas(cell)).toEqual([FORMULA]));
  }
});

test("so it does in the formula bar", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.select("K1");
  await page.locator('[data-u-comp="formula-bar"] canvas').click();
  await typeWithPause(page, "=ROWS(He", "althyMales)", "Enter");
  await eventually(async () => expect(await sheet.formulas("K1")).toEqual(["=ROWS(HealthyMales)"]));
});

test("Tab still takes a suggestion that fits what has been typed since", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.select("K1");
  await typeWithPause(page, "=SQRT(4)*RANDB", "ET", "Tab");
  await page.keyboard.press("Enter");
  await eventually(async () => expect(await sheet.formulas("K1")).toEqual(["=SQRT(4)*RANDBETWEEN()"]));
});
