// An abridged table filled in to single ages.
import { show } from "../../core/errors";
import type { Finding } from "../../core/graduation/check";
import { ASSUMPTION_NAMES } from "../../core/table/curve";
import type { LifeTable } from "../../core/table/life-table";
import { callInOrder } from "../../library/define/call";
import { POSITIVE } from "../../library/define/parameter";
import { EXPAND } from "../../library/operations";
import { formula, life, quoted } from "../../sheet/formula";
import { LEFT } from "../../sheet/looks";
import type { BookPlan } from "../../sheet/plan";
import { misprintLines } from "../findings";
import type { Form } from "../form";
import type { Line } from "../insertions/block";
import { type NewTable, newTablePlan } from "../insertions/new-table";
import { type Source, tableFact } from "../source";

/** The best comes first. */
export const fillingsFor = ({ printed }: LifeTable): string[] => [...(printed ? ["lived"] : []), ...ASSUMPTION_NAMES];

/** What the methods that do not use L take from the table. */
export const withoutL = ({ remaining, lastAge }: LifeTable): string =>
  remaining === undefined
    ? "takes l alone"
    : `takes l alone up to age ${show(lastAge)}. Any later ages follow from the open group's expectation of life`;

/** What LIFE.DESCRIBE says of the printed L, so that the sheet still tells after its figures or its method change. */
const livedLine = ({ reference }: Source, method: Line): Line => ({
  label: "Use of L",
  role: "step",
  content({ of }) {
    const account = `VLOOKUP(${quoted("lived")},${life("DESCRIBE", reference)},2,FALSE)`;
    const byLived = `IFERROR(${quoted("lived ")}&${account},${quoted("None: no L, T or e can be read from the table")})`;
    const byOthers = quoted("None in the closed groups: only the method lived uses it there");
    return formula(`IF(LOWER(TRIM(${of(method)}))=${quoted("lived")},${byLived},${byOthers})`);
  },
  look: LEFT,
});

export function filledIn(form: Form, source: Source, misprints: readonly Finding[] = []): NewTable {
  const method = form.word("filling", "Method", fillingsFor(source.table));
  const last = form.settings.continuedTo.trim()
    ? form.number("continuedTo", "Last age", { check: POSITIVE.check })
    : undefined;
  return {
    source,
    table: callInOrder(EXPAND, [source.table, 1, last?.value, method.value]),
    inputs: [tableFact(source, "Made from"), method, ...(last ? [last] : []), ...misprintLines(misprints)],
    results: source.table.printed ? [livedLine(source, method)] : [],
    formula: ({ of }) => life("EXPAND", source.reference, 1, last && of(last), of(method)),
  };
}

export const yearlyPlan = (filled: NewTable, name: string): BookPlan =>
  newTablePlan(filled, { name, sheet: "Yearly table", title: "A yearly table, filled in from an abridged one" });
