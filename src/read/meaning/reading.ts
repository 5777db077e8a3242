// The likeliest reading of a candidate: of the kinds and units that its words allow, the one that the evidence favours.
import { show } from "../../core/errors";
import type { Kind } from "../../core/table/from-column";
import type { Block } from "../layout/block";
import { isRate, roleOf } from "../words/roles";
import { perName, UNITS } from "../words/units";
import { folded, mentions } from "../words/vocabulary";
import type { Remark } from "./context";
import { type Exhibit, type Lead, nameOf, stepOf } from "./exhibit";
import { isBelievable, strainOf } from "./human";
import type { Setting } from "./setting";
import { type Account, accountOf, type Testimony, witnessesTo } from "./witness";

export interface Reading extends Account {
  readonly lead: Lead;
  readonly witnesses: readonly Testimony[];
  readonly remarks: readonly Remark[];
}

/** Other rates may share the units, and deaths are in proportion to any, so neither can settle them. */
export const isSettled = ({ witnesses }: Reading): boolean =>
  witnesses.some(({ supports, part }) => supports && ["lx", "Lx", "Tx", "ex"].includes(part));

const faultsOf = ({ witnesses }: Reading): number =>
  witnesses.reduce((total, { faults, agrees, compared }) => total + (agrees ? faults.length - compared : 0), 0);

const textsOver = ({ column }: Exhibit, { titles }: Block): string[] => [
  ...column.headers,
  ...column.labels,
  ...titles,
];

/** Why a "mortality rate", which is usually q, is a central rate here. */
function whyCentral({ exhibit, kind, by }: Lead, { block }: Setting): Remark | undefined {
  const named = by === "header" ? [exhibit.text ?? ""] : by === "title" ? block.titles : [];
  if (kind !== "qx" || exhibit.symbol || !named.some((text) => mentions("rate", text))) return undefined;
  const done = "they are read as mx";
  if (textsOver(exhibit, block).some((text) => mentions("perHead", text)))
    return { cause: "The rates are per head of population", done };
  const { label, value } = exhibit.entries[exhibit.entries.length - 1];
  return stepOf(exhibit) > 1 && label.open && typeof value === "number" && value > 0 && !UNITS.includes(value)
    ? { cause: `The open group's rate is ${show(value)}, where all would die under q`, done }
    : undefined;
}

/** Actuaries also call q a "death rate", and at single ages nothing in the figures tells the two apart. */
function mayBeChance({ exhibit, kind, by }: Lead, others: readonly Exhibit[], { block }: Setting): Remark | undefined {
  if (kind !== "mx" || exhibit.symbol || (by !== "header" && by !== "title")) return undefined;
  const isSaid = textsOver(exhibit, block).some((text) => /central/i.test(text) || mentions("perHead", text));
  return !isSaid && stepOf(exhibit) === 1 && !others.some(({ role }) => role)
    ? { cause: "Its words are taken to mean central rates. If they are chances of dying, head the column qx" }
    : undefined;
}

/** The words of a header that say whose it is, with the y of qy. */
const ownersIn = (text: string): string[] =>
  folded(text)
    .replace(/\b[lqpm]_?\(?y\b/, "y")
    .match(/\p{L}+/gu)
    ?.filter((word) => word === "y" || (word.length > 3 && !roleOf(word))) ?? [];

/** A second life's rates may stand beside that life's own ages, which are not the block's. */
function whoseAges({ exhibit }: Lead, { block: { corner, otherAges = [] } }: Setting): Remark | undefined {
  if (!otherAges.length) return undefined;
  const own = corner.flatMap(ownersIn);
  const owners = exhibit.column.headers.flatMap(ownersIn).filter((word) => !own.includes(word));
  const theirs = otherAges.find((header) => ownersIn(header).some((word) => owners.includes(word)));
  return theirs === undefined
    ? undefined
    : {
        cause: `${nameOf(exhibit)} may go by the ages under ${show(theirs)}, and not those under ${show(corner[0])}`,
        cure: "Put it beside its own ages, in a range of their own.",
      };
}

/** Nothing is refused here, so that CHECK can report on what would be. */
export function readingOf(lead: Lead, others: readonly Exhibit[], setting: Setting): Reading {
  const { exhibit } = lead;
  const { units, insist } = setting;
  const central = whyCentral(lead, setting);
  const doubts = [whoseAges(lead, setting) ?? []].flat();
  const inferred = [lead.remark ?? [], central ?? mayBeChance(lead, others, setting) ?? [], doubts].flat();
  const kind = central ? "mx" : lead.kind;
  const heard = (account: Account, ...remarks: Remark[]): Reading => ({
    ...account,
    lead,
    witnesses: witnessesTo(account, others),
    remarks: [...inferred, ...remarks],
  });
  if (!isRate(kind) || exhibit.hasUnit) return heard(accountOf(exhibit, kind));
  if (insist?.per) return heard(accountOf(exhibit, kind, insist.per));

  // A header's units stand unless the figures are believable only without them, as in cells formatted as percentages.
  const pers = exhibit.per ? [exhibit.per, 1] : lead.per ? [lead.per] : [1, ...units];
  const announced = [...new Set(pers)].map((per) => accountOf(exhibit, kind, per));
  const likeliest =
    announced.find(({ course }) => isBelievable(course)) ??
    (exhibit.per ? announced[0] : announced.toSorted((a, b) => strainOf(a.course) - strainOf(b.course))[0]);
  const unused = {
    cause: `The header says ${perName(exhibit.per ?? 1)}, but the rates are believable only as they stand`,
  };
  const first = heard(likeliest, ...(exhibit.per && likeliest.per === 1 ? [unused] : []));
  if (!others.length || isSettled(first)) return first;

  const mayBeEither = lead.by !== "hand" && !exhibit.symbol && (kind === "qx" || kind === "mx");
  const kinds: Kind[] = mayBeEither ? [kind, kind === "qx" ? "mx" : "qx"] : [kind];
  const rivals = kinds
    .flatMap((one) => UNITS.map((per) => accountOf(exhibit, one, per)))
    .filter(({ course }) => isBelievable(course))
    .map((account) => ({
      ...heard(account),
      remarks: [
        ...doubts,
        { cause: `The other columns agree with ${nameOf(exhibit)} only as ${account.kind} ${perName(account.per)}` },
      ],
    }));
  return rivals.filter(isSettled).sort((a, b) => faultsOf(a) - faultsOf(b))[0] ?? first;
}
