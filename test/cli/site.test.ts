import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { folder, woolhouse } from "./command";

test("site writes the add-in for its address, and can write it again", () => {
  expect([1, 2].map(() => woolhouse("site", "https://example.org/r&d/life/", "out").status)).toEqual([0, 0]);
  for (const file of ["manifest.xml", "functions.json"]) {
    const text = readFileSync(join(folder, "out", file), "utf8");
    expect([text.includes("https://example.org/r%26d/life/docs/"), text.includes("localhost")]).toEqual([true, false]);
  }
  expect(
    ["taskpane.html", "templates/portfolio.xlsx", "docs/functions.html", "node"].map((path) =>
      existsSync(join(folder, "out", path)),
    ),
  ).toEqual([true, true, true, false]);
});

test.each([
  [[], 'store="EXCatalog" storeType="EXCatalog"'],
  [["--sideloaded"], 'store="developer" storeType="Registry"'],
])("site %j writes templates that name the add-in's store", (flags, store) => {
  woolhouse("site", "https://example.org", "stored", ...flags);
  const templates = join(folder, "stored/templates");
  const named = readdirSync(templates).map((file) =>
    strFromU8(unzipSync(readFileSync(join(templates, file)))["xl/webextensions/webextension1.xml"]).includes(store),
  );
  expect(named).toEqual(Array(7).fill(true));
  expect(JSON.parse(readFileSync(join(folder, "stored/add-in.json"), "utf8")).store).toBe(
    flags.length ? "sideloaded" : "deployed",
  );
});
