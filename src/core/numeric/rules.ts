import Fraction from "fraction.js";
import { refuse } from "../errors";
import { MAX_POINTS } from "../limits";
import { largest, sum, tabulate } from "./arrays";
import {
  differenceStencil,
  exactAreaWeights,
  factorise,
  ONE,
  rationalise,
  scale,
  toNumbers,
  total,
  whole,
  ZERO,
} from "./exact";
import { legendre } from "./gauss";

/** A rule for equally spaced ordinates, with h = 1. */
export interface Rule {
  readonly name: string;
  /** A `panel` is replicated; `once` covers the rest of life; `ends` corrects each end of the trapezoid. */
  readonly form: "panel" | "once" | "ends";
  readonly exact: readonly Fraction[];
  readonly weights: readonly number[];
  /** The highest degree that it integrates exactly. A rule used once has no interval, and so none. */
  readonly degree: number | undefined;
  readonly source: string;
}

const MAX_PANEL = 101;

/** The interpolatory rule on these ordinates of a panel. */
function through(...nodes: number[]): Fraction[] {
  const intervals = nodes[nodes.length - 1];
  const weights = exactAreaWeights(nodes, intervals);
  return tabulate(intervals + 1, (k) => weights[nodes.indexOf(k)] ?? ZERO);
}

const cotes = (intervals: number): Fraction[] => through(...tabulate(intervals + 1, (k) => k));

/** Weights in these proportions, scaled to integrate a constant. */
const inRatio = (terms: readonly Fraction[]): Fraction[] =>
  scale(terms, new Fraction(terms.length - 1).div(total(terms)));

const ratio = (...terms: number[]): Fraction[] => inRatio(whole(terms));

const sparse = (intervals: number, terms: Record<number, number>): Fraction[] =>
  ratio(...tabulate(intervals + 1, (k) => terms[k] ?? 0));

/** What Gregory's formula adds to the trapezoid's first weights, with differences up to `order`. */
export function gregoryCorrections(order: number): Fraction[] {
  const corrections = tabulate(order + 1, () => ZERO);
  for (let r = 1; r <= order; r++) {
    // The coefficient of Δʳ is −∫₀¹ C(t, r+1) dt, and that binomial is the last of Lagrange's polynomials on 0 … r+1.
    const coefficient = exactAreaWeights(
      tabulate(r + 2, (k) => k),
      1,
    )[r + 1].neg();
    differenceStencil(r).forEach((term, k) => (corrections[k] = corrections[k].add(term.mul(coefficient))));
  }
  return corrections;
}

/**
 * Tested on Legendre's polynomials, which stay within ±1, so that weights rounded to a double still show their degree.
 */
function panelDegree(weights: readonly number[]): number {
  const rounding = 1e-12 * sum(weights.map(Math.abs));
  const error = (n: number): number =>
    sum(weights.map((weight, k) => weight * legendre(n, (2 * k) / (weights.length - 1) - 1)[0]));
  let degree = 0;
  while (degree < weights.length && Math.abs(error(degree + 1)) < rounding) degree++;
  return degree;
}

function rule(name: string, exact: Fraction[], source: string, form: Rule["form"] = "panel"): Rule {
  const weights = toNumbers(exact);
  if (form === "panel") return { name, form, exact, weights, source, degree: panelDegree(weights) };
  // End corrections are at their weakest on the fewest ordinates, where they make Cotes's rule.
  const degree = form === "ends" ? panelDegree(toNumbers(cotes(exact.length - 1))) : undefined;
  return { name, form, exact, weights, source, degree };
}

const HARDY = through(0, 1, 3, 5, 6);

export const RULES: readonly Rule[] = [
  rule("trapezoid", cotes(1), "Phillips §9"),
  rule("simpson", cotes(2), "Cavalieri 1639, Simpson 1743; Phillips §15"),
  rule("three-eighths", cotes(3), "Newton; Phillips §15"),
  rule("boole", cotes(4), "Phillips's reply to the discussion"),
  rule("cotes5", cotes(5), "Cotes, recalled by Bizley 1946; Phillips §26"),
  rule("weddle", ratio(1, 5, 1, 6, 1, 5, 1), "Weddle; Phillips §§15, 25"),
  rule("hardy", HARDY, "Hardy 1883, H 37, replicated as HK 38; Phillips §§17–18"),
  rule("nugget", through(0, 1, 3, 5, 7, 9, 10), "Woolhouse 1888, W 10; Phillips §23"),
  rule("wickens1", ratio(1, 2, 3, 2, 1), "Wickens 1923; Phillips §24"),
  rule("wickens2", ratio(11, 44, 25, 40, 25, 44, 11), "Wickens 1923; Phillips §25"),
  rule("shovelton", ratio(8, 35, 15, 35, 15, 36, 15, 35, 15, 35, 8), "Shovelton; Phillips §26"),
  rule("hardy22", sparse(22, { 1: 23, 5: 48, 11: 58, 17: 48, 21: 23 }), "Hardy 1883, H 1; Phillips §16"),
  rule("hardy19", sparse(19, { 4: 1, 15: 1 }), "Hardy 1883; Phillips's written reply"),
  rule("king", [...HARDY.slice(0, 6), HARDY[6].mul(2), HARDY[1]], "King 1887, 39(a); Phillips §20", "once"),
  rule(
    "gregory",
    gregoryCorrections(4).map((c, k) => c.add(k ? ONE : ONE.div(2))),
    "Gregory; Phillips §26",
    "ends",
  ),
];

export const RULE_NAMES = RULES.map(({ name }) => name);

export const ruleNamed = (name: string): Rule =>
  RULES.find((one) => one.name === name) ??
  refuse(`There is no rule "${name}". Choose one of: ${RULE_NAMES.join(", ")}.`);

/** A rule from one panel's weights, in any scale. */
export function ownRule(terms: readonly number[]): Rule {
  if (terms.length < 2 || terms.length > MAX_PANEL)
    refuse(`rule has ${terms.length} weights. Give from 2 to ${MAX_PANEL}.`);
  const size = largest(terms.map(Math.abs));
  if (!(Math.abs(sum(terms)) > 1e-9 * size))
    refuse("The rule's weights add up to 0. Give weights with a positive total.");
  const own = rule("own", inRatio(terms.map((term) => rationalise(term / size))), "Your own weights");
  return { ...own, degree: Math.min(own.degree ?? 0, MAX_POINTS) };
}

/** The rule, if it has a panel that `purpose` can work on. */
export function checkPanel(one: Rule, purpose: string): Rule {
  if (one.form === "panel") return one;
  return refuse(
    `rule is ${one.name}, which has no repeating panel, so it has no ${purpose}. LIFE.RULE_SCHEDULE lists its weights.`,
  );
}

/** Such as "3/8 × (1, 3, 3, 1)". */
export function describeWeights({ exact, form }: Rule): string {
  const { factor, terms } = factorise(form === "ends" ? [...exact, ONE] : exact);
  return `${factor.toFraction()} × (${terms.join(", ")}${form === "ends" ? ", …" : ""})`;
}
