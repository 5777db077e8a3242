// What Compare can compare, and each comparison as live formulas.
import {
  coarseTable,
  compareIntegral,
  compareMu,
  compareYearsLived,
  LIVED_METHODS,
  MU_METHODS,
  ordinateTimes,
} from "../../core/compare/columns";
import { compareCubature } from "../../core/compare/cubature";
import type { Comparison } from "../../core/compare/rank";
import { CUBATURE_METHODS, CUBATURE_NAMES, type CubatureMethod, isRule } from "../../core/cubature/methods";
import { forceOfInterest } from "../../core/numeric/interest";
import { type Rule, RULE_NAMES } from "../../core/numeric/rules";
import { type Content, formula, life, quoted } from "../../sheet/formula";
import type { Area } from "../chosen-cells";
import type { Source } from "../source";
import { blockOf, type Insertion, type Names, spillOf } from "./insertion";
import { ruleArgument } from "./quadrature";

export interface Question {
  readonly source: Source;
  readonly i: number;
  readonly n: number;
  readonly methods: readonly string[];
  readonly own?: Rule;
  readonly tabulated?: { readonly area: Area; readonly values: ReadonlyMap<number, number> };
}

export interface QuantityEntry {
  readonly label: string;
  readonly symbol: string;
  readonly methods: readonly string[];
  /** It is discounted, and a user's own rule can be among its methods. */
  readonly byRules: boolean;
  compare(question: Question): Comparison;
  /** Formulas for a method's estimate and for the reference, at an age that stands in `cell`. */
  estimate(question: Question, method: string, age: number, cell: string): string;
  reference(question: Question, age: number, cell: string): string;
}

const methodsOf = ({ methods, own }: Question): CubatureMethod[] =>
  [...CUBATURE_METHODS, ...(own ? [own] : [])].filter(({ name }) => methods.includes(name));
const argumentFor = ({ own }: Question, method: string): string =>
  own && method === own.name ? ruleArgument(own) : quoted(method);

/** The table as a function with an age takes it, which for a select table must be its ultimate column. */
const ultimate = ({ source }: Question): string =>
  source.mortality === source.table ? source.reference : life("TABLE", source.reference);
const coarse = ({ source, n }: Question): string =>
  life("EXPAND", source.reference, n, coarseTable(source.table, n).lastAge);

const continuous = (name: string) => (question: Question, _: number, cell: string) =>
  life(name, ultimate(question), cell, question.i, undefined, quoted("continuous"));

const byCubature = (quantity: "assurance" | "annuity", label: string, symbol: string): QuantityEntry => ({
  label,
  symbol,
  methods: CUBATURE_NAMES,
  byRules: true,
  compare: (q) =>
    compareCubature(q.source.table, forceOfInterest(q.i), q.n, methodsOf(q), quantity, q.tabulated?.values),
  estimate: (q, method, _, cell) =>
    life(
      quantity === "annuity" ? "CUBATURE_ANNUITY" : "CUBATURE_ABAR",
      q.source.reference,
      q.i,
      q.n,
      argumentFor(q, method),
      undefined,
      cell,
    ),
  reference: continuous(quantity.toUpperCase()),
});

/** L for the n years from an age is l there times the temporary expectation of life. */
const lived = (q: Question, table: string, age: number, cell: string, method: string): string =>
  `INDEX(${coarse(q)},${coarseTable(q.source.table, q.n).rowOf(age) + 2},2)*${life("EXPECTANCY", table, cell, undefined, q.n, quoted(method))}`;

export const QUANTITIES = {
  assurance: byCubature("assurance", "Ā, the assurance", "Ā"),
  annuity: byCubature("annuity", "ā, the annuity", "ā"),
  mu: {
    label: "μ, the force of mortality",
    symbol: "μ",
    methods: MU_METHODS,
    byRules: false,
    compare: (q) => compareMu(q.source.table, q.n, q.methods, q.tabulated?.values),
    estimate: (q, method, _, cell) =>
      method.startsWith("lagrange")
        ? life("MU_LAGRANGE", coarse(q), method.slice("lagrange".length), undefined, cell)
        : life("MU", coarse(q), cell, quoted(method)),
    reference: (q, _, cell) => life("MU", ultimate(q), cell),
  },
  lived: {
    label: "L, the years lived in each group",
    symbol: "L",
    methods: LIVED_METHODS,
    byRules: false,
    compare: (q) => compareYearsLived(q.source.table, q.n, q.methods, q.tabulated?.values),
    estimate: (q, method, age, cell) =>
      method === "wickens"
        ? `INDEX(${life("YEARS_LIVED", coarse(q))},${coarseTable(q.source.table, q.n).rowOf(age) + 2},1)`
        : lived(q, coarse(q), age, cell, method),
    reference: (q, age, cell) => lived(q, ultimate(q), age, cell, "smooth"),
  },
  integral: {
    label: "An integral: Ā from the curve of deaths",
    symbol: "Ā",
    methods: RULE_NAMES,
    byRules: true,
    compare: (q) =>
      compareIntegral(q.source.table, forceOfInterest(q.i), q.n, methodsOf(q).filter(isRule), q.tabulated?.values),
    estimate(q, method, age, cell) {
      const times = ordinateTimes(q.source.table, q.n, age);
      const alive = life("SURVIVAL", ultimate(q), cell, `{${times.join(";")}}`);
      const ordinates = `${alive}*${life("MU", ultimate(q), `{${times.map((t) => age + t).join(";")}}`)}`;
      return life("QUAD", ordinates, q.n, argumentFor(q, method), quoted("zero"), q.i);
    },
    reference: continuous("ASSURANCE"),
  },
} satisfies Record<string, QuantityEntry>;

/** Each method's value at each age, beside the reference. */
export function valuesInsertion(
  quantity: QuantityEntry,
  question: Question,
  { ages, truth, scores }: Comparison,
): Insertion {
  const estimates = scores.map(({ name }) => [
    name,
    (row: number, { cell }: Names) => formula(quantity.estimate(question, name, ages[row], cell("age", row))),
  ]);
  const reference = (row: number, { cell }: Names): Content =>
    question.tabulated ? truth[row] : formula(quantity.reference(question, ages[row], cell("age", row)));
  return {
    name: "Comparison",
    reads: [question.source.range?.area.place, question.tabulated?.area.place],
    at: blockOf({
      rows: ages.length,
      columns: { age: (row) => ages[row], reference, ...Object.fromEntries(estimates) },
    }),
  };
}

/** The ranking of methods for Ā, as one call of LIFE.COMPARE. */
export function rankingInsertion(question: Question, { ages, scores }: Comparison): Insertion {
  const { source, i, n, tabulated } = question;
  const methods = `{${scores.map(({ name }) => argumentFor(question, name)).join(";")}}`;
  const text = life("COMPARE", source.reference, i, n, tabulated?.area.reference, methods);
  return spillOf(
    "Comparison",
    text,
    [scores.length + 1, ages.length + 3],
    source.range?.area.place,
    tabulated?.area.place,
  );
}
