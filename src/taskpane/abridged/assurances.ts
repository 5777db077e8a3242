// Ā at each printed age of an abridged table, with its error bound. Both come from the printed rows: a table that has
// been filled in is as smooth as the model that filled it, so its bound would be falsely small.
import { attempt, InputError, show } from "../../core/errors";
import type { Finding } from "../../core/graduation/check";
import { differences } from "../../core/numeric/arrays";
import { type LifeTable, tidyAge } from "../../core/table/life-table";
import { callInOrder } from "../../library/define/call";
import { ASSURANCE, CUBATURE_ABAR, CUBATURE_ERROR } from "../../library/operations";
import { formula, life, quoted } from "../../sheet/formula";
import { decimals, RIGHT, SCIENTIFIC } from "../../sheet/looks";
import { misprintLines } from "../findings";
import { type Form, type Given, interestIn } from "../form";
import { type Block, fact, type Names, type Table } from "../insertions/block";
import { type Source, tableFact } from "../source";

interface Row {
  readonly age: number;
  /** None if it is for life. */
  readonly term?: number;
  readonly value: number;
  /** The years between the values of l that were used, and the bound. None at an age that starts no even run. */
  readonly cubature?: { readonly n: number; readonly bound: number };
}

export interface Assurances {
  readonly source: Source;
  readonly interest: Given;
  readonly rows: readonly Row[];
  /** Where an open table stops, and so the assurances do. */
  readonly until?: number;
  /** Why some ages have no bound. */
  readonly gap?: string;
}

export const PLACES = 6;
export const NO_BOUND = "none";

/** The closest spacing that the table keeps from this age to its end. */
function rowAt(table: LifeTable, age: number, i: number, term?: number): Row {
  const widths = differences(table.ages).map(tidyAge);
  const least = widths[table.rowOf(age)] ?? widths.at(-1);
  const spacings = new Set([table.step, ...widths].filter((n) => n >= least).sort((a, b) => a - b));
  for (const n of spacings) {
    const args = [table, i, n, "smooth", term, age];
    const both = attempt(() => [CUBATURE_ABAR, CUBATURE_ERROR].map((operation) => callInOrder(operation, args)));
    if (!(both instanceof InputError)) return { age, term, value: both[0], cubature: { n, bound: both[1] } };
  }
  return { age, term, value: callInOrder(ASSURANCE, [table, age, i, term, "continuous"]) };
}

function gapAt(ages: readonly number[]): string | undefined {
  if (!ages.length) return undefined;
  const which = ages.length > 1 ? `Ages ${ages.map(show).join(", ")} have` : `Age ${show(ages[0])} has`;
  return `${which} no bound, which needs l at even steps from that age on. Ā there is the smooth model's through every printed l.`;
}

/** The cubature takes an open group's e only if many reach it. LIFE.ASSURANCE, at an age with no bound, always does. */
export function evidenceOf({ source: { table }, gap }: Assurances): string {
  const open = `the expectation of life at ${show(table.lastAge)}`;
  if (table.stopsEarly) return `the printed l, and ${open} for the open group`;
  return gap && table.remaining !== undefined
    ? `the printed l, and ${open} too where there is no bound`
    : "the printed l alone";
}

/** How an open table's assurances can be made whole life. Its last row may have T, e or L and still be a closed group. */
export const cureForOpenEnd = ({ printed, lastAge }: LifeTable): string =>
  printed?.remaining.length || printed?.hasLooseEnd
    ? `select the rest of the table, or if its last row is an open group, label it ${show(lastAge)}+`
    : "take in the open group's e, T, L or m";

export function assurancesIn(form: Form, source: Source): Assurances {
  const { table } = source;
  const interest = interestIn(form);
  const until = table.ending === "open" ? table.lastAge : undefined;
  const rows = table.ages
    .filter((age, k) => table.lx[k] > 0 && age !== until)
    .map((age) => rowAt(table, age, interest.value, until && tidyAge(until - age)));
  return { source, interest, rows, until, gap: gapAt(rows.filter(({ cubature }) => !cubature).map(({ age }) => age)) };
}

export function assurancesBlock(assurances: Assurances, misprints: readonly Finding[] = []): Block {
  const { source, interest, rows, until, gap } = assurances;
  const termOf = (row: number, { cell }: Names): string | undefined => (until ? cell("term", row) : undefined);
  const byCubature = (name: string, row: number, names: Names): string =>
    life(
      name,
      source.reference,
      names.of(interest),
      names.cell("spacing", row),
      quoted("smooth"),
      termOf(row, names),
      names.cell("age", row),
    );
  const byIntegral = (row: number, names: Names): string =>
    life("ASSURANCE", source.reference, names.cell("age", row), names.of(interest), termOf(row, names), '"continuous"');
  const columns: Table["columns"] = {
    age: (row) => rows[row].age,
    ...(until && { term: (row: number) => rows[row].term ?? "" }),
    spacing: (row) => rows[row].cubature?.n ?? "uneven",
    Ā: (row, names) => formula(rows[row].cubature ? byCubature("CUBATURE_ABAR", row, names) : byIntegral(row, names)),
    bound: (row, names) => (rows[row].cubature ? formula(byCubature("CUBATURE_ERROR", row, names)) : NO_BOUND),
  };
  const figures = { Ā: decimals(PLACES), bound: SCIENTIFIC };
  return {
    name: "Assurances",
    title: "Ā at each printed age, with its error bound",
    inputs: [
      tableFact(source),
      interest,
      fact("Benefit", `1 at the moment of death${until ? `, if before age ${show(until)}` : ""}`),
      fact("Method", `The smooth model, from ${evidenceOf(assurances)}`),
      fact("Bound", "The error from having l only at these ages is within it 19 times in 20"),
      ...misprintLines(misprints),
    ],
    table: {
      rows: rows.length,
      columns,
      look: (column) => ({ ...RIGHT, ...(column === "Ā" || column === "bound" ? figures[column] : {}) }),
      note: gap,
    },
  };
}
