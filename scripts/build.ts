// Builds dist/: the bundles, then what is derived from the doc comments, the templates and the manual.
import "./cell-errors";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import webpack, { type Configuration, type MultiStats } from "webpack";
import { LOCAL_SITE } from "../src/cli/site";
import { FUNCTIONS } from "../src/functions/registry";
import { TEMPLATES } from "../src/templates";
import { resultsOf } from "./calculator";
import { writeLibraryFiles } from "./library-files";
import { bundledFiles, licencesOf } from "./licences";
import { buildManual } from "./manual";
import { functionMetadata, helpEntries } from "./metadata";
import { templateFile } from "./template-files";
import { write } from "./write";

function bundle(): Promise<MultiStats> {
  const configurations: Configuration[] = createRequire(__filename)("../webpack.config.js");
  return new Promise((resolve, reject) =>
    webpack(configurations, (error, stats) =>
      !stats || stats.hasErrors() ? reject(error ?? new Error(stats?.toString("errors-only"))) : resolve(stats),
    ),
  );
}

/** In ES5, for the browsers that can read none of the bundles. */
function writeBrowserCheck(): void {
  const script = ts.transpile(readFileSync("src/taskpane/too-old.ts", "utf8"), { target: ts.ScriptTarget.ES5 });
  write("too-old.js", `(function (FUNCTION_IDS) {\n${script}})(${JSON.stringify(Object.keys(FUNCTIONS))});\n`);
}

async function build(): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const bundled = bundledFiles(await bundle());
  chmodSync("dist/node/cli.js", 0o755);
  writeLibraryFiles();

  write("functions.json", JSON.stringify(await functionMetadata(LOCAL_SITE)));
  writeBrowserCheck();
  const entries = helpEntries();
  const results = await resultsOf(
    entries.map(({ example }) => example),
    FUNCTIONS,
  );
  const sized = entries.map((entry, k) => ({ ...entry, size: [results[k].length, results[k][0].length] }));
  write("help.json", JSON.stringify(sized));

  const manifest = readFileSync("manifest.xml", "utf8");
  const [id, version] = [/<Id>(.*)</, /<Version>(.*)</].map((pattern) => pattern.exec(manifest)?.[1] ?? "");
  const addIn = { id, version, store: "sideloaded" } as const;
  write("add-in.json", JSON.stringify(addIn));
  for (const template of TEMPLATES) write(`templates/${template.file}`, await templateFile(template, FUNCTIONS, addIn));

  write("licences.txt", licencesOf([...bundled, ...(await buildManual())]));
}

build().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
