// A contract in words.
import { show } from "../../core/errors";
import type { Given } from "../form";
import { capitalised } from "../typed";
import type { Contract } from "./contract";
import type { Lives } from "./offer";

export const FREQUENCIES = { 1: "Yearly", 2: "Half-yearly", 4: "Quarterly", 12: "Monthly", 52: "Weekly" };

const SHARES: [number, string][] = [
  [1 / 4, "a quarter"],
  [1 / 3, "a third"],
  [1 / 2, "half"],
  [2 / 3, "two-thirds"],
  [3 / 4, "three-quarters"],
  [1, "all of it"],
];

export const shareWords = (share: number): string =>
  SHARES.find(([known]) => known === share)?.[1] ?? `${show(100 * share)}%`;

function benefitWords({ product, lives, term, increase }: Contract): string {
  const change = typeof increase === "string" ? { linear: "increasing ", decreasing: "decreasing " }[increase] : "";
  if (product === "annuity")
    return `${change}${lives === "survivor" || lives === "reversionary" ? "pension" : "annuity"}`;
  if (product !== "assurance") return product === "pure" ? "pure endowment" : "endowment assurance";
  return `${change}${!term ? "whole-life " : term.value < Infinity ? "term " : ""}assurance`;
}

/** `share` and `spouse` are words for them. */
function livesWords({ product, lives }: Contract, share: string, spouse: string, other: string): string {
  const isAnnuity = product === "annuity";
  const words: Record<Lives, string> = {
    one: "",
    survivor: `, with ${share} to ${spouse}`,
    reversionary: `, paid after death to ${spouse}`,
    joint: isAnnuity ? `, while both it and ${other} last` : `, with ${other}, to the first death`,
    last: isAnnuity ? `, while either it or ${other} lasts` : `, with ${other}, to the second death`,
    "x-first": `, if it dies before ${other}`,
    "x-second": `, if it dies after ${other}`,
  };
  return words[lives];
}

const asked = ({ find }: Contract, benefit: string): string =>
  capitalised({ value: benefit, premium: `net premium: ${benefit}`, reserve: `reserve: ${benefit}` }[find]);

/** With no figure in it, since a sheet's inputs may be changed under it. */
export function titleOf(contract: Contract): string {
  const { product, term, second } = contract;
  const span = product === "annuity" && !term ? " for life" : "";
  const lives = second ? ` on a life${livesWords(contract, "a share", "a spouse", "a second life")}` : span;
  return asked(contract, benefitWords(contract) + lives);
}

const yearsOf = ({ value }: Given): string => `${show(value)} ${value === 1 ? "year" : "years"}`;

export function sentenceOf(contract: Contract): string {
  const { product, first, second, share, term, timing, frequency, defer, certain, increase, duration } = contract;
  const often =
    timing?.value === "continuous" ? "Continuous" : FREQUENCIES[frequency?.value as keyof typeof FREQUENCIES];
  const benefit = `${product === "annuity" && often ? `${often.toLowerCase()} ` : ""}${benefitWords(contract)}`;
  const span = term && term.value < Infinity ? ` for ${yearsOf(term)}` : "";
  const age = show(second?.age.value);
  const lives = livesWords(contract, shareWords(share?.value ?? 1), `a spouse of ${age}`, `a life of ${age}`);
  const clauses = [
    `${benefit}${span} on a life of ${show(first.age.value)}${lives}`,
    duration?.value && `${yearsOf(duration)} after entry`,
    defer?.value && `deferred ${yearsOf(defer)}`,
    certain?.value && `guaranteed for ${yearsOf(certain)}`,
    typeof increase === "object" && increase.value && `increasing by ${show(100 * increase.value)}% a year`,
  ];
  return asked(contract, clauses.filter(Boolean).join(", "));
}

/** The tables and the rate, which are chosen in other views too. */
export function basisWords({ first, second, interest }: Contract): string {
  const tables = new Set([first, second].flatMap((life) => life?.table.value.name ?? []));
  return `On ${[...tables].join(" and ")}, at ${interest.words}`;
}
