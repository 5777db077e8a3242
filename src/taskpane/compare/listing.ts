// From Compare's fields to the methods that it lists, judged.
import { namesOf } from "../../core/checks";
import { type Span, usualSpan } from "../../core/compare/ages";
import { type Judged, type Standing, standingsOf } from "../../core/compare/standings";
import { refuse } from "../../core/errors";
import { NOT_NEGATIVE } from "../../library/define/parameter";
import { readTabulated } from "../../read/by-age";
import type { Area } from "../chosen-cells";
import { type Form, interestIn, spacingIn } from "../form";
import { QUANTITIES, type QuantityEntry, type Question } from "../insertions/comparison";
import { chosen, type Settings } from "../settings";
import type { Source } from "../source";
import { typedRule } from "../typed";

export interface Listing {
  readonly quantity: QuantityEntry;
  /** These two have only the methods that are listed. */
  readonly question: Question;
  readonly judged: Judged;
  /** Of the same methods, but with their ranks among all that were worked out. */
  readonly standings: readonly Standing[];
  /** How many those are. */
  readonly rankedAmong: number;
  /** How many of the others are tied as closest. */
  readonly unlistedTies: number;
}

export const quantityIn = (name: string): QuantityEntry => QUANTITIES[chosen(name, namesOf(QUANTITIES))];

export const methodsFor = ({ methods, byRules }: QuantityEntry, ownWeights: string): string[] => [
  ...methods,
  ...(byRules && ownWeights ? ["own"] : []),
];

/** Whoever has left methods out has chosen all the rest. */
export const listsFew = ({ listed, leftOut }: Settings): boolean => listed !== "all" && !leftOut.length;

/** An end that is not typed is the usual one, unless the other has been moved past it. */
function spanIn(form: Form, usual?: Required<Span>): Span {
  const typed = (name: keyof Span, label: string): number | undefined =>
    form.settings[name].trim() ? form.number(name, label, { check: NOT_NEGATIVE.check }).value : undefined;
  const [first, last] = [typed("firstAge", "From age"), typed("lastAge", "To age")];
  return {
    firstAge: first ?? (usual && usual.firstAge <= (last ?? Infinity) ? usual.firstAge : undefined),
    lastAge: last ?? (usual && usual.lastAge >= (first ?? 0) ? usual.lastAge : undefined),
  };
}

/**
 * Every method is worked out even when few are listed. The closest of all joins them, with one that is tied with it, so
 * that a short list never has a winner that the long one would not.
 */
export function listingOf(form: Form, source: Source, trueValues: Area | null, filledInFrom?: string | null): Listing {
  if (filledInFrom && !trueValues)
    refuse(
      `Nothing is ranked, since ${source.name} was filled in from ${filledInFrom}. Between the printed ages it is only the method that filled it in, which would be judging itself. Give true values, or choose a table that was published at every age.`,
    );
  const { settings } = form;
  const quantity = quantityIn(settings.quantity);
  const methods = methodsFor(quantity, settings.ownWeights).filter((name) => !settings.leftOut.includes(name));
  const [interest, n] = [quantity.byRules ? interestIn(form) : undefined, spacingIn(form, source.table).value];
  const question: Question = {
    source,
    interest,
    n,
    span: spanIn(form, trueValues ? undefined : usualSpan(source.table, n)),
    methods,
    own: methods.includes("own") ? typedRule(settings.ownWeights) : undefined,
    tabulated: trueValues
      ? { area: trueValues, values: readTabulated(trueValues.values, trueValues.reference) }
      : undefined,
  };
  const all = quantity.compare(question);
  const standings = standingsOf(all);
  const closest = standings.flatMap(({ name, rank }) => (rank === 1 ? [name] : []));
  // Where nothing is ranked, the rounding is measured on the nearest method but smooth.
  const leaders = closest.length ? closest.slice(0, 2) : standings.slice(0, 2).map(({ name }) => name);
  const few = [...quantity.main, "own", ...leaders];
  const isListed = (name: string): boolean => !listsFew(settings) || few.includes(name);
  return {
    quantity,
    question: { ...question, methods: methods.filter(isListed) },
    judged: {
      ...all,
      scores: all.scores.filter(({ name }) => isListed(name)),
      refused: all.refused.filter(({ name }) => isListed(name)),
    },
    standings: standings.filter(({ name }) => isListed(name)),
    rankedAmong: standings.filter(({ rank }) => rank).length,
    unlistedTies: closest.filter((name) => !isListed(name)).length,
  };
}
