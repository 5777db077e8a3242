// A range, which is offered as one table; or the name of a built-in one.
import { attempt, InputError, refuse, show } from "../core/errors";
import { tabulate } from "../core/numeric/arrays";
import { builtInNamed } from "../core/table/built-in";
import { type Kind, KINDS } from "../core/table/from-column";
import type { GenerationalTable } from "../core/table/generational";
import { type Mortality } from "../core/table/select";
import type { ValuationTable } from "../core/table/valuation-table";
import { type Grid, widthOf } from "./cells";
import { choicesIn } from "./choices";
import { howRead } from "./describe";
import type { Item } from "./found/table";
import type { Verdict } from "./meaning";
import { noteOf, type Remark, Unproven } from "./meaning/context";
import { nameOf } from "./meaning/exhibit";
import { yearOfColumn } from "./meaning/grid";
import { bareSurvivors, refuseBare } from "./series/bare-column";
import type { Layout } from "./series/series";
import { type Survey, survey, trimmed } from "./survey";

/** A table as it lay in the sheet. `layout.rows[k]` is where the table's kth age stood. */
export interface AgedTable {
  readonly mortality: Mortality;
  readonly kind: Kind;
  readonly layout: Layout;
  /** How many of the range's rows gave a figure. */
  readonly rowsRead: number;
  readonly how: readonly Item[];
  readonly notes: readonly string[];
}

export interface GenerationalRange extends Pick<AgedTable, "rowsRead" | "how" | "notes"> {
  readonly generational: GenerationalTable;
}

export type RangeTable = AgedTable | GenerationalRange | { readonly bare: readonly number[]; readonly layout: Layout };

export const HOW_TO_INSIST = "To insist, use LIFE.TABLE with kind, column and per, or pick them in the pane.";

/** A formula has nowhere to show a remark that must be seen. */
export function refuseDoubts(remarks: readonly Remark[]): void {
  const doubt = remarks.find(({ cure }) => cure);
  if (doubt) refuse(`${doubt.cause}. ${doubt.cure}`);
}

export function refuseGenerational(): never {
  refuse(
    `The table is generational, and this takes one life's rates. Take them with LIFE.SELECT, or use the table from before it was improved.`,
  );
}

/** Nothing says what the years of a bare grid are, or which of them is now. */
function checkNoGrid(tables: readonly Verdict[]): void {
  const years = new Set(tables.flatMap(({ exhibits }) => exhibits.flatMap((one) => yearOfColumn(one) ?? [])));
  if (years.size < 2 || tables.some(({ exhibits }) => exhibits[0].picked)) return;
  throw new Unproven(
    `The range has more than one table, for ${years.size} years. Select the ages and one year, or make a generational table of it with LIFE.GENERATIONAL.`,
  );
}

function refuseSeveral([first, second, ...more]: readonly Verdict[]): never {
  const [a, b] = [first, second].map(({ exhibits }) => exhibits[0]);
  if (a.column.index === b.column.index) {
    const ages = [b.entries[0], a.entries.at(-1)].map((entry) => show(entry?.label.age));
    refuse(
      `Age ${ages[0]} follows age ${ages[1]}: the range has more than one table. Select one, not several stacked.`,
    );
  }
  if (first.sort === "select" && second.sort === "select")
    refuse(
      "The range has more than one select table. Put the ages and all the columns of one in a range of their own.",
    );
  const names = [a, b].map(({ column }) =>
    column.headers.length ? show(column.headers.toReversed().join(", ")) : `number ${column.index + 1}`,
  );
  throw new Unproven(
    `The range has ${more.length + 2} columns that could be the table, such as ${names.join(" and ")}: more than one table, perhaps. Select the ages and one of them.`,
  );
}

/** The one table among a range's verdicts. Of named columns for the same lives, l wins, then q, p, d, m and μ. */
export function theTableIn({ blocks, verdicts, insist }: Survey): Verdict {
  const tables = verdicts.filter(({ sort }) => sort === "life" || sort === "select" || sort === "generational");
  if (tables.length > 1 && tables.every(({ sort }) => sort === "life")) checkNoGrid(tables);
  const rank = ({ reading }: Verdict): number =>
    reading?.lead.by === "header" ? KINDS.indexOf(reading.lead.kind) : NaN;
  const best = tables.find((one) =>
    tables.every((other) => other === one || (one.beside.includes(other.exhibits[0]) && rank(one) < rank(other))),
  );
  if (tables.length) return best ?? refuseSeveral(tables);
  const counted = verdicts.flatMap(({ sort, exhibits }) =>
    sort === "counts" ? exhibits.map((one) => nameOf(one)) : [],
  );
  if (counted.length)
    refuse(
      `The range holds counts (${counted.slice(0, 4).join(", ")}), and deaths and exposure are not yet a life table. Graduate them with LIFE.WHITTAKER or LIFE.FIT_LAW.`,
    );
  if (verdicts.some(({ sort }) => sort === "scale"))
    throw new Unproven("The range is an improvement scale, not a life table. Apply it to one with LIFE.IMPROVE.");
  const choices = choicesIn(blocks)
    .slice(0, 8)
    .map(({ column }) => show(column));
  return verdicts[0] ?? refuse(`column is ${show(insist?.column)}. Give one of: ${choices.join(", ")}.`);
}

/** Runs a reading, and tells the user of a refusal how to insist. */
export function pointing<T>(read: () => T): T {
  const result = attempt(read);
  if (result instanceof Unproven) throw new Unproven(`${result.message} ${HOW_TO_INSIST}`);
  if (result instanceof InputError) throw result;
  return result;
}

export function agedTableOf(verdict: Verdict, range: Grid): AgedTable {
  const { block, content } = verdict;
  if (content instanceof InputError) throw content;
  if (content.type === "generational") refuseGenerational();
  if (content.type !== "life" && content.type !== "select") return refuse("The range holds no life table.");
  refuseDoubts(content.remarks);
  const { across, headerRow, folded } = block;
  const shape = { across, headerRow, folded, length: across ? widthOf(range) : range.length };
  const read = { mortality: content.table, how: howRead(verdict), notes: content.remarks.map(noteOf) };
  if (content.type === "select") {
    const rows = content.table.ages.map((age) => content.rows.get(age) ?? -1);
    return {
      ...read,
      kind: content.values.letter === "l" ? "lx" : "qx",
      rowsRead: content.rowsRead,
      layout: { ...shape, rows },
    };
  }
  const { kind, lead } = content.reading;
  const rows = content.entries.map(({ row }) => row);
  return {
    ...read,
    kind,
    rowsRead: new Set(rows.filter((row) => row >= 0)).size,
    layout: { ...shape, rows, column: folded ? undefined : lead.exhibit.column.index },
  };
}

function builtIn(name: string): AgedTable {
  const { table, title, source, name: known } = builtInNamed(name);
  const layout = { across: false, length: table.ages.length, rows: tabulate(table.ages.length, (k) => k) };
  return {
    mortality: table,
    kind: "lx",
    layout,
    rowsRead: table.ages.length,
    how: [
      ["table", `${known}, built in: ${title}`],
      ["source", source],
    ],
    notes: [],
  };
}

function rangeTableOf(verdict: Verdict, range: Grid): AgedTable | GenerationalRange {
  const { content } = verdict;
  if (content instanceof InputError || content.type !== "generational") return agedTableOf(verdict, range);
  refuseDoubts(content.remarks);
  return { generational: content.table, rowsRead: content.table.rates.length, how: howRead(verdict), notes: [] };
}

/** The table, if the range has ages. */
export function agedIn(found: Survey): AgedTable | GenerationalRange | undefined {
  if (found.name !== undefined) return builtIn(found.name);
  return found.blocks.length ? pointing(() => rangeTableOf(theTableIn(found), found.range)) : undefined;
}

export const tableIn = (found: Survey): RangeTable => agedIn(found) ?? bareSurvivors(found.range, trimmed(found.range));

export const readTable = (range: Grid): RangeTable => tableIn(survey(range));

/** The table, which must have come with its ages. */
export const withAges = (read: RangeTable): AgedTable =>
  "mortality" in read ? read : "bare" in read ? refuseBare() : refuseGenerational();

export const valuationTableOf = (read: RangeTable): ValuationTable =>
  "generational" in read ? read.generational : withAges(read).mortality;

export const readMortality = (range: Grid): Mortality => withAges(readTable(range)).mortality;
