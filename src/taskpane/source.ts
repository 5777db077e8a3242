// The table that the pane is working on.
import { refuse } from "../core/errors";
import { SAME_TIME } from "../core/limits";
import { differences } from "../core/numeric/arrays";
import { carriedOn } from "../core/table/continuation";
import { LifeTable } from "../core/table/life-table";
import { type Mortality, SelectTable, ultimateOf } from "../core/table/select";
import { isBlank } from "../read/cells";
import { describe } from "../read/describe";
import type { Item } from "../read/found/table";
import { type AgedTable, readTable, tableIn, withAges } from "../read/range";
import { survey } from "../read/survey";
import { perName } from "../read/words/units";
import { placeName } from "../sheet/address";
import { life, quoted } from "../sheet/formula";
import type { Area } from "./chosen-cells";
import { fact, type Line } from "./insertions/block";
import { hasPicks, insistenceOf, NO_PICKS, type Picks } from "./picks";

export interface Source {
  readonly mortality: Mortality;
  /** A select table's ultimate column. */
  readonly table: LifeTable;
  /** As a formula names it. */
  readonly reference: string;
  /** As a person names it, with anything that was picked by hand. */
  readonly name: string;
  readonly range?: { readonly area: Area; readonly read: AgedTable };
  /** How it was read. */
  account(): Item[];
}

export const isAbridged = ({ ages }: LifeTable): boolean => differences(ages).some((width) => width > 1 + SAME_TIME);

function sourceOf(read: AgedTable, reference: string, name: string, area?: Area): Source {
  const { mortality, how, notes } = read;
  return {
    mortality,
    table: ultimateOf(mortality),
    reference,
    name,
    range: area && { area, read },
    account: () => describe(mortality, how, notes),
  };
}

export const builtInSource = (name: string): Source => sourceOf(withAges(readTable([[name]])), quoted(name), name);

/** Picks reach a formula as the arguments of LIFE.TABLE, so the pane works on just what that gives. */
export function rangeSource(area: Area, picks: Picks = NO_PICKS): Source {
  const [[corner]] = area.values;
  if (/^#[A-Z]/.test(String(corner)) && area.values.slice(1).flat().every(isBlank))
    refuse(
      `${area.reference} is a formula that gives ${corner}. Select the first of ${placeName(area.place)} to see why.`,
    );
  const { column, kind, per } = insistenceOf(picks);
  const picked = withAges(tableIn(survey(area.values, { column, kind, per })));
  if (!hasPicks(picks)) return sourceOf(picked, area.reference, area.reference, area);
  if (picked.mortality instanceof SelectTable)
    refuse(
      'The range is a select table. Pick one of its columns, or give its units in a header, as in "q[x] per 1000".',
    );
  const { ages, lx } = carriedOn(picked.mortality);
  const [what, which] = [kind && quoted(kind), typeof column === "string" ? quoted(column) : column];
  const reference = life("TABLE", area.reference, what, undefined, undefined, undefined, which, per);
  const name = [area.reference, column !== undefined && `column ${column}`, kind && `as ${kind}`, per && perName(per)];
  const read = { ...picked, mortality: new LifeTable(ages, lx) };
  return sourceOf(read, reference, name.filter(Boolean).join(", "), area);
}

/** The table as a line that only tells. */
export const tableFact = ({ name, reference }: Source, label = "Table"): Line => ({
  ...fact(label, name, reference),
  hint: "Named in the formulas, not read from this cell",
});

/** A built-in table's name is an input like any other. The workbook's own are named in the formulas. */
export const tableLine = (source: Source, label = "Table"): Line =>
  source.range
    ? tableFact(source, label)
    : { label, role: "input", content: source.name, hint: "The name of a built-in table" };
