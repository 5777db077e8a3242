import { TEMPLATES } from "../../src/templates";
import { calculate } from "../../src/templates/calculate";
import { FUNCTIONS } from "../../src/functions/registry";
import { eventually, sheetOf, useBrowser } from "../support/browser";
import { rowsOf } from "../support/life";

const open = useBrowser();
const hm = rowsOf("HM");
const l = (age) => hm[age - 10]?.[1] ?? 0;

/** Phillips §33, written out. */
function phillips(age, n) {
  const v = 1.03 ** -n;
  const panel = (x) =>
    (1 / 2 + (2 * v) / 3 - (v * v) / 6) * (l(x) - l(x + n)) +
    (-1 / 6 + (2 * v) / 3 + (v * v) / 2) * (l(x + n) - l(x + 2 * n));
  const from = (x) => (l(x) ? panel(x) + v * v * from(x + 2 * n) : 0);
  return from(age) / l(age);
}

test("it opens on a real table, with the three formulas worked out", async () => {
  const sheet = await sheetOf(await open());
  await eventually(async () =>
    expect(await sheet.values("C32:D32")).toBeNear(
      [(l(42) - 8 * l(41) + 8 * l(39) - l(38)) / (12 * l(40)), phillips(40, 5)],
      1e-12,
    ),
  );
  expect(await sheet.value("F8")).toBeNear(50.29, 0.005);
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
        phillips(10, 5),
        (5 / 3) * (l(10) + 4 * l(11) + l(12)),
      ],
      1e-9,
    );
    expect(await sheet.value("E52")).toBeNear(phillips(60, 5), 1e-12);
  });

  await sheet.paste("H1", [
    ["age", "Abar"],
    [60, 0.6],
    [61, 0.7],
    [200, 1],
  ]);
  await page.getByRole("button", { name: "Use selection for true values" }).click();
  await sheet.select("A1:B90");
  await page.getByRole("button", { name: "Use selection for table" }).click();
  const errors = [phillips(60, 10) - 0.6, phillips(61, 10) - 0.7];
  await eventually(async () =>
    expect(await page.getByRole("row", { name: /^phillips/ }).innerText()).toContain(
      ((Math.abs(errors[0]) + Math.abs(errors[1])) / 2).toExponential(1),
    ),
  );

  await sheet.select("K1");
  await page.getByRole("button", { name: "Insert ranking" }).click();
  await eventually(async () =>
    expect((await sheet.values("K1:O30")).find(([name]) => name === "phillips").slice(3)).toBeNear(errors, 1e-12),
  );
  expect(await sheet.formulas("K1")).toEqual([expect.stringMatching(/^=LIFE\.COMPARE\('?Mine'?!\$A\$1:\$B\$90/)]);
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

const INPUTS = {
  "Life table": ["B20", 0.5, "L8"],
  "Abridged table": ["B5", 0.06, "E8"],
  "Compare rules": ["A5", 0.05, "H8"],
  Graduation: ["A5", 10, "J8"],
  "Two lives": ["A5", 70, "E15"],
  Portfolio: ["B5", 0.01, "I5"],
};

test.each(TEMPLATES)(
  "$name opens from Help with the values that its file has saved, and recalculates",
  async (template) => {
    const page = await open();
    const sheet = await sheetOf(page);
    await page.getByRole("tab", { name: "Help" }).click();
    await page.getByRole("button", { name: `Open ${template.name}` }).click();
    await page.getByText("Opened on the new sheet").waitFor();

    const saved = [...calculate(template.patches, FUNCTIONS).values()].filter(({ value }) => value !== undefined);
    const differs = (got, want) =>
      typeof want === "number" ? !(Math.abs(got - want) <= 1e-8 * Math.max(1, Math.abs(want))) : got !== want;
    await eventually(async () => {
      const cells = await sheet.values("A1:Z310");
      expect(
        saved
          .filter(({ row, column, value }) => differs(cells[row][column], value))
          .slice(0, 3)
          .map((cell) => ({ ...cell, got: cells[cell.row][cell.column] })),
      ).toEqual([]);
      expect(cells.flat().filter((cell) => String(cell).startsWith("#"))).toEqual([]);
    });

    const [input, value, output] = INPUTS[template.name];
    const before = await sheet.value(output);
    await sheet.type(
      input,
      String(template.patches.some(({ look }) => look?.format === "0.00%") && value < 1 ? `${100 * value}%` : value),
    );
    await eventually(async () => expect(Math.abs((await sheet.value(output)) - before)).toBeGreaterThan(1e-4));
  },
);
