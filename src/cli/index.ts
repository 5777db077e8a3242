import { join } from "node:path";
import { Command, Option } from "commander";
import { version } from "../../package.json";
import { InputError, messageOf } from "../core/errors";
import { compare } from "./compare";
import { read } from "./read";
import { portIn, servePreview } from "./serve";
import { writeSite } from "./site";
import { value } from "./value";

/** This file runs as dist/node/cli.js. */
const DIST = join(__dirname, "..");

const program = new Command("woolhouse")
  .description("Life tables, annuities and assurances. With no command, serves the preview.")
  .version(version);

program
  .command("preview", { isDefault: true })
  .description("serve a spreadsheet with the functions and the task pane, on this machine only")
  .option("--port <number>", "the port (default: 3000, or the next that is free)")
  .allowExcessArguments()
  .action(({ port }: { port?: string }, { args }: Command) => {
    if (args.length)
      throw new InputError(`There is no command "${args[0]}". Choose preview, read, compare, value or site.`);
    return servePreview(DIST, port === undefined ? undefined : portIn(port));
  });

/** A command that reads a file. */
const reading = (name: string): Command =>
  program
    .command(name)
    .option("--table <which>", "the table's number in the list, or words from its name")
    .option("--column <which>", "insist on a column, by its header or its number from 1")
    .option("--kind <kind>", "insist that it holds lx, qx, px, dx, mx or mu")
    .option("--per <number>", "insist that its rates are per this many, such as 1000");

reading("read")
  .description("print the life table in a file as CSV, or list its tables if there are several")
  .argument("<file>", "XTbML, CSV, TSV, aligned text, .xlsx, .xls or .ods")
  .option("--all", "include counts, and grids of rates by age and year")
  .option("--describe", "print how the table was read, in place of its figures")
  .option("--json", "print an array of the tables, each with name, ages, lx and qx")
  .action(read);

reading("compare")
  .description("rank the methods by their error in Ā from every nth l of a table")
  .argument("<file>", "a file, or the name of a built-in table such as SULT")
  .option("--interest <rate>", "the effective yearly rate", "3%")
  .option("--step <years>", "the years between the values of l that are used", "10")
  .option("--first-age <age>", "the youngest age to compare, from which the steps run (default: the table's first)")
  .option("--last-age <age>", "the oldest (default: the last at which over 1% are alive)")
  .option("--ranks", "add ranks with ties, each method's worst age, and how far the reference can be trusted")
  .action(compare);

program
  .command("value")
  .description("value a list of members or policies, and print each row's value as CSV")
  .argument("<members>", "CSV, TSV, .xlsx, .xls or .ods, with a header row")
  .requiredOption("--date <date>", "the valuation date, such as 2026-12-31")
  .requiredOption("--interest <rate>", "the effective yearly rate, such as 4%, or a curve's file")
  .requiredOption("--table <table>", 'a built-in table or a file; "file#2" or "file#words" picks one of several')
  .option("--female <table>", "the table for women, if theirs differs")
  .option("--before <table>", "the table until retirement")
  .option("--female-before <table>", "the same for women")
  .option("--scale <scale>", "make the tables generational, by a yearly rate of improvement or a scale's file")
  .option("--female-scale <scale>", "the same for women")
  .option("--base-year <year>", "the year from which the scale improves the tables")
  .option("--defaults <file>", "two columns, of name and value, for what the list lacks")
  .option(
    "--set <name=value>",
    'one more default, such as frequency=12 or "amount=[Post-97]"',
    (pair, pairs: string[] = []) => [...pairs, pair],
  )
  .option("--sheet <name>", "the workbook's sheet that has the list")
  .addOption(new Option("--cash-flows", "print each year's expected payments instead").conflicts("summary"))
  .option("--summary", "print the total and its sensitivities instead")
  .option("--json", "print JSON in place of CSV")
  .action(value);

program
  .command("site")
  .description("write the add-in as a static site, with a manifest for its address")
  .argument("<address>", "where it will be served, such as https://example.org/life")
  .argument("<folder>", "where to write it")
  .option("--sideloaded", "write templates for a manifest that each user sideloads, and not one deployed centrally")
  .action((address: string, folder: string, { sideloaded }: { sideloaded?: boolean }) =>
    writeSite(DIST, address, folder, sideloaded ? "sideloaded" : "deployed"),
  );

// A reader such as `head` may close the pipe before the output ends.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? process.exitCode : 1),
);

program.parseAsync().catch((error: unknown) => {
  console.error(`woolhouse: ${messageOf(error).replace(/\p{Cc}+/gu, " ")}`);
  process.exitCode = 1;
});
