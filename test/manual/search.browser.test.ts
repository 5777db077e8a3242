import { eventually, useBrowser } from "../support/browser";
import { expectInView, manualBy, PHONE } from "./site";

const manual = manualBy(useBrowser());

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

test("search answers everyday questions within its first three results", async () => {
  const page = await manual("tour.html");
  const results = await search(page, "");
  for (const [query, id] of [
    ["Woolhouse formula", "woolhouses-formula"],
    ["multiple decrements", "what-is-not-modelled"],
    ["#VALUE!", "results-and-errors"],
    ["widow", "lifejoint_annuity"],
    ["tpx", "lifesurvival"],
    ["confidential", "deployment"],
    ["US2010CM", "built-in-tables"],
    ["forceOfMortality", "lifemu"],
  ]) {
    await page.locator("#localsearch-input").fill(query);
    const found = () => results.evaluateAll((links) => links.slice(0, 3).map(({ hash }) => hash));
    await eventually(
      async () => expect([query, await found()]).toEqual([query, expect.arrayContaining([`#${id}`])]),
      5,
    );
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
