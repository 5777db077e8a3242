import { execSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { program } from "commander";
import { BUILT_IN } from "../src/core/table/built-in";
import { rateRows } from "../src/templates/samples";
import { exactErrors, methodErrors, suits } from "./accuracy";
import { bookSpeed } from "./book";
import { bounds } from "./bound";
import { accuracyChart } from "./chart";
import { infantErrors, livedErrors } from "./lived";
import { livesSpeed } from "./lives";
import { misprints } from "./misprints";
import { soundness } from "./soundness";
import { spans } from "./spans";
import { speed } from "./speed";
import { readFolder } from "./tables";

program
  .name("npm run bench --")
  .argument("[folder]", "also measure on the table files in this folder")
  .option("--chart <file>", "draw the errors of the methods, as SVG")
  .parse();

if (!existsSync("dist/functions.json")) execSync("npm run --silent build", { stdio: "inherit" });
console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0].model}`);
speed();
bookSpeed();
livesSpeed();
exactErrors();
const builtIn = BUILT_IN.map(({ table }) => table);
let errors = methodErrors("built-in tables", builtIn);
livedErrors("built-in tables", builtIn);
misprints(
  "built-in tables",
  BUILT_IN.map(({ name }) => rateRows(name, 0)).map((rows) => ({
    ages: rows.map(([age]) => age),
    qx: rows.map(([, q]) => q),
  })),
);

const [folder] = program.args;
if (folder) {
  const { firsts, all } = readFolder(folder);
  const yearly = firsts.map(({ table }) => table).filter(suits);
  errors = methodErrors("tables in the folder", yearly);
  livedErrors("tables in the folder", yearly);
  infantErrors("tables in the folder", yearly);
  misprints(
    "tables in the folder",
    firsts.map(({ found }) => found),
  );
  spans(
    "tables in the folder",
    firsts.map(({ table }) => table),
  );
  bounds(firsts);
  soundness(all);
}
const { chart } = program.opts<{ chart?: string }>();
if (chart) writeFileSync(chart, accuracyChart(errors));
