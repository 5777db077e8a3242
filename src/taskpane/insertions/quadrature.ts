import { rationalise } from "../../core/numeric/exact";
import { seriesWeights, type Tail } from "../../core/numeric/replicate";
import type { Rule } from "../../core/numeric/rules";
import { ordinatesFor } from "../../read/series/ordinates";
import type { Series } from "../../read/series/series";
import { type Content, formula, life, quoted } from "../../sheet/formula";
import { decimals, PERCENT, RIGHT } from "../../sheet/looks";
import type { Area } from "../chosen-cells";
import { explain } from "../explanations";
import type { Given } from "../form";
import { type Block, fact, type Line, type Names } from "./block";
import { AS_VALUES, linked, userCell } from "./references";

/** A rule as the library takes it: by name, or as its exact weights. */
export const ruleText = ({ name, exact }: Rule): string =>
  name === "own" ? exact.map((weight) => weight.toFraction()).join(" ") : name;

export const ruleArgument = (rule: Rule): string => quoted(ruleText(rule));

export interface Integral {
  readonly area: Area;
  readonly series: Series;
  readonly rule: Rule;
  readonly h: Given;
  readonly tail: Tail;
}

export const TAIL_WORDS: Record<Tail, string> = { closed: "Stop", zero: "They die away" };

export const ruleFact = (rule: Rule): Line =>
  fact(
    "Rule",
    rule.name === "own" ? `Weights ${ruleText(rule)}` : explain("rule", rule.name).title,
    ruleArgument(rule),
  );

function integralBlock({ area, rule, h, tail }: Integral, text: (names: Names) => string, ...more: Line[]): Block {
  return {
    name: "Integral",
    title: "The integral of equally spaced values",
    inputs: [fact("Values", area.reference), ruleFact(rule), fact("After the last", TAIL_WORDS[tail]), h, ...more],
    results: [{ label: "Integral", role: "result", content: (names) => formula(text(names)) }],
  };
}

export function liveQuadrature(integral: Integral): Block {
  const { area, rule, h, tail } = integral;
  return integralBlock(integral, ({ of }) => life("QUAD", area.reference, of(h), ruleArgument(rule), quoted(tail)));
}

function asFraction(weight: number): Content {
  const { s, n, d } = rationalise(Number(weight.toPrecision(15)));
  return d > 1n && d < 1_000_000n ? formula(`${s * n}/${d}`) : weight;
}

/** With a cell for a rate of interest, which starts at 0. */
export function nativeQuadrature(integral: Integral): Block {
  const { area, series, rule, h, tail } = integral;
  const { values, firstRow } = ordinatesFor(series, rule, tail);
  const weights = seriesWeights(rule, values.length, tail);
  const { across, column } = series.layout;
  const links = values.map((value, k) => linked(userCell(area, across, firstRow + k, column), value));
  const interest: Line = { label: "Interest", role: "input", content: 0, look: PERCENT };
  return {
    ...integralBlock(integral, ({ all, of }) => `${of(h)}*SUM(${all("term")})`, interest),
    remark: links.some((link) => typeof link === "number" && link !== 0) ? AS_VALUES : undefined,
    table: {
      rows: values.length,
      columns: {
        t: (row, { of }) => formula(`${row}*${of(h)}`),
        value: (row) => links[row],
        weight: (row) => asFraction(weights[row]),
        term: (row, { cell, of }) =>
          formula(`${cell("weight", row)}*${cell("value", row)}/(1+${of(interest)})^${cell("t", row)}`),
      },
      look: (column) => (column === "weight" ? decimals(6) : RIGHT),
    },
  };
}
