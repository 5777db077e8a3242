// The README and docs/ as the site's pages.
import { readdirSync, readFileSync } from "node:fs";
import { Marked } from "marked";
import { anchorOf } from "../src/taskpane/help-entry";

const STYLE = `
  :root { color-scheme: light dark; font: 16px/1.55 "Segoe UI", system-ui, sans-serif; }
  body { max-width: 54rem; margin: 0 auto; padding: 1rem 1.25rem 4rem; }
  nav { display: flex; flex-wrap: wrap; gap: 0 1rem; padding-bottom: .5rem; border-bottom: 1px solid #8886; }
  a { color: light-dark(#0f5ea8, #7ab8f5); }
  h2, h3 { margin-top: 2rem; }
  img { max-width: 100%; }
  table { display: block; overflow-x: auto; border-collapse: collapse; font-size: .94rem; }
  th, td { padding: .25rem .6rem; border-bottom: 1px solid #8884; vertical-align: top; }
  th:not([align]) { text-align: left; }
  code { font-size: .9em; overflow-wrap: anywhere; }
  pre { padding: .6rem .8rem; border-radius: 6px; background: #8881; white-space: pre-wrap; }`;

const MENU = {
  "index.html": "Woolhouse",
  "tour.html": "Tour",
  "functions.html": "Functions",
  "methods.html": "Methods",
  "../index.html": "Open the preview",
};

/** Links between Markdown files, as links between the site's pages. */
const onSite = (href: string): string =>
  /^\w+:/.test(href)
    ? href
    : href
        .replace(/^docs\//, "")
        .replace(/^(\.\.\/)?README\.md/, "index.md")
        .replace(/^(\.\.\/)?(NOTICES\.md|LICENSE)$/, "../licences.txt")
        .replace(/\.md(?=#|$)/, ".html");

const markdown = new Marked({
  walkTokens(token) {
    if (token.type === "link" || token.type === "image") token.href = onSite(token.href);
  },
  renderer: {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

function page(source: string): string {
  const menu = Object.entries(MENU)
    .map(([href, text]) => `<a href="${href}">${text}</a>`)
    .join("");
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/^# (.*)/.exec(source)?.[1]}</title><link rel="icon" href="../assets/icon-32.png"><style>${STYLE}</style></head>
<body><nav>${menu}</nav><main>${markdown.parse(source, { async: false })}</main></body></html>`;
}

export function manualFiles(): [path: string, content: string | Uint8Array][] {
  const files = readdirSync("docs").map((name): [string, string | Uint8Array] =>
    name.endsWith(".md")
      ? [onSite(name), page(readFileSync(`docs/${name}`, "utf8"))]
      : [name, readFileSync(`docs/${name}`)],
  );
  return [["index.html", page(readFileSync("README.md", "utf8"))], ...files];
}
