import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";

const ORDER = ["core", "read", "library", "functions", "sheet", "templates", "taskpane", "preview", "cli"];

/** Whether the linter refuses each import in its file. Its settings are an ES module, which Jest cannot load. */
function refusals(cases) {
  const script = `
    const linter = new (require("eslint").ESLint)();
    const isRefused = async ([filePath, from]) => {
      const [{ messages }] = await linter.lintText('import { used } from "' + from + '"; used();', { filePath });
      return messages.some(({ ruleId }) => ruleId.endsWith("no-restricted-imports"));
    };
    Promise.all(${JSON.stringify(cases)}.map(isRefused)).then((all) => console.log(JSON.stringify(all)));`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script], { encoding: "utf8" }));
}

test("the linter lets each folder of src import only from those before it, and none from the worksheet functions", () => {
  expect(
    readdirSync("src")
      .filter((name) => name !== "index.ts")
      .sort(),
  ).toEqual(ORDER.toSorted());
  const pairs = ORDER.flatMap((from) => ORDER.filter((to) => to !== from).map((to) => [from, to]));
  const refused = refusals(pairs.map(([from, to]) => [`src/${from}/inner/new.ts`, `../../${to}/other`]));
  expect(pairs.filter((_, k) => refused[k])).toEqual(
    pairs.filter(([from, to]) => to === "functions" || ORDER.indexOf(to) > ORDER.indexOf(from)),
  );
});

test("it keeps Node to the command line, lives out of the numerics, and the doors from going round the library", () => {
  const cases = [
    ["src/library/new.ts", "node:fs"],
    ["src/read/new.ts", "fs"],
    ["src/core/numeric/new.ts", "../table/curve"],
    ["src/taskpane/new.ts", "../core/values/lives"],
    ["src/functions/new.ts", "../core/graduation/whittaker"],
  ];
  expect(refusals([...cases, ["src/cli/new.ts", "node:fs"]])).toEqual([...cases.map(() => true), false]);
});
