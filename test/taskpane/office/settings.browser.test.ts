// Settings that another release left in the workbook.
import { useExcel } from "../../support/office";
import { formulasOf, HM, stored, table } from "./named-table";

const excel = useExcel();

describe("settings of version 1", () => {
  const [tabulated, series, lost] = [
    { ...table, rows: 20 },
    { ...table, column: 1, columns: 1 },
    { ...table, sheet: "Gone" },
  ];
  // As the first release stores them. Every later one must open these whole.
  const VERSION_1 = {
    version: 1,
    view: "value",
    builtIn: "UK2023F",
    table,
    interest: "4,5%",
    spacing: "5",
    quantity: "mu",
    leftOut: ["king"],
    tabulated,
    ownWeights: "1, 4, 1",
    rule: "own",
    weightsDraft: "1 1",
    familyStep: "0.02",
    series,
    seriesStep: "2",
    tail: "zero",
    tablesTab: "graduate",
    columns: "mu5",
    crude: lost,
    graduation: "higham",
    lambda: "100",
    product: "assurance",
    age: "40",
    term: "10",
    timing: "continuous",
    frequency: "12",
    defer: "1",
    increase: "linear",
    certain: "5",
    duration: "2",
    method: "udd",
  };

  test("open whole, with a name for each range that is still there", async () => {
    const { page, model } = await excel({ sheets: { "Tom's": HM }, settings: { woolhouse: VERSION_1 } });
    await stored(model, { ...VERSION_1, version: 3, table: "Toms", tabulated: "TrueValues", series: "Ordinates" });
    expect(formulasOf(model)).toEqual({
      Toms: "='Tom''s'!$A$1:$B$90",
      TrueValues: "='Tom''s'!$A$1:$B$20",
      Ordinates: "='Tom''s'!$B$1:$B$90",
    });
    await page.getByText("LIFE.ASSURANCE(Toms,40,0.045").waitFor();
  });

  test("still work in a workbook that is open only for reading", async () => {
    const { page, model } = await excel({
      sheets: { "Tom's": HM },
      settings: { woolhouse: VERSION_1 },
      isReadOnly: true,
    });
    await page.getByText("LIFE.ASSURANCE('Tom''s'!$A$1:$B$90,40,0.045").waitFor();
    expect(model.settings.woolhouse).toBe(VERSION_1);
  });
});

test("settings of a later version are never overwritten", async () => {
  const later = { version: 4, view: "value", table };
  const { page, model } = await excel({ sheets: { "Tom's": HM }, settings: { woolhouse: later } });
  await page.getByLabel("Age", { exact: true }).fill("50");
  await page.waitForTimeout(1500);
  expect([model.settings.woolhouse, model.names]).toEqual([later, []]);
});
