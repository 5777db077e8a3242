// What a column with no name could be: by a title, by the name of its sheet or file, or by its values.
import { show } from "../../core/errors";
import type { Kind } from "../../core/table/from-column";
import { sexIn } from "../words/people";
import { isKind, isRate } from "../words/roles";
import { UNITS } from "../words/units";
import { Unproven } from "./context";
import { courseOf } from "./course";
import { type Exhibit, type Lead, stepOf, unannounced } from "./exhibit";
import { ENOUGH_TO_JUDGE, isBelievable, isLifelike, isMostlyTooHigh, isTooLight } from "./human";
import type { Setting } from "./setting";
import { isShapedLikeE, isShapedLikeL, isShapedLikeQ, isShapedLikeT } from "./shape";
import { type Account, accountOf, witnessesTo } from "./witness";

/** The parts in which other columns bear out a column as l. */
export const supportFor = (exhibit: Exhibit, group: readonly Exhibit[]): string[] =>
  witnessesTo(
    accountOf(exhibit, "lx"),
    group.filter((one) => one !== exhibit),
  ).flatMap(({ supports, part }) => (supports ? part : []));

const isVague = (text: string): boolean =>
  Boolean(sexIn(text)) || /\d|^(rates?|values?|total|[mfwvh])$|mortal/i.test(text);

const inferred = (exhibit: Exhibit, kind: Kind, by: Lead["by"], from: string): Lead => ({
  exhibit,
  kind,
  by,
  remark: { cause: `No header says what the figures are. They are read as ${kind}, from ${from}` },
});

/** Rates for groups of ages may be q over each group, or central rates, which are about a fifth as large. */
function groupedRates(exhibit: Exhibit, per: number, isOffered: boolean): Lead {
  const asQ = inferred(exhibit, "qx", "values", "their values");
  if (isTooLight(courseOf("qx", exhibit.entries, per))) {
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

/** How far a column's shape may be believed, short of its being plainly human mortality. */
interface Trust {
  /** The user offers it as a table, or it has no header to say otherwise. */
  readonly isOffered: boolean;
  /** That, or its words are about mortality, or say only whose it is. */
  readonly isUnderstood: boolean;
  /** It is offered, and nothing else could have been meant. */
  readonly isAlone: boolean;
}

function survivorsByValues(
  exhibit: Exhibit,
  group: readonly Exhibit[],
  { isOffered, isUnderstood, isAlone }: Trust,
): Lead | undefined {
  const { entries, values } = exhibit;
  const ages = entries.map(({ label }) => label.age);
  if (!isAlone && (isShapedLikeE(ages, values) || isShapedLikeT(ages, values))) return undefined;
  if (supportFor(exhibit, group).length)
    return inferred(exhibit, "lx", "witnesses", "the columns that agree with them");
  const first = values.find(Boolean) ?? 0;
  const isRadix = first >= 1000 || first === 1 || first === 100;
  return isOffered || (isRadix && (isUnderstood || isLifelike(courseOf("lx", entries))))
    ? inferred(exhibit, "lx", "values", "their values")
    : undefined;
}

function ratesByValues(
  exhibit: Exhibit,
  { insist, units }: Setting,
  { isOffered, isUnderstood, isAlone }: Trust,
): Lead | undefined {
  const { entries, values } = exhibit;
  const fits = ({ per, course }: Account): boolean => {
    const mayBe = course.length < ENOUGH_TO_JUDGE || isAlone || !isMostlyTooHigh(course);
    return isLifelike(course) || (isUnderstood && mayBe && isShapedLikeQ(values, per));
  };
  const announced = insist?.per ? [insist.per] : [exhibit.per ?? 1, ...units];
  const fitting = announced.map((unit) => accountOf(exhibit, "qx", unit)).filter(fits);
  const per =
    (fitting.find(({ course }) => isBelievable(course)) ?? fitting[0])?.per ??
    UNITS.find((unit) => isLifelike(courseOf("qx", entries, unit)));
  if (per === undefined)
    return isLifelike(courseOf("px", entries)) ? inferred(exhibit, "px", "values", "their values") : undefined;
  const lead =
    stepOf(exhibit) > 1 ? groupedRates(exhibit, per, isOffered) : inferred(exhibit, "qx", "values", "their values");
  return announced.includes(per) ? { ...lead, per } : { ...lead, per, refusal: unannounced(exhibit, lead.kind) };
}

export function byValues(exhibit: Exhibit, group: readonly Exhibit[], setting: Setting): Lead | undefined {
  const { headers } = exhibit.column;
  const isOffered = setting.door === "range" || exhibit.picked === true || !headers.length;
  const trust = {
    isOffered,
    isUnderstood: isOffered || setting.isMortality || headers.some(isVague),
    isAlone: isOffered && (setting.block.columns.length === 1 || exhibit.picked === true),
  };
  return isShapedLikeL(exhibit.values)
    ? survivorsByValues(exhibit, group, trust)
    : ratesByValues(exhibit, setting, trust);
}

const SYMBOL_IN_NAME = /(?<![a-z])([lqm]x)(?![a-eg-ln-z])/i;

/** The kind that a title or a name gives to every column, where the column's figures can be that. */
export function bySetting(exhibit: Exhibit, { titled, sources, units, block }: Setting): Lead | undefined {
  const source = sources.find((name) => SYMBOL_IN_NAME.test(name));
  const named = source && (SYMBOL_IN_NAME.exec(source)?.[1].toLowerCase() as Kind);
  // A "death rate" that ends at exactly 1 is a probability.
  const said = titled === "mx" && [exhibit.per ?? 1, ...units].includes(exhibit.values.at(-1) ?? 0) ? "qx" : titled;
  const kind = isKind(said) && said !== "dx" ? said : named;
  if (!kind || (kind !== "px" && isLifelike(courseOf("px", exhibit.entries)))) return undefined;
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
  return kind === said ? { exhibit, kind, by: "title" } : inferred(exhibit, kind, "name", `the name ${show(source)}`);
}
