// VitePress wants to know its folder when it builds. It is given a stand-in, which the pages replace with relative
// addresses, and the scripts with the folder in which they find themselves.
import { posix } from "node:path";
import type { Plugin } from "vitepress";

export const BASE = "/any-folder/";

const FOUND = "window.__VP_SITE_DATA__.base";

function replaced(code: string, old: string, by: string): string {
  if (!code.includes(old)) throw new Error(`VitePress no longer writes ${old}. See docs/.vitepress/any-folder.ts.`);
  return code.replace(old, () => by);
}

export const anyFolder: Plugin = {
  name: "any-folder",
  apply: (_, { command, isSsrBuild }) => command === "build" && !isSsrBuild,
  enforce: "pre",
  config: () => ({ experimental: { renderBuiltUrl: () => ({ relative: true }) } }),
  transform(code, id) {
    if (id.endsWith("/@localSearchIndexroot")) return `${code}.split("${BASE}").join(${FOUND})`;
    if (!id.endsWith("/vitepress/dist/client/app/utils.js")) return;
    // It cuts the folder off a path that it has decoded, and a folder's name may have a space in it.
    const decoded = replaced(code, "slice(base.length)", "slice(decodeURIComponent(base).length)");
    return replaced(decoded, "import.meta.env.BASE_URL", FOUND);
  },
};

/** The sidebar and the icon outlast the page that they came with, so a script fixes their addresses as it loads. */
export function relocated(html: string, page: string): string {
  const root = `${posix.relative(posix.dirname(page), ".") || "."}/`;
  const script =
    `${FOUND}=new URL("${root}",location.href).pathname;` +
    `for(const link of document.querySelectorAll('[href^="."]'))link.href=link.href`;
  return replaced(html, "</body>", `<script>${script}</script></body>`).replaceAll(BASE, root);
}
