import { readdirSync, readFileSync } from "node:fs";

export const read = (file) => readFileSync(file, "utf8");

export const matches = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

/** The manual's Markdown, by its paths in the repository. */
export const PAGES = [
  "README.md",
  ...readdirSync("docs", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".md"))
    .map((path) => `docs/${path.replaceAll("\\", "/")}`),
];

export const builtPage = (page) => `dist/${page.replace("README", "docs/index").replace(/\.md$/, ".html")}`;
