// The columns that a table could be built from, and the kind that each would then be.
import { show } from "../../core/errors";
import { differences, median } from "../../core/numeric/arrays";
import { type Kind, KINDS } from "../../core/table/from-column";
import type { Block } from "../layout/block";
import { sexIn } from "../words/people";
import { isKind, isRate, type Role, roleOf } from "../words/roles";
import { unitIn } from "../words/units";
import { mention, mentions } from "../words/vocabulary";
import { type Context, type Remark, Unproven } from "./context";
import { courseOf } from "./course";
import { type Exhibit, nameOf } from "./exhibit";
import { ENOUGH_TO_JUDGE, isBelievable, isLifelike, isMostlyTooHigh, isTooLowForGroups } from "./human";
import { isShapedLikeE, isShapedLikeL, isShapedLikeQ } from "./shape";
import { UNITS, witnessesTo } from "./witness";

export interface Lead {
  readonly exhibit: Exhibit;
  readonly kind: Kind;
  /** What says that it is of that kind. */
  readonly by: "header" | "hand" | "title" | "name" | "witnesses" | "values";
  readonly remark?: Remark;
  /** It is a candidate, but which kind it is cannot be told. */
  readonly refusal?: Unproven;
}

/** The block and its context, with what its titles say. */
export interface Setting extends Context {
  readonly block: Block;
  /** The one thing that the titles say the figures are. */
  readonly titled?: Role;
  /** The units that titles and notes announce, which may be about something else. */
  readonly units: readonly number[];
  readonly isMortality: boolean;
}

export function settingOf(block: Block, context: Context): Setting {
  const roles = new Set(block.titles.map(roleOf).filter((role) => role && role !== "age" && role !== "other"));
  const units = [...block.titles.toReversed(), ...block.corner, ...block.footnotes].flatMap(
    (text) => unitIn(text) ?? [],
  );
  return {
    ...context,
    block,
    titled: roles.size === 1 ? [...roles][0] : undefined,
    units: [...new Set(units)],
    isMortality: block.titles.some((title) => mentions("mortality", title)),
  };
}

/**
 * What a file's own words say that a column is about, if not mortality. Lapses may be headed q, but premiums are not.
 * A range is whatever table its user says.
 */
export function otherSubjectOf({ column, role }: Exhibit, { block, isMortality, door }: Setting): string | undefined {
  const titles = isMortality || door === "range" ? [] : block.titles;
  const texts = [...column.headers, ...column.labels, ...titles];
  const find = (term: "decrement" | "money"): string | undefined =>
    texts.map((text) => mention(term, text)).find(Boolean);
  return (door === "file" ? find("decrement") : undefined) ?? (role ? undefined : find("money"));
}

export const supportFor = (exhibit: Exhibit, group: readonly Exhibit[]): string[] =>
  witnessesTo(
    { kind: "lx", per: 1, course: courseOf("lx", exhibit.entries) },
    group.filter((one) => one !== exhibit),
  ).flatMap(({ supports, part }) => (supports ? part : []));

const isVague = (text: string): boolean =>
  Boolean(sexIn(text)) || /\d|^(rates?|values?|total|[mfwvh])$|mortal/i.test(text);

const isGrouped = ({ entries }: Exhibit): boolean => median(differences(entries.map(({ label }) => label.age))) > 1;

const inferred = (exhibit: Exhibit, kind: Kind, by: Lead["by"], from: string): Lead => ({
  exhibit,
  kind,
  by,
  remark: { cause: `No header says what the figures are. They are read as ${kind}, from ${from}` },
});

/** Rates for groups of ages may be q over each group, or central rates, which are about a fifth as large. */
function groupedRates(exhibit: Exhibit, per: number, isOffered: boolean): Lead {
  const asQ = inferred(exhibit, "qx", "values", "their values");
  if (isTooLowForGroups(courseOf("qx", exhibit.entries, per))) {
    const remark = {
      cause: "No header says what the figures are. They are too low for q over each group",
      done: "they are read as mx",
      cure: "If they are central rates, head them mx. If they are one year's q, fill in the ages between with LIFE.INTERPOLATE.",
    };
    return { exhibit, kind: "mx", by: "values", remark };
  }
  if (isOffered || exhibit.values.at(-1) === per || !isBelievable(courseOf("mx", exhibit.entries, per))) return asQ;
  const refusal = new Unproven(
    "The rates are for groups of ages, and nothing says whether they are q or central rates. Head the column qx or mx.",
  );
  return { ...asQ, refusal };
}

function byValues(exhibit: Exhibit, group: readonly Exhibit[], setting: Setting): Lead | undefined {
  const { entries, values, column } = exhibit;
  const isOffered = setting.door === "range" || exhibit.picked === true || !column.headers.length;
  const isUnderstood = isOffered || setting.isMortality || column.headers.some(isVague);
  if (isShapedLikeL(values)) {
    if (supportFor(exhibit, group).length)
      return inferred(exhibit, "lx", "witnesses", "the columns that agree with them");
    const first = values.find(Boolean) ?? 0;
    const isRadix = first >= 1000 || first === 1 || first === 100;
    const isL = isOffered || (isRadix && (isUnderstood || isLifelike(courseOf("lx", entries))));
    const ages = entries.map(({ label }) => label.age);
    return isL && !isShapedLikeE(ages, values) ? inferred(exhibit, "lx", "values", "their values") : undefined;
  }
  const fits = (per: number): boolean => {
    const course = courseOf("qx", entries, per);
    const isAlone = isOffered && setting.block.columns.length === 1;
    const mayBe = course.length < ENOUGH_TO_JUDGE || isAlone || !isMostlyTooHigh(course);
    return isLifelike(course) || (isUnderstood && mayBe && isShapedLikeQ(values, per));
  };
  const announced = setting.insist?.per ? [setting.insist.per] : [exhibit.per ?? 1, ...setting.units];
  const per = announced.find(fits) ?? UNITS.find((unit) => isLifelike(courseOf("qx", entries, unit)));
  if (per === undefined) return undefined;
  return isGrouped(exhibit) ? groupedRates(exhibit, per, isOffered) : inferred(exhibit, "qx", "values", "their values");
}

/** The kind that a title or a name gives to every column, where the column's figures can be that. */
function bySetting(exhibit: Exhibit, { titled, sources, units, block }: Setting): Lead | undefined {
  const source = sources.find((name) => SYMBOL_IN_NAME.test(name));
  const named = source && (SYMBOL_IN_NAME.exec(source)?.[1].toLowerCase() as Kind);
  const kind = isKind(titled) && titled !== "dx" ? titled : named;
  if (!kind) return undefined;
  const fits = isRate(kind)
    ? block.columns.length === 1 ||
      [exhibit.per ?? 1, ...units].some((per) => !isMostlyTooHigh(courseOf(kind, exhibit.entries, per)))
    : isShapedLikeL(exhibit.values);
  // The survival probabilities of a title may be l, and any title may be over an l that it does not mention.
  if (
    !fits ||
    (isRate(kind) &&
      isShapedLikeL(exhibit.values) &&
      exhibit.values.length > 2 &&
      (kind !== "px" || exhibit.values[0] === 1))
  )
    return undefined;
  return kind === titled ? { exhibit, kind, by: "title" } : inferred(exhibit, kind, "name", `the name ${show(source)}`);
}

const SYMBOL_IN_NAME = /(?<![a-z])([lqm]x)(?![a-eg-ln-z])/i;

/** Whether any column of a block is headed as a table's. Then those with no name are only witnesses. */
export const hasNamedLead = (exhibits: readonly Exhibit[]): boolean =>
  exhibits.some(({ role }) => isKind(role) && role !== "dx");

/** One population's candidates, in the order in which they are to be tried. */
export function leadsIn(group: readonly Exhibit[], setting: Setting, onlyNamed: boolean): Lead[] {
  const { insist } = setting;
  const isPicking = insist?.column !== undefined || insist?.kind !== undefined;
  const hasDeaths = group.some(({ role }) => role === "dx");
  const leads = group.flatMap((exhibit): Lead | [] => {
    const { role, picked } = exhibit;
    if (isPicking ? !picked : otherSubjectOf(exhibit, setting)) return [];
    if (isKind(role)) return { exhibit, kind: role, by: picked && insist?.kind ? "hand" : "header" };
    if (role || (onlyNamed && !picked) || !exhibit.values.some(Boolean)) return [];
    const lead = bySetting(exhibit, setting) ?? byValues(exhibit, group, setting);
    return lead && (picked || !hasDeaths || (lead.kind === "lx" && supportFor(exhibit, group).includes("dx")))
      ? lead
      : [];
  });
  // L, T and e fall as l does. Of several that could be l, the one that explains most of the others goes first.
  const survivors = leads.filter(({ kind }) => kind === "lx");
  const support = new Map(
    survivors.map((lead) => [lead, survivors.length > 1 ? supportFor(lead.exhibit, group).length : 0]),
  );
  return leads.sort(
    (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (support.get(b) ?? 0) - (support.get(a) ?? 0),
  );
}

/** Why a block has no candidate at all. */
export function whyNoLead(exhibits: readonly Exhibit[], setting: Setting): Unproven {
  const { block, titled, isMortality } = setting;
  const subject = exhibits.map((exhibit) => otherSubjectOf(exhibit, setting)).find(Boolean);
  if (subject) return new Unproven(`It holds ${subject} rates or amounts, not mortality.`);
  if (exhibits.some(({ role }) => role === "Nx" || role === "Dx"))
    return new Unproven("It holds commutation columns, and no l or q. Add one of those.");
  const unnamed = exhibits.find(({ role }) => !role);
  if (!unnamed) {
    const names = exhibits.slice(0, 6).map((exhibit) => nameOf(exhibit, block.across));
    const hint = exhibits.some(({ role }) => role === "Lx") ? " Note that lx is survivors and Lx is years lived." : "";
    return new Unproven(`It has no column of l, q, p, d, m or μ: only ${names.join(", ")}.${hint}`);
  }
  if (titled && !isKind(titled) && !isMortality)
    return new Unproven(
      `By its title, ${show(block.titles.find((title) => roleOf(title) === titled))}, it holds no l, q or m.`,
    );
  const { values } = unnamed;
  const cure = values.some((value) => value > 1) ? ', with "per 1,000" if the rates are' : "";
  return new Unproven(
    `Beside the ages is ${nameOf(unnamed, block.across)}, which runs from ${show(values[0])} to ${show(values.at(-1))}, but nothing says what it is, and it is not plainly l or q. Head it lx, qx or mx${cure}.`,
  );
}
