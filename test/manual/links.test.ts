// Every link, picture and anchor: on the built site, and in the Markdown as the repository shows it.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { anchorOf } from "../../src/taskpane/help-entry";
import { builtPage, matches, PAGES, read } from "./pages";

/** The addresses that lead nowhere from a file, given the anchors that a file has. */
const dead = (from, addresses, anchorsOf) =>
  addresses
    .filter((address) => !/^(https?|mailto):/.test(address))
    .filter((address) => {
      const [path, anchor] = address.split("#").map(decodeURIComponent);
      const file = path ? posix.join(posix.dirname(from), path.replace(/\/$/, "/index.html")) : from;
      return path.startsWith("/") || !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
    });

const idsOf = (file) => matches(read(file), / id="([^"]+)"/g);

const proseOf = (page) => read(page).replace(/^ *```[^]*?^ *```/gm, "");

/** As GitHub numbers a heading that comes again. */
function headingsOf(page) {
  const anchors = matches(proseOf(page), /^#+ (.*)/gm).map((text) => anchorOf(text.replace(/\]\(.*?\)/g, "")));
  return anchors.map((anchor, k) => {
    const earlier = anchors.slice(0, k).filter((other) => other === anchor).length;
    return earlier ? `${anchor}-${earlier}` : anchor;
  });
}

describe.each(PAGES)("%s", (page) => {
  const built = builtPage(page);

  test("links only to what is in the repository", () => {
    const prose = proseOf(page).replace(/`[^`\n]*`|\$\$[^]*?\$\$|\$[^$\n]*\$/g, "");
    const links = matches(prose, /\]\(([^)\s]+)/g);
    expect(dead(page, links, (file) => [...headingsOf(file), ...idsOf(file)])).toEqual([]);
  });

  test("links only to what is on the site, and loads nothing from another host", () => {
    const html = read(built);
    expect(dead(built, matches(html, / (?:href|src)="([^"]+)"/g), idsOf)).toEqual([]);
    expect(matches(html, /<(?!a )[^>]* (?:href|src)="(\w+:[^"]+)"/g)).toEqual([]);
  });

  test("has GitHub's anchors on the site", () =>
    expect(matches(read(built), /<h\d id="([^"]+)"/g)).toEqual(headingsOf(page)));

  test("is in the sidebar once", () => {
    const [sidebar] = matches(read("dist/docs/index.html"), /<aside class="VPSidebar"([^]*?)<\/aside>/g);
    const listed = matches(sidebar, / href="([^"]+)"/g).map((href) => posix.join("dist/docs", href));
    expect(listed.filter((file) => file === built)).toHaveLength(1);
  });
});

test("the add-in's help links and the manifest's addresses lead somewhere", () => {
  const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));
  const addresses = [
    ...functions.map(({ helpUrl }) => helpUrl),
    ...matches(read("dist/manifest.xml"), /"(https:\/\/localhost:3000\/[^"]+)"/g),
  ].map((address) => address.replace("https://localhost:3000/", ""));
  expect(addresses).toEqual(expect.arrayContaining(["docs/functions.html#lifeannuity", "docs/tour.html"]));
  expect(dead("dist/manifest.xml", addresses, idsOf)).toEqual([]);
});

test("every page that has been released keeps its address", () => {
  const released = `index accuracy architecture conventions deployment functions graduation importing library methods
    pane preview reading templates tour upgrading`.split(/\s+/);
  expect(released.filter((name) => !existsSync(`dist/docs/${name}.html`))).toEqual([]);
});
