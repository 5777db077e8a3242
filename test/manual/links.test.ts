import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const text = (path) => readFileSync(join("dist", path), "utf8");
const matches = (source, pattern) => [...source.matchAll(pattern)].map((match) => match[1]);

/** Whether an address on the site, with its anchor, leads somewhere. */
function resolves(address) {
  const [path, anchor] = address.replace("https://localhost:3000/", "").split("#");
  return existsSync(join("dist", path)) && (!anchor || text(path).includes(`id="${decodeURIComponent(anchor)}"`));
}

const pages = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

test.each(pages)("%s links only to what is there", (page) => {
  const path = page === "README.md" ? "docs/index.html" : page.replace(".md", ".html");
  const links = matches(text(path), /(?:href|src)="([^":]+)"/g).map((link) =>
    link.startsWith("#") ? path + link : join(dirname(path), link),
  );
  expect(links.filter((link) => !resolves(link))).toEqual([]);
});
