// Improvement scales, by age or by age and year.
import { refuse, show } from "../../core/errors";
import { largest } from "../../core/numeric/arrays";
import type { Scale } from "../../core/table/adjust";
import { yearOf } from "../words/people";
import type { Remark } from "./context";
import { courseOf } from "./course";
import { type Exhibit, namesScale } from "./exhibit";
import { everyNumber } from "./figures";
import { isLifelike } from "./human";
import type { Setting } from "./setting";

export interface ScaleContent {
  readonly type: "scale";
  readonly scale: Scale;
  readonly remarks: readonly Remark[];
}

/** No scale's rates all lie below a tenth of one per cent, so figures that do are not percentages. */
const LEAST_PERCENT = 0.1;
const MOST_IMPROVEMENT = 0.3;

export const yearOver = ({ column }: Exhibit): number | undefined => yearOf(column.headers[0]);

const sizeOf = (exhibits: readonly Exhibit[]): number =>
  largest(exhibits.map(({ values }) => largest(values.map(Math.abs))));

/** The columns that are rates of improvement: by their header, by a title, or as small rates by year, some negative. */
export function scaleColumns(exhibits: readonly Exhibit[], { block, sources }: Setting): Exhibit[] {
  const unnamed = exhibits.filter(({ role }) => !role || role === "other");
  const isTitled = [...block.titles, ...sources].some(namesScale);
  const areByYear = unnamed.length > 1 && unnamed.every(yearOver) && sizeOf(unnamed) <= MOST_IMPROVEMENT;
  if (areByYear && unnamed.some(({ values }) => values.some((rate) => rate < 0))) return unnamed;
  const headed = unnamed.filter(({ column }) => [...column.headers, ...column.labels].some(namesScale));
  if (headed.length || !isTitled) return headed;
  const isMortality = ({ entries, values }: Exhibit): boolean => isLifelike(courseOf("qx", entries)) && values[0] < 1;
  return unnamed.some(isMortality) ? [] : unnamed;
}

/** One column of rates by age, or a column for each calendar year. */
export function scaleOf(columns: readonly Exhibit[], { units, insist }: Setting): ScaleContent {
  const years = columns.map((column) => yearOver(column) ?? 0);
  if (columns.length > 1 && years.some((year, k) => !year || year <= years[k - 1]))
    refuse(
      "The scale has several columns, and they are not calendar years that rise from left to right. Select one, or sort them.",
    );
  const ages = columns[0].entries.map(({ label }) => label.age);
  const printed = columns.map((column, k) =>
    everyNumber(`The scale${columns.length > 1 ? ` for ${years[k]}` : ""}`, column),
  );
  const short = columns.find(({ entries }) => entries.length !== ages.length || entries[0].label.age !== ages[0]);
  if (short)
    refuse(
      `The scale has other ages in ${show(yearOver(short))} than in ${show(years[0])}. Give a rate for every age and year.`,
    );
  const announced = columns.map(({ per }) => per).find(Boolean) ?? units[0] ?? 1;
  const per =
    insist?.per ?? (columns.some(({ hasUnit }) => hasUnit) || sizeOf(columns) <= LEAST_PERCENT ? 1 : announced);
  const rates = ages.map((_, k) => printed.map((column) => column[k] / per));
  return { type: "scale", scale: { ages, years, rates }, remarks: columns[0].remarks };
}

export function checkedScale(content: ScaleContent): ScaleContent {
  return content.scale.rates.some((row) => row.some((rate) => Math.abs(rate) > MOST_IMPROVEMENT))
    ? refuse('It is an improvement scale with rates above 30%. If they are percentages, put "%" in the header.')
    : content;
}
