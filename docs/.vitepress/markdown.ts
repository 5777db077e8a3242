// The pages are written for GitHub, so the site has to read them as GitHub does.
import { posix, relative, sep } from "node:path";
import type { MarkdownOptions, MarkdownRenderer } from "vitepress";
import { anchorOf } from "../../src/taskpane/help-entry";
import { sitePath } from "./pages";
import { phoneTables, textOf } from "./tables";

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
    md.use(siteLinks).use(phoneTables).disable("emoji");
    // Vue would take double braces for an expression.
    for (const type of ["text", "code_inline"]) wrap(md, type, (html) => html.replaceAll("{", "&#123;"));
    wrap(md, "image", (html) => `<span class="picture" tabindex="0">${html}</span>`);
  },
};
