// Builds the README and docs/ as the site's manual. docs/.vitepress has the settings.
import { createRequire } from "node:module";
import type { Plugin } from "vitepress";

/** Writes dist/docs, and gives the source files of what its pages carry. */
export async function buildManual(): Promise<string[]> {
  // The formulae are set during the build, and only the outlines of MathJax's glyphs go into the pages.
  const require = createRequire(createRequire(__filename).resolve("markdown-it-mathjax3"));
  const files = [require.resolve("mathjax-full/js/output/svg/fonts/tex.js")];
  const listFiles: Plugin = {
    name: "list-files",
    renderChunk: (_, { moduleIds }) => void files.push(...moduleIds.filter((id) => !id.startsWith("\0"))),
  };
  const { build } = await import("vitepress");
  await build("docs", { rollupOptions: { plugins: [listFiles] } });
  return files;
}
