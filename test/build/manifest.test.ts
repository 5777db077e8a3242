import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { matches } from "../manual/pages";
import { resolves, text } from "./built";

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
