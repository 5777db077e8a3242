// What is typed into the pane's fields, and how figures are shown.
import { refuse, show } from "../core/errors";
import { ownRule, type Rule } from "../core/numeric/rules";
import { numbersIn } from "../read/number";
import { weightsIn } from "../read/weights";

/** With a decimal point or a decimal comma. 1,125 could be either kind of comma, but 1,125% is a decimal. */
export function typedNumber(label: string, text: string, blank?: number): number {
  if (!text.trim()) return blank ?? refuse(`${label} is empty. Type a number.`);
  const [asCount, asDecimal] = [true, false].map((isCount) => numbersIn([text], isCount)[0]);
  if (asCount !== asDecimal && !text.includes("%"))
    refuse(`${label} is ${show(text)}, which could be ${asCount} or ${asDecimal}. Type it in one of those ways.`);
  return asDecimal ?? refuse(`${label} is ${show(text)}. Type a number.`);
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
