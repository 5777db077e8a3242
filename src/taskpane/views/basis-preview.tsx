import * as Plot from "@observablehq/plot";
import type { ReactElement } from "react";
import { attempt, InputError } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import type { GenerationalTable } from "../../core/table/generational";
import type { LifeTable } from "../../core/table/life-table";
import { expectancy, survival } from "../../library";
import { Chart, usePalette } from "../controls/chart";
import { Figures } from "../controls/display";
import type { Source } from "../source";
import { fixed } from "../typed";

const AGES = [20, 45, 65, 85];
/** The ages now of the lives whose rates are drawn. */
const GENERATIONS = [65, 25];

/** A figure for a life of an age; NaN where the table does not say. */
const figureOf =
  (compute: (table: LifeTable, age: number) => number) =>
  (table: LifeTable, age: number): number => {
    const value = attempt(() => compute(table, age));
    return value instanceof InputError ? NaN : value;
  };

const qAt = figureOf((table, age) => 1 - survival(table, age, 1));
const eAt = figureOf((table, age) => expectancy(table, age));

const text = (value: number, places: number): string => (Number.isNaN(value) ? "–" : fixed(value, places));

const within = (ages: readonly number[], { firstAge, lastAge }: LifeTable): number[] =>
  ages.filter((age) => age >= firstAge && age < lastAge);

interface Drawn {
  readonly name: string;
  readonly table: LifeTable;
  readonly from?: number;
  /** It is there to be compared with, and is dashed. */
  readonly isOld?: boolean;
}

/** The first line has the first colour, and lies over the rest. */
function Rates({ title, lines }: { title: string; lines: readonly Drawn[] }): ReactElement {
  const { colours } = usePalette();
  const points = lines.map(({ table, from = table.firstAge }) =>
    tabulate(Math.ceil(table.lastAge - from), (k) => [from + k, qAt(table, from + k)]).filter(([, q]) => q > 0),
  );
  return (
    <Chart
      title={title}
      x="Age"
      y="q"
      logIfWide={points.flat().map(([, q]) => q)}
      legend={Object.fromEntries(lines.map(({ name }, k) => [name, colours[k]]))}
      marks={lines
        .map(({ isOld }, k) => Plot.line(points[k], { stroke: colours[k], strokeDasharray: isOld ? "4 3" : undefined }))
        .toReversed()}
    />
  );
}

export function Beside({ sources, table }: { sources: readonly Source[]; table: LifeTable }): ReactElement {
  const both = [sources[0].table, table];
  const rows = within(AGES, table).map((age) => [
    age,
    ...both.map((one) => text(qAt(one, age), 5)),
    ...both.map((one) => text(eAt(one, age), 2)),
  ]);
  const old = sources.map((one) => ({ name: sources[1] ? one.name : "original", table: one.table, isOld: true }));
  return (
    <>
      <Rates title="q by age, in the original table and in the basis" lines={[{ name: "basis", table }, ...old]} />
      <Figures label="Before and after" header={["Age", "q was", "q now", "e was", "e now"]} rows={rows} />
    </>
  );
}

export function Generations({ table }: { table: GenerationalTable }): ReactElement {
  const { year, period } = table;
  const lives = within(GENERATIONS, period).map((age) => ({
    name: `now aged ${age}`,
    table: table.lifeAged(age),
    from: age,
  }));
  const rows = within(AGES, period).map((age) => [
    age,
    text(qAt(period, age), 5),
    text(eAt(period, age), 2),
    text(eAt(table.lifeAged(age), age), 2),
  ]);
  return (
    <>
      <Rates
        title={`q by age in ${year}, and as each of two lives will meet it`}
        lines={[...lives, { name: `rates of ${year}`, table: period, isOld: true }]}
      />
      <Figures
        label="With and without improvement"
        header={["Age", `q in ${year}`, "Period e", "Cohort e"]}
        rows={rows}
      />
      <p className="hint">Period e is on the rates of {year} alone. Cohort e counts the improvement still to come.</p>
    </>
  );
}
