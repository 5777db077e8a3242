// Redraws the papers' pictures, the icons from assets/icon.svg, and the README's screenshot from the built preview.
import { readFileSync } from "node:fs";
import { launchBrowser } from "./browser";
import { drawPaperPictures } from "./paper-pictures/draw";
import { serveSite } from "./site-server";

async function draw(): Promise<void> {
  const [browser, site] = [await launchBrowser(), await serveSite()];
  await drawPaperPictures(browser);
  const page = await browser.newPage();
  for (const size of [16, 32, 64, 80]) {
    await page.setViewportSize({ width: size, height: size });
    await page.setContent(
      `<style>body { margin: 0 } svg { display: block }</style>${readFileSync("assets/icon.svg", "utf8")}`,
    );
    await page.screenshot({ path: `assets/icon-${size}.png`, omitBackground: true });
  }
  await page.setViewportSize({ width: 1200, height: 860 });
  await page.goto(site.url);
  await page.getByRole("button", { name: "Value a pension or a policy" }).click();
  await page.getByLabel("Lives", { exact: true }).selectOption("survivor");
  await page.getByLabel("Spouse's age", { exact: true }).fill("62");
  await page.getByLabel("Amount a year", { exact: true }).fill("18,000");
  await page.getByLabel("How often", { exact: true }).selectOption("12");
  await page.getByText("Kept in this browser").waitFor();
  await page.waitForTimeout(2000);
  await page.screenshot({ path: "docs/preview.png" });
  await browser.close();
  site.close();
}

void draw();
