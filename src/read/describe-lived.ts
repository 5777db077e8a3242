// What the method `lived` makes of a table's L, T and e, in words.
import { show } from "../core/errors";
import type { Finding } from "../core/graduation/check";
import type { LifeTable } from "../core/table/life-table";
import { livedFit } from "../core/table/lived/fit";
import { LIVED_COLUMNS, type LivedColumn } from "../core/table/lived/printed";
import type { Objection, Weighed } from "../core/table/lived/group";
import { groupBy } from "./group-by";

const WORDS = {
  missing: "is not given",
  fine: "adds nothing to so many values of l",
  coarse: "is rounded too coarsely to add to l",
  impossible: "gives years lived that l makes impossible",
  offset: "is out of step with l, as a curtate e or an L from a formula would be",
  wild: "is too far from what l suggests to be right",
  doubtful: "is further from what l suggests than its neighbours are, and may be misprinted",
  unmet: "gives years lived that could not be fitted",
};

function wordsFor(objection: Objection, column: LivedColumn): string {
  if (objection.kind === "convention")
    return `${column} ${objection.formula.isCrude ? "is only" : "cannot be told from"} ${objection.formula.name}`;
  if (objection.kind === "contradicted") return `${column} disagrees with ${objection.by}, which fits l better`;
  return `${column} ${WORDS[objection.kind]}`;
}

const columnsAmong = (estimates: readonly ({ column: LivedColumn } | undefined)[]): LivedColumn[] =>
  LIVED_COLUMNS.filter((column) => estimates.some((one) => one?.column === column));

interface Complaint {
  readonly kind: Objection["kind"];
  readonly words: string;
  readonly rows: readonly number[];
}

function complaintsOf({ printed }: LifeTable, verdict: readonly Weighed[] | Objection): Complaint[] {
  if ("kind" in verdict)
    return [{ kind: verdict.kind, words: wordsFor(verdict, columnsAmong(printed?.groups.flat() ?? [])[0]), rows: [0] }];
  const each = verdict.flatMap(({ against }, row) =>
    against ? [{ kind: against.kind, words: wordsFor(against, against.column), row }] : [],
  );
  return groupBy(each, ({ words }) => words).map((alike) => ({ ...alike[0], rows: alike.map(({ row }) => row) }));
}

const MOST_RUNS = 4;

/** Neighbouring groups are run together, as in "From 5 to 40 and 60 to 65". */
function agesIn({ ages }: LifeTable, rows: readonly number[]): string {
  const [starts, ends] = [-1, 1].map((side) => rows.filter((row, k) => rows[k + side] !== row + side));
  const span = (first: number, last: number): string => `${show(ages[first])} to ${show(ages[last + 1])}`;
  return starts.length > MOST_RUNS
    ? `In ${rows.length} groups from ${span(rows[0], rows[rows.length - 1])}`
    : `From ${starts.map((start, k) => span(start, ends[k])).join(" and ")}`;
}

function groupsUsed(groups: readonly Weighed[], hasOpenGroup: boolean): string {
  const believed = groups.flatMap((group) => group.believed ?? []);
  const [used, all] = [believed, groups].map(({ length }) => length + Number(hasOpenGroup));
  const count = all === 1 ? "its one group" : `${used === all ? "all" : `${used} of`} ${all} groups`;
  return `uses ${columnsAmong(believed).join(" and ")} in ${count}${hasOpenGroup ? ", the open one included" : ""}`;
}

/** For a table that has `printed`. The words begin with "uses" or with "falls back on l". */
export function livedAccount(table: LifeTable): { isUsed: boolean; words: string } {
  const { verdict, beyond } = livedFit(table);
  const [complaints, last] = [complaintsOf(table, verdict), show(table.lastAge)];
  const hasOpenGroup = !("kind" in verdict) && table.remaining !== undefined;
  const sentences =
    "kind" in verdict
      ? [`falls back on l: ${complaints[0].words}`]
      : [groupsUsed(verdict, hasOpenGroup), ...complaints.map(({ words, rows }) => `${agesIn(table, rows)}, ${words}`)];
  if (beyond && !hasOpenGroup) sentences.push(`It keeps the expectation of life at ${last}`);
  if (!beyond && table.printed?.hasLooseEnd)
    sentences.push(`Lx at ${last} is not used. If that group is open, label it ${last}+`);
  return { isUsed: !("kind" in verdict), words: sentences.join(". ") };
}

const SILENT: readonly Objection["kind"][] = ["fine", "coarse", "missing"];

/** Mortality may level off in an open group, but a μ under this share of the last closed group's is not believable. */
const FALLEN = 0.5;

function openGroupFindings(table: LifeTable): Finding[] {
  const { ages, lastAge, hazards } = table;
  const before = hazards[hazards.length - 1] / (lastAge - ages[ages.length - 2]);
  const finding =
    "Doubtful: the open group's years lived are so many that its mortality is under half that of the group before";
  return (livedFit(table).beyond?.mu ?? before) < FALLEN * before ? [{ age: lastAge, finding }] : [];
}

/** Rounding is no fault, and nor is the trapezium over a single year. */
export function livedFindings(table: LifeTable): Finding[] {
  if (!table.printed || table.step <= 1) return [];
  const { verdict } = livedFit(table);
  const ignored = "kind" in verdict ? "Ignored by lived, at every age" : "Ignored by lived";
  const findings = complaintsOf(table, verdict).flatMap(({ kind, words, rows }) =>
    (SILENT.includes(kind) ? [] : rows).map((row) => ({
      age: table.ages[row],
      finding: `${kind === "doubtful" ? "Doubtful" : ignored}: ${words}`,
    })),
  );
  return [...findings, ...openGroupFindings(table)];
}
