// Series into tables: which belong together, and what each is called.
import { attempt, InputError, refuse } from "../../core/errors";
import type { Kind } from "../../core/table/from-column";
import { isKind, speaksOfImprovement } from "../header";
import { foundScale, type FoundTable } from "./found";
import { checkSubject, inferKind, nameParts, ownRole, runsOf, sexAndYearsIn } from "./identify";
import { foundLife, type Printed } from "./life";
import type { Series } from "./series";

/** A table that has been located, with the words that may name it. It is read only when asked. */
export interface Candidate {
  readonly titles: readonly string[];
  readonly parts: readonly string[];
  read(): Omit<FoundTable, "name">;
}

interface Draft {
  readonly titles: readonly string[];
  readonly parts: readonly string[];
  notes: readonly string[];
  columns: Printed[] | InputError;
}

function groupBy<T>(items: readonly T[], keyOf: (item: T) => unknown): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    (groups.get(key) ?? groups.set(key, []).get(key))?.push(item);
  }
  return [...groups.values()];
}

type Known = Series & { readonly kind: Kind };

const wordsOf = ({ labels, headers }: Series): string[] => [
  ...new Set([...labels, ...headers.toReversed()].flatMap(nameParts)),
];
const sexAndYears = (series: Series): string[] => wordsOf(series).flatMap(sexAndYearsIn);
const identityOf = (series: Series): string =>
  [...new Set(sexAndYears(series).map((word) => word.toLowerCase().replace(/s$/, "")))].sort().join();
const hasRepeats = (group: readonly Known[]): boolean => new Set(group.map(({ kind }) => kind)).size < group.length;

/** In a header that has lost its capitals, Lx reads as a second lx; it lies between the first one's values. */
function withoutYearsLived(group: readonly Known[]): Known[] {
  const first = group.find(({ kind }) => kind === "lx");
  const valuesOf = (series: Known): readonly number[] => {
    const runs = attempt(() => runsOf(series, "lx"));
    return runs instanceof InputError ? [] : runs[0].values;
  };
  return group.filter((series) => {
    if (!first || series === first || series.kind !== "lx") return true;
    const [l, other] = [valuesOf(first), valuesOf(series)];
    const step = (k: number): number => first.ages[k + 1].age - first.ages[k].age;
    return (
      l.slice(1).filter((next, k) => other[k] < step(k) * l[k] && other[k] > step(k) * next).length < 0.7 * l.length
    );
  });
}

/** One population's columns: those of the same sex and years; if a kind repeats, of the same words; then in turn. */
function populations(block: readonly Known[]): Known[][] {
  if (!hasRepeats(block) && new Set(block.map(identityOf).filter(Boolean)).size < 2) return [[...block]];
  const groups = groupBy(block, identityOf)
    .map(withoutYearsLived)
    .flatMap((group) => (hasRepeats(group) ? groupBy(group, wordsOf) : [group]))
    .flatMap((group) => {
      const seen = new Map<Kind, number>();
      return groupBy(group, ({ kind }) => seen.set(kind, (seen.get(kind) ?? 0) + 1).get(kind));
    });
  const isFull = (group: readonly Known[]): boolean => group.some(({ kind }) => kind === "lx" || kind === "qx");
  const named = new Set(groups.filter(isFull).map((group) => identityOf(group[0])));
  // Stray columns, such as the commutation Mx beside a full table, are not tables of their own.
  return groups.filter(
    (group) => isFull(group) || !named.size || (identityOf(group[0]) && !named.has(identityOf(group[0]))),
  );
}

function draftsOf(block: readonly Series[], sources: readonly string[]): Draft[] {
  const [{ titles }] = block;
  const refused = (error: InputError, parts: string[]): Draft[] => [{ titles, parts, notes: [], columns: error }];
  const roles = block.map((series) => ownRole(series)?.role);
  const inferred = attempt(() => {
    if (roles.some(isKind)) return undefined;
    checkSubject(block[0]);
    if (roles.includes("exposure"))
      refuse("It holds deaths and exposure, not a life table. Open it in Excel and graduate it there.");
    if (roles.some(Boolean))
      refuse(
        `It has no column of l, q, p, d, m or μ: only ${block
          .slice(0, 6)
          .map((series) => `"${ownRole(series)?.text ?? series.headers[0] ?? ""}"`)
          .join(", ")}.`,
      );
    if (block.length > 2 && block.every(({ headers }) => /^(dur\w* ?)?\d\d?$/i.test(headers[0] ?? ""))) {
      refuse(
        'Its columns look like durations. Head the ages "issue age" or "attained age", and add a column headed "ultimate".',
      );
    }
    return inferKind(block, sources);
  });
  if (inferred instanceof InputError) return refused(inferred, []);

  const known = block.flatMap((series, k) => {
    const kind = inferred?.kind ?? roles[k];
    return isKind(kind) ? [{ ...series, kind }] : [];
  });
  return populations(known).flatMap((group) => {
    const all = group.map(wordsOf);
    const shared = all[0].filter((word) => all.every((words) => words.includes(word)));
    const parts = [
      ...shared,
      ...(group.map(sexAndYears).find(({ length }) => length) ?? []).filter(
        (word) => !shared.some((text) => text.includes(word)),
      ),
    ];
    // A fault in a column that the table does not need is no reason to refuse it.
    const needed = group.filter(({ kind }) => kind === "lx" || kind === "qx");
    const runs = attempt(() =>
      (needed.length ? needed : group).map(
        (series) => (checkSubject(series), runsOf(series, series.kind).map((run) => ({ ...run, kind: series.kind }))),
      ),
    );
    if (runs instanceof InputError) return refused(runs, parts);
    return runs[0].map((_, k) => ({
      titles,
      parts,
      notes: [...(inferred?.notes ?? []), ...(group[0].notes ?? [])],
      columns: runs.flatMap((column) => column.slice(k, k + 1)),
    }));
  });
}

const followsOn = (early: readonly Printed[], late: readonly Printed[]): boolean =>
  early.length === late.length &&
  early.every(({ kind, labels }, k) => late[k].kind === kind && late[k].labels[0].age > labels[labels.length - 1].age);

/** A title that only says the table goes on does not make it another. */
const titleKey = (title: string): string[] =>
  /continued|cont\.|page|suite/i.test(title) || title.length > 60 ? sexAndYearsIn(title) : [title];

/** A table folded into two blocks, or over two pages, is joined where one block's ages carry on from the other's. */
function unfold(drafts: readonly Draft[]): Draft[] {
  const latest = new Map<string, Draft>();
  return drafts.filter((draft) => {
    const key = JSON.stringify([draft.parts, draft.titles.flatMap(titleKey)]);
    const [first, late] = [latest.get(key), draft.columns];
    if (!first || !Array.isArray(first.columns) || !Array.isArray(late) || !followsOn(first.columns, late))
      return latest.set(key, draft);
    first.columns = first.columns.map((early, k) => ({
      ...early,
      labels: [...early.labels, ...late[k].labels],
      values: [...early.values, ...late[k].values],
    }));
    first.notes = [...new Set([...first.notes, ...draft.notes])];
    return false;
  });
}

function scalesOf(block: readonly Series[]): Candidate[] {
  const yearOf = ({ headers }: Series): number => Number(/^(\d{4})\+?$/.exec(headers[0] ?? "")?.[1] ?? 0);
  const others = (series: Series): string[] =>
    wordsOf({ ...series, headers: series.headers.slice(yearOf(series) ? 1 : 0) });
  return groupBy(block, others).map((group) => ({
    titles: group[0].titles,
    parts: others(group[0]),
    read() {
      const columns = group.map((series) => runsOf(series)[0]);
      const ages = columns[0].labels.map(({ age }) => age);
      if (columns.some(({ values }) => values.length !== ages.length) || (group.length > 1 && !group.every(yearOf))) {
        refuse(
          "It is an improvement scale with gaps, or with columns that are not years. Give a rate for every age and year.",
        );
      }
      const rates = ages.map((_, k) => columns.map(({ values, scale = 1 }) => values[k] / scale));
      if (rates.flat().some((rate) => Math.abs(rate) > 0.3))
        refuse('It is an improvement scale with rates above 30%. If they are percentages, put "%" in the header.');
      return foundScale({ ages, years: group.map(yearOf), rates });
    },
  }));
}

const isScale = (block: readonly Series[]): boolean =>
  !block.some((series) => isKind(ownRole(series)?.role) && !speaksOfImprovement(ownRole(series)?.text ?? "")) &&
  [...block[0].titles, ...block[0].headers].some(
    (text) => speaksOfImprovement(text) && !/\b(with|without|no|including|before|after)\b/i.test(text),
  );

/** `sources` are the names of the sheet and the file, which may say what its figures are. */
export function candidatesIn(series: readonly Series[], sources: readonly string[]): Candidate[] {
  const blocks = groupBy(series, ({ block }) => block);
  const lives = unfold(blocks.filter((block) => !isScale(block)).flatMap((block) => draftsOf(block, sources)));
  return [
    ...lives.map(({ titles, parts, notes, columns }) => ({
      titles,
      parts,
      read: () => (columns instanceof InputError ? refuse(columns.message) : foundLife(columns, notes)),
    })),
    ...blocks.filter(isScale).flatMap(scalesOf),
  ];
}
