// Through the clipboard, which grows the preview's sheet to the last row pasted and no further.
import { sheetOf } from "../support/browser";
import { policies } from "../support/plain-sums";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();

test.each([995, 1100])("%i policies that reach the foot of the sheet are valued, and formatted", async (count) => {
  const book = await template("portfolio.xlsx");
  await book.page.getByRole("tab", { name: "Policies" }).click();
  await (await sheetOf(book.page)).paste("A6", policies(count));
  await book.expectFront({ verdict: PASSES, Policies: [count, count] });

  const shown = await book.page.evaluate(() =>
    window.univerAPI.getActiveWorkbook().getSheetByName("Valuation").getRange("D900:F900").getDisplayValues(),
  );
  expect(shown[0].join(" ")).toMatch(/^0\.\d{6} -?\d\.\d{6} [\d,]+\.\d\d$/);
});
