// Installs the project into empty folders, from a packed file and from a git URL, and uses it as a user would.
import assert from "node:assert/strict";
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";

const USE = `
import { annuity, compare, cubatureAbar, fitLaw, law, lifeTable, muLagrange, premium, simpsonRepl } from "woolhouse";
import { expectancy, forceOfMortality, survival } from "woolhouse";
import type { AnnuityOptions, Ranking, Table } from "woolhouse";

const [table]: Table[] = [{ ages: [60, 61], qx: [0.5, 1] }].map(lifeTable);
const options: AnnuityOptions = { term: [100] };
const value: number = annuity(table, 60, 0.25);
const values: Float64Array = annuity("SULT", Float64Array.of(65), 0.05, options);
const area: number = simpsonRepl([0, 1, 8, 27, 64], { h: 0.5 });
const mu: number = muLagrange("SULT", { points: 7, ages: [65] })[0];
const abar: Float64Array = cubatureAbar([1000, 958, 913, 843, 708, 470, 182, 21], 0.03, { n: 10 });
const premiums: Float64Array = premium("SULT", 65, 0.05, ["whole", "term"], { term: [Infinity, 10] });
const growth: number = fitLaw(law("gompertz", { B: 0.0001, c: 1.1 }), "gompertz").c;
const { scores }: Ranking = compare("HM", 0.03, { n: 10, methods: ["phillips"] });

// What was inferred from the first release's types.
export const inferred: ReturnType<typeof survival | typeof expectancy | typeof forceOfMortality> = 0.5;
export const passedOn = (given: Parameters<typeof annuity>[3]): AnnuityOptions | undefined => given;

export const wrong = () => [
  // @ts-expect-error An annuity has no such timing.
  annuity("SULT", 65, 0.05, { timing: "end" }),
  // @ts-expect-error No cubature has that name.
  cubatureAbar("HM", 0.03, { method: "philips" }),
  // @ts-expect-error Options are in camel case.
  premium("SULT", 65, 0.05, "whole", { pay_term: 10 }),
  // @ts-expect-error Gompertz's law has no A.
  fitLaw("SULT", "gompertz").A,
];
console.log(value.toFixed(1), values[0].toFixed(4), area.toFixed(4), mu.toFixed(6), abar[0].toFixed(3), premiums[0].toFixed(5));
console.log(growth.toFixed(4), scores[0].method);`;

/** By hand; the Standard Ultimate Life Table's published values and its law; and Phillips's §35. */
const PRINTED = "1.4 13.5498 32.0000 0.005605 0.292 0.02618\n1.1000 phillips";

const scratch = mkdtempSync(join(tmpdir(), "woolhouse-"));
const runIn = (cwd: string, command: string): string =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

async function checkPreview(folder: string): Promise<void> {
  const server = spawn(process.execPath, ["node_modules/woolhouse/dist/node/cli.js"], { cwd: folder });
  try {
    const address = /http:\S+/.exec(String(await once(server.stdout, "data")))?.[0];
    for (const path of ["", "preview.js", "functions.json", "docs/", "templates/two-lives.xlsx"])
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

  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), USE);
  run(`node "${resolve("node_modules/typescript/bin/tsc")}" --strict --module node16 use.mts use.cts`);
  for (const file of ["use.mjs", "use.cjs"]) assert.equal(run(`node ${file}`).trim(), PRINTED);
  console.log(`Installed from a ${name}: the commands, the preview and the library work.`);
}

/** The files as they stand, committed or not, as a repository of their own. */
function copyOfProject(): string {
  const copy = join(scratch, "project");
  const isSource = (path: string): boolean =>
    !["node_modules", "dist", "coverage", ".git"].includes(relative(".", path));
  cpSync(".", copy, { recursive: true, filter: isSource });
  const commit =
    "git -c user.name=test -c user.email=test@example.org -c commit.gpgsign=false commit --quiet --message=Copy";
  for (const command of ["git init --quiet", "git add --all", commit]) runIn(copy, command);
  return copy;
}

async function checkBoth(): Promise<void> {
  const project = copyOfProject();
  await check("git URL", `git+${pathToFileURL(project)}`);
  symlinkSync(resolve("node_modules"), join(project, "node_modules"), "junction");
  runIn(project, `npm pack --silent --pack-destination "${scratch}"`);
  const [packed] = readdirSync(scratch).filter((name) => name.endsWith(".tgz"));
  await check("file", join(scratch, packed));
}

void checkBoth().finally(() => rmSync(scratch, { recursive: true }));
