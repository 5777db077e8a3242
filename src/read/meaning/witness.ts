// What another column says of a reading. It is heard as each thing that it might be, whatever its header.
import { median, sum } from "../../core/numeric/arrays";
import type { Kind } from "../../core/table/from-column";
import { UNITS } from "../words/units";
import { type Course, courseOf, forceIn, type Interval, roundingOf } from "./course";
import type { Exhibit } from "./exhibit";
import { isBelievable } from "./human";
import { type Pair, type Part, PARTS, type Rule, RULES } from "./parts";

/** A witness agrees if it is at odds with no more than this share of the ages. */
const STRAY_SHARE = 0.2;
/** A comparison tells something if it allows less than this share of the figure, and it takes this many to identify. */
const [TELLING, ENOUGH] = [0.3, 3];

export interface Disagreement {
  readonly age: number;
  /** The witness's figure, and the one that the reading implies, in the witness's own units. */
  readonly printed: number;
  readonly expected: number;
}

export interface Testimony {
  readonly exhibit: Exhibit;
  readonly part: Part;
  /** What its figures are multiplied by, beside the reading's. */
  readonly scale: number;
  readonly compared: number;
  readonly faults: readonly Disagreement[];
  readonly agrees: boolean;
  /** It agrees where it could well have failed to. */
  readonly supports: boolean;
  /** It is a believable table by itself, and one with far more or far fewer deaths. */
  readonly opposes: boolean;
}

/** A reading, as far as a witness needs to know it. */
export interface Account {
  readonly kind: Kind;
  readonly per: number;
  readonly course: Course;
}

export const accountOf = ({ entries }: Exhibit, kind: Kind, per = 1): Account => ({
  kind,
  per,
  course: courseOf(kind, entries, per),
});

/** A witness is heard several times in a row. A large file has too many for all to be remembered. */
let pairs = new WeakMap<Exhibit, Map<number, Pair & { width: number }>>();
let remembered = 0;
const MOST_REMEMBERED = 64;

/** A 0 may be a blank, and so is not heard. */
function pairsOf(exhibit: Exhibit): Map<number, Pair & { width: number }> {
  const known = pairs.get(exhibit);
  if (known) return known;
  const { entries } = exhibit;
  const values = entries.map(({ value }) => (typeof value === "number" && value) || NaN);
  const unit = roundingOf(values.map((value) => value || 0));
  const byAge = new Map(
    entries.map(({ label: { age } }, k) => [
      age,
      { now: values[k], next: values[k + 1] ?? NaN, unit: unit(k), width: (entries[k + 1]?.label.age ?? NaN) - age },
    ]),
  );
  if (++remembered % MOST_REMEMBERED === 0) pairs = new WeakMap();
  pairs.set(exhibit, byAge);
  return byAge;
}

function scaleFor({ scale }: Rule, ratio: number, { kind, per }: Account, exhibit: Exhibit): number {
  const isAbsolute = kind === "lx" || kind === "dx";
  if (scale === "count") return isAbsolute ? 1 : ratio || 1;
  if (scale === "none") return 1;
  // Only l can overrule a named column's units. Beside rates, they are its own or theirs.
  const units = isAbsolute || !exhibit.role ? UNITS : [exhibit.per ?? 1, per, 1];
  return units.find((unit) => Math.abs(Math.log10(ratio / unit)) < 0.5) ?? exhibit.per ?? 1;
}

function isOpposed(rule: Rule, course: Course, exhibit: Exhibit, scale: number): boolean {
  const byAge = pairsOf(exhibit);
  const both = course.flatMap((one) => {
    const pair = byAge.get(one.age);
    const nextWidth = byAge.get(one.age + one.width)?.width ?? NaN;
    const q = pair && rule.implied?.({ ...pair, now: pair.now / scale, next: pair.next / scale }, one.width, nextWidth);
    return q !== undefined && q < 0.9 && one.q < 0.9 ? [[one, { ...one, q }]] : [];
  });
  const [read, own] = [0, 1].map((side) => both.map((two) => two[side]));
  const ratio = sum(own.map(forceIn)) / sum(read.map(forceIn));
  return both.length >= 5 && ratio > 1e-6 && Math.abs(Math.log(ratio)) > Math.log(1.5) && isBelievable(own);
}

function testify(account: Account, exhibit: Exhibit, part: Part): Testimony {
  const rule: Rule = RULES[part];
  const byAge = pairsOf(exhibit);
  const heard = account.course.flatMap((one) => {
    const pair = byAge.get(one.age);
    if (!pair || !(one.q < 1) || Math.abs(pair.width - one.width) > 1e-9) return [];
    const [said, [value, slack]] = [rule.said?.(pair) ?? pair.now, rule.expected(one, pair)];
    return Number.isNaN(said + value) ? [] : [{ age: one.age, said, value, slack, pair, one }];
  });
  const ratio = median(heard.filter(({ value }) => value > 0).map(({ said, value }) => said / value));
  const scale = scaleFor(rule, ratio, account, exhibit);
  // Counts that are rebuilt from rounded rates drift a little from the printed ones.
  const drift = rule.scale === "count" && scale !== 1 ? 0.002 : 0;
  const judged = heard.map(({ age, said, value, slack, pair, one }) => {
    const allowed = slack + drift * value + (rule.scale === "none" ? 0 : ((part === "Tx" ? 2 : 1) * pair.unit) / scale);
    const tells = allowed < TELLING * (rule.measure?.(one) ?? value);
    return { age, printed: said, expected: value * scale, tells, isFault: Math.abs(said / scale - value) > allowed };
  });
  const faults = judged.filter(({ isFault }) => isFault);
  const agrees = faults.length <= STRAY_SHARE * judged.length;
  const supports = agrees && judged.filter(({ tells }) => tells).length >= ENOUGH;
  const opposes = !agrees && exhibit.role === part && isOpposed(rule, account.course, exhibit, scale);
  return { exhibit, part, scale, compared: judged.length, faults, agrees, supports, opposes };
}

/** What a header may be mistaken for, as when L has lost its capital, or a "mortality rate" is a central one. */
function partsFor({ role, symbol }: Exhibit, lead: Kind): Part[] {
  if (!role) return PARTS.filter((part) => part !== "qx" || lead === "lx" || lead === "px");
  const aliases: Partial<Record<string, Part[]>> = {
    lx: ["lx", "Lx"],
    Lx: ["Lx", "Tx", "lx"],
    Dx: ["dx"],
    exposure: ["Lx"],
    qx: symbol ? ["qx"] : ["qx", "mx"],
    mx: symbol ? ["mx"] : ["mx", "qx"],
  };
  return aliases[role] ?? PARTS.filter((part) => part === role);
}

/**
 * An unnamed column beside rates may be a second table's. It is their d only if enough have died for d to part company
 * with q, and their m only if it follows them closely at the old ages, where m does.
 */
function isAnotherTable({ kind, course }: Account, { exhibit, part, scale }: Testimony): boolean {
  if (exhibit.role || kind === "lx") return false;
  if (part === "dx") return course.every(({ l }) => l > 0.8);
  if (kind !== "qx" || part !== "mx") return false;
  const old = course.filter(({ age, q, width, slack }) => age >= 5 && q < 0.5 && (q * q > 10 * slack || width > 1));
  const isClose = (one: Interval): boolean =>
    Math.abs((pairsOf(exhibit).get(one.age)?.now ?? NaN) / scale / forceIn(one) - 1) <
    0.15 * one.q + (2 * one.slack) / one.q;
  return old.length < ENOUGH || old.filter(isClose).length < (1 - STRAY_SHARE) * old.length;
}

/** Columns with no name are heard only in a block of at most this many. A wider one is a grid of separate tables. */
const MOST_UNNAMED = 30;

/**
 * A witness for each part that has one: a column that agrees, or failing that one that is headed so and does not. A
 * column with no name must support the reading to be heard at all.
 */
export function witnessesTo(account: Account, others: readonly Exhibit[]): Testimony[] {
  const heard = new Map<Part, Testimony>();
  const named = others.filter(({ role }) => role);
  const dissent: Testimony[] = [];
  for (const exhibit of others.length > MOST_UNNAMED ? named : [...named, ...others.filter(({ role }) => !role)]) {
    for (const part of partsFor(exhibit, account.kind)) {
      if (part === account.kind || heard.has(part)) continue;
      const testimony = testify(account, exhibit, part);
      if (isAnotherTable(account, testimony)) continue;
      if (testimony.supports || (testimony.agrees && part === exhibit.role)) {
        heard.set(part, testimony);
        break;
      }
      if (part === exhibit.role) dissent.push(testimony);
    }
  }
  for (const testimony of dissent) {
    const isHeard = [...heard.values()].some(({ exhibit }) => exhibit === testimony.exhibit);
    if (!isHeard && !heard.has(testimony.part)) heard.set(testimony.part, testimony);
  }
  return [...heard.values()];
}
