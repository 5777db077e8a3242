// What the method `lived` makes of a table's L, T and e, in words.
import { show } from "../core/errors";
import type { Finding } from "../core/graduation/check";
import type { LifeTable } from "../core/table/life-table";
import { livedFit } from "../core/table/lived/fit";
import { LIVED_COLUMNS, type LivedColumn } from "../core/table/lived/printed";
import type { Ignored, Objection } from "../core/table/lived/weigh";
import { groupBy } from "./group-by";

function wordsFor(objection: Objection): string {
  switch (objection.kind) {
    case "convention":
      return `is only ${objection.name}`;
    case "contradicted":
      return `disagrees with ${objection.by}, which fits l better`;
    case "coarse":
      return "is rounded too coarsely to add to l";
    case "impossible":
      return "gives years lived that l makes impossible";
    case "offset":
      return "is out of step with l, as a curtate e or a sum of yearly l would be";
    case "unmet":
      return "gives years lived that no smooth hazard can";
  }
}

const columnsAmong = (estimates: readonly ({ column: LivedColumn } | undefined)[]): LivedColumn[] =>
  LIVED_COLUMNS.filter((column) => estimates.some((one) => one?.column === column));

const MOST_RUNS = 4;

/** Neighbouring groups are run together, as in "From 5 to 40 and 60 to 65". */
function agesIn({ ages }: LifeTable, groups: readonly Ignored[]): string {
  const rows = new Set(groups.map(({ row }) => row));
  const sorted = [...rows].sort((a, b) => a - b);
  const [starts, ends] = [-1, 1].map((side) => sorted.filter((row) => !rows.has(row + side)));
  const runs = starts.map((start, k) => `${show(ages[start])} to ${show(ages[ends[k] + 1])}`);
  return runs.length > MOST_RUNS
    ? `In ${rows.size} groups from ${show(ages[sorted[0]])} to ${show(ages[ends[ends.length - 1] + 1])}`
    : `From ${runs.join(" and ")}`;
}

/** For a table that has `printed`. The words begin with "uses" or with "falls back on l". */
export function livedAccount(table: LifeTable): { isUsed: boolean; words: string } {
  const { believed, ignored, objection, beyond } = livedFit(table);
  const last = show(table.lastAge);
  const looseEnd =
    !beyond && table.printed?.hasLooseEnd
      ? [`Lx at ${last} is not used. If that group is open, label it ${last}+`]
      : [];
  if (objection) {
    const [column] = columnsAmong(table.printed?.groups.flat() ?? []);
    const kept = beyond ? [`It keeps the expectation of life at ${last}`] : [];
    return {
      isUsed: false,
      words: [`falls back on l: ${column} ${wordsFor(objection)}`, ...kept, ...looseEnd].join(". "),
    };
  }
  const [open, used] = [beyond ? 1 : 0, believed.filter(Boolean).length];
  const count = used === believed.length ? `all ${used + open}` : `${used + open} of ${believed.length + open}`;
  const reasons = groupBy(ignored, ({ column, objection: why }) => [column, why]).map(
    (alike) => `${agesIn(table, alike)}, ${alike[0].column} ${wordsFor(alike[0].objection)}`,
  );
  const words = [
    `uses ${columnsAmong(believed).join(" and ")} in ${count} groups${beyond ? ", the open one included" : ""}`,
    ...reasons,
    ...looseEnd,
  ];
  return { isUsed: true, words: words.join(". ") };
}

/** Rounding is no fault, and nor is the trapezium over a single year. */
export function livedFindings(table: LifeTable): Finding[] {
  if (!table.printed || table.step <= 1) return [];
  const { ignored, objection } = livedFit(table);
  const [column] = columnsAmong(table.printed.groups.flat());
  const all = objection ? [{ row: 0, column, objection }] : ignored;
  const isRepeat = (one: Ignored): boolean =>
    one.objection.kind === "convention" && one !== all.find((other) => other.objection === one.objection);
  return all
    .filter((one) => one.objection.kind !== "coarse" && !isRepeat(one))
    .map((one) => ({
      age: table.ages[one.row],
      finding: `Ignored by lived: ${one.column} ${wordsFor(one.objection)}`,
    }));
}
