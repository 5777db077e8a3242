import { metadata, text } from "./built";
import released from "./released.json";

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
