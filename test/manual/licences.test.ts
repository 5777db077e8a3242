import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { licencesOf } from "../../scripts/licences";
import { matches, read } from "./pages";

test("the licences credit what the manual's pages carry, and not what only builds them", () => {
  const credited = matches(read("dist/licences.txt"), /^(\S+) \d+\.\d+\.\d+ \(/gm);
  expect(credited).toEqual(expect.arrayContaining(["vitepress", "@vue/runtime-core", "mark.js", "mathjax-full"]));
  expect(credited).not.toContain("vite");
});

test("a file from a package under the GPL stops the build", () => {
  const scratch = mkdtempSync(join(tmpdir(), "woolhouse-"));
  const folder = join(scratch, "node_modules/@some/theme");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "@some/theme", license: "GPL-3.0" }));
  try {
    expect(() => licencesOf([join(folder, "dist/Box.vue?vue&type=style")])).toThrow("@some/theme is under GPL-3.0");
  } finally {
    rmSync(scratch, { recursive: true });
  }
});
