import { builtinModules } from "node:module";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

/** The folders of src, in order. Each may import only from those before it. */
const ORDER = ["core", "read", "library", "functions", "sheet", "templates", "taskpane", "preview", "cli"];

const NODE = {
  group: ["node:*", ...builtinModules.map((name) => `/${name}`)],
  message: "Only the command line may use Node.",
};
const INTERFACE = { group: ["react*", "@fluentui/*", "@univerjs/*"], message: "This layer has no interface." };

const upTo = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`, message });

/** The worksheet functions are a bundle of their own, which nothing else may draw in. */
const BUNDLE = upTo(["functions"], "Call the library instead.");

/** What computes a result. A door reaches it through the library, where its arguments are checked. */
const ENGINE = {
  regex:
    "/core/(values/(?!terms$)|book/(basis|legs|ledger)|compare/cubature|cubature/(abar|slabs|schedule)|graduation/(fit-law|tests|whittaker))",
  allowTypeImports: true,
  allowImportNames: ["INCREASES"],
  message: "Call the library instead.",
};

const MORE = {
  core: [NODE, INTERFACE],
  read: [NODE, INTERFACE],
  library: [NODE, INTERFACE],
  functions: [NODE, INTERFACE, ENGINE],
  sheet: [NODE, INTERFACE, BUNDLE],
  templates: [NODE, INTERFACE, BUNDLE],
  taskpane: [NODE, BUNDLE, ENGINE],
  preview: [NODE, BUNDLE, ENGINE],
  cli: [INTERFACE, BUNDLE, ENGINE],
};

/** The files under `path` may not import from the later folders of src, nor from the `neighbours` of their own. */
function layer(path, neighbours = []) {
  const [folder] = path.split("/");
  const later = [...ORDER.slice(ORDER.indexOf(folder) + 1), ...neighbours];
  const patterns = [
    ...(later.length ? [upTo(later, "Imports point one way: see docs/architecture.md.")] : []),
    ...MORE[folder],
  ];
  return { files: [`src/${path}/**`], rules: { "@typescript-eslint/no-restricted-imports": ["error", { patterns }] } };
}

export default typescript.config(
  { ignores: ["dist", "coverage"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["*.js"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  { files: ["test/**"], languageOptions: { globals: globals.jest } },
  {
    files: ["src/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "react-hooks/rules-of-hooks": "error",
      "react-hooks/exhaustive-deps": "error",
    },
  },
  ORDER.map((folder) => layer(folder)),
  layer("core/numeric", ["interest", "table", "values", "book", "cubature", "compare", "graduation"]),
  layer("core/interest", ["table", "values", "book", "cubature", "compare", "graduation"]),
  layer("core/table", ["values", "book", "cubature", "compare", "graduation"]),
  layer("core/values", ["book", "cubature", "compare", "graduation"]),
  layer("core/cubature", ["compare", "graduation"]),
  layer("read/{words,formats}", ["layout", "meaning", "found"]),
  layer("read/layout", ["formats", "meaning", "found"]),
  layer("read/meaning", ["found"]),
  {
    files: ["src/{core,read,library,sheet,templates}/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "process", "Office", "Excel", "CustomFunctions"],
    },
  },
);
