// Lint, types, the build and every test. The last line counts them all.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserPath } from "./browser";

let [passed, failed] = [0, 0];

const run = (command: string): boolean => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

for (const step of ["lint", "types", "build"]) {
  console.log(`Running ${step}`);
  if (!run(`npm run --silent ${step}`)) failed++;
}
browserPath();

const folder = mkdtempSync(join(tmpdir(), "woolhouse-"));
const report = join(folder, "jest.json");
const succeeded = run(`npx jest --json --outputFile="${report}"`);
const counts = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
passed += counts.numPassedTests ?? 0;
failed += Math.max((counts.numFailedTests ?? 0) + (counts.numRuntimeErrorTestSuites ?? 0), succeeded ? 0 : 1);
rmSync(folder, { recursive: true });

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
