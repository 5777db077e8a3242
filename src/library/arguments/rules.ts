import { CUBATURE_METHODS, type CubatureMethod, PHILLIPS } from "../../core/cubature/methods";
import { TAILS } from "../../core/numeric/replicate";
import { ownRule, type Rule, RULES } from "../../core/numeric/rules";
import { weightsIn } from "../../read/weights";
import { checkText, choice, isList, optional, type Parameter } from "../define/parameter";
import { checkSeries } from "./series";

/** A name, or one panel's weights as an array or as text. */
function ruleOr<T extends { name: string }>(known: readonly T[]): Parameter<T | Rule> {
  const names = known.map(({ name }) => name);
  const byName = choice(names);
  return {
    form: "text",
    choices: names,
    check(name, value) {
      const weights = isList(value) ? checkSeries(name, value) : weightsIn(checkText(name, value));
      return weights ? ownRule(weights) : known[names.indexOf(byName.check(name, value))];
    },
  };
}

export const RULE = ruleOr(RULES);
export const CUBATURE_METHOD: Parameter<CubatureMethod> = optional(ruleOr(CUBATURE_METHODS), PHILLIPS);
export const TAIL = optional(choice(TAILS), "closed");
