// A source for each of a list's fields.
import { show } from "../../../core/errors";
import type { Grid } from "../../../read/cells";
import { lazy } from "../../../read/records/cell";
import { usualMark } from "../../../read/records/figure";
import { squashed } from "../../../read/records/spelling";
import type { Survey } from "../columns/survey";
import { checkNotSwapped } from "../date";
import type { Defaults } from "../defaults";
import { type Definition, DEFINITIONS, type Field, FIELDS, type ValueOf } from "../fields";
import { readerOf } from "./reader";
import { Source } from "./source";

export type Sources = { readonly [F in Field]: Source<ValueOf<F>> };

/** So many rows show how a list writes its decimals. */
const SAMPLE = 200;

export function sourcesOf(cells: Grid, { firstRow, columns }: Survey, defaults: Defaults): Sources {
  const under = (index: number, rows = Infinity): unknown[] =>
    cells.slice(firstRow, firstRow + rows).map((row) => row[index]);
  const mark = lazy(() => usualMark(columns.flatMap(({ field, index }) => (field ? under(index, SAMPLE) : []))));

  function sourceOf(field: Field): Source<unknown> {
    const definition: Definition<unknown> = DEFINITIONS[field];
    const { index, header = field } = columns.find((column) => column.field === field) ?? {};
    const name = squashed(header) === squashed(field) ? field : `${field} (column ${show(header)})`;
    const column = (): unknown[] => (index === undefined ? [] : under(index));
    if (definition.holds === "date") checkNotSwapped(name, column());
    return new Source(
      definition,
      name,
      index,
      readerOf(definition, header, column, mark),
      defaults.values.get(field)?.value,
    );
  }

  // Each source has its own field's definition, which the types cannot follow through a list of entries.
  return Object.fromEntries(FIELDS.map(({ name }) => [name, sourceOf(name)])) as Sources;
}
