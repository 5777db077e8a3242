// A reading on trial, against its witnesses and against life.
import { show } from "../../core/errors";
import { largest, sum } from "../../core/numeric/arrays";
import { Misfit, unproven } from "./context";
import { type Exhibit, nameOf } from "./exhibit";
import { ENOUGH_TO_JUDGE } from "./human";
import { tryRates } from "./rate-trial";
import { isSettled, type Reading } from "./reading";
import type { Setting } from "./setting";
import { accountOf, witnessesTo } from "./witness";

function misfit(message: string): never {
  throw new Misfit(message);
}

/** A column headed lx that can be l wins. One that is called "lives", or "joint lx", must face its witnesses. */
function trySurvivors({ lead: { exhibit }, witnesses }: Reading, others: readonly Exhibit[]): void {
  const rises = exhibit.values.filter((value, k) => value > exhibit.values[k - 1]).length;
  if (rises > 2 + exhibit.values.length / 4 && others.length)
    misfit(`${nameOf(exhibit)} rises at ${rises} ages, so it is not l. If it is exposure, head it so.`);
  const against = witnesses.filter(({ part, faults, compared }) => /[qd]x/.test(part) && faults.length > compared / 2);
  if (exhibit.plain || witnesses.some(({ supports, part }) => supports && /[qd]x/.test(part))) return;
  // Figures too coarse to be tested by a column headed qx are no rival to it.
  const finer = witnesses.find((one) => one.part === "qx" && one.exhibit.plain && one.compared >= ENOUGH_TO_JUDGE);
  if (finer && !exhibit.symbol && !exhibit.picked && !against.length)
    misfit(`${nameOf(exhibit)} is too coarse to be the l of ${nameOf(finer.exhibit)}.`);
  if (!against.length) return;
  const rates = against.find(({ part }) => part === "qx");
  const asWitness = rates && witnessesTo(accountOf(rates.exhibit, "qx", rates.scale), [exhibit]);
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

/** Refuses a reading that the evidence is against. `isSole` says that the witnesses can belong to no other table. */
export function tryReading(reading: Reading, others: readonly Exhibit[], setting: Setting, isSole: boolean): void {
  const { lead, kind } = reading;
  if (lead.by === "hand") return;
  if (lead.refusal && !isSettled(reading)) throw lead.refusal;
  if (kind === "lx") trySurvivors(reading, others);
  else if (kind === "dx") tryDeaths(reading, others, setting);
  else tryRates(reading, others, isSole, setting.insist?.per !== undefined);
}
