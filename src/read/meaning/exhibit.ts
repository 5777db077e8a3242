// A column as evidence: its figures, and as much of what its headers claim as the figures bear out.
import { show } from "../../core/errors";
import { differences, median } from "../../core/numeric/arrays";
import type { Kind } from "../../core/table/from-column";
import type { Block, Column } from "../layout/block";
import { sexIn } from "../words/people";
import { type Claim, claimOf, isKind, isRate, mayBeSex, type Role, roleOf } from "../words/roles";
import { perName, unitIn, UNITS } from "../words/units";
import { mentions } from "../words/vocabulary";
import { type Context, type Remark, Unproven } from "./context";
import { courseOf } from "./course";
import { type Figures, figuresOf, numbersOf } from "./figures";
import { isBelievable, isLifelike, isTooLight, strainOf } from "./human";
import { isShapedLikeQ, neverRises } from "./shape";

export interface Exhibit extends Figures, Partial<Claim> {
  readonly column: Column;
  /** Its numbers alone. */
  readonly values: readonly number[];
  /** The header or label that makes its claim. */
  readonly text?: string;
  /** The units that its own headers announce. */
  readonly per?: number;
  /** The user has picked it. */
  readonly picked?: boolean;
}

/** A column that a table could be built from. */
export interface Lead {
  readonly exhibit: Exhibit;
  readonly kind: Kind;
  /** What says that it is of that kind. */
  readonly by: "header" | "hand" | "title" | "name" | "witnesses" | "values";
  /** The units in which its values were recognised. */
  readonly per?: number;
  readonly remark?: Remark;
  /** It is a candidate, but which kind it is cannot be told. */
  readonly refusal?: Unproven;
}

/** As a message refers to it. */
export const nameOf = (
  { text, column: { headers, index } }: Pick<Exhibit, "text" | "column">,
  across = false,
): string => ((text ?? headers[0]) ? show(text ?? headers[0]) : `${across ? "row" : "column"} ${index + 1}`);

/** The usual distance between its ages. */
export const stepOf = ({ entries }: Exhibit): number => median(differences(entries.map(({ label }) => label.age)));

/** The same figures, at ages so many years later. */
export const shifted = (exhibit: Exhibit, years: number): Exhibit => ({
  ...exhibit,
  entries: exhibit.entries.map((entry) => ({ ...entry, label: { ...entry.label, age: entry.label.age + years } })),
});

/** At young ages more than one unit is believable, and the refusal must not then choose for the user. */
export function unannounced(exhibit: Exhibit, kind: Kind): Unproven {
  const courses = UNITS.slice(1).map((per) => ({ per, course: courseOf(kind, exhibit.entries, per) }));
  const believable = courses.filter(({ course }) => isBelievable(course));
  const likely = believable.filter(({ course }) => !isTooLight(course));
  const pers = (likely.length ? likely : believable).map(({ per }) => per);
  return new Unproven(
    `${nameOf(exhibit)} starts with ${show(exhibit.entries[0].value)} at age ${show(exhibit.entries[0].label.age)}. It is too high for human lives, but would be believable ${pers.map(perName).join(" or ")}. If it is, say so in its header, as in "${kind} per ${pers.includes(1000) ? 1000 : pers[0]}".`,
  );
}

/** "Improvement" names a scale; "with improvement" names rates that have had one applied. */
export const namesScale = (text: string): boolean =>
  mentions("improvement", text) && !/\b(with|without|no|including|before|after|improved|projected)\b/i.test(text);

function claimIn({ headers, labels }: Column, mIsSex: boolean): (Claim & { text: string }) | undefined {
  const texts = [...headers.filter((text) => !(mIsSex && mayBeSex(text))), ...labels.filter((text) => !mayBeSex(text))];
  const text = texts.find((one) => (roleOf(one) ?? "age") !== "age");
  const claim = text === undefined || namesScale(text) ? undefined : claimOf(text);
  if (text === undefined || claim?.symbol) return claim && text !== undefined ? { ...claim, text } : undefined;
  // A header may be broken over several rows, as in "Probability" above "of dying".
  const whole = headers.toReversed().join(" ");
  const joined = claimOf(whole);
  return joined &&
    !joined.symbol &&
    isRate(joined.role) &&
    !isRate(claim?.role) &&
    (claim?.role === "dx" || claim?.role === "lx")
    ? { ...joined, text: whole }
    : claim && { ...claim, text };
}

function brokenClaim({ headers }: Column): (Claim & { text: string }) | undefined {
  const text = headers.toReversed().join(" ");
  const claim = headers.length > 1 && !namesScale(text) ? claimOf(text) : undefined;
  return claim && claim.role !== "age" && !claim.symbol ? { ...claim, text } : undefined;
}

/** The role that a column's figures allow it, given the one that it claims. */
function fitting({ role, symbol, per, entries, values }: Exhibit, hasCommutation: boolean): Role | undefined {
  if (role === "Dx" && !hasCommutation && !neverRises(values)) return "dx";
  if (role === "mx" && hasCommutation && neverRises(values)) return "Nx";
  if (role === "px" && values[0] === (per ?? 1) && neverRises(values)) {
    const [asP, asL] = [courseOf("px", entries, per), courseOf("lx", entries)];
    if (symbol ? !isBelievable(asP) && isBelievable(asL) : strainOf(asL) <= strainOf(asP)) return "lx";
  }
  if (symbol) return role;
  // "Surviving spouses" and "Deaths" may head rates, and a "death rate" that ends at exactly 1 is a probability.
  if (role === "lx" && !neverRises(values) && isShapedLikeQ(values)) return undefined;
  if (role === "dx" && values[0] < (per ?? 1) && isLifelike(courseOf("qx", entries, per)) && isShapedLikeQ(values, per))
    return "qx";
  return role === "mx" && values.length > 2 && values.at(-1) === (per ?? 1) ? "qx" : role;
}

/** In a header that has lost its capitals, Lx is a second lx. It lies between the first one's values. */
function isYearsLivedOf({ entries, values }: Exhibit, l: Exhibit): boolean {
  const isBetween = (next: number, k: number): boolean => {
    const step = l.entries[k + 1].label.age - l.entries[k].label.age;
    return values[k] < step * l.values[k] && values[k] > step * next;
  };
  return entries[0].label === l.entries[0].label && l.values.slice(1).filter(isBetween).length >= 0.7 * l.values.length;
}

function withYearsLived(exhibits: readonly Exhibit[]): Exhibit[] {
  let last: Exhibit | undefined;
  return exhibits.map((one) => {
    if (one.role !== "lx" || !one.symbol || !one.values.length) return one;
    if (last && last.text === one.text && isYearsLivedOf(one, last)) return { ...one, role: "Lx" };
    return (last = one);
  });
}

/** A small number is a column's place. Given as text, it is first looked for among the headers. */
function columnsCalled(exhibits: readonly Exhibit[], wanted: string | number): Exhibit[] {
  const text = String(wanted).trim().toLowerCase();
  const headed = exhibits.filter(({ column: { headers, labels } }) =>
    [...headers, ...labels, headers.toReversed().join(", ")].some((one) => one.toLowerCase() === text),
  );
  return /^\d{1,3}$/.test(text) && (typeof wanted === "number" || !headed.length)
    ? exhibits.filter(({ column }) => column.index + 1 === Number(text))
    : headed;
}

/** With a kind and no column, the user means the columns headed so, or else those with no name, or else the only one. */
function picked(exhibits: readonly Exhibit[], { insist }: Context): readonly Exhibit[] {
  const { column, kind } = insist ?? {};
  if (column !== undefined) return columnsCalled(exhibits, column);
  if (!kind) return [];
  const choices = [exhibits.filter(({ role, shift }) => role === kind && !shift), exhibits.filter(({ role }) => !role)];
  return choices.find(({ length }) => length) ?? (exhibits.length === 1 ? exhibits : []);
}

export function exhibitsIn(block: Block, context: Context): Exhibit[] {
  const mIsSex = block.columns.some(({ headers }) =>
    headers.some((text) => /^[fwvk]$/i.test(text) || /^(f|wom)/i.test(sexIn(text) ?? "")),
  );
  const claims = block.columns.map(
    (column) => claimIn(column, mIsSex) ?? (column.headers.includes("m") ? undefined : brokenClaim(column)),
  );
  const hasCommutation = claims.some((claim) => claim?.role === "Nx");
  const titledRates = block.titles.some((title) => isRate(roleOf(title)));
  const kind = context.insist?.kind;
  const claimed = block.columns.map((column, k): Exhibit => {
    const role = claims[k]?.role ?? kind;
    const figures = figuresOf(column, block, context.door, role ? !isRate(role) && role !== "ex" : !titledRates);
    const per = figures.hasUnit ? undefined : [...column.headers, ...column.labels].map(unitIn).find(Boolean);
    const exhibit = { ...figures, ...claims[k], column, values: numbersOf(figures.entries), per };
    return { ...exhibit, role: fitting(exhibit, hasCommutation) };
  });
  const exhibits = withYearsLived(claimed);
  const chosen = new Set(picked(exhibits, context));
  // A column such as l(x+1) is the table only if it is picked or alone.
  return exhibits.map((one) => {
    if (chosen.has(one)) return { ...one, picked: true, role: kind ?? (isKind(one.role) ? one.role : undefined) };
    return one.shift && exhibits.length > 1 ? { ...one, role: "other" } : one;
  });
}
