import { rationalise } from "../../core/numeric/exact";
import { seriesWeights, type Tail } from "../../core/numeric/replicate";
import type { Rule } from "../../core/numeric/rules";
import { ordinatesFor } from "../../read/series/ordinates";
import type { Series } from "../../read/series/series";
import { type Content, formula, life, quoted } from "../../sheet/formula";
import type { Area } from "../chosen-cells";
import { blockOf, type Insertion, spillOf } from "./insertion";
import { AS_VALUES, linked, userCell } from "./references";

/** A rule as a formula gives it: by name, or as a row of weights. */
export const ruleArgument = ({ name, exact }: Rule): string =>
  name === "own" ? quoted(exact.map((weight) => weight.toFraction()).join(" ")) : quoted(name);

export interface Integral {
  readonly area: Area;
  readonly series: Series;
  readonly rule: Rule;
  readonly h: number;
  readonly tail: Tail;
}

export const liveQuadrature = ({ area, rule, h, tail }: Integral): Insertion =>
  spillOf("Integral", life("QUAD", area.reference, h, ruleArgument(rule), quoted(tail)), [1, 1], area.place);

function asFraction(weight: number): Content {
  const { s, n, d } = rationalise(Number(weight.toPrecision(15)));
  return d > 1n && d < 1_000_000n ? formula(`${s * n}/${d}`) : weight;
}

/** With a cell for a rate of interest, which starts at 0. */
export function nativeQuadrature({ area, series, rule, h, tail }: Integral): Insertion {
  const { values, firstRow } = ordinatesFor(series, rule, tail);
  const weights = seriesWeights(rule, values.length, tail);
  const { across, column } = series.layout;
  const links = values.map((value, k) => linked(userCell(area, across, firstRow + k, column), value));
  const at = blockOf({
    settings: {
      h: () => h,
      i: () => 0,
      integral: ({ all, setting }) => formula(`${setting("h")}*SUM(${all("term")})`),
    },
    rows: values.length,
    columns: {
      t: (row, { setting }) => formula(`${row}*${setting("h")}`),
      value: (row) => links[row],
      weight: (row) => asFraction(weights[row]),
      term: (row, { cell, setting }) =>
        formula(`${cell("weight", row)}*${cell("value", row)}/(1+${setting("i")})^${cell("t", row)}`),
    },
  });
  return {
    name: "Integral",
    reads: [area.place],
    remark: links.some((link) => typeof link === "number" && link !== 0) ? AS_VALUES : undefined,
    at,
  };
}
