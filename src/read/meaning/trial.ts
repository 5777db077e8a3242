// A candidate on trial: each reading that its headers and titles allow, tested against its witnesses and against life.
import { show } from "../../core/errors";
import { differences, largest, median, sum } from "../../core/numeric/arrays";
import type { Kind } from "../../core/table/from-column";
import { isRate } from "../words/roles";
import { perName } from "../words/units";
import { Misfit, type Remark, unproven } from "./context";
import { courseOf } from "./course";
import { type Exhibit, type Lead, nameOf, unannounced } from "./exhibit";
import { ENOUGH_TO_JUDGE, isBelievable, isLifelike, isMostlyTooHigh, isTooLight, strainOf } from "./human";
import type { Setting } from "./setting";
import { neverRises } from "./shape";
import { type Account, type Testimony, UNITS, witnessesTo } from "./witness";

export interface Reading extends Account {
  readonly lead: Lead;
  readonly witnesses: readonly Testimony[];
  readonly remarks: readonly Remark[];
}

/** Other rates may share the units, and deaths are in proportion to any, so neither can settle them. */
const settles = ({ witnesses }: Reading): boolean =>
  witnesses.some(({ supports, part }) => supports && ["lx", "Lx", "Tx", "ex"].includes(part));

const faultsOf = ({ witnesses }: Reading): number =>
  witnesses.reduce((total, { faults, agrees, compared }) => total + (agrees ? faults.length - compared : 0), 0);

/** The likeliest kind and units. Nothing is refused here, so that CHECK can report on what would be. */
export function readingOf(lead: Lead, others: readonly Exhibit[], { units, insist }: Setting): Reading {
  const { exhibit } = lead;
  const heard = (account: Account, ...remarks: Remark[]): Reading => ({
    ...account,
    lead,
    witnesses: witnessesTo(account, others),
    remarks: [...(lead.remark ? [lead.remark] : []), ...remarks],
  });
  const as = (kind: Kind, per: number): Account => ({ kind, per, course: courseOf(kind, exhibit.entries, per) });
  if (!isRate(lead.kind) || exhibit.hasUnit) return heard(as(lead.kind, 1));
  if (insist?.per) return heard(as(lead.kind, insist.per));

  // A header's units stand unless the figures are believable only without them, as in cells formatted as percentages.
  const pers = exhibit.per ? [exhibit.per, 1] : lead.per ? [lead.per] : [1, ...units];
  const announced = [...new Set(pers)].map((per) => as(lead.kind, per));
  const likeliest =
    announced.find(({ course }) => isBelievable(course)) ??
    (exhibit.per ? announced[0] : announced.toSorted((a, b) => strainOf(a.course) - strainOf(b.course))[0]);
  const unused = {
    cause: `The header says ${perName(exhibit.per ?? 1)}, but the rates are believable only as they stand`,
  };
  const first = heard(likeliest, ...(exhibit.per && likeliest.per === 1 ? [unused] : []));
  if (!others.length || settles(first)) return first;

  const mayBeEither = lead.by !== "hand" && !exhibit.symbol && (lead.kind === "qx" || lead.kind === "mx");
  const kinds: Kind[] = mayBeEither ? [lead.kind, lead.kind === "qx" ? "mx" : "qx"] : [lead.kind];
  const rivals = kinds
    .flatMap((kind) => UNITS.map((per) => as(kind, per)))
    .filter(({ course }) => isBelievable(course))
    .map((account) => ({
      ...heard(account),
      remarks: [
        { cause: `The other columns agree with ${nameOf(exhibit)} only as ${account.kind} ${perName(account.per)}` },
      ],
    }));
  return rivals.filter(settles).sort((a, b) => faultsOf(a) - faultsOf(b))[0] ?? first;
}

function misfit(message: string): never {
  throw new Misfit(message);
}

/** A column headed lx that can be l wins. One that is only called "lives" or "survivors" must face its witnesses. */
function trySurvivors({ lead: { exhibit }, witnesses }: Reading, others: readonly Exhibit[]): void {
  const rises = exhibit.values.filter((value, k) => value > exhibit.values[k - 1]).length;
  if (rises > 2 + exhibit.values.length / 4 && others.length)
    misfit(`${nameOf(exhibit)} rises at ${rises} ages, so it is not l. If it is exposure, head it so.`);
  const against = witnesses.filter(({ part, faults, compared }) => /[qd]x/.test(part) && faults.length > compared / 2);
  if (exhibit.symbol || !against.length || witnesses.some(({ supports, part }) => supports && /[qd]x/.test(part)))
    return;
  const rates = against.find(({ part }) => part === "qx");
  const asWitness =
    rates &&
    witnessesTo({ kind: "qx", per: rates.scale, course: courseOf("qx", rates.exhibit.entries, rates.scale) }, [
      exhibit,
    ]);
  const message = `${nameOf(exhibit)} and ${nameOf(against[0].exhibit)} disagree at most ages`;
  if (against.some(({ part }) => part === "dx") || asWitness?.some(({ supports }) => supports))
    misfit(`${message}, so they are not a table's l and d. If they are exposure and deaths, head them so.`);
  unproven(`${message}. Correct or delete one.`);
}

/** A table's d are all its deaths, out of its own l. Deaths that were counted in a population are neither. */
function tryDeaths({ lead: { exhibit }, witnesses }: Reading, others: readonly Exhibit[], { door }: Setting): void {
  const counts = others.find(
    (one) =>
      one.role !== "dx" &&
      largest(one.values) > 1 &&
      !witnesses.some((heard) => heard.exhibit === one && heard.supports),
  );
  if (counts) {
    misfit(
      `It holds deaths beside ${nameOf(counts)}, which is not their l, L or T. Deaths and exposure are not yet a life table: head them so. Graduate them with LIFE.WHITTAKER or LIFE.FIT_LAW.`,
    );
  }
  const against = witnesses.find(({ agrees, part }) => !agrees && part !== "px");
  if (against)
    misfit(
      `The deaths do not give back ${nameOf(against.exhibit)}, so they are not all of the table's dx. Add its lx.`,
    );

  const total = sum(exhibit.values);
  const isRadix = Math.abs(total / 10 ** Math.round(Math.log10(total)) - 1) < 5e-4;
  const end = exhibit.values.findLastIndex(Boolean);
  const [before, last] = exhibit.values.slice(end - 1);
  const peak = largest(exhibit.values.slice(end > 10 ? 5 : 0));
  // A last row that is above the one before may hold all who were left, if it is well past the peak.
  const isTooMany = last > before ? last > peak / 2 : last < before && last > peak / 10 && !isRadix;
  if ((end >= ENOUGH_TO_JUDGE ? isTooMany : last > before && last === peak) && !exhibit.entries.at(-1)?.label.open) {
    misfit(
      `The deaths stop at age ${show(exhibit.entries[end].label.age)}, while many are still dying, so they cannot be all of a table's dx. Add its lx, or the later ages.`,
    );
  }
  if (door === "file" && !exhibit.symbol && !isRadix && !exhibit.picked && !witnesses.length)
    misfit("It holds deaths, with no exposure and no l.");
}

/** A rate above this is not next to a true rate of 0. */
const NOT_NEAR_ZERO = 0.001;

function tryRates(reading: Reading, isSole: boolean, isInsisted: boolean): void {
  const { lead, kind, per, course, witnesses } = reading;
  const { exhibit } = lead;
  const name = nameOf(exhibit);
  const isJudged =
    course.length >= ENOUGH_TO_JUDGE && isMostlyTooHigh(course) && course.every(({ q }) => q >= 0 && q <= 1);
  const unit = isJudged && UNITS.find((one) => one > per && isLifelike(courseOf(kind, exhibit.entries, one)));
  if (unit) throw unannounced(exhibit, kind, unit);
  const mirror = kind === "px" ? "qx" : "px";
  if (isJudged && isLifelike(courseOf(mirror, exhibit.entries, per)))
    unproven(`${name} is not believable as ${kind}, but would be as ${mirror}. Correct its header.`);
  if (isJudged && kind === "px" && neverRises(exhibit.values) && isLifelike(courseOf("lx", exhibit.entries)))
    unproven(
      `${name} falls as l does, but does not start at 1. If it is l, head it lx, beside the ages that have been reached.`,
    );

  // A title's units are a guess at best, so they are not taken if smaller ones would make more sense.
  const isGuessed = per > 1 && per !== exhibit.per && !isInsisted && !settles(reading);
  const smaller =
    isGuessed &&
    isTooLight(course) &&
    UNITS.findLast((one) => one < per && isLifelike(courseOf(kind, exhibit.entries, one)));
  if (smaller)
    unproven(
      `${name} is very light ${perName(per)}, as a title has it, and may be ${perName(smaller)}. Give its units in its own header.`,
    );

  const step = median(differences(exhibit.entries.map(({ label }) => label.age)));
  if ((kind === "qx" || kind === "px") && step > 1 && !settles(reading) && (exhibit.yearly || isTooLight(course))) {
    unproven(
      `${name} is ${exhibit.yearly ? "headed as yearly rates" : "far too low for its groups"}, and its ages are ${show(step)} years apart. Fill in yearly rates with LIFE.INTERPOLATE, or head central rates mx.`,
    );
  }
  const opponent = isSole && !settles(reading) && witnesses.find(({ opposes }) => opposes);
  if (opponent) {
    unproven(
      `${name}, read as ${kind} ${perName(per)}, is far from what ${nameOf(opponent.exhibit)} implies. Correct its header or its units, or leave one column out.`,
    );
  }

  const zeros = course.flatMap(({ q }, k) => (q === 0 ? [k] : []));
  const [zero] = zeros;
  const neighbours = exhibit.values.slice(zero - 1, zero + 2).filter(Boolean);
  const isLost = zeros.length === 1 && zero > 0 && kind !== "px" && (kind === "qx" || course[zero].age < 90);
  if (isLost && neighbours.length === 2 && neighbours.every((rate) => rate / per > NOT_NEAR_ZERO))
    unproven(
      `${kind} is 0 at age ${show(course[zero].age)} and nowhere else, which looks like an empty cell. Fill it in.`,
    );
  const closing = kind === "qx" || kind === "px" ? course.findIndex(({ q }) => q === 1) : -1;
  if (closing >= 0 && exhibit.values.slice(closing).some((value) => value > 0 && value < per))
    unproven(`${kind} leaves nobody alive after age ${show(course[closing].age)}, yet the table goes on. Correct it.`);
}

/** Refuses a reading that the evidence is against. `isSole` says that the witnesses can belong to no other table. */
export function tryReading(reading: Reading, others: readonly Exhibit[], setting: Setting, isSole: boolean): void {
  const { lead, kind } = reading;
  if (lead.by === "hand") return;
  if (lead.refusal && !settles(reading)) throw lead.refusal;
  if (kind === "lx") trySurvivors(reading, others);
  else if (kind === "dx") tryDeaths(reading, others, setting);
  else tryRates(reading, isSole, setting.insist?.per !== undefined);
}
