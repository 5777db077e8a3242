// A table made from others, as a new named table that follows its inputs.
import { refuse, show } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import type { LifeTable } from "../../core/table/life-table";
import { callInOrder } from "../../library/define/call";
import { ADJUST, BLEND, GENERATIONAL, IMPROVE, SPLICE } from "../../library/operations";
import { life, quoted } from "../../sheet/formula";
import type { BookPlan } from "../../sheet/plan";
import type { Area } from "../chosen-cells";
import { type Form, type Given, percent } from "../form";
import { baseYearIn, type ImprovementFields, scaleIn } from "../improvement";
import { chosen, type Settings } from "../settings";
import { type Source, tableFact } from "../source";
import { typedShare } from "../typed";
import { fact, type Line, named, type Names } from "./block";
import { generationalPlan, spanOf } from "./generational";
import { newTablePlan } from "./new-table";
import { unlessEmpty } from "./references";

export const BASIS_METHODS = ["adjust", "generational", "splice", "blend", "grid"] as const;

export const BASIS_FIELDS = [
  "basisTable",
  "basisBuiltIn",
  "otherTable",
  "otherBuiltIn",
  "multiple",
  "ageRating",
  "addition",
  "improvement",
  "scale",
  "baseYear",
  "year",
] as const satisfies (keyof Settings)[];

export const BASIS_IMPROVEMENT = {
  choice: "improvement",
  scale: { name: "scale", label: "Improvement" },
  rate: { name: "improvementRate", label: "Improvement a year" },
  baseYear: { name: "baseYear", label: "Year of the table" },
} as const satisfies ImprovementFields;

const improvedTo = (settings: Settings): "period" | "cohort" => chosen(settings.improvedTo, ["period", "cohort"]);

export const yearLabel = (settings: Settings): string =>
  improvedTo(settings) === "cohort" ? "Year of birth" : "Year wanted";

export interface Basis {
  /** The name of what it is made from. */
  readonly name: string;
  /** The life tables that it is made from. A grid is not one. */
  readonly sources: readonly Source[];
  /** How the second of them comes in. */
  readonly joined?: string;
  readonly table: LifeTable | GenerationalTable;
  readonly inputs: readonly Line[];
  formula(names: Names): string;
  readonly caution?: string;
  readonly isChanged: boolean;
}

/** A larger addition is likely to be one per 1,000. LIFE.ADJUST takes it, and so the pane only warns. */
const USUAL_ADDITION = 0.2;

const cautionOn = ({ label, value }: Given): string | undefined =>
  value > USUAL_ADDITION
    ? `${label} is ${show(value)}, and it is per unit. For ${show(value)} per 1,000, give ${show(value / 1000)}.`
    : undefined;

const aggregateOf = ({ mortality, table, name }: Source): LifeTable =>
  mortality === table
    ? table
    : refuse(`${name} is a select table. Take one life from it with LIFE.SELECT, and use those cells.`);

const valuationYearIn = (form: Form): Given =>
  form.number("valuationYear", "Valuation year", { check: IMPROVE.parameters.year.check });

function adjustedIn(form: Form, source: Source): Basis {
  const changes: Given[] = [
    form.number("multiple", "Multiple of q", { check: ADJUST.parameters.multiple.check, blank: 1, look: percent }),
    form.number("ageRating", "Age rating, in years", { blank: 0 }),
    form.number("addition", "Addition to q", { blank: 0 }),
  ];
  return {
    name: source.name,
    sources: [source],
    table: callInOrder(ADJUST, [aggregateOf(source), ...changes.map(({ value }) => value)]),
    caution: cautionOn(changes[2]),
    isChanged: changes.some(({ isUsual }) => !isUsual),
    inputs: [tableFact(source, "Made from"), ...changes],
    formula: ({ of }) => life("ADJUST", source.reference, ...changes.map(of)),
  };
}

const IMPROVED_FOR = { period: "one calendar year", cohort: "a year of birth", generational: "every year of birth" };

/** The table is adjusted first, so that a rate of improvement acts at the age that the life really has. */
export function basisIn(form: Form, source: Source, scaleArea: Area | null): Basis {
  const { settings } = form;
  const basis = settings.basisMethod === "generational" ? "generational" : improvedTo(settings);
  const [adjusted, scale] = [adjustedIn(form, source), scaleIn(form, BASIS_IMPROVEMENT, scaleArea)];
  if (!scale) return basis === "generational" ? refuse("Choose a scale to improve it by, or one rate.") : adjusted;

  const from = baseYearIn(form, BASIS_IMPROVEMENT);
  const to =
    basis === "generational"
      ? valuationYearIn(form)
      : form.number("year", yearLabel(settings), { check: IMPROVE.parameters.year.check });
  const lines = [scale, from, to, fact("Improved for", IMPROVED_FOR[basis], quoted(basis))];
  return {
    ...adjusted,
    table: callInOrder(IMPROVE, [adjusted.table, scale.value, from.value, to.value, basis]),
    isChanged: true,
    inputs: [...adjusted.inputs, ...lines],
    formula: (names) => life("IMPROVE", adjusted.formula(names), ...lines.map(names.of)),
  };
}

/** The two ways to make one table of two, each with the label of the second and the figure that it asks for. */
export const JOINS = {
  splice: {
    operation: SPLICE,
    verb: "spliced to",
    other: "Then change to",
    name: "spliceAge",
    label: "Age of the change",
  },
  blend: {
    operation: BLEND,
    verb: "blended with",
    other: "Blend it with",
    name: "weight",
    label: "Weight of the first",
  },
} as const;

/** So many letters of each table's name leave room for both in the new one's. */
const SHARE_OF_NAME = 12;

export function joinedIn(form: Form, join: keyof typeof JOINS, source: Source, other: Source | null): Basis {
  if (!other) return refuse(`Choose the second table to ${join}.`);
  const { operation, verb, other: otherLabel, name, label } = JOINS[join];
  const figure = form.number(
    name,
    label,
    join === "blend"
      ? { check: BLEND.parameters.weight.check, parse: typedShare, look: percent }
      : { check: SPLICE.parameters.age.check },
  );
  const select = [source, other].find(({ mortality, table }) => mortality !== table);
  const lines = [tableFact(source, "Made from"), tableFact(other, otherLabel), figure];
  return {
    name: [source, other].map((one) => one.name.split(",")[0].slice(0, SHARE_OF_NAME)).join(" and "),
    sources: [source, other],
    joined: `${verb} ${other.name}`,
    table: callInOrder(operation, [source.mortality, other.mortality, figure.value]),
    caution: select && `${select.name} is a select table, and only its ultimate rates are used.`,
    isChanged: true,
    inputs: lines,
    formula: ({ of }) => life(join.toUpperCase(), ...lines.map(of)),
  };
}

export const ACROSS = { "": "As its corner says", year: "Calendar years", born: "Years of birth" };

export function fromGridIn(form: Form, grid: Area | null): Basis {
  if (!grid) return refuse("Import a grid of rates by age and year, or select one in the sheet.");
  const [year, across] = [valuationYearIn(form), chosen(form.settings.across, ["", "year", "born"])];
  const lines = [
    named("Made from", grid.reference),
    year,
    ...(across ? [fact("Across the grid", ACROSS[across], quoted(across))] : []),
  ];
  return {
    name: grid.reference,
    sources: [],
    table: callInOrder(GENERATIONAL, [grid.values, year.value, across || undefined]),
    isChanged: true,
    inputs: lines,
    formula: ({ of }) => life("GENERATIONAL", ...lines.map(of)),
  };
}

/** The table is used far from its inputs, so one that is cleared must not pass for 0 or for the function's default. */
const ifFilled = (names: Names): Names => ({
  ...names,
  of: (line) => (line.role === "input" ? unlessEmpty(names.of(line)) : names.of(line)),
});

export function basisPlan(basis: Basis, name: string): BookPlan {
  const {
    sources: [source],
    joined,
    table,
    inputs,
  } = basis;
  const formula = (names: Names): string => basis.formula(ifFilled(names));
  if (!(table instanceof GenerationalTable))
    return newTablePlan(
      { source, joined, table, inputs, formula },
      { name, sheet: "Mortality basis", title: "A basis of mortality" },
    );
  const words = { name, sheet: "Generational table", title: "A generational table" };
  return generationalPlan({ inputs, formula, span: spanOf(table) }, words);
}
