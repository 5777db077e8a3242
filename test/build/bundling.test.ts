// The package, as a user's bundler takes it for a browser.
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import released from "./released.json";

/** The bundle's text, and what it exports when it is run with no more than `globals`. */
function bundled(names, globals = {}) {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${names} } from "woolhouse";`, resolveDir: "." },
    bundle: true,
    minify: true,
    platform: "browser",
    globalName: "used",
    write: false,
    logLevel: "error",
  });
  const [{ text }] = outputFiles;
  return { text, used: runInNewContext(`${text};used`, globals) };
}

/** Words that only SheetJS, papaparse, the XML parser and our own reader of files have. */
const FILE_READER = [/SheetJS/, /UndetectableDelimiter/, /unclosed tag/, /The file is a PDF/];

test("every calculation bundles with no Node module and no file reader, in under 150 KB gzipped", () => {
  const { text, used } = bundled(released.exports.filter((name) => name !== "readTables"));
  expect(FILE_READER.filter((mark) => mark.test(text))).toEqual([]);
  expect(gzipSync(text).length).toBeLessThan(150_000);
  expect(used.annuity(used.lifeTable({ ages: [60, 61], qx: [0.5, 1] }), 60, 0.25)).toBeNear(1.4, 1e-15);
});

test("readTables bundles too, with its reader, and its tables are the calculations' own", () => {
  const { text, used } = bundled(["readTables", "lifeTable", "annuity"], { TextDecoder, TextEncoder });
  expect(FILE_READER.filter((mark) => !mark.test(text))).toEqual([]);
  const { tables } = used.readTables(new TextEncoder().encode("age,qx\n60,0.5\n61,1\n"));
  expect(used.annuity(used.lifeTable(tables[0]), 60, 0.25)).toBeNear(1.4, 1e-15);
});
