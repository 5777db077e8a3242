// A dressed table, as a range and as a file.
import { lifeTable, readTables, survival } from "../../src";
import { attempt } from "../../src/core/errors";
import { flip, LIFE, range } from "../support/life";
import { ADULT, HE, SHE } from "../support/population";
import { workbookParts, zipped } from "../support/xlsx";
import { CLUTTER, HEADERS } from "./dressings";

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
