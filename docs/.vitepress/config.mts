import { rmSync } from "node:fs";
import { join } from "node:path";
import { defineConfig } from "vitepress";
import { anyFolder, BASE, relocated } from "./any-folder";
import { markdown } from "./markdown";
import { sidebar, sitePath } from "./pages";
import { miniSearch } from "./search";

export default defineConfig({
  title: "Woolhouse",
  description: "The manual of Woolhouse: life tables, annuities and assurances for actuaries",
  lang: "en-GB",
  base: BASE,
  head: [["link", { rel: "icon", href: `${BASE}../assets/icon-32.png` }]],

  // The source is the whole repository, since the first page is the README.
  srcDir: "..",
  srcExclude: ["!(docs)/**/*.md", "!(README).md"],
  outDir: "../dist/docs",
  rewrites: sitePath,
  // test/manual/links.test.ts checks them, and their anchors too.
  ignoreDeadLinks: true,
  markdown,
  // Otherwise one visit fetches every page in the sidebar.
  router: { prefetchLinks: false },

  themeConfig: {
    logo: { src: "/../assets/icon.svg", alt: "" },
    // With a target, the link is left to the browser and not looked for among the manual's pages.
    nav: [{ text: "Open the preview", link: "/../index.html", target: "_self" }],
    sidebar: sidebar(),
    outline: [2, 3],
    search: { provider: "local", options: { miniSearch } },
  },

  vite: {
    // Anything on standard output would be taken for the answer of `npm pack`.
    logLevel: "warn",
    plugins: [anyFolder],
    // A page of formulae is large, but compresses to about a tenth.
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1500 },
  },
  transformHtml: (html, _, { page }) => relocated(html, page),
  // A host would show it at any depth, where its relative addresses lead nowhere.
  buildEnd: ({ outDir }) => rmSync(join(outDir, "404.html")),
});
