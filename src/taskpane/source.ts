// The table that the pane is working on.
import { refuse } from "../core/errors";
import { SAME_TIME } from "../core/limits";
import { differences } from "../core/numeric/arrays";
import { carriedOn } from "../core/table/continuation";
import { LifeTable } from "../core/table/life-table";
import { type Mortality, SelectTable, ultimateOf } from "../core/table/select";
import type { ValuationTable } from "../core/table/valuation-table";
import { isBlank } from "../read/cells";
import { describe } from "../read/describe";
import type { Item } from "../read/found/table";
import { type AgedTable, type GenerationalRange, readTable, tableIn, withAges } from "../read/range";
import { survey } from "../read/survey";
import { perName } from "../read/words/units";
import { placeName } from "../sheet/address";
import { life, quoted } from "../sheet/formula";
import type { Area } from "./chosen-cells";
import { type Line, named } from "./insertions/block";
import { hasPicks, insistenceOf, NO_PICKS, type Picks } from "./picks";

/** A table as it is chosen, in plain data that a worker can be sent. */
export type TableChoice = { readonly builtIn: string } | { readonly area: Area; readonly picks: Picks };

/** Any table that a life may be valued on. */
export interface ValuationSource {
  readonly mortality: ValuationTable;
  readonly choice: TableChoice;
  /** As a formula names it. */
  readonly reference: string;
  /** As a person names it, with anything that was picked by hand. */
  readonly name: string;
  /** How it was read. */
  account(): Item[];
}

/** One that is not generational, which every view can use. */
export interface Source extends ValuationSource {
  readonly mortality: Mortality;
  /** A select table's ultimate column. */
  readonly table: LifeTable;
  readonly range?: { readonly area: Area; readonly read: AgedTable };
}

export const isAbridged = ({ ages }: LifeTable): boolean => differences(ages).some((width) => width > 1 + SAME_TIME);

function sourceOf(read: AgedTable, reference: string, name: string, choice: TableChoice): Source {
  const { mortality, how, notes } = read;
  return {
    mortality,
    table: ultimateOf(mortality),
    reference,
    name,
    choice,
    range: "area" in choice ? { area: choice.area, read } : undefined,
    account: () => describe(mortality, how, notes),
  };
}

export const builtInSource = (name: string): Source =>
  sourceOf(withAges(readTable([[name]])), quoted(name), name, { builtIn: name });

const generationalSource = ({ generational, how, notes }: GenerationalRange, area: Area): ValuationSource => ({
  mortality: generational,
  choice: { area, picks: NO_PICKS },
  reference: area.reference,
  name: area.reference,
  account: () => describe(generational, how, notes),
});

/** Picks reach a formula as the arguments of LIFE.TABLE, so the pane works on just what that gives. */
function sourceIn(area: Area, picks: Picks): ValuationSource {
  const [[corner]] = area.values;
  if (/^#[A-Z]/.test(String(corner)) && area.values.slice(1).flat().every(isBlank))
    refuse(
      `${area.reference} is a formula that gives ${corner}. Select the first of ${placeName(area.place)} to see why.`,
    );
  const { column, kind, per } = insistenceOf(picks);
  const found = tableIn(survey(area.values, { column, kind, per }));
  if ("generational" in found && !hasPicks(picks)) return generationalSource(found, area);
  const picked = withAges(found);
  if (!hasPicks(picks)) return sourceOf(picked, area.reference, area.reference, { area, picks });
  if (picked.mortality instanceof SelectTable)
    refuse(
      'The range is a select table. Pick one of its columns, or give its units in a header, as in "q[x] per 1000".',
    );
  const { ages, lx } = carriedOn(picked.mortality);
  const [what, which] = [kind && quoted(kind), typeof column === "string" ? quoted(column) : column];
  const reference = life("TABLE", area.reference, what, undefined, undefined, undefined, which, per);
  const name = [area.reference, column !== undefined && `column ${column}`, kind && `as ${kind}`, per && perName(per)];
  const read = { ...picked, mortality: new LifeTable(ages, lx) };
  return sourceOf(read, reference, name.filter(Boolean).join(", "), { area, picks });
}

export const valuationSource = (choice: TableChoice): ValuationSource =>
  "builtIn" in choice ? builtInSource(choice.builtIn) : sourceIn(choice.area, choice.picks);

const isPeriodic = (source: ValuationSource): source is Source => "table" in source;

/** The same source, for a view that needs one q at each age. */
export const periodic = (source: ValuationSource): Source =>
  isPeriodic(source)
    ? source
    : refuse(`${source.name} is a generational table, which is for Value. Choose a table with one q at each age.`);

export const rangeSource = (area: Area, picks = NO_PICKS): Source => periodic(sourceIn(area, picks));

/** The table as a line that only tells. */
export const tableFact = ({ name, reference }: ValuationSource, label = "Table"): Line => named(label, reference, name);

/** A built-in table's name is an input like any other. The workbook's own are named in the formulas. */
export const tableLine = (source: ValuationSource, label = "Table"): Line =>
  "area" in source.choice
    ? tableFact(source, label)
    : {
        label,
        role: "input",
        content: source.name,
        hint: "Built into Woolhouse. Type another built-in table's name to change it",
      };
