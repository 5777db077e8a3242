// The pages as the README's Manual section arranges them. Paths are from the repository's root.
import { existsSync, readFileSync } from "node:fs";
import { posix } from "node:path";

interface Item {
  text: string;
  link?: string;
  items?: Item[];
}

const INDEX = "docs/functions.md";

const read = (page: string): string => readFileSync(page, "utf8");

/** Where a file of the repository is, from the manual's folder on the site. */
export function sitePath(file: string): string {
  if (file === "LICENSE" || file === "NOTICES.md") return "../licences.txt";
  return file === "README.md" ? "index.md" : posix.relative("docs", file);
}

const pagesIn = (text: string, pattern: RegExp, folder: string): string[] =>
  [...new Set([...text.matchAll(pattern)].map(([, path]) => posix.join(folder, path)))].filter(existsSync);

function itemOf(page: string): Item {
  const families = page === INDEX ? pagesIn(read(page), /\]\((reference\/[^#)]+)/g, "docs") : [];
  return {
    text: /^# (.*)/m.exec(read(page))?.[1] ?? page,
    link: `/${sitePath(page).replace(/\.md$/, ".html")}`,
    ...(families.length && { items: families.map(itemOf) }),
  };
}

/** A group for each heading, with the pages in the first column of its table. The README leads the first. */
export function sidebar(): Item[] {
  const manual = read("README.md")
    .split(/^## /m)
    .find((section) => section.startsWith("Manual\n"));
  if (!manual) throw new Error("README.md has no section called Manual, from which the sidebar is made.");
  const [, ...groups] = manual.split(/^### /m);
  return groups.map((group, k) => ({
    text: group.split("\n")[0],
    items: [...(k ? [] : ["README.md"]), ...pagesIn(group, /^\| *\[[^\]]+\]\(([^#)]+\.md)\)/gm, ".")].map(itemOf),
  }));
}
