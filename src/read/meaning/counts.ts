// Deaths and exposure as they were counted, which are data for a table and not yet one.
import { refuse, show } from "../../core/errors";
import { sum } from "../../core/numeric/arrays";
import type { AgeLabel } from "../age";
import { roleOf } from "../words/roles";
import type { Remark } from "./context";
import type { Exhibit } from "./exhibit";
import { everyNumber } from "./figures";
import type { Setting } from "./setting";

export type Measure = "deaths" | "exposure" | "initial exposure";

export interface Counted {
  readonly measure: Measure;
  readonly exhibit: Exhibit;
}

export interface Counts {
  readonly type: "counts";
  readonly labels: readonly AgeLabel[];
  readonly rows: readonly number[];
  readonly columns: readonly (Counted & { readonly values: readonly number[] })[];
  readonly remarks: readonly Remark[];
}

const exposureOf = (exhibit: Exhibit, texts: readonly string[]): Counted => ({
  measure: texts.some((text) => /\binit/i.test(text)) ? "initial exposure" : "exposure",
  exhibit,
});

/** Beside deaths, Ex, Px and "person-years" are exposure if they are not the table's e, p or L. */
const mayBeExposure = ({ role, symbol, values }: Exhibit, deaths: Exhibit): boolean =>
  role === "exposure" ||
  ((role === "ex" || role === "px" ? symbol === true : role === "Lx" && !symbol) && sum(values) > sum(deaths.values));

/** The counts among columns that no life table has claimed: in pairs if they are headed, else as a title or name says. */
export function countedIn(
  free: readonly Exhibit[],
  { block, titled, sources }: Setting,
  isAlone: boolean,
): Counted[][] {
  const deaths = free.filter(({ role }) => role === "dx" || role === "Dx");
  const exposures = free.filter((one) => (deaths.length ? mayBeExposure(one, deaths[0]) : one.role === "exposure"));
  const counted: Counted[] = [
    ...deaths.map((exhibit) => ({ measure: "deaths", exhibit }) as const),
    ...exposures.map((exhibit) => exposureOf(exhibit, [...exhibit.column.headers, ...exhibit.column.labels])),
  ];
  if (deaths.length === 1 && exposures.length === 1) return [counted];
  if (!isAlone || free.some(({ role }) => role === "Nx" || (role === "Dx" && !exposures.length))) return [];
  if (counted.length)
    return counted.length === free.length || (deaths.length && exposures.length) ? counted.map((one) => [one]) : [];
  const said = titled ?? sources.map((name) => roleOf(name.replace(/\.\w{1,5}$|[_.-]/g, " ").trim())).find(Boolean);
  const unnamed = free.filter(({ role, values }) => !role && values.some((value) => value > 1));
  if (said === "dx") return unnamed.map((exhibit) => [{ measure: "deaths", exhibit }]);
  return said === "exposure" ? unnamed.map((exhibit) => [exposureOf(exhibit, [...block.titles, ...sources])]) : [];
}

export function countsOf(all: readonly Counted[]): Counts {
  const [longer, shorter = longer] = all
    .map(({ exhibit }) => exhibit)
    .sort((a, b) => b.entries.length - a.entries.length);
  // A publisher may withhold the population at the oldest ages. That is marked, and so has its remark.
  const entries = longer.entries.slice(
    0,
    shorter.remarks.some(({ cure }) => cure) ? shorter.entries.length : undefined,
  );
  const columns = all.map((one) => ({
    ...one,
    values: everyNumber(one.measure, one.exhibit).slice(0, entries.length),
  }));
  const lone = entries.find(({ label }, k) => label.age !== shorter.entries[k]?.label.age);
  if (lone)
    refuse(
      `At age ${show(lone.label.age)} one of deaths and exposure is empty. Fill it in, with 0 if there were none.`,
    );
  for (const { measure, values } of columns) {
    const k = values.findIndex((value) => value < 0);
    if (k >= 0)
      refuse(`At age ${show(entries[k].label.age)} ${measure} is ${show(values[k])}, which is impossible. Correct it.`);
  }
  return {
    type: "counts",
    labels: entries.map(({ label }) => label),
    rows: entries.map(({ row }) => row),
    columns,
    remarks: shorter.remarks,
  };
}
