// The columns that a table could be built from, and the kind that each would then be.
import { show } from "../../core/errors";
import { KINDS } from "../../core/table/from-column";
import { isKind, isRate, roleOf } from "../words/roles";
import { UNITS } from "../words/units";
import { mention } from "../words/vocabulary";
import { isPicking, type Remark, Unproven } from "./context";
import { courseOf } from "./course";
import { type Exhibit, type Lead, nameOf } from "./exhibit";
import { isLifelike } from "./human";
import { isShapedLikeL } from "./shape";
import type { Setting } from "./setting";
import { readingOf } from "./reading";
import { bySetting, byValues, supportFor } from "./unnamed";
import { accountOf, witnessesTo } from "./witness";

/**
 * What a file's own words say that a column is about, if not mortality. Lapses may be headed q, but premiums are not.
 * A range is whatever table its user says.
 */
function otherSubjectOf({ column, role }: Exhibit, { block, isMortality, door }: Setting): string | undefined {
  const titles = isMortality || door === "range" ? [] : block.titles;
  const texts = [...column.headers, ...column.labels, ...titles];
  const find = (term: "decrement" | "money"): string | undefined =>
    texts.map((text) => mention(term, text)).find(Boolean);
  return (door === "file" ? find("decrement") : undefined) ?? (role ? undefined : find("money"));
}

/** Whether any column of a block is headed as a table's. Then those with no name are only witnesses. */
export const hasNamedLead = (exhibits: readonly Exhibit[]): boolean =>
  exhibits.some(({ role }) => isKind(role) && role !== "dx");

/** French tables head l as Lx. Years lived fall short of the radix from the first age, so they never start at it. */
const isSurvivorsInCapitals = ({ role, symbol, values }: Exhibit): boolean =>
  role === "Lx" && symbol === true && /^10{3,}$/.test(String(values.find(Boolean))) && isShapedLikeL(values);

const CAPITAL_L: Remark = {
  cause: "Lx is years lived, but this column starts at a radix, as survivors do",
  done: "it is read as lx",
  cure: "If it is survivors, head it lx.",
};

/** How many columns a candidate explains. Nothing else looks like p, so with no header it settles a tie. */
function weightOf(lead: Lead, group: readonly Exhibit[], setting: Setting): number {
  const others = group.filter((one) => one !== lead.exhibit);
  const { witnesses } = readingOf(lead, others, setting);
  return witnesses.filter(({ supports }) => supports).length + (lead.kind === "px" ? 0.5 : 0);
}

/** The columns that would belong to refused rates, were their units known. They must not become tables in their stead. */
export const explainedInAnyUnits = ({ exhibit, kind }: Lead, others: readonly Exhibit[]): Exhibit[] =>
  (isRate(kind) ? UNITS : [])
    .map((per) => accountOf(exhibit, kind, per))
    .filter(({ course }) => isLifelike(course))
    .flatMap((account) => witnessesTo(account, others))
    .flatMap((one) => (one.supports && !one.exhibit.role ? one.exhibit : []));

/** One population's candidates, in the order in which they are to be tried. */
export function leadsIn(group: readonly Exhibit[], setting: Setting, onlyNamed: boolean): Lead[] {
  const { insist } = setting;
  const hasDeaths = group.some(({ role }) => role === "dx");
  const leads = group.flatMap((exhibit): Lead | [] => {
    const { role, picked } = exhibit;
    if (isPicking(setting) ? !picked : otherSubjectOf(exhibit, setting)) return [];
    if (isKind(role)) return { exhibit, kind: role, by: picked && insist?.kind ? "hand" : "header" };
    if (!onlyNamed && isSurvivorsInCapitals(exhibit)) return { exhibit, kind: "lx", by: "values", remark: CAPITAL_L };
    if (role || (onlyNamed && !picked) || !exhibit.values.some(Boolean)) return [];
    const lead = bySetting(exhibit, setting) ?? byValues(exhibit, group, setting);
    return lead && (picked || !hasDeaths || (lead.kind === "lx" && supportFor(exhibit, group).includes("dx")))
      ? lead
      : [];
  });
  leads.sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
  // L falls as l does, and m rises as q does. Where no header settles it, the one that explains most goes first.
  const isUnsettled = leads.length > 1 && !leads.some(({ by }) => by === "header");
  const isContested = ({ by, kind }: Lead): boolean =>
    isUnsettled || (by === "header" && kind === "lx" && leads[1]?.kind === "lx");
  const support = new Map(leads.map((lead) => [lead, isContested(lead) ? weightOf(lead, group, setting) : 0]));
  return leads.sort((a, b) => (support.get(b) ?? 0) - (support.get(a) ?? 0));
}

/** Whether a column that claims to be nothing is plainly mortality. */
export const looksLikeTable = (one: Exhibit, setting: Setting): boolean =>
  !one.role &&
  !otherSubjectOf(one, setting) &&
  isLifelike(courseOf(isShapedLikeL(one.values) ? "lx" : "qx", one.entries, one.per));

export const subjectName = (word: string): string => (/\p{L}/u.test(word) ? word.replace(/ rate$/, "") : "money");

/** Why a block has no candidate at all. */
export function whyNoLead(exhibits: readonly Exhibit[], setting: Setting): Unproven {
  const { block, titled, isMortality } = setting;
  const subject = exhibits.map((exhibit) => otherSubjectOf(exhibit, setting)).find(Boolean);
  if (subject) return new Unproven(`It holds ${subjectName(subject)} rates or amounts, not mortality.`);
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
