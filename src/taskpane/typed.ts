// What is typed into the pane's fields, and how figures are shown.
import { refuse, show } from "../core/errors";
import { ownRule, type Rule } from "../core/numeric/rules";
import { numbersIn } from "../read/number";
import { weightsIn } from "../read/weights";

/** With a decimal point or a decimal comma. 1,125 could be either kind of comma, but 1,125% is a decimal. */
export function typedNumber(label: string, text: string): number {
  if (!text.trim()) refuse(`${label} is empty. Type a number.`);
  const [asCount, asDecimal] = [true, false].map((isCount) => numbersIn([text], isCount)[0]);
  if (asCount !== asDecimal && !text.includes("%"))
    refuse(`${label} is ${show(text)}, which could be ${asCount} or ${asDecimal}. Type it in one of those ways.`);
  return asDecimal ?? refuse(`${label} is ${show(text)}. Type a number.`);
}

/** A number, or a fraction such as 2/3. */
export function typedShare(label: string, text: string): number {
  const [, above, below] = /^\s*(\d+)\s*\/\s*([1-9]\d*)\s*$/.exec(text) ?? [];
  return below ? Number(above) / Number(below) : typedNumber(label, text);
}

/** Money has no third decimal, so 10,000 is ten thousand. 10.000 is too in some countries, and is not guessed at. */
export function typedMoney(label: string, text: string): number {
  const figures = text.replace(/\p{Sc}/gu, "").trim();
  const [, thousands, mark, rest] = /^([1-9]\d{0,2})([.,])(\d{3})$/.exec(figures) ?? [];
  if (mark === ".")
    refuse(
      `${label} is ${show(text)}, which could be ${thousands}${rest} or ${Number(figures)}. Type it with no thousands mark.`,
    );
  return mark ? Number(thousands + rest) : typedNumber(label, figures);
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

/** Two figures, as in 3.5e-6, 0.35 or 3500. */
export function brief(value: number): string {
  if (value === 0) return "0";
  const size = Math.abs(Number(value.toPrecision(2)));
  if (size < 0.1 || size >= 1e6) return value.toExponential(1).replace("e+", "e");
  return size < 100 ? value.toPrecision(2) : String(Math.sign(value) * size);
}

export const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);

/** With a full stop, unless it ends in an abbreviation's. */
export const stopped = (text: string): string => text.replace(/\.?$/, ".");

export const listed = (words: readonly string[]): string => new Intl.ListFormat("en-GB").format(words);

/** With its thousands parted, and never as -0. */
export const fixed = (value: number, places: number): string =>
  value.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: "negative" });
