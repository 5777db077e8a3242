import { readdirSync, readFileSync } from "node:fs";
import { join, normalize } from "node:path";
import type { MultiStats } from "webpack";

/** The source files that have code in webpack's bundles. */
export const bundledFiles = ({ stats }: MultiStats): string[] =>
  stats.flatMap(({ compilation }) =>
    [...compilation.modules]
      .filter((module) => compilation.chunkGraph.getNumberOfModuleChunks(module) > 0)
      .flatMap((module) => ("modules" in module ? (module.modules as (typeof module)[]) : [module]))
      .map((part) => part.nameForCondition() ?? ""),
  );

function packageFolders(files: readonly string[]): string[] {
  const folders = files.flatMap((file) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file) ?? []);
  return [...new Set(folders.map(normalize))].sort();
}

/**
 * The licence of every package that holds one of the files. The build fails on one that could not be shipped under MIT
 * terms.
 */
export function licencesOf(sources: readonly string[]): string {
  const holders = new Map<string, string[]>();
  for (const folder of packageFolders(sources)) {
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
