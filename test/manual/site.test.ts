// The manual in a browser, from a deep folder whose name has to be escaped.
import { eventually, useBrowser } from "../support/browser";
import { builtPage, matches, PAGES, read } from "./pages";

const open = useBrowser();

const FOLDER = "r%26d/life%20tables/";
const PHONE = { width: 320, height: 640 };

/** The site is in the folder, and its host has nothing else. */
const inFolder = (page) =>
  page.route("**", (route) => {
    const url = route.request().url();
    if (!url.startsWith("http://127.0.0.1:")) return route.fallback();
    return url.includes(FOLDER) ? route.continue({ url: url.replace(FOLDER, "") }) : route.fulfill({ status: 404 });
  });

async function manual(path, options = {}) {
  const page = await open(`${FOLDER}docs/${path}`, { prepare: inFolder, ...options });
  if (options.javaScriptEnabled !== false) await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
  return page;
}

/** In the window's upper half, with no bar over it. */
const expectInView = (page, id) =>
  eventually(async () => {
    const isShown = await page.locator(`:is(h1, h2, h3)[id="${id}"]`).evaluate((heading) => {
      const { left, bottom } = heading.getBoundingClientRect();
      return bottom < innerHeight / 2 && document.elementFromPoint(left + 20, bottom - 15) === heading;
    });
    expect(isShown).toBe(true);
  }, 10);

async function search(page, query) {
  await page.getByRole("button", { name: "Search" }).click();
  await page.locator("#localsearch-input").fill(query);
  return page.locator(".VPLocalSearchBox .result");
}

test("search puts a function first by any of its names, and leads to its entry", async () => {
  const page = await manual("jobs/pension.html");
  for (const [query, id] of [
    ["ANNUITY", "lifeannuity"],
    ["MU_LAGRANGE", "lifemu_lagrange"],
    ["LIFE.ANNUITY", "lifeannuity"],
    ["muLagrange", "lifemu_lagrange"],
    ["life.mu", "lifemu"],
  ]) {
    const results = await search(page, query);
    await eventually(async () => expect(await results.first().getAttribute("href")).toMatch(RegExp(`#${id}$`)), 5);
    await page.keyboard.press("Enter");
    await expectInView(page, id);
  }
});

test("search finds a function by an actuary's words, on a phone", async () => {
  const page = await manual("", { viewport: PHONE });
  const results = await search(page, "spouse's pension");
  await eventually(
    async () => expect((await results.allInnerTexts()).slice(0, 5).join()).toContain("JOINT_ANNUITY"),
    5,
  );
  await results.filter({ hasText: "LIFE.JOINT_ANNUITY" }).first().click();
  await expectInView(page, "lifejoint_annuity");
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
