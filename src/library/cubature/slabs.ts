import { integrateSlabs, panelFactors } from "../../core/cubature/slabs";
import { CUBATURE_METHOD, TAIL } from "../arguments/rules";
import { SERIES } from "../arguments/series";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { POSITIVE, RATE } from "../define/parameter";
import type { CubatureMethod, Numbers } from "../types";

export interface FactorOptions {
  /** Default `phillips`. */
  method?: CubatureMethod;
}

export interface CubatureOptions extends FactorOptions {
  /** `closed`, the default, stops at the end of the last slab. Under `zero`, later slabs are 0. */
  tail?: "closed" | "zero";
}

const PANEL = { i: RATE, n: POSITIVE, method: CUBATURE_METHOD };

export const CUBATURE = operation({ slabs: SERIES, ...PANEL, tail: TAIL }, ({ slabs, i, n, method, tail }) =>
  integrateSlabs(slabs, Math.log1p(i), n, method, tail),
);

/**
 * The integral of vᵗu from the integrals of u over successive `n` years: deaths, years lived or salaries.
 * @example cubature([42, 45, 70, 135, 238, 288, 161, 21], 0.03, 10); // 291.9
 */
export function cubature(slabs: Numbers, i: number, n: number, ...options: [options?: CubatureOptions]): number {
  return call(CUBATURE, { slabs, i, n }, ...options);
}

export interface Factor {
  /** Counted from 0. */
  slab: number;
  /** The factor on that slab. */
  f: number;
  /** The coefficient on D at its start: Phillips's F, G, H, …. */
  D: number;
}

export const CUBATURE_FACTORS = operation(PANEL, ({ i, n, method }): Factor[] => {
  const { f, D } = panelFactors(Math.log1p(i), n, method);
  return f.map((factor, slab) => ({ slab, f: factor, D: D[slab] }));
});

/**
 * A panel's factors, a row for each slab of `n` years and then one for the panel's end.
 * @example cubatureFactors(0.03, 10).map(({ f }) => f); // 0.90378, 0.60623, …
 */
export function cubatureFactors(i: number, n: number, ...options: [options?: FactorOptions]): Factor[] {
  return call(CUBATURE_FACTORS, { i, n }, ...options);
}
