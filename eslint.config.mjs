import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import globals from "globals";
import typescript from "typescript-eslint";

const FRONTS = ["preview", "cli"];
const USERS = ["functions", "sheet", "taskpane", "templates", ...FRONTS];
const NODE = { group: ["node:*"], message: "Only the command line may use Node." };
const INTERFACE = { group: ["react*", "@fluentui/*", "@univerjs/*"], message: "This layer has no interface." };

/** Imports point one way: the files may not import from any of the folders named. */
const layer = (files, folders, ...more) => ({
  files: [`src/${files}`],
  rules: {
    "no-restricted-imports": [
      "error",
      {
        patterns: [{ regex: `^(\\.\\./)+(${folders.join("|")})(/|$)`, message: "See docs/architecture.md." }, ...more],
      },
    ],
  },
});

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
  layer("core/**", ["read", ...USERS], NODE, INTERFACE),
  layer("core/numeric/**", ["table", "cubature", "values", "graduation", "compare", "read", ...USERS], NODE, INTERFACE),
  layer("read/**", USERS, NODE, INTERFACE),
  layer("read/{words,formats}/**", ["layout", "meaning", "found", ...USERS], NODE, INTERFACE),
  layer("read/layout/**", ["formats", "meaning", "found", ...USERS], NODE, INTERFACE),
  layer("read/meaning/**", ["found", ...USERS], NODE, INTERFACE),
  layer("functions/**", ["sheet", "taskpane", "templates", ...FRONTS], NODE, INTERFACE),
  layer("sheet/**", ["functions", "templates", "taskpane", ...FRONTS], NODE, INTERFACE),
  layer("templates/**", ["functions", "taskpane", ...FRONTS], NODE, INTERFACE),
  layer("taskpane/**", ["functions", ...FRONTS], NODE),
  layer("preview/**", ["functions", "cli"], NODE),
  {
    files: ["src/{core,read,sheet,templates}/**"],
    rules: {
      "no-restricted-globals": ["error", "window", "document", "process", "Office", "Excel", "CustomFunctions"],
    },
  },
);
