// Known tables in the dress that sheets give them, as a range and as a file.
import fc from "fast-check";
import { lifeTable, readTables, survival } from "../../src";
import { attempt } from "../../src/core/errors";
import { flip, LIFE, range } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE, YEARLY } from "../support/population";
import { workbookParts, zipped } from "../support/xlsx";

const TABLES = [HE, SHE].flatMap((lives) =>
  [
    [YEARLY, true],
    [ABRIDGED, true],
    [ADULT, false],
    [range(31, (k) => 50 + k), false],
  ].map(([ages, open]) => ({ lives, rows: lives.rows(ages, open) })),
);

const HEADERS = {
  l: ["lx", "l(x)", "LX", "Survivors", "Überlebende", "Number surviving to age x"],
  q: ["qx", "nqx", "q(x)", "QX", "Probability of dying", "Quotient de mortalité", "Sterftekans"],
  p: ["px", "Probability of surviving"],
  m: ["mx", "nMx", "Central death rate"],
  d: ["dx", "Number dying"],
  L: ["Lx", "nLx", "Person-years lived"],
  T: ["Tx"],
  e: ["ex", "Life expectancy"],
};
const TITLES = [
  "Table 7",
  "Life table per 100,000 born",
  "Premium rates per 1000 sum assured",
  "Valuation basis at 31 December 2025 (interest at 3%)",
  "Males, 2020–2022",
  "Number of survivors and probability of dying, by age",
  "Source: pricing team; amounts in £ per 1,000",
];
const NOTES = [
  "Source: the statistical office",
  "1) Provisional",
  "lx is the number alive at age x",
  "Printed 5 May 2024",
];
const CLUTTER = {
  premium: ["Premium per 1000", (row) => Number((1 + 1200 * row.q).toFixed(2))],
  factor: ["Loading factor", (row) => 1.1 - row.x / 1000],
  sex: ["Sex", () => "M"],
  remark: ["Remark", (row) => (row.x === 65 ? "retirement" : "")],
  band: ["Band", (row) => (row.x < 65 ? "working" : "retired")],
  annuity: ["ax", (row) => Number((0.6 * row.e + 1).toFixed(3))],
};

export const dress = fc.record({
  table: fc.constantFrom(...TABLES),
  lead: fc.constantFrom("l", "q", "q", "p", "m"),
  beside: fc.subarray(["l", "q", "m", "d", "L", "T", "e"], { maxLength: 4 }),
  clutter: fc.subarray(Object.keys(CLUTTER), { maxLength: 2 }),
  words: fc.nat(41),
  shuffle: fc.nat(7),
  ageHeader: fc.constantFrom("age", "Age", "x", "Alter", "Age (years)"),
  ageStyle: fc.constantFrom("number", "group", "years"),
  per: fc.constantFrom(1, 1, 100, 1000, 100000),
  announced: fc.constantFrom("header", "title"),
  titles: fc.subarray(TITLES, { maxLength: 2 }),
  notes: fc.subarray(NOTES, { maxLength: 2 }),
  gaps: fc.subarray([0, 1, 2, 12]),
  margin: fc.nat(2),
  blank: fc.constantFrom("", null, 0),
  across: fc.boolean(),
  file: fc.constantFrom(",", ";", "\t", "xlsx"),
});

/** What makes a dressing unusual: it may then be refused. */
export const mischief = fc.constantFrom(
  "no units",
  "no headers",
  "unknown headers",
  "lost cell",
  "lost age",
  "lost row",
  "text",
  "first is an error",
  "other sex beside",
  "other sex beneath",
  "yearly rates at every fifth age",
  "deaths and population",
);

function cellsOf(how, fault) {
  const { table, lead, per, words } = how;
  let { rows } = table;
  let keys = [...new Set([lead, ...how.beside])];
  if (fault === "yearly rates at every fifth age")
    [rows, keys] = [table.lives.rows(ADULT).filter(({ x }) => x % 5 === 0), ["q"]];
  if (fault === "deaths and population") keys = [];
  const isRate = (key) => "qm".includes(key);
  const unit = per === 1 || fault === "no units" ? "" : `per ${per.toLocaleString("en")}`;
  const header = (key) =>
    HEADERS[key][words % HEADERS[key].length] + (isRate(key) && unit && how.announced === "header" ? ` ${unit}` : "");
  const figure = (key) => (row) => (isRate(key) ? Number((row[key] * per).toPrecision(12)) : row[key]);
  let columns = keys.map((key, k) => [fault === "unknown headers" ? `Oszlop ${"ABCDE"[k]}` : header(key), figure(key)]);
  if (fault === "deaths and population") {
    const size = (row) => 0.5 + row.x / 200;
    columns = [
      ["deaths", (row) => Math.round(row.d * size(row))],
      [["pops", "N", "lives"][words % 3], (row) => Math.round(row.L * size(row))],
    ];
  }
  if (fault === "other sex beside") {
    const other = (table.lives === HE ? SHE : HE).rows(
      rows.map(({ x }) => x),
      rows.at(-1).isOpen,
    );
    columns = [columns[0], [columns[0][0], (row) => figure(lead)(other[rows.indexOf(row)])]];
  }
  if (fault !== "no headers") columns.push(...how.clutter.map((name) => CLUTTER[name]));
  const turn = how.shuffle % columns.length;
  columns = [...columns.slice(turn), ...columns.slice(0, turn)];

  const label = (row) =>
    row.isOpen || (how.ageStyle === "group" && row.n > 1)
      ? row.group
      : how.ageStyle === "years"
        ? `${row.x} years`
        : row.x;
  let body = rows.map((row) => [label(row), ...columns.map(([, value]) => value(row))]);
  const [at, place] = [rows.findIndex(({ x }) => x === 65), 1 + ((columns.length - turn) % columns.length)];
  if (fault === "lost cell") body[at][place] = "";
  if (fault === "lost age") body[at][0] = "";
  if (fault === "text") body[at][place] = "tbc";
  if (fault === "first is an error") body[0][place] = "#REF!";
  if (fault === "lost row") body.splice(at, 1);
  if (fault === "other sex beneath") body = [...body, ...body];

  const width = columns.length + 1;
  const line = (text) => [text, ...range(width - 1, () => "")];
  const core = [...(fault === "no headers" ? [] : [[how.ageHeader, ...columns.map(([name]) => name)]]), ...body];
  if (how.gaps.includes(12)) core.splice(12, 0, line(""));
  const titles = [...how.titles, ...(unit && how.announced === "title" && keys.some(isRate) ? [`Rates ${unit}`] : [])];
  const laid = how.across ? flip(core) : core;
  const wide = (text) => [text, ...range(laid[0].length - 1, () => "")];
  const gap = (k) => (how.gaps.includes(k) ? [wide("")] : []);
  return [...gap(0), ...titles.map(wide), ...gap(1), ...laid, ...gap(2), ...how.notes.map(wide)].map((row) => [
    ...range(how.margin, () => ""),
    ...row,
  ]);
}

function fileOf(cells, kind) {
  if (kind === "xlsx") return zipped(workbookParts({ Sheet1: cells }));
  const text = (cell) =>
    typeof cell === "number" && kind === ";"
      ? String(cell).replace(".", ",")
      : String(cell).includes(",")
        ? `"${cell}"`
        : cell;
  return Buffer.from(cells.map((row) => row.map(text).join(kind)).join("\n"));
}

/** The chance of living from 55 to 75, from the range and from each life table of the file; or their refusals. */
export function readings(how, fault?) {
  const cells = cellsOf(how, fault);
  const fromRange = LIFE.SURVIVAL(
    cells.map((row) => row.map((cell) => (cell === "" ? how.blank : cell))),
    55,
    20,
  );
  const found = attempt(() => readTables(fileOf(cells, how.file)).tables.filter(({ kind }) => kind === "life"));
  const fromFile =
    found instanceof Error ? [found] : found.map((table) => attempt(() => survival(lifeTable(table), 55, 20)));
  return { fromRange, fromFile, truth: how.table.lives.l(75) / how.table.lives.l(55) };
}
