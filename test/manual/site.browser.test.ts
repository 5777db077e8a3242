import { eventually, useBrowser } from "../support/browser";
import { builtPage, matches, PAGES, read } from "./pages";
import { expectInView, FOLDER, manualBy, PHONE } from "./site";

const open = useBrowser();
const manual = manualBy(open);

test("on a phone, no table or example is cut off at the edge", async () => {
  const page = await manual("", { viewport: PHONE });
  const [root, cut] = [page.url(), []];
  const paths = PAGES.map((source) => builtPage(source).replace(/^(dist\/)?docs\//, ""));
  for (const path of paths) {
    await page.goto(new URL(path, root).href);
    const texts = await page
      .locator(".vp-doc :is(table, pre)")
      .evaluateAll((all) =>
        all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.innerText.slice(0, 60)),
      );
    cut.push(...texts.map((text) => `${path}: ${text}`));
  }
  expect([paths.length > 30, cut]).toEqual([true, []]);
});

test("a help link lands on its entry however it is reached, and Back leaves it", async () => {
  const page = await manual("tour.html");
  const help = new URL("functions.html#lifeannuity", page.url()).href;
  const back = async (id) => (await page.evaluate(() => history.back()), expectInView(page, id));
  const title = await page.locator("h1").getAttribute("id");

  await page.goto(help);
  await expectInView(page, "lifeannuity");
  await eventually(async () => {
    const { y } = await page.locator(".VPSidebar .is-active").boundingBox();
    expect(y).toBeLessThan(page.viewportSize().height - 30);
  }, 5);
  await back(title);

  await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  await page.locator("h1").evaluate((h1, href) => h1.insertAdjacentHTML("afterend", `<a href="${href}">Go</a>`), help);
  await page.getByRole("link", { name: "Go", exact: true }).click();
  await expectInView(page, "lifeannuity");
  await back(title);

  await page.locator(".VPSidebar").getByRole("link", { name: "Functions", exact: true }).click();
  await expectInView(page, "functions");
  await page.evaluate(() => (location.hash = "lifereserve"));
  await expectInView(page, "lifereserve");
  await back("functions");
});

test("the link to the preview holds after moving to another folder", async () => {
  const page = await manual("");
  await page.locator('.VPSidebar a[href$="/jobs/pension.html"]').click();
  await page.waitForURL(/pension/);
  const link = page.getByRole("link", { name: "Open the preview" });
  await link.click();
  await page.locator("#sheet").waitFor({ state: "attached" });
  expect(new URL(page.url()).pathname).toBe(`/${FOLDER}index.html`);
});

test("without scripts, the pages are styled and linked", async () => {
  const page = await manual("jobs/pension.html", { javaScriptEnabled: false });
  expect((await page.locator(".VPSidebar").boundingBox()).width).toBeLessThan(400);
  await page.locator(".VPSidebar").getByRole("link", { name: "Functions", exact: true }).click();
  await page
    .locator("main")
    .getByRole("link", { name: /^(LIFE\.)?ANNUITY$/ })
    .click();
  await expectInView(page, "lifeannuity");
});

test("the preview's server takes /docs to the manual", async () => {
  const page = await open("docs");
  expect([new URL(page.url()).pathname, await page.title()]).toEqual(["/docs/", "Woolhouse"]);
});

/** Runs in the page. */
async function faultsOfPage() {
  await Promise.all([...document.images].map((image) => image.decode()));
  const prose = document.querySelector("main").cloneNode(true);
  // MathJax shows a command that it does not know in red.
  const errors = [...prose.querySelectorAll("merror, [mathcolor=red]")].map((error) => error.textContent);
  prose.querySelectorAll("code, mjx-container").forEach((part) => part.remove());
  const isWide = document.documentElement.scrollWidth > innerWidth;
  return [...errors, ...(prose.textContent.match(/\$.{0,30}/g) ?? []), ...(isWide ? ["too wide"] : [])];
}

test("every page, reached from the last, fits a phone and shows its pictures and formulae", async () => {
  const page = await manual("", { viewport: PHONE });
  const faults = [];
  let formulae = 0;
  for (const [k, source] of PAGES.entries()) {
    const path = builtPage(source).replace("dist", "");
    if (k) await page.locator(`.VPSidebar a[href$="${path}"]`).dispatchEvent("click");
    await page.locator(`h1[id="${matches(read(builtPage(source)), /<h1 id="([^"]+)"/g)[0]}"]`).waitFor();
    faults.push(...(await page.evaluate(faultsOfPage)).map((fault) => `${source}: ${fault}`));
    formulae += await page.locator("mjx-container > svg").count();
  }
  expect(faults).toEqual([]);
  expect(formulae).toBeGreaterThan(0);
});

test.each([
  ["light", undefined],
  ["dark", PHONE],
])("the %s theme has no axe violation", async (colorScheme, viewport) => {
  const faults = [];
  for (const path of ["importing.html", "papers/wickens.html", "library.html"]) {
    const page = await manual(path, { colorScheme, ...(viewport && { viewport }) });
    expect(await page.evaluate(() => document.documentElement.classList.contains("dark"))).toBe(colorScheme === "dark");
    await page.evaluate(read(require.resolve("axe-core/axe.min.js")));
    const { violations } = await page.evaluate(() => window.axe.run());
    faults.push(...violations.map(({ id, nodes }) => `${path} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`));
  }
  expect(faults).toEqual([]);
});
