// Which of a block's columns could describe the same lives. Within such a group, the figures decide.
import { groupBy } from "../group-by";
import { sexAndYearsIn, sexOf, yearsIn } from "../words/people";
import { isKind, mayBeSex, roleOf } from "../words/roles";
import type { Exhibit } from "./exhibit";
import { isShapedLikeL, isShapedLikeQ } from "./shape";

/** The key of a long list that says what is measured: by its words, or because it tells an l from rates. */
function measureKey(exhibits: readonly Exhibit[]): number {
  const [{ column: first }] = exhibits;
  return first.labels.findIndex((_, key) => {
    if (exhibits.some(({ column }) => !mayBeSex(column.labels[key]) && (roleOf(column.labels[key]) ?? "age") !== "age"))
      return true;
    const kin = exhibits.filter(
      ({ column }) =>
        column.index === first.index && column.labels.every((label, k) => k === key || label === first.labels[k]),
    );
    return (
      kin.some(({ values }) => isShapedLikeL(values)) &&
      kin.some(({ values }) => !isShapedLikeL(values) && isShapedLikeQ(values, 1000))
    );
  });
}

export function populations(exhibits: readonly Exhibit[]): Exhibit[][] {
  const measure = measureKey(exhibits);
  const wordsOf = ({ column: { headers, labels } }: Exhibit): string[] => [...headers, labels[measure] ?? ""];
  const sexes = (exhibit: Exhibit): string[] =>
    wordsOf(exhibit)
      .flatMap((text) => sexOf(text)?.sex ?? [])
      .slice(0, 1);
  const identity = (exhibit: Exhibit): string =>
    [...sexes(exhibit), ...new Set(wordsOf(exhibit).flatMap((text) => yearsIn(text) ?? []))].join();
  const groups = groupBy(exhibits, ({ column }) => column.labels.filter((_, key) => key !== measure)).flatMap(
    (listed) => {
      const kinds = listed.map(({ role }) => role).filter((role) => !role || isKind(role));
      const isOne = new Set(kinds).size === kinds.length && new Set(listed.flatMap(sexes)).size < 2;
      return isOne || new Set(listed.map(identity).filter(Boolean)).size < 2 ? [listed] : groupBy(listed, identity);
    },
  );
  // Tables are numbered in this order, so it is fixed: those of one sex and year stay together.
  const turnOf = ([{ column }]: Exhibit[]): string[] =>
    [...new Set([...column.labels, ...column.headers].flatMap(sexAndYearsIn).map((word) => word.toLowerCase()))].sort();
  return groupBy(groups, turnOf).flat();
}
