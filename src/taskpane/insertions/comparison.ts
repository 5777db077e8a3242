// What Compare can compare, and each comparison as live formulas.
import { agesInWords, type Span } from "../../core/compare/ages";
import { coarseTable, LIVED_METHODS, MU_METHODS, ordinateTimes } from "../../core/compare/columns";
import type { Judged } from "../../core/compare/standings";
import { cautionOn } from "../../core/compare/trust";
import { CUBATURE_NAMES } from "../../core/cubature/methods";
import { show } from "../../core/errors";
import { type Rule, RULE_NAMES } from "../../core/numeric/rules";
import { JUDGED, type Quantity } from "../../library/cubature/comparisons";
import { call } from "../../library/define/call";
import { type Content, formula, life, literal, quoted } from "../../sheet/formula";
import { decimals, LEFT, RIGHT, SCIENTIFIC } from "../../sheet/looks";
import type { Area } from "../chosen-cells";
import type { Family } from "../explanations";
import type { Given } from "../form";
import { type Source, tableFact } from "../source";
import { type Block, builtIn, fact, type Line, type Names, spacingFact } from "./block";
import { livesLook } from "./native-table";
import { ruleText } from "./quadrature";

export interface Question {
  readonly source: Source;
  /** Only for a quantity that is discounted. */
  readonly interest?: Given;
  readonly n: number;
  readonly span?: Span;
  readonly methods: readonly string[];
  readonly own?: Rule;
  readonly tabulated?: { readonly area: Area; readonly values: ReadonlyMap<number, number> };
}

/** With the rate of interest as a formula refers to it. */
type Written = Question & { readonly i?: string };

export interface QuantityEntry {
  readonly name: Quantity;
  readonly label: string;
  readonly symbol: string;
  readonly family: Family;
  readonly methods: readonly string[];
  /** Those listed at first: ours, the papers', and what a textbook would use. */
  readonly main: readonly string[];
  /** It is discounted, and a user's own rule can be among its methods. */
  readonly byRules: boolean;
  compare(question: Question): Judged;
  /** Formulas for a method's estimate and for the reference, at an age that stands in `cell`. */
  estimate(question: Written, method: string, age: number, cell: string): string;
  reference(question: Written, age: number, cell: string): string;
}

const textFor = ({ own }: Question, method: string): string => (own && method === own.name ? ruleText(own) : method);
const argumentFor = (question: Question, method: string): string => quoted(textFor(question, method));

const comparing =
  (quantity: Quantity) =>
  (question: Question): Judged => {
    const { source, interest, n, span, tabulated } = question;
    const truth = tabulated && { ages: [...tabulated.values.keys()], values: [...tabulated.values.values()] };
    const methods = question.methods.map((method) => textFor(question, method));
    return call(
      JUDGED,
      { table: source.table, i: interest?.value ?? 0 },
      { n, tabulated: truth, methods, ...span, quantity },
    );
  };

/** The table as a function with an age takes it, which for a select table must be its ultimate column. */
const ultimate = ({ source }: Question): string =>
  source.mortality === source.table ? source.reference : life("TABLE", source.reference);
const coarse = ({ source, n }: Question): string =>
  life("EXPAND", source.reference, n, coarseTable(source.table, n).lastAge);

const continuous = (name: string) => (question: Written, _: number, cell: string) =>
  life(name, ultimate(question), cell, question.i, undefined, quoted("continuous"));

const byCubature = (quantity: "assurance" | "annuity", label: string, symbol: string): QuantityEntry => ({
  name: quantity,
  label,
  symbol,
  family: "cubature",
  methods: CUBATURE_NAMES,
  main: ["smooth", "phillips", "simpson", "histogram"],
  byRules: true,
  compare: comparing(quantity),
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
    name: "mu",
    label: "μ, the force of mortality",
    symbol: "μ",
    family: "mu",
    methods: MU_METHODS,
    main: ["smooth", "lagrange5", "lagrange3", "constant"],
    byRules: false,
    compare: comparing("mu"),
    estimate: (q, method, _, cell) =>
      method.startsWith("lagrange")
        ? life("MU_LAGRANGE", coarse(q), method.slice("lagrange".length), undefined, cell)
        : life("MU", coarse(q), cell, quoted(method)),
    reference: (q, _, cell) => life("MU", ultimate(q), cell),
  },
  lived: {
    name: "lived",
    label: "L, the years lived in each group",
    symbol: "L",
    family: "lived",
    methods: LIVED_METHODS,
    main: ["smooth", "wickens", "udd", "constant"],
    byRules: false,
    compare: comparing("lived"),
    estimate: (q, method, age, cell) =>
      method === "wickens"
        ? `INDEX(${life("YEARS_LIVED", coarse(q))},${coarseTable(q.source.table, q.n).rowOf(age) + 2},1)`
        : lived(q, coarse(q), age, cell, method),
    reference: (q, age, cell) => lived(q, ultimate(q), age, cell, "smooth"),
  },
  integral: {
    name: "integral",
    label: "An integral: Ā from the curve of deaths",
    symbol: "Ā",
    family: "rule",
    methods: RULE_NAMES,
    main: ["trapezoid", "simpson", "hardy", "wickens2"],
    byRules: true,
    compare: comparing("integral"),
    estimate(q, method, age, cell) {
      const times = ordinateTimes(q.source.table, q.n, age);
      const alive = life("SURVIVAL", ultimate(q), cell, `{${times.join(";")}}`);
      const ordinates = `${alive}*${life("MU", ultimate(q), `{${times.map((t) => age + t).join(";")}}`)}`;
      return life("QUAD", ordinates, q.n, argumentFor(q, method), quoted("zero"), q.i);
    },
    reference: continuous("ASSURANCE"),
  },
} satisfies Record<Quantity, QuantityEntry>;

/** True values hold at one rate of interest, so beside them the rate is no input. */
function linesOf(
  { source, interest, n, tabulated }: Question,
  { ages, trust }: Judged,
): { inputs: Line[]; rate?: Line } {
  const rate =
    interest && tabulated ? builtIn("Interest", `${show(100 * interest.value)}%`, literal(interest.value)) : interest;
  const truth = tabulated
    ? fact("True values", tabulated.area.reference)
    : fact("Reference", "The smooth model on every row");
  const caution = cautionOn(trust);
  const inputs = [tableFact(source), spacingFact(n), fact("Compared at", agesInWords(ages)), truth];
  return { inputs: [...inputs, ...(caution ? [fact("Caution", caution)] : []), ...(rate ? [rate] : [])], rate };
}

/** Each method's value at each age, beside the reference. */
export function valuesBlock(quantity: QuantityEntry, question: Question, judged: Judged): Block {
  const { ages, truth, scores } = judged;
  const { inputs, rate } = linesOf(question, judged);
  const written = ({ of }: Names): Written => ({ ...question, i: rate && of(rate) });
  const estimates = scores.map(({ name }) => [
    name,
    (row: number, names: Names) => formula(quantity.estimate(written(names), name, ages[row], names.cell("age", row))),
  ]);
  const reference = (row: number, names: Names): Content =>
    question.tabulated ? truth[row] : formula(quantity.reference(written(names), ages[row], names.cell("age", row)));
  const look = quantity.symbol === "L" ? livesLook(question.source) : decimals(7);
  return {
    name: "Comparison",
    title: `${quantity.label}, by each method`,
    inputs,
    table: {
      rows: ages.length,
      columns: { age: (row) => ages[row], reference, ...Object.fromEntries(estimates) },
      look: (column) => (column === "age" ? RIGHT : look),
    },
  };
}

/** The margin of a tie, from a formula for LIFE.COMPARE's report on its reference. */
export const marginLine = (report: (names: Names) => string, look = SCIENTIFIC): Line => ({
  label: "Tied within",
  role: "step",
  content: (names) => formula(`INDEX(${report(names)},4,2)`),
  look,
  hint: "The doubt in what the errors are measured from, and what the table's rounding can do",
});

/** The ranking and how far it can be trusted, by LIFE.COMPARE. */
export function rankingBlock({ name, symbol, methods: all }: QuantityEntry, question: Question, judged: Judged): Block {
  const [{ source, n, tabulated }, { ages, scores }] = [question, judged];
  const { inputs, rate } = linesOf(question, judged);
  const methods = `{${scores.map((score) => argumentFor(question, score.name)).join(";")}}`;
  const asked = [n, tabulated?.area.reference, methods, ages[0], ages.at(-1)];
  const report =
    (which: string) =>
    ({ of }: Names): string =>
      life("COMPARE", source.reference, rate ? of(rate) : 0, ...asked, quoted(which), quoted(name));
  const among = fact("Ranked among", `The methods below: ${scores.length} of ${all.length + (question.own ? 1 : 0)}`);
  const error = symbol === "L" ? livesLook(source) : SCIENTIFIC;
  const doubt: Line = {
    label: `Doubt in the ${tabulated ? "true values" : "reference"}`,
    role: "step",
    content: (names) => formula(`INDEX(${report("reference")(names)},2,2)`),
    look: error,
    hint: tabulated ? "Half a unit in their last place" : "Its distance from polynomials through every row",
  };
  return {
    name: "Comparison",
    title: `Methods ranked by their error in ${symbol}, and the error at each age`,
    inputs: [...inputs, among],
    results: [doubt, marginLine(report("reference"), error)],
    spill: {
      formula: report("ranks"),
      rows: scores.length + 1,
      looks: [LEFT, error, error, RIGHT, RIGHT, RIGHT, RIGHT, ...ages.map(() => error)],
    },
  };
}
