// The table that the pane is working on.
import { builtInTable } from "../core/table/built-in";
import type { LifeTable } from "../core/table/life-table";
import { type Mortality, ultimateOf } from "../core/table/select";
import type { Grid } from "../read/cells";
import { type RangeTable, readTable, withAges } from "../read/range/table";
import { quoted } from "../templates/sheet";
import { type Place, referenceTo } from "./workbook";

export interface Area {
  readonly place: Place;
  readonly values: Grid;
}

export interface Source {
  readonly mortality: Mortality;
  /** A select table's ultimate column. */
  readonly table: LifeTable;
  /** As a formula names it. */
  readonly reference: string;
  readonly range?: { readonly area: Area; readonly read: RangeTable };
}

export function builtInSource(name: string): Source {
  const table = builtInTable(name);
  return { mortality: table, table, reference: quoted(name) };
}

export function rangeSource(area: Area): Source {
  const read = readTable(area.values);
  const mortality = withAges(read);
  return {
    mortality,
    table: ultimateOf(mortality),
    reference: referenceTo(area.place),
    range: { area, read },
  };
}
