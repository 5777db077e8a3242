// A range, or the name of a built-in table, into a checked table.
import { refuse, show } from "../../core/errors";
import type { Unchecked } from "../../core/graduation/check";
import { tabulate } from "../../core/numeric/arrays";
import { builtInTable } from "../../core/table/built-in";
import { type Kind, tableFromColumn } from "../../core/table/from-column";
import { checkSurvivors, LifeTable, tidyAge } from "../../core/table/life-table";
import { type Mortality, ultimateOf } from "../../core/table/select";
import { type Grid, textOf } from "../cells";
import { isNumeric } from "../number";
import { unnamedKind } from "../values";
import { findColumn, type RangeColumn } from "./column";
import { readSelect, selectHeader, selectTableOf } from "./select";
import type { Layout } from "./series";
import { type Survey, survey } from "./survey";

/** A table as it lay in the sheet. `layout.rows[k]` is where the table's kth age stood. */
export type RangeTable =
  | { readonly mortality: Mortality; readonly kind: Kind; readonly layout: Layout }
  | { readonly bare: readonly number[]; readonly layout: Layout };

function nameIn(range: Grid): string | undefined {
  const cell = range[0]?.[0];
  return range.length === 1 && range[0].length === 1 && !isNumeric(cell) ? textOf(cell) : undefined;
}

const placeOf = ({ ages, layout }: RangeColumn, k: number): string =>
  ages ? `age ${show(ages[k])}` : `${layout.across ? "column" : "row"} ${layout.rows[k] + 1} of the range`;

const numbersOf = (column: RangeColumn): number[] =>
  column.values.map((value, k) =>
    typeof value === "number"
      ? value
      : refuse(`${column.kind} is ${show(value)} at ${placeOf(column, k)}. Replace it with a number.`),
  );

/** l wins over q, but a last q of 1 beside it still closes the table. */
function closedByLastRate(found: Survey, column: RangeColumn, table: LifeTable): LifeTable {
  const rates = found.headings.filter(({ role }) => role === "qx");
  const last = found.grid[column.layout.rows[column.layout.rows.length - 1]];
  if (table.ending === "closed" || column.openGroup || rates.length !== 1 || Number(last[rates[0].column]) !== 1)
    return table;
  return new LifeTable(
    [...table.ages, column.end ?? tidyAge(2 * table.lastAge - table.ages[table.ages.length - 2])],
    [...table.lx, 0],
  );
}

export function readTable(range: Grid, hint?: Kind): RangeTable {
  const name = nameIn(range);
  if (name !== undefined) {
    const mortality = builtInTable(name);
    return {
      mortality,
      kind: "lx",
      layout: { across: false, length: mortality.ages.length, rows: tabulate(mortality.ages.length, (k) => k) },
    };
  }
  const found = survey(range);
  const header = selectHeader(found.grid);
  if (header) {
    const { values, letter, layout, ages } = readSelect(found, header);
    const mortality = selectTableOf(values, letter);
    const rows = mortality.ultimate.ages.map((age) => layout.rows[ages.indexOf(age)] ?? -1);
    return { mortality, kind: letter === "l" ? "lx" : "qx", layout: { ...layout, rows } };
  }
  const column = findColumn(found, hint);
  const { ages, layout } = column;
  const kind = column.kind as Kind;
  const values = numbersOf(column);
  if (ages) {
    const table = tableFromColumn({ ...column, kind, ages, values });
    return { mortality: kind === "lx" ? closedByLastRate(found, column, table) : table, kind, layout };
  }
  if (kind !== "lx" || values.every((value) => value < 1)) refuseBare();
  return { bare: checkSurvivors(values, (k) => placeOf(column, k)), layout };
}

const refuseBare = (): never =>
  refuse(
    'table is one column with no ages. Select the ages too, or say where it starts, as in LIFE.TABLE(range, "lx", 20) or "qx".',
  );

/** The table, which must have come with its ages. */
export const withAges = (read: RangeTable): Mortality => ("mortality" in read ? read.mortality : refuseBare());

export const readMortality = (range: Grid): Mortality => withAges(readTable(range));

/** Any table; or a bare column of any kind, given its ages. */
export function readSource(range: Grid, hint: Kind | undefined, firstAge: number | undefined, step: number): LifeTable {
  const found = nameIn(range) === undefined ? survey(range) : undefined;
  const column = found && !selectHeader(found.grid) ? findColumn(found, hint) : undefined;
  if (!column || column.ages) {
    const table = ultimateOf(withAges(readTable(range, hint)));
    if (firstAge !== undefined && firstAge !== table.firstAge) {
      refuse(
        `first_age is ${show(firstAge)}, but source has its own ages, from ${show(table.firstAge)}. Leave first_age out.`,
      );
    }
    return table;
  }
  if (firstAge === undefined) refuse("source has no ages. Give first_age: it is never assumed to be 0.");
  const values = numbersOf(column);
  const named = hint ?? found?.headings.find(({ role }) => role === column.kind)?.role;
  const kind = named
    ? (column.kind as Kind)
    : (unnamedKind(values, 1, true) ?? refuse("source has no header, and is not plainly l or q. Give kind."));
  return tableFromColumn({ kind, ages: values.map((_, k) => tidyAge(firstAge + k * step)), values });
}

/** A table's main column as it stands, faults and all; then any other column of q or D beside it. */
export function readUnchecked(range: Grid): Unchecked[] {
  const found = nameIn(range) === undefined ? survey(range) : undefined;
  if (found && !selectHeader(found.grid)) {
    const main = findColumn(found, undefined, true);
    const others = (["qx", "Dx"] as const).filter(
      (kind) => kind !== main.kind && found.headings.filter(({ role }) => role === kind).length === 1,
    );
    return [main, ...others.map((kind) => findColumn(found, kind))].map((column) => ({
      ...column,
      ages: column.ages ?? refuseBare(),
    }));
  }
  const { ages, lx } = readMortality(range);
  const rates = lx.slice(1).map((next, k) => Number(((lx[k] - next) / lx[k]).toPrecision(9)));
  return [{ kind: "qx", ages: ages.slice(0, -1), values: rates }];
}
