// The reference: an index, and a page for each family of functions.
import { anchorOf, type HelpEntry, signatureOf } from "../../src/taskpane/help-entry";
import { FAMILIES, helpEntries } from "../metadata";
import { camel, type Export, exportName, libraryExports } from "./exports";

const GENERATED = "<!-- Written by `npm run docs` from the doc comments in src/functions and src/library. -->";

/** A tooltip must say this in full, where a page can link to it. */
const EMPTY_IS_ZERO = " On desktop Excel an empty cell is 0.";

const fenced = (code: string): string => `\`\`\`ts\n${code}\n\`\`\``;
const table = (header: readonly string[], rows: readonly string[][]): string =>
  [
    `| ${header.join(" | ")} |`,
    `|${"---|".repeat(header.length)}`,
    ...rows.map((row) => `| ${row.join(" | ")} |`),
  ].join("\n");
const page = (...blocks: (string | false)[]): string => `${blocks.filter(Boolean).join("\n\n")}\n`;

/** With the options in the worksheet's order. */
function declarationOf({ name, parameters }: HelpEntry, { required, options, result }: Export): string {
  const order = parameters.map((one) => camel(one.name));
  const place = (option: string): number => (order.includes(option) ? order.indexOf(option) : order.length);
  const fields = options
    .toSorted((a, b) => place(a.name) - place(b.name))
    .map((one) => `  ${one.name}?: ${one.type};\n`);
  const args = [
    ...required.map((one) => `${one.name}: ${one.type}`),
    ...(fields.length ? [`options?: {\n${fields.join("")}}`] : []),
  ];
  const isShort = `${exportName(name)}(${args.join(", ")}): ${result}`.split("\n")[0].length <= 80;
  const list = isShort ? args.join(", ") : `\n${args.join(",\n").replace(/^/gm, "  ")},\n`;
  return `${exportName(name)}(${list}): ${result}`;
}

function entryOf(entry: HelpEntry, exported: Export): (string | false)[] {
  const rows = entry.parameters.map(({ name, description }) => [
    `\`${name}\``,
    description.replace(
      EMPTY_IS_ZERO,
      /table|range|source/.test(name) ? "" : " [An empty cell may be 0](../conventions.md#empty-cells).",
    ),
  ]);
  const takesArrays = exported.descriptions.length > 1 && exported.result === "number";
  return [
    `## ${entry.name}`,
    entry.description,
    `\`=${signatureOf(entry)}\``,
    rows.length > 0 && table(["Argument", "Meaning"], rows),
    entry.remarks,
    `\`${entry.example}\` gives ${entry.result}`,
    `**In the library, \`${exportName(entry.name)}\`.** ${exported.descriptions[0]}${takesArrays ? " It also [takes arrays](../library.md#many-policies-at-once)." : ""}`,
    fenced(exported.example),
    fenced([declarationOf(entry, exported), ...exported.types].join("\n\n")),
    `*Keywords: ${entry.keywords.join(", ")}.*`,
  ];
}

/** Each page's path and text. */
export function referencePages(): Map<string, string> {
  const [entries, exports] = [helpEntries(), libraryExports()];
  const exportFor = ({ name }: HelpEntry): Export => {
    const exported = exports.get(exportName(name));
    if (!exported) throw new Error(`${name} has no export. Add ${exportName(name)} to src/library.`);
    return exported;
  };
  const families = Object.entries(FAMILIES).map(([file, title]) => ({
    path: `reference/${file}.md`,
    title,
    members: entries.filter(({ family }) => family === title),
  }));
  const index = page(
    "# Functions",
    GENERATED,
    "Each is a worksheet function and an export of [the library](library.md). What all of them share is under [conventions](conventions.md).",
    ...families.flatMap(({ path, title, members }) => [
      `## ${title}`,
      // The anchors are the addresses that Excel's help has, so they stay here wherever an entry moves.
      table(
        ["Function", "Gives"],
        members.map(({ name, description }) => [
          `<a id="${anchorOf(name)}"></a>[${name}](${path}#${anchorOf(name)})<br>\`${exportName(name)}\``,
          description.replace(" Give a column for any argument but the table, to value many lives at once.", ""),
        ]),
      ),
    ]),
  );
  const note =
    "An example that spills shows its first numbers, row by row, without the header or other text. See also the [conventions](../conventions.md), and the library's [shared types](../library.md#types).";
  return new Map([
    ["docs/functions.md", index],
    ...families.map(({ path, title, members }): [string, string] => [
      `docs/${path}`,
      page(`# ${title}`, GENERATED, note, ...members.flatMap((entry) => entryOf(entry, exportFor(entry)))),
    ]),
  ]);
}
