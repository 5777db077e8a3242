// A table adjusted and improved, as a new named table that follows its inputs.
import { refuse, show } from "../../core/errors";
import { BASES } from "../../core/table/adjust";
import type { LifeTable } from "../../core/table/life-table";
import type { Scale } from "../../library";
import { callInOrder } from "../../library/define/call";
import { RATE } from "../../library/define/parameter";
import { ADJUST, IMPROVE } from "../../library/operations";
import { life } from "../../sheet/formula";
import type { BookPlan } from "../../sheet/plan";
import type { Area } from "../chosen-cells";
import { type Form, type Given, percent } from "../form";
import { chosen, type Settings } from "../settings";
import { type Source, tableFact } from "../source";
import { fact, type Line, type Names } from "./block";
import { type NewTable, newTablePlan } from "./new-table";

export const BASIS_FIELDS = [
  "basisTable",
  "basisBuiltIn",
  "multiple",
  "ageRating",
  "addition",
  "improvement",
  "scale",
  "baseYear",
  "year",
] as const satisfies (keyof Settings)[];

export const yearLabel = ({ improvedTo }: Settings): string =>
  chosen(improvedTo, BASES) === "cohort" ? "Year of birth" : "Year wanted";

export interface Basis extends NewTable {
  readonly table: LifeTable;
  readonly caution?: string;
  readonly isChanged: boolean;
}

/** A larger addition is likely to be one per 1,000. LIFE.ADJUST takes it, and so the pane only warns. */
const USUAL_ADDITION = 0.2;

const cautionOn = ({ label, value }: Given): string | undefined =>
  value > USUAL_ADDITION
    ? `${label} is ${show(value)}, and it is per unit. For ${show(value)} per 1,000, give ${show(value / 1000)}.`
    : undefined;

function scaleIn(form: Form, area: Area | null): { line: Line; scale: Scale } | undefined {
  if (area) return { line: fact("Improvement", area.reference, area.reference), scale: area.values };
  if (form.settings.improvement !== "flat") return undefined;
  const line = form.number("improvementRate", "Improvement a year", { check: RATE.check, look: percent });
  return { line, scale: line.value };
}

/** The table is adjusted first, so that a rate of improvement acts at the age that the life really has. */
export function basisIn(form: Form, source: Source, scaleArea: Area | null): Basis {
  if (source.mortality !== source.table)
    refuse("This is a select table. Take one life from it with LIFE.SELECT, and use those cells.");
  const changes: Given[] = [
    form.number("multiple", "Multiple of q", { check: ADJUST.parameters.multiple.check, blank: 1, look: percent }),
    form.number("ageRating", "Age rating, in years", { blank: 0 }),
    form.number("addition", "Addition to q", { blank: 0 }),
  ];
  const adjusted = {
    source,
    table: callInOrder(ADJUST, [source.table, ...changes.map(({ value }) => value)]),
    caution: cautionOn(changes[2]),
    isChanged: changes.some(({ isUsual }) => !isUsual),
    inputs: [tableFact(source, "Made from"), ...changes],
    formula: ({ of }: Names) => life("ADJUST", source.reference, ...changes.map(of)),
  };
  const improvement = scaleIn(form, scaleArea);
  if (!improvement) return adjusted;

  const from = form.number("baseYear", "Year of the table", { check: IMPROVE.parameters.baseYear.check });
  const to = form.number("year", yearLabel(form.settings), { check: IMPROVE.parameters.year.check });
  const basis = chosen(form.settings.improvedTo, BASES);
  const kind = fact("Improved for", basis === "cohort" ? "a year of birth" : "one calendar year", `"${basis}"`);
  const lines = [improvement.line, from, to, kind];
  return {
    ...adjusted,
    table: callInOrder(IMPROVE, [adjusted.table, improvement.scale, from.value, to.value, basis]) as LifeTable,
    isChanged: true,
    inputs: [...adjusted.inputs, ...lines],
    formula: (names) => life("IMPROVE", adjusted.formula(names), ...lines.map(names.of)),
  };
}

export const basisPlan = (basis: Basis, name: string): BookPlan =>
  newTablePlan(basis, { name, sheet: "Mortality basis", title: "A basis of mortality" });
