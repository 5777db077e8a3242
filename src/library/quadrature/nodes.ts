import { namesOf } from "../../core/checks";
import { refuse, show } from "../../core/errors";
import { MAX_POINTS } from "../../core/limits";
import { NODE_FAMILIES } from "../../core/numeric/nodes";
import { call } from "../define/call";
import { operation } from "../define/operation";
import { ANY_NUMBER, choice, optional, POSITIVE, whole } from "../define/parameter";

export type NodeFamily = "gauss" | "lobatto" | "chebyshev" | "phillips";

export interface NodeOptions {
  /** The start of the interval. Default 0. */
  from?: number;
  /** Its end. Default 1. */
  to?: number;
  /** For `phillips`, how far the inner ordinates are from the ends. Default: a third of the interval. */
  a?: number;
}

export const RULE_NODES = operation(
  {
    family: choice(namesOf(NODE_FAMILIES)),
    points: whole(1, MAX_POINTS),
    from: optional(ANY_NUMBER, 0),
    to: optional(ANY_NUMBER, 1),
    a: optional(POSITIVE, undefined),
  },
  ({ family, points, from, to, a }) => {
    if (to <= from) refuse(`to is ${show(to)}. Give a number above from, which is ${show(from)}.`);
    const length = to - from;
    const { t, weights } = NODE_FAMILIES[family](points, a && a / length);
    return t.map((node, k) => ({ t: from + node * length, weight: weights[k] * length }));
  },
);

/**
 * The ordinates and weights of a rule that is not equally spaced.
 * @example ruleNodes("lobatto", 5).map(({ weight }) => weight); // 0.05, 0.2722, 0.3556, 0.2722, 0.05
 */
export function ruleNodes(
  family: NodeFamily,
  points: number,
  ...options: [options?: NodeOptions]
): { t: number; weight: number }[] {
  return call(RULE_NODES, { family, points }, ...options);
}
