// What is typed into the pane's fields, and how figures are shown.
import { refuse, show } from "../core/errors";
import { ownRule, type Rule } from "../core/numeric/rules";
import { numberIn } from "../read/number";
import { weightsIn } from "../read/weights";

export function typedNumber(label: string, text: string, blank?: number): number {
  if (!text.trim()) return blank ?? refuse(`${label} is empty. Type a number.`);
  return numberIn(text) ?? refuse(`${label} is ${show(text)}. Type a number.`);
}

export const typedRule = (text: string): Rule =>
  ownRule(
    weightsIn(text) ?? refuse(`The weights are ${show(text)}. Type two or more numbers or fractions, such as 1, 4, 1.`),
  );

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

export const powerOfTen = (exponent: number): string =>
  `10${String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;

/** Two figures, as in 3.5e-6. */
export const brief = (value: number): string => (value === 0 ? "0" : value.toExponential(1).replace("e+", "e"));
