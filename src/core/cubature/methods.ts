import { namesOf } from "../checks";
import { type Rule, RULE_NAMES, ruleNamed } from "../numeric/rules";

/** Fits a polynomial u to some neighbouring slabs, and integrates vᵗu. */
export interface SlabMethod {
  readonly name: string;
  /** How many slabs u is fitted to, which is one more than its degree. */
  readonly slabs: number;
  /** The rule applied to the discounted ordinates of u. Without one, vᵗ is kept exact. */
  readonly rule?: Rule;
  /** The slabs do not form panels: each has its own u, through it and its neighbours. */
  readonly sliding?: boolean;
  readonly source: string;
}

const SLAB_METHODS = {
  phillips: { slabs: 2, rule: ruleNamed("simpson"), source: "Phillips §§32–34: u linear, by Simpson's rule" },
  mean: { slabs: 1, rule: ruleNamed("trapezoid"), source: "Phillips §10: each slab times its mean v" },
  histogram: { slabs: 1, source: "Martin: u constant, vᵗ exact" },
  moments: { slabs: 2, source: "Phillips §51 and Beard: u linear, vᵗ exact" },
  central: { slabs: 3, sliding: true, source: "Martin: u quadratic through each slab and its neighbours, vᵗ exact" },
  bayley: { slabs: 3, source: "Bayley: u quadratic, vᵗ exact" },
  perks: { slabs: 3, rule: ruleNamed("three-eighths"), source: "Perks: u quadratic, by the three-eighths rule" },
  perks6: { slabs: 6, rule: ruleNamed("weddle"), source: "Perks: u of degree 5, by Weddle's rule" },
} satisfies Record<string, Omit<SlabMethod, "name">>;

const SMOOTH = { name: "smooth", source: "ln μ as a cubic spline through the same values of l" } as const;

/** A rule stands for ā by that rule, converted to Ā. */
export type CubatureMethod = SlabMethod | Rule | typeof SMOOTH;

export const CUBATURE_METHODS: readonly CubatureMethod[] = [
  ...namesOf(SLAB_METHODS).map((name) => ({ name, ...SLAB_METHODS[name] })),
  SMOOTH,
  ...RULE_NAMES.map(ruleNamed),
];

export const CUBATURE_NAMES = CUBATURE_METHODS.map(({ name }) => name);

export const PHILLIPS = CUBATURE_METHODS[0] as SlabMethod;

export const isSlabMethod = (method: CubatureMethod): method is SlabMethod => "slabs" in method;

export const isRule = (method: CubatureMethod): method is Rule => "form" in method;
