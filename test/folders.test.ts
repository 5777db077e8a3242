import { existsSync, readdirSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** What is shared, whole journeys, the built files and the manual. */
const MIRROR_NOTHING = ["support", "journeys", "build", "manual"];

test("every folder of tests mirrors one in src, or is a named exception", () => {
  const folders = readdirSync("test", { recursive: true }).filter((path) => statSync(join("test", path)).isDirectory());
  const mirrors = folders.filter((path) => !MIRROR_NOTHING.includes(path.split(sep)[0]));
  expect(mirrors).toContain(join("core", "numeric"));
  expect(mirrors.filter((path) => !existsSync(join("src", path)))).toEqual([]);
});
