// What a file turns out to hold, as plain data.
import { attempt, InputError } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import type { Scale } from "../../core/table/adjust";
import type { Plain } from "../cells";
import { type SelectValues, selectTableOf } from "../range/select";
import { readMortality } from "../range/table";

export interface FoundTable {
  /** A name that a person would recognise, such as "2022-2024, Males". */
  name: string;
  /** An improvement `scale` has ages but no l or q. For a `select` table, l and q are the ultimate ones. */
  kind: "life" | "select" | "scale";
  ages: number[];
  lx: number[];
  /** Per unit, over the interval to the next age; as printed where the file has it. */
  qx: number[];
  /** The last row stands for that age and all later ones. The table ends there, and its q of 1 is not a year's. */
  open: boolean;
  /** Anything that had to be inferred. */
  notes: string[];
  /** The table with a header row, in the form that the worksheet functions take. */
  cells: Plain[][];
}

export interface Reading {
  tables: FoundTable[];
  /** What looked like a table but could not be read, and why. */
  skipped: { name: string; reason: string }[];
}

/** A table that has been located, with the words that may name it. It is read only when asked. */
export interface Candidate {
  readonly titles: readonly string[];
  readonly parts: readonly string[];
  read(): Omit<FoundTable, "name">;
}

/** Adds the table that `read` gives, or else its reason for refusing. */
export function collect(reading: Reading, name: string, read: () => Omit<FoundTable, "name">): void {
  const table = attempt(read);
  if (table instanceof InputError) reading.skipped.push({ name, reason: table.message });
  else reading.tables.push({ name, ...table });
}

/** Laid out by attained age, which holds every rate whatever the ages at entry. */
export function foundSelect(values: SelectValues, notes: string[], letter = "q"): Omit<FoundTable, "name"> {
  const { entryAges, rates, ultimate } = selectTableOf(values, letter);
  const ages = ultimate.ages.slice(0, -1);
  const qx = ages.map(
    (age, k) => (letter === "q" ? values.ultimate.get(age) : undefined) ?? 1 - ultimate.lx[k + 1] / ultimate.lx[k],
  );
  const years = values.select.length;
  const rows = new Map<number, Plain[]>();
  const put = (age: number, column: number, q: number): void => {
    const row = rows.get(age) ?? [age, ...tabulate(years + 1, () => "")];
    row[column + 1] = q;
    rows.set(age, row);
  };
  entryAges.forEach((age, k) => rates[k].forEach((q, year) => put(age + year, year, q)));
  ages.forEach((age, k) => put(age, years, qx[k]));
  const header = ["x", "q[x]", ...tabulate(years - 1, (k) => `q[x-${k + 1}]+${k + 1}`), "qx"];
  const cells = [header, ...[...rows].sort(([a], [b]) => a - b).map(([, row]) => row)];
  // Zeros at the ends of a column read as blanks, so the layout is tried before it is handed out.
  readMortality(cells);
  return { kind: "select", ages, lx: ultimate.lx.slice(0, -1), qx, open: false, notes, cells };
}

/** A scale with no `years` is the same in every year. */
export function foundScale({ ages, years, rates }: Scale): Omit<FoundTable, "name"> {
  const header = ["age", ...(years.length > 1 ? years : ["improvement"])];
  return {
    kind: "scale",
    ages: [...ages],
    lx: [],
    qx: [],
    open: false,
    notes: [],
    cells: [header, ...ages.map((age, k) => [age, ...rates[k]])],
  };
}
