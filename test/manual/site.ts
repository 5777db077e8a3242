// The manual in a browser, from a deep folder whose name has to be escaped.
import { eventually } from "../support/browser";

export const FOLDER = "r%26d/life%20tables/";
export const PHONE = { width: 320, height: 640 };

/** The site is in the folder, and its host has nothing else. */
const inFolder = (page) =>
  page.route("**", (route) => {
    const url = route.request().url();
    if (!url.startsWith("http://127.0.0.1:")) return route.fallback();
    return url.includes(FOLDER) ? route.continue({ url: url.replace(FOLDER, "") }) : route.fulfill({ status: 404 });
  });

/** Opens a page of it, with the `open` of `useBrowser`. */
export const manualBy =
  (open) =>
  async (path, options = {}) => {
    const page = await open(`${FOLDER}docs/${path}`, { prepare: inFolder, ...options });
    if (options.javaScriptEnabled !== false)
      await page.waitForFunction(() => document.querySelector("#app").__vue_app__);
    return page;
  };

/** In the window's upper half, with no bar over it. */
export const expectInView = (page, id) =>
  eventually(async () => {
    const isShown = await page.locator(`:is(h1, h2, h3)[id="${id}"]`).evaluate((heading) => {
      const { left, bottom } = heading.getBoundingClientRect();
      return bottom < innerHeight / 2 && document.elementFromPoint(left + 20, bottom - 15) === heading;
    });
    expect(isShown).toBe(true);
  }, 10);
