// The files in dist, which is what users get.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import released from "./released.json";

const text = (path) => readFileSync(join("dist", path), "utf8");
const metadata = JSON.parse(text("functions.json"));
const matches = (source, pattern) => [...source.matchAll(pattern)].map((match) => match[1]);

/** Whether an address on the site, with its anchor, leads somewhere. */
function resolves(address) {
  const [path, anchor] = address.replace("https://localhost:3000/", "").split("#");
  return existsSync(join("dist", path)) && (!anchor || text(path).includes(`id="${decodeURIComponent(anchor)}"`));
}

describe("functions.js", () => {
  test("needs only the CustomFunctions global, leaves none of its own, and registers what functions.json declares", () => {
    const ids = [];
    const context = { CustomFunctions: { associate: (id) => ids.push(id) } };
    runInNewContext(text("functions.js"), context);
    expect(ids.sort()).toEqual(metadata.functions.map(({ id }) => id).sort());
    expect(Object.keys(context)).toEqual(["CustomFunctions"]);
  });

  test("is under 150 KB gzipped, with no interface code", () => {
    expect(gzipSync(text("functions.js")).length).toBeLessThan(150_000);
    expect(text("functions.js")).not.toMatch(/createElement|katex|fui-/);
  });

  test("is described in full, takes error cells, and links each function to its entry", () => {
    expect(metadata.allowErrorForDataTypeAny).toBe(true);
    for (const { name, description, helpUrl, parameters, result } of metadata.functions) {
      expect([name, description.length > 10, resolves(helpUrl), result.dimensionality]).toEqual([
        name,
        true,
        true,
        "matrix",
      ]);
      for (const parameter of parameters)
        expect(parameter).toMatchObject({
          type: "any",
          dimensionality: "matrix",
          description: expect.stringMatching(/\w/),
        });
    }
  });
});

describe("the manifest", () => {
  const manifest = text("manifest.xml");

  test("is read by Microsoft's parser as a task pane for Excel", () => {
    // Its dependencies are ES modules, which Jest cannot load. The parser alone sends no usage data.
    const script = `new (require("office-addin-manifest/lib/manifestHandler/manifestHandlerXml").ManifestHandlerXml)("dist/manifest.xml").parseManifest().then((info) => console.log(JSON.stringify(info)))`;
    expect(JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }))).toMatchObject({
      officeAppType: "TaskPaneApp",
      hosts: ["Workbook"],
      permissions: "ReadWriteDocument",
      id: expect.stringMatching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/),
      version: `${JSON.parse(readFileSync("package.json", "utf8")).version}.0`,
    });
  });

  test("defines every id that it uses, once, and uses them all", () => {
    const defined = matches(manifest, /<bt:\w+ id="([^"]+)"/g);
    expect([...new Set(matches(manifest, /resid="([^"]+)"/g))].sort()).toEqual(defined.sort());
    expect(defined.filter((id) => id.length > 32)).toEqual([]);
  });

  test("names only files that are built, and icons of the right size", () => {
    const addresses = matches(manifest, /DefaultValue="(http[^"]+)"/g);
    expect([addresses.length > 8, addresses.filter((address) => !resolves(address))]).toEqual([true, []]);
    for (const size of matches(manifest, /icon-(\d+)\.png/g))
      expect(readFileSync(`dist/assets/icon-${size}.png`).readUInt32BE(16)).toBe(Number(size));
  });

  test("runs the pane, the functions and the commands in one long-lived runtime, with no namespace", () => {
    const pages = [
      /<Runtime resid="([^"]+)" lifetime="long"/,
      /<Page>\s*<SourceLocation resid="([^"]+)"/,
      /<FunctionFile resid="([^"]+)"/,
      /"ShowTaskpane">\s*<SourceLocation resid="([^"]+)"/,
    ];
    expect(pages.map((pattern) => pattern.exec(manifest)[1])).toEqual(pages.map(() => "Pane.Url"));
    expect(manifest).not.toContain("<Namespace");
  });
});

describe("what has been released stays", () => {
  const now = new Map(
    metadata.functions.map(({ name, parameters }) => [
      name,
      parameters.map((one) => (one.optional ? `${one.name}?` : one.name)),
    ]),
  );

  test.each(Object.entries(released.functions))(
    "%s keeps its arguments, and any new ones are optional",
    (name, signature) => {
      const before = signature.split(" ").filter(Boolean);
      expect(now.get(name).slice(0, before.length)).toEqual(before);
      expect(
        now
          .get(name)
          .slice(before.length)
          .filter((argument) => !argument.endsWith("?")),
      ).toEqual([]);
    },
  );

  test("every function and export is on the list", () => {
    expect([...now.keys()].sort()).toEqual(Object.keys(released.functions).sort());
    expect(Object.keys(jest.requireActual("../../dist/node/index.js")).sort()).toEqual(released.exports);
  });

  test("the add-in keeps its id, by which workbooks name it", () =>
    expect(text("manifest.xml")).toContain(`<Id>${released.id}</Id>`));
});
