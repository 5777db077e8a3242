// The pages are written for GitHub, so the site has to read them as GitHub does.
import { posix, relative, sep } from "node:path";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { anchorOf } from "../../src/taskpane/help-entry";
import { sitePath } from "./pages";

const textOf = (tokens: { type: string; content: string }[]): string =>
  tokens.map(({ type, content }) => (type === "html_inline" ? "" : content)).join("");

/** A link from one file of the repository to another, as a link between their places on the site. */
function onSite(href: string, page: string): string {
  const [path, anchor] = href.split("#");
  if (!path || /^\w+:/.test(path)) return href;
  const [from, to] = [page, posix.join(posix.dirname(page), path)].map((file) => posix.join("docs", sitePath(file)));
  return posix.relative(posix.dirname(from), to).replace(/\.md$/, ".html") + (anchor ? `#${anchor}` : "");
}

function siteLinks(md: MarkdownRenderer): void {
  md.core.ruler.push("site-links", ({ tokens, env }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const href = token.attrGet("href");
      if (token.type !== "link_open" || !href) continue;
      const page = relative(".", env.realPath ?? env.path).replaceAll(sep, "/");
      token.attrSet("href", onSite(href, page));
    }
  });
}

function tableCells(md: MarkdownRenderer): void {
  md.core.ruler.push("table-cells", ({ tokens }) => {
    let [headers, column] = [[] as string[], 0];
    for (const [k, cell] of tokens.entries()) {
      if (cell.type === "thead_open") headers = [];
      if (cell.type === "tr_open") column = 0;
      if (cell.type !== "td_open" && cell.type !== "th_open") continue;
      const text = textOf(tokens[k + 1].children ?? []);
      // On a phone, a table with a long cell is set a row at a time, and each cell then needs its own header.
      if (text.length > 30) cell.attrJoin("class", "long");
      if (cell.type === "th_open") headers.push(text);
      else if (headers[column++] && text) cell.attrSet("data-header", headers[column - 1]);
      // Markdown has no other way to leave a column without a header, and a screen reader would announce it.
      if (!text) cell.tag = tokens[k + 2].tag = "td";
    }
  });
}

function wrap(md: MarkdownRenderer, type: string, change: (html: string) => string): void {
  const rule = md.renderer.rules[type];
  if (rule) md.renderer.rules[type] = (...given) => change(rule(...given));
}

export const markdown: MarkdownOptions = {
  math: true,
  // It would take braces in the text for attributes.
  attrs: { disable: true },
  anchor: { slugify: anchorOf, getTokensText: textOf },
  // The usual pair has too little contrast.
  theme: { light: "github-light-high-contrast", dark: "github-dark-default" },
  config(md) {
    md.use(siteLinks).use(tableCells).disable("emoji");
    // Vue would take double braces for an expression.
    for (const type of ["text", "code_inline"]) wrap(md, type, (html) => html.replaceAll("{", "&#123;"));
    wrap(md, "image", (html) => `<span class="picture" tabindex="0">${html}</span>`);
  },
};
