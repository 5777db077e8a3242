// What a series is, and whose.
import { refuse, show } from "../../core/errors";
import { differences, largest } from "../../core/numeric/arrays";
import type { Kind } from "../../core/table/from-column";
import type { AgeLabel } from "../age";
import { isMissing, textOf } from "../cells";
import {
  hasSymbol,
  isKind,
  otherSubjectIn,
  type Role,
  roleOf,
  scaleOf,
  sexIn,
  speaksOfMortality,
  yearsIn,
} from "../header";
import { isNumeric, numbersIn } from "../number";
import { unnamedKind } from "../values";
import type { Printed } from "./life";
import type { Series } from "./series";

/**
 * The header or label that says what a series is. Deaths in words may be a raw count, so only dx is the table's own.
 */
export function ownRole({ headers, labels }: Series): { role: Role; text: string } | undefined {
  for (const text of [...headers, ...labels]) {
    const role = roleOf(text);
    if (role && role !== "age") return { role: role === "dx" && !hasSymbol(text) ? "other" : role, text };
  }
  return undefined;
}

export const sexAndYearsIn = (text: string): string[] => [yearsIn(text) ?? [], sexIn(text) ?? []].flat();

/** A text as part of a name: a short one whole, and of a long one or a column's name only its sex and years. */
export function nameParts(text: string): string[] {
  const role = roleOf(text);
  if (!role && text.length <= 60) return scaleOf(text) ? [] : [text];
  return sexAndYearsIn(text);
}

/**
 * The figures in order of age. A list may hold several tables with no label between them, each starting at the same
 * age.
 */
export function runsOf(series: Series, kind?: Kind): Omit<Printed, "kind">[] {
  const numbers = numbersIn(series.cells, kind === "lx" || kind === "dx", series.mark);
  const runs: Map<number, { label: AgeLabel; value: number }>[] = [new Map()];
  series.ages.forEach((label, k) => {
    const [value, cell, run] = [numbers[k], series.cells[k], runs[runs.length - 1]];
    if (isMissing(cell)) return;
    if (value === undefined)
      refuse(`It has ${show(textOf(cell))} at age ${label.age}, which is not a number like the rest. Correct it.`);
    const twin = run.get(label.age);
    // Some lists give both 85 and 85+, and go on to later ages.
    if (twin && label.open && !twin.label.open) return;
    if (!twin || twin.label.open) run.set(label.age, { label, value });
    else if (run.size > 1 && run.keys().next().value === label.age) runs.push(new Map([[label.age, { label, value }]]));
    else refuse(`Age ${label.age} appears twice, with nothing to tell the rows apart. Remove one, or label them.`);
  });
  const hasUnit = series.cells.some((cell) => typeof cell === "string" && /[%‰]/.test(cell) && isNumeric(cell));
  const announcing = [
    ...series.headers,
    ...series.labels,
    ...series.titles.filter((title) => roleOf(title) !== "lx").reverse(),
  ];
  const scale = hasUnit ? 1 : announcing.map(scaleOf).find(Boolean);
  return runs.map((run) => {
    const rows = [...run.values()].sort((a, b) => a.label.age - b.label.age);
    return { labels: rows.map(({ label }) => label), values: rows.map(({ value }) => value), scale };
  });
}

/** Refuses a series that its own words, or its titles, say is not about mortality. */
export function checkSubject({ headers, labels, titles }: Series): void {
  const other = [...headers, ...labels, ...(titles.some(speaksOfMortality) ? [] : titles)]
    .map(otherSubjectIn)
    .find(Boolean);
  if (other) refuse(`It holds ${other} rates or amounts, not mortality.`);
}

export interface Inference {
  readonly kind: Kind;
  readonly notes: string[];
}

/** Rates for age groups that would leave over a tenth alive at 100, if they were q, must be yearly rates. */
function tooLowForGroups({ labels, values, scale = 1 }: Omit<Printed, "kind">): boolean {
  const young = values.filter((_, k) => labels[k].age < 100);
  return labels[labels.length - 1].age >= 95 && young.reduce((left, rate) => left * (1 - rate / scale), 1) > 0.1;
}

/**
 * The kind of a block's columns when none has a header to say: by a title, the sheet's or file's name, or the values.
 */
export function inferKind(block: readonly Series[], sources: readonly string[]): Inference {
  const [{ titles, headers }] = block;
  const titled = [...new Set(titles.map(roleOf).filter((role) => role && role !== "age"))];
  if (titled.length === 1 && isKind(titled[0]) && titled[0] !== "dx") return { kind: titled[0], notes: [] };
  if (titled.length === 1 && !titles.some(speaksOfMortality))
    refuse(`By its title, ${show(titles.find((title) => roleOf(title) === titled[0]))}, it holds no l, q or m.`);
  for (const source of sources) {
    const symbol = /(?<![a-z])([lqm]x)(?![a-eg-ln-z])/i.exec(source)?.[1].toLowerCase();
    if (symbol)
      return {
        kind: symbol as Kind,
        notes: [`No header says what the figures are. They are read as ${symbol}, from the name ${show(source)}.`],
      };
  }
  const isVague = (text: string): boolean =>
    Boolean(sexIn(text) ?? /\d|^(rates?|values?|total|[mf])$|mortal/i.test(text));
  const runs = block.map((series) => runsOf(series)[0]);
  const kinds = new Set(runs.map(({ values, scale }) => unnamedKind(values, scale)));
  const [kind] = kinds;
  const understood =
    titles.some(speaksOfMortality) ||
    block.every((series) => series.headers.length === 0 || series.headers.some(isVague));
  if (!kind || kinds.size > 1 || !understood) {
    const seen = headers.length ? `a column headed ${show(headers[0])}` : "a column of figures";
    refuse(
      `There are ages and ${seen}, but nothing says what they are. Head the column lx, qx or mx, with "per 1000" if it is.`,
    );
  }
  const grouped = kind === "qx" && largest(differences(runs[0].labels.map(({ age }) => age))) > 1;
  if (!grouped || runs.every(({ values }) => values[values.length - 1] === 1))
    return { kind, notes: [`No header says what the figures are. They are read as ${kind}, from their values.`] };
  if (runs.some(tooLowForGroups))
    return {
      kind: "mx",
      notes: ["No header says what the figures are. They are too low for q over each group, so they are read as mx."],
    };
  return refuse(
    "The rates are for groups of ages, and nothing says whether they are q or central rates. Head the column qx or mx.",
  );
}

/** The words that may tell a series from its neighbours. */
export const wordsOf = ({ labels, headers }: Series): string[] => [
  ...new Set([...labels, ...headers.toReversed()].flatMap(nameParts)),
];
