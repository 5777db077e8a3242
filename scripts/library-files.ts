// What the package needs beside dist/node/index.js: its types, and its forms as an ES module.
import { generateDtsBundle } from "dts-bundle-generator";
import { buildSync } from "esbuild";
import * as library from "../src/index";
import { write } from "./write";

/**
 * For bundlers. The file reader gets modules of its own, which a bundler leaves out unless `readTables` is used, since
 * package.json says that nothing in dist has side effects.
 */
function writeModules(): void {
  buildSync({
    entryPoints: { index: "src/index.ts", calculations: "src/library/index.ts", files: "src/library/read-tables.ts" },
    outdir: "dist/node/modules",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    charset: "utf8",
    logLevel: "error",
  });
}

export function writeLibraryFiles(): void {
  // In Node, one copy serves import and require, so that its tables and errors are the same classes in both.
  write(
    "node/index.mjs",
    `import library from "./index.js";\nexport const { ${Object.keys(library).join(", ")} } = library;\n`,
  );
  writeModules();
  const [types] = generateDtsBundle([
    { filePath: "src/index.ts", output: { exportReferencedTypes: false, noBanner: true } },
  ]);
  write("node/types/index.d.ts", types);
  write("node/index.d.mts", 'export * from "./types/index.js";\n');
}
