// An abridged table filled in to single ages.
import { SAME_TIME } from "../../core/limits";
import { differences } from "../../core/numeric/arrays";
import { ASSUMPTION_NAMES } from "../../core/table/curve";
import type { LifeTable } from "../../core/table/life-table";
import { callInOrder } from "../../library/define/call";
import { POSITIVE } from "../../library/define/parameter";
import { EXPAND } from "../../library/operations";
import { formula, life, quoted } from "../../sheet/formula";
import { LEFT } from "../../sheet/looks";
import type { BookPlan } from "../../sheet/plan";
import type { Form } from "../form";
import type { Line } from "../insertions/block";
import { type NewTable, newTablePlan } from "../insertions/new-table";
import { type Source, tableFact } from "../source";

export const isAbridged = ({ ages }: LifeTable): boolean => differences(ages).some((width) => width > 1 + SAME_TIME);

/** The best comes first. */
export const fillingsFor = ({ printed }: LifeTable): string[] => [...(printed ? ["lived"] : []), ...ASSUMPTION_NAMES];

/** What LIFE.DESCRIBE says of the printed L, so that the sheet still tells after its figures change. */
const livedLine = ({ reference }: Source): Line => ({
  label: "The method lived",
  role: "step",
  content: formula(`VLOOKUP(${quoted("lived")},${life("DESCRIBE", reference)},2,FALSE)`),
  look: LEFT,
});

export function filledIn(form: Form, source: Source): NewTable {
  const method = form.word("filling", "Method", fillingsFor(source.table));
  const last = form.settings.continuedTo.trim()
    ? form.number("continuedTo", "Last age", { check: POSITIVE.check })
    : undefined;
  return {
    source,
    table: callInOrder(EXPAND, [source.table, 1, last?.value, method.value]),
    inputs: [tableFact(source, "Made from"), method, ...(last ? [last] : [])],
    results: source.table.printed ? [livedLine(source)] : [],
    formula: ({ of }) => life("EXPAND", source.reference, 1, last && of(last), of(method)),
  };
}

export const yearlyPlan = (filled: NewTable, name: string): BookPlan =>
  newTablePlan(filled, { name, sheet: "Yearly table", title: "A yearly table, filled in from an abridged one" });
