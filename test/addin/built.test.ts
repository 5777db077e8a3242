// The files in dist, which is what users get.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { builtFunctions } from "../../scripts/built-functions";
import { calculating, resultsOf } from "../support/calculator";
import { functionReference, helpEntries } from "../../scripts/metadata";
import { boxAt } from "../../src/sheet/address";
import { formula } from "../../src/sheet/formula";
import { put } from "../../src/sheet/plan";
import { simulatedExperience } from "../../src/templates/samples";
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

/** Each figure must be right to its last printed digit. */
function expectPrinted(result, printed) {
  const figures = printed.split(", ").filter((figure) => figure !== "…");
  const numbers = result.flat().filter((cell) => typeof cell === "number");
  if (!printed.endsWith("…")) expect(numbers).toHaveLength(figures.length);
  figures.forEach((figure, k) =>
    expect(numbers[k]).toBeNear(
      Number(figure),
      figure.includes(".") ? 0.51 * 10 ** -figure.split(".")[1].length : 1e-9,
    ),
  );
}

describe("the manual", () => {
  const functions = builtFunctions();
  const pages = [
    "README.md",
    ...readdirSync("docs")
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];

  const entries = helpEntries();
  let results;
  beforeAll(
    async () =>
      (results = await resultsOf(
        entries.map(({ example }) => example),
        functions,
      )),
  );

  test.each(entries)("has a true example of $name", (entry) =>
    expectPrinted(results[entries.indexOf(entry)], entry.result),
  );

  test("has true values in the tour", async () => {
    const rows = [...readFileSync("docs/tour.md", "utf8").matchAll(/^\| `(=.*)` \| ([\d.]+) \|/gm)];
    expect(rows).toHaveLength(4);
    const values = await resultsOf(
      rows.map(([, example]) => example),
      functions,
    );
    rows.forEach(([, , printed], k) => expectPrinted(values[k], printed));
  });

  test("has a worked graduation that comes out as it says, and passes its tests", async () => {
    const steps = [...readFileSync("docs/graduation.md", "utf8").matchAll(/^\| ([A-Z]\d+) \| `=(.*)` \| (\S+) \|/gm)];
    const data = put("A1", [["age", "deaths", "exposure"], ...simulatedExperience()]);
    const patches = [data, ...steps.map(([, cell, text]) => put(cell, [[formula(text)]]))];
    const plan = { sheets: [{ name: "Mine", patches, widths: [], frozenRows: 0 }], names: {} };
    const values = await calculating(plan, functions, ({ resultAt }) =>
      Promise.all(steps.map(([, cell]) => resultAt("Mine", boxAt(cell)))),
    );
    expect(steps).toHaveLength(9);
    steps.forEach(([, , , printed], k) => expectPrinted(values[k], `${printed}, …`));
    expect(values.flat(2).filter((value) => /^Pass/.test(value))).toHaveLength(7);
  });

  test("has the reference that the doc comments give", () =>
    expect(readFileSync("docs/functions.md", "utf8")).toBe(functionReference()));

  test.each(pages)("%s links only to what is there", (page) => {
    const path = page === "README.md" ? "docs/index.html" : page.replace(".md", ".html");
    const links = matches(text(path), /(?:href|src)="([^":]+)"/g).map((link) =>
      link.startsWith("#") ? path + link : join(dirname(path), link),
    );
    expect(links.filter((link) => !resolves(link))).toEqual([]);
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
