// Series into tables that are ready to be read.
import { attempt, InputError, refuse, show } from "../../core/errors";
import { isKind } from "../header";
import type { Candidate } from "./found";
import { groupBy } from "./group-by";
import { checkSubject, inferKind, ownRole, runsOf, sexAndYearsIn, wordsOf } from "./identify";
import { foundLife, type Printed } from "./life";
import { type Known, populations, sexAndYears } from "./populations";
import { isScale, scalesOf } from "./scales";
import type { Series } from "./series";

interface Draft {
  readonly titles: readonly string[];
  readonly parts: readonly string[];
  notes: readonly string[];
  columns: Printed[] | InputError;
}

/** Refuses a block with no named l, q, p, d, m or μ, if it is plain that it holds something else. */
function checkUnnamed(block: readonly Series[]): void {
  const own = block.map(ownRole);
  checkSubject(block[0]);
  if (own.some((one) => one?.role === "exposure"))
    refuse("It holds deaths and exposure, not a life table. Open it in Excel and graduate it there.");
  if (own.some(Boolean)) {
    const names = block.slice(0, 6).map(({ headers }, k) => show(own[k]?.text ?? headers[0]));
    refuse(`It has no column of l, q, p, d, m or μ: only ${names.join(", ")}.`);
  }
  if (block.length > 2 && block.every(({ headers }) => /^(dur\w* ?)?\d\d?$/i.test(headers[0] ?? ""))) {
    refuse(
      'Its columns look like durations. Head the ages "issue age" or "attained age", and add a column headed "ultimate".',
    );
  }
}

/** The words that all of a population's columns share, and its sex and years if only some say them. */
function partsOf(group: readonly Series[]): string[] {
  const all = group.map(wordsOf);
  const shared = all[0].filter((word) => all.every((words) => words.includes(word)));
  const identity = group.map(sexAndYears).find(({ length }) => length) ?? [];
  return [...shared, ...identity.filter((word) => !shared.some((text) => text.includes(word)))];
}

/** The columns of each table that a population's series hold. A fault in one that is not needed is no reason to refuse. */
function tablesOf(group: readonly Known[]): Printed[][] {
  const needed = group.filter(({ kind }) => kind === "lx" || kind === "qx");
  const runs = (needed.length ? needed : group).map((series) => {
    checkSubject(series);
    return runsOf(series, series.kind).map((run) => ({ ...run, kind: series.kind }));
  });
  return runs[0].map((_, k) => runs.flatMap((column) => column.slice(k, k + 1)));
}

function draftsOf(block: readonly Series[], sources: readonly string[]): Draft[] {
  const [{ titles, notes: passedOver = [] }] = block;
  const roles = block.map((series) => ownRole(series)?.role);
  const inferred = attempt(() => {
    if (roles.some(isKind)) return undefined;
    checkUnnamed(block);
    return inferKind(block, sources);
  });
  if (inferred instanceof InputError) return [{ titles, parts: [], notes: [], columns: inferred }];

  const notes = [...(inferred?.notes ?? []), ...passedOver];
  const known = block.flatMap((series, k) => {
    const kind = inferred?.kind ?? roles[k];
    return isKind(kind) ? [{ ...series, kind }] : [];
  });
  return populations(known).flatMap((group) => {
    const tables = attempt(() => tablesOf(group));
    return (tables instanceof InputError ? [tables] : tables).map((columns) => ({
      titles,
      parts: partsOf(group),
      notes,
      columns,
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
