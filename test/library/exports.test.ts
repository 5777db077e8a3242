import { helpEntries } from "../../scripts/metadata";
import { exportName, libraryExports } from "../../scripts/reference/exports";
import * as library from "../../src/library";
import * as operations from "../../src/library/operations";

const [entries, declared] = [helpEntries(), libraryExports()];

/** The library's `expectancy` was released with an option that the worksheet's lacks. */
const LIBRARY_ONLY = { "LIFE.EXPECTANCY": ["duration"] };

test("every worksheet function has an export, and every export but the error is one", () => {
  expect(entries.length).toBeGreaterThan(58);
  expect(Object.keys(library).sort()).toEqual(["InputError", ...entries.map(({ name }) => exportName(name))].sort());
});

test("the names are in camel case, but for two that were released", () =>
  expect(["LIFE.MU_LAGRANGE", "LIFE.ABAR_1934", "LIFE.EPV", "LIFE.TABLE", "LIFE.MU"].map(exportName)).toEqual([
    "muLagrange",
    "abar1934",
    "epv",
    "lifeTable",
    "forceOfMortality",
  ]));

describe.each(entries)("$name", ({ name, parameters }) => {
  const { slots } = operations[name.slice(5)];
  const { required, options, descriptions } = declared.get(exportName(name));

  test("has the worksheet's arguments, the required ones in order and the rest as options", () => {
    const count = parameters.filter(({ optional }) => !optional).length;
    expect(slots.map((slot) => slot.name)).toEqual([
      ...parameters.map((one) => one.name),
      ...(LIBRARY_ONLY[name] ?? []),
    ]);
    const keys = slots.map(({ key }) => key);
    expect(required.map((field) => field.name)).toEqual(keys.slice(0, count));
    expect(options.map((field) => field.name).sort()).toEqual(keys.slice(count).sort());
  });

  test("has types that offer just the choices that it takes, and a doc comment on each overload", () => {
    // A graduation's formula is a language, not a list.
    const fields = [...required, ...options].filter((field) => field.name !== "formula");
    expect(fields.map((field) => [field.name, field.choices.toSorted()])).toEqual(
      fields.map((field) => [
        field.name,
        (slots.find(({ key }) => key === field.name).parameter.choices ?? []).toSorted(),
      ]),
    );
    expect(descriptions.filter((text) => text.length < 15)).toEqual([]);
  });
});
