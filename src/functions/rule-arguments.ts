import { checkChoice } from "../core/checks";
import { CUBATURE_METHODS, type CubatureMethod } from "../core/cubature/methods";
import { ownRule, type Rule, RULES } from "../core/numeric/rules";
import { isBlank, textOf } from "../read/cells";
import { isNumeric } from "../read/number";
import { readSeries } from "../read/series/series";
import { weightsIn } from "../read/weights";
import { parameter, type Parameter, type Range } from "./arguments";
import type { Argument } from "./broadcast";

/** A name, weights typed as text, or a range that holds one panel's weights, with empty cells as 0. */
function ruleOr<T extends { name: string }>(name: string, known: readonly T[], fallback?: string): Parameter<T | Rule> {
  const names = known.map((one) => one.name);
  const named = (text: string): T => known[names.indexOf(checkChoice(name, text, names))];
  const parse = (cell: unknown): T | Rule => {
    const weights = weightsIn(textOf(cell));
    return weights ? ownRule(weights) : named(cell === 0 && fallback ? fallback : textOf(cell));
  };
  const byName = parameter(name, parse, () => named(fallback ?? ""));
  const isWeights = (range: Range): range is NonNullable<Range> => {
    const cells = range?.flat() ?? [];
    // A 0 among names is an empty cell.
    const figures = cells.filter((cell) => cell !== 0 && isNumeric(cell)).length;
    return (
      cells.length > 1 && (figures > 1 || (figures === 1 && cells.every((cell) => isBlank(cell) || isNumeric(cell))))
    );
  };
  const weighted = (range: NonNullable<Range>): Rule =>
    ownRule(readSeries(range, name).cells.map((weight) => weight ?? 0));
  const bind = (range: Range): Argument<T | Rule> =>
    isWeights(range) ? { cells: null, read: () => weighted(range) } : byName(range);
  return Object.assign(bind, { one: (range: Range) => (isWeights(range) ? weighted(range) : byName.one(range)) });
}

export const RULE = ruleOr("rule", RULES);
export const RULE_OR_SIMPSON = ruleOr("rule", RULES, "simpson");
export const CUBATURE_METHOD: Parameter<CubatureMethod> = ruleOr("method", CUBATURE_METHODS, "phillips");

/** Every method that a range names; one range of numbers is a single rule. */
export function methodsIn(range: NonNullable<Range>): CubatureMethod[] {
  if (!CUBATURE_METHOD(range).cells) return [CUBATURE_METHOD.one(range)];
  const texts = range.flat().filter(Boolean).map(textOf);
  const names = texts.flatMap((text) => (weightsIn(text) ? [text] : text.split(/[,;]/))).filter((text) => text.trim());
  return names.map((text) => CUBATURE_METHOD.one([[text]]));
}
