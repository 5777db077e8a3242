import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import { metadata, resolves, text } from "./built";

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
