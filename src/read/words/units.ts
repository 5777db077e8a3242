import { anyOf, folded, remembered } from "./vocabulary";

export const UNITS = [1, 100, 1000, 10_000, 100_000, 1_000_000];

const POWER = String.raw`1(?:[ ,.'’]?0){2,6}`;
const IN_FIGURES = new RegExp(
  String.raw`(?:(?<![a-z])${anyOf("per")}|[×*/])[ _]?[£$€]?(${POWER})(?!\d)|(?<![\d,.])(${POWER})[ _]?[*×.]? ?n?[qm](?![a-wz])`,
  "u",
);
const inWords = (term: "hundred" | "thousand"): RegExp =>
  new RegExp(String.raw`(?<!\d )(?<![a-z])${anyOf("per")} ?${anyOf(term)}(?![a-z])`, "u");
const [HUNDRED, THOUSAND] = [inWords("hundred"), inWords("thousand")];

/** The "per 1,000" that a text announces. A rate, such as "at 3%", announces nothing. */
export const unitIn = remembered((text): number | undefined => {
  const lower = folded(text).replace("hundred thousand", "100000");
  if (/‰|o\/oo|0\/00|promille/.test(lower)) return 1000;
  if (/(?<!\d ?)\b(bps|basis points)/.test(lower)) return 10_000;
  if (/(^|[^\d ]) ?%/.test(lower)) return 100;
  const power = /10\^([2-6])/.exec(lower)?.[1] ?? /10([³⁵])/.exec(text.slice(0, 400))?.[1].normalize("NFKD");
  if (power) return 10 ** Number(power);
  const [, after, before] = IN_FIGURES.exec(lower) ?? [];
  if (after ?? before) return Number((after ?? before).replace(/\D/g, ""));
  return THOUSAND.test(lower) ? 1000 : HUNDRED.test(lower) ? 100 : undefined;
});

export const perName = (per: number): string => (per === 1 ? "per unit" : `per ${per.toLocaleString("en")}`);
