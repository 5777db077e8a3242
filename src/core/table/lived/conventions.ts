// Whether a column of L follows one of the publishers' formulae, by the odds of that against its being true.
import { largest, sum } from "../../numeric/arrays";
import { type Formula, FORMULAE } from "./formulae";
import { type Share, usualError } from "./share";

const normal = (x: number, spread: number): number =>
  Math.exp(-((x / spread) ** 2) / 2) / (spread * Math.sqrt(2 * Math.PI));
const cauchy = (x: number, scale: number): number => scale / (Math.PI * (scale * scale + x * x));

/** The density of a true share. The smooth model may be exact, as on a law, or out by far more than is usual. */
function ifTrue(group: Share): number {
  const { printed, smooth, spread } = group;
  return 0.3 * normal(printed - smooth, spread) + 0.7 * cauchy(printed - smooth, Math.hypot(spread, usualError(group)));
}

const ifGiven = ({ printed, smooth, spread }: Share, given: number, leeway = 0): number =>
  (normal(printed - given, spread) + normal(printed - given, Math.hypot(spread, leeway * (smooth - given)))) / 2;

/** Where a formula is in use, this share of the groups depart from it. A fine one is kept to more closely. */
const DEPARTING = { crude: 0.1, fine: 0.02 };
/** No one group counts for more than this. */
const LONGEST_ODDS = 1e4;

/** The logarithm of the odds that one group gives. Publishers treat the first years apart, so those count only in favour. */
function evidenceOf(group: Share, given: number, { unit, leeway, isCrude }: Formula): number {
  const { age, printed, spread } = group;
  const odds = !unit
    ? ifGiven(group, given, leeway) / ifTrue(group)
    : spread < unit / 3
      ? unit * normal(printed - given, spread)
      : 1;
  const departing = isCrude ? DEPARTING.crude : DEPARTING.fine;
  const evidence = Math.log(departing + (1 - departing) * Math.min(odds, LONGEST_ODDS)) || 0;
  return age < 5 ? Math.max(evidence, 0) : evidence;
}

/** The evidence of the run of neighbours that has the most. */
function strongestRun(evidence: readonly number[]): number[] {
  let best = { from: 0, to: 0, weight: 0 };
  let [from, weight] = [0, 0];
  evidence.forEach((more, k) => {
    if (weight <= 0) [from, weight] = [k, 0];
    weight += more;
    if (weight > best.weight) best = { from, to: k + 1, weight };
  });
  return evidence.slice(best.from, best.to);
}

/** So little is lost without L that short odds will do from a whole column. From a part of one they must be long. */
const [FOR_CRUDE, FOR_FINE, FOR_RUN] = [5, 300, 1e6].map(Math.log);

/**
 * The weight of the proof that a formula is in use, or 0. A publisher who works out some of L from l is taken to have
 * done so for the rest, in some other way; but a true L may well meet a fine formula for a stretch.
 */
function proofOf(groups: readonly Share[], formula: Formula): number {
  const evidence = formula.shares(groups).map((given, k) => evidenceOf(groups[k], given, formula));
  const run = strongestRun(evidence);
  const isMost = run.filter((one) => one > 0).length >= (2 / 3) * evidence.filter(Boolean).length;
  const byRun = sum(run) > FOR_RUN && (formula.isCrude || isMost);
  return byRun || sum(evidence) > (formula.isCrude ? FOR_CRUDE : FOR_FINE) ? sum(run) : 0;
}

/** The plainest formula that is about as well proved as any. */
export function conventionIn(groups: readonly Share[]): Formula | undefined {
  const proofs = FORMULAE.map((formula) => proofOf(groups, formula));
  return FORMULAE.find((_, k) => proofs[k] > 0.7 * largest(proofs));
}
