// Improvement scales on a sheet.
import { refuse } from "../../core/errors";
import { isKind, speaksOfImprovement } from "../header";
import { type Candidate, foundScale } from "./found";
import { groupBy } from "./group-by";
import { ownRole, runsOf, wordsOf } from "./identify";
import type { Series } from "./series";

export function scalesOf(block: readonly Series[]): Candidate[] {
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

export const isScale = (block: readonly Series[]): boolean =>
  !block.some((series) => isKind(ownRole(series)?.role) && !speaksOfImprovement(ownRole(series)?.text ?? "")) &&
  [...block[0].titles, ...block[0].headers].some(
    (text) => speaksOfImprovement(text) && !/\b(with|without|no|including|before|after)\b/i.test(text),
  );
