import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { MultiStats } from "webpack";

function packageFolders({ stats }: MultiStats): string[] {
  const folders = new Set<string>();
  for (const { compilation } of stats) {
    for (const module of compilation.modules) {
      const parts = "modules" in module ? (module.modules as (typeof module)[]) : [module];
      const isBundled = compilation.chunkGraph.getNumberOfModuleChunks(module) > 0;
      for (const part of isBundled ? parts : []) {
        const folder = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(part.nameForCondition() ?? "")?.[0];
        if (folder) folders.add(folder);
      }
    }
  }
  return [...folders].sort();
}

/**
 * The licence of every package that has code in the bundles. The build fails on one that could not be shipped under MIT
 * terms.
 */
export function licencesOf(stats: MultiStats): string {
  const holders = new Map<string, string[]>();
  for (const folder of packageFolders(stats)) {
    const {
      name,
      version,
      license = "see its licence",
    } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    if (/GPL/.test(license)) throw new Error(`${name} is under ${license}, and cannot be bundled.`);
    const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
    const text =
      files.map((file) => readFileSync(join(folder, file), "utf8").trim()).join("\n\n") || `Licensed under ${license}.`;
    holders.set(text, [...(holders.get(text) ?? []), `${name} ${version} (${license})`]);
  }
  const own = [readFileSync("NOTICES.md", "utf8"), readFileSync("LICENSE", "utf8")];
  return [...own, ...[...holders].map(([text, names]) => `${names.join("\n")}\n\n${text}`)].join(
    `\n\n${"=".repeat(80)}\n\n`,
  );
}
