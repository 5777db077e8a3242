// Lint, types, the build, every test, and the package as it is installed. The last line counts them all.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { browserPath } from "./browser";

let [passed, failed] = [0, 0];

const run = (command: string): boolean => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

function step(script: string): void {
  console.log(`Running ${script}`);
  if (!run(`npm run --silent ${script}`)) failed++;
}

["lint", "types", "build"].forEach(step);
browserPath();

const folder = mkdtempSync(join(tmpdir(), "woolhouse-"));
const report = join(folder, "jest.json");
const succeeded = run(`npx jest --json --outputFile="${report}"`);
const counts = existsSync(report) ? JSON.parse(readFileSync(report, "utf8")) : {};
passed += counts.numPassedTests ?? 0;
failed += Math.max((counts.numFailedTests ?? 0) + (counts.numRuntimeErrorTestSuites ?? 0), succeeded ? 0 : 1);
rmSync(folder, { recursive: true });
step("test:package");

console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed ? 1 : 0;
