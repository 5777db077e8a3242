import { eventually, sheetOf, useBrowser } from "../support/browser";
import { rowsOf } from "../support/life";
import { phillips } from "../support/plain-sums";

const open = useBrowser();
const hm = rowsOf("HM");
const l = (age) => hm[age - 10]?.[1] ?? 0;

test("it opens on a real table, with the three formulas worked out", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await eventually(async () =>
    expect(await sheet.values("C32:D32")).toBeNear(
      [(l(42) - 8 * l(41) + 8 * l(39) - l(38)) / (12 * l(40)), phillips(l, 40, 5)],
      1e-12,
    ),
  );
  expect(await sheet.value("F8")).toBeNear(50.29, 0.005);
  await page.getByText("What would you like to do?").waitFor();
  expect(await page.evaluate(async () => [...(await window.workbook.inventory()).places.keys()])).toEqual([
    "HealthyMales",
  ]);
});

test("an actuary pastes H^M, types the three formulas, and compares methods in the pane", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Mine");
  await sheet.paste("A1", [["age", "lx"], ...hm]);
  await sheet.type("D2", "=MU_LAGRANGE(B2:B90,5)");
  await sheet.type("E2", "=CUBATURE_ABAR(B2:B90,3%,5)");
  await sheet.type("F2", "=SIMPSON_REPL(B2:B4,5)");
  await eventually(async () => {
    expect(await sheet.values("D2:F2")).toBeNear(
      [
        (25 * l(10) - 48 * l(11) + 36 * l(12) - 16 * l(13) + 3 * l(14)) / (12 * l(10)),
        phillips(l, 10, 5),
        (5 / 3) * (l(10) + 4 * l(11) + l(12)),
      ],
      1e-9,
    );
    expect(await sheet.value("E52")).toBeNear(phillips(l, 60, 5), 1e-12);
  });

  await page.getByRole("tab", { name: "Compare" }).click();
  await sheet.select("A1:B90");
  await page.getByRole("button", { name: "Use selection for table" }).click();
  await sheet.paste("H1", [
    ["age", "Abar"],
    [60, 0.6],
    [61, 0.7],
    [200, 1],
  ]);
  await page.getByRole("button", { name: "Use selection for true values" }).click();
  const errors = [phillips(l, 60, 10) - 0.6, phillips(l, 61, 10) - 0.7];
  await eventually(async () =>
    expect(await page.getByRole("row", { name: /^\d=? phillips/ }).innerText()).toContain(
      ((Math.abs(errors[0]) + Math.abs(errors[1])) / 2).toExponential(1),
    ),
  );

  await sheet.select("K1");
  await page.getByRole("button", { name: "Insert ranking" }).click();
  await eventually(async () =>
    expect((await sheet.values("K1:S40")).find(([name]) => name === "phillips").slice(7)).toBeNear(errors, 1e-12),
  );
  expect(await sheet.formulas("K13")).toEqual([expect.stringMatching(/^=LIFE\.COMPARE\(Mine_2,0.03,10,TrueValues,/)]);
});

test("a selected error cell shows its message, even within a spill, and later formulas still calculate", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Errors", [[65], [500]]);
  await sheet.type("C1", '=LIFE.ANNUITY("SULT",65,3)');
  await sheet.type("D1", '=LIFE.ANNUITY("SULT",A1:A3,5%)');
  await eventually(async () =>
    expect(await sheet.values("C1:D3")).toEqual([
      ["#VALUE!", expect.closeTo(13.5498, 4)],
      ["", "#VALUE!"],
      ["", ""],
    ]),
  );
  for (const [address, message] of [
    ["C1", "write 3%"],
    ["D2", "age 500"],
    ["D1", "not Excel"],
  ]) {
    await sheet.select(address);
    await page.locator("#message", { hasText: message }).waitFor();
  }
});

test("a template opens from Help beside the user's sheets, and recalculates when an input is typed", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await page.getByRole("tab", { name: "Help" }).click();
  await page.getByRole("button", { name: "Open Abridged table" }).click();
  await page.getByText("Opened on the new sheet Abridged table").waitFor();
  const labels = (await sheet.values("A1:A30")).flat();
  const [age, assurance] = ["Age", "Ā, 1 at the moment of death"].map((label) => `B${labels.indexOf(label) + 1}`);
  await eventually(async () => expect(await sheet.value(assurance)).toBeNear(phillips(l, 40, 5), 1e-6));
  await sheet.type(age, "60");
  await eventually(async () => expect(await sheet.value(assurance)).toBeNear(phillips(l, 60, 5), 1e-6));
});

test("a decimal comma that the sheet would drop is refused, typed or pasted", async () => {
  const page = await open();
  const sheet = await sheetOf(page);
  await sheet.add("Mine", [[0.04]]);
  await sheet.type("A1", "3,5%");
  await page.getByText("misread 3,5%").waitFor();
  await page.keyboard.press("Escape");
  await sheet.select("A1");
  await page.evaluate(() => navigator.clipboard.writeText("60\t0,012"));
  await page.keyboard.press("ControlOrMeta+V");
  await page.getByText("misread 0,012").waitFor();
  await sheet.paste("A2", [[61, "0,0123", "1,250"]]);
  expect(await sheet.values("A1:C2")).toEqual([
    [0.04, "", ""],
    [61, "0,0123", 1250],
  ]);
});

test("IF keeps the whole of a range that it chooses", async () => {
  const sheet = await sheetOf(await open());
  await sheet.add("Mine", [[1], [2], [4]]);
  await sheet.type("C1", "=SUM(IF(A1=1,A1:A3,0))");
  await eventually(async () => expect(await sheet.value("C1")).toBe(7));
});
