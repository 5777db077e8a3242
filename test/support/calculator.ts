// scripts/calculator.ts, bundled: Univer depends on ES modules, which Jest cannot load.
import { buildSync } from "esbuild";

const [{ text }] = buildSync({
  entryPoints: ["scripts/calculator.ts"],
  bundle: true,
  platform: "node",
  external: ["typescript", "custom-functions-metadata"],
  write: false,
}).outputFiles;
const bundle = {};
new Function("module", "require", text)(bundle, require);

export const { calculating, resultsOf } = bundle.exports;
