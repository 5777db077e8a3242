// Methods ranked by their error, for each quantity that can be compared.
import { namesOf } from "../../core/checks";
import type { Span, Tabulated } from "../../core/compare/ages";
import { compareIntegral, compareMu, compareYearsLived, LIVED_METHODS, MU_METHODS } from "../../core/compare/columns";
import { compareCubature } from "../../core/compare/cubature";
import {
  annuityByPolynomials,
  assuranceByPolynomials,
  type ByAge,
  livedByPolynomials,
  muByPolynomials,
} from "../../core/compare/polynomials";
import type { Comparison } from "../../core/compare/rank";
import type { Judged } from "../../core/compare/standings";
import {
  distanceFrom,
  isAstray,
  roundingEffect,
  tabulatedDoubt,
  tooLikeReference,
  trustIn,
} from "../../core/compare/trust";
import { spacingOf } from "../../core/cubature/grid";
import { CUBATURE_METHODS, CUBATURE_NAMES } from "../../core/cubature/methods";
import { RULES } from "../../core/numeric/rules";
import type { LifeTable } from "../../core/table/life-table";
import { TABULATED } from "../arguments/by-age";
import { CUBATURE_METHOD, RULE } from "../arguments/rules";
import { ULTIMATE } from "../arguments/tables";
import { type Checked, operation } from "../define/operation";
import {
  areSeveralNames,
  choice,
  data,
  NOT_NEGATIVE,
  optional,
  type Parameter,
  POSITIVE,
  RATE,
} from "../define/parameter";

/** Several methods, or one alone. Which of them are allowed depends on the quantity. */
const METHODS: Parameter<unknown[], "data"> = {
  ...data((_, value) => (areSeveralNames(value) ? value : [value])),
  choices: [...new Set([...CUBATURE_NAMES, ...MU_METHODS, ...LIVED_METHODS])],
};

export const QUESTION = {
  table: ULTIMATE,
  i: RATE,
  n: optional(POSITIVE, undefined),
  tabulated: optional(TABULATED, undefined),
  methods: optional(METHODS, undefined),
  firstAge: optional(NOT_NEGATIVE, undefined),
  lastAge: optional(POSITIVE, undefined),
};

interface Subject<T> {
  readonly method: Parameter<T>;
  readonly all: readonly T[];
  rank(table: LifeTable, delta: number, n: number, methods: readonly T[], tabulated: Tabulated, span: Span): Comparison;
  /** The reference again, without the smooth model. */
  check(table: LifeTable, delta: number, n: number): ByAge;
  /** The methods sample the very curve that the reference integrates, so it can judge them at any spacing. */
  readonly isSampled?: boolean;
}

/** Judging works a method out many times over, so it is left until it is asked for. */
interface Compared {
  readonly comparison: Comparison;
  judged(): Judged;
}

const comparing =
  <T extends string | { name: string }>({ method, all, rank, check, isSampled }: Subject<T>) =>
  ({ table, i, tabulated, firstAge, lastAge, ...asked }: Checked<typeof QUESTION>): Compared => {
    const methods = asked.methods?.map((one) => method.check("method", one)) ?? all;
    const [delta, n] = [Math.log1p(i), spacingOf(table, asked.n)];
    const comparison = rank(table, delta, n, methods, tabulated, { firstAge, lastAge });
    const { ages, scores } = comparison;

    function judged(): Judged {
      const polynomials = check(table, delta, n);
      const astray = tabulated && isAstray(comparison, polynomials);
      const unranked = tabulated || isSampled ? "none" : tooLikeReference(table, n, comparison);
      // An unranked smooth moves with the reference, and would hide the rounding.
      const { name } = scores.find((score) => unranked === "none" || score.name !== "smooth") ?? scores[0];
      const closest = methods.filter((one) => (typeof one === "string" ? one : one.name) === name);
      const sameAges = { firstAge: ages[0], lastAge: ages.at(-1) };
      const rounding = roundingEffect(
        table,
        (other) => rank(other, delta, n, closest, tabulated, sameAges).scores[0].errors,
      );
      const doubt = tabulated ? tabulatedDoubt(comparison, tabulated) : distanceFrom(comparison, polynomials);
      return { ...comparison, trust: { ...trustIn(comparison, doubt, rounding, unranked), isAstray: astray } };
    }
    return { comparison, judged };
  };

export const COMPARISONS = {
  assurance: comparing({
    method: CUBATURE_METHOD,
    all: CUBATURE_METHODS,
    rank: (table, delta, n, methods, ...rest) => compareCubature(table, delta, n, methods, "assurance", ...rest),
    check: assuranceByPolynomials,
  }),
  annuity: comparing({
    method: CUBATURE_METHOD,
    all: CUBATURE_METHODS,
    rank: (table, delta, n, methods, ...rest) => compareCubature(table, delta, n, methods, "annuity", ...rest),
    check: annuityByPolynomials,
  }),
  mu: comparing({
    method: choice(MU_METHODS),
    all: MU_METHODS,
    rank: (table, _, ...rest) => compareMu(table, ...rest),
    check: muByPolynomials,
  }),
  lived: comparing({
    method: choice(LIVED_METHODS),
    all: LIVED_METHODS,
    rank: (table, _, ...rest) => compareYearsLived(table, ...rest),
    check: (table, _, n) => livedByPolynomials(table, n),
  }),
  integral: comparing({
    method: RULE,
    all: RULES,
    rank: compareIntegral,
    check: assuranceByPolynomials,
    isSampled: true,
  }),
};

export type Quantity = keyof typeof COMPARISONS;

export const QUANTITY = optional(choice(namesOf(COMPARISONS)), "assurance");

/** For the pane, which lists a method that is refused beside the rest. */
export const JUDGED = operation({ ...QUESTION, quantity: QUANTITY }, (question) =>
  COMPARISONS[question.quantity](question).judged(),
);
