// Installs the last commit into empty folders, from a packed file and from a git URL, and uses it as a user would.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const USE = `
const value: number = annuity(lifeTable({ ages: [60, 61], qx: [0.5, 1] }), 60, 0.25);
const values: Float64Array = annuity("SULT", Float64Array.of(65), 0.05);
// @ts-expect-error An annuity has no such timing.
const wrong = () => annuity("SULT", 65, 0.05, { timing: "end" });
console.log(value.toFixed(4), values[0].toFixed(4), typeof wrong);`;

const scratch = mkdtempSync(join(tmpdir(), "woolhouse-"));
const runIn = (cwd: string, command: string): string =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function checkPreview(folder: string): Promise<void> {
  const server = spawn(process.execPath, ["node_modules/woolhouse/dist/node/cli.js"], { cwd: folder });
  try {
    const address = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0];
    for (const path of ["", "preview.js", "functions.json", "templates/two-lives.xlsx"])
      assert.equal((await fetch(address + path, { method: "HEAD" })).status, 200, path);
  } finally {
    server.kill();
  }
}

async function check(name: string, source: string): Promise<void> {
  const folder = join(scratch, name);
  const run = (command: string): string => runIn(folder, command);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), "{}");
  run(`npm install --no-audit --no-fund --loglevel=error "${source}"`);
  assert.deepEqual(readdirSync(join(folder, "node_modules/woolhouse")).sort(), [
    "LICENSE",
    "NOTICES.md",
    "README.md",
    "dist",
    "package.json",
  ]);

  writeFileSync(join(folder, "table.csv"), "age,qx\n60,0.5\n61,1\n");
  assert.match(run("npx woolhouse read table.csv"), /^61,50000,1$/m);
  assert.match(run("npx woolhouse compare table.csv --interest 3% --step 1"), /phillips/);
  run("npx woolhouse site https://example.org/life out");
  assert.match(readFileSync(join(folder, "out/manifest.xml"), "utf8"), /https:\/\/example\.org\/life\/taskpane\.html/);
  await checkPreview(folder);

  for (const file of ["use.mts", "use.cts"])
    writeFileSync(join(folder, file), `import { annuity, lifeTable } from "woolhouse";${USE}`);
  run(`node "${resolve("node_modules/typescript/bin/tsc")}" --strict --module node16 use.mts use.cts`);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(run(`node ${file}`).trim(), "1.4000 13.5498 function");
  console.log(`Installed from a ${name}: the commands, the preview and the library work.`);
}

async function checkBoth(): Promise<void> {
  const clone = join(scratch, "clone");
  runIn(".", `git clone --quiet . "${clone}"`);
  symlinkSync(resolve("node_modules"), join(clone, "node_modules"), "junction");
  const packed = runIn(clone, "npm pack --silent").trim();
  await check("file", join(clone, packed));
  await check("git URL", `git+${pathToFileURL(resolve("."))}`);
}

void checkBoth().finally(() => rmSync(scratch, { recursive: true }));
