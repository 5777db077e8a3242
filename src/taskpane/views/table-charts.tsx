import * as Plot from "@observablehq/plot";
import type { ReactElement } from "react";
import { InputError } from "../../core/errors";
import type { LifeTable } from "../../core/table/life-table";
import { type Mortality, ultimateOf } from "../../core/table/select";
import type { Grid } from "../../read/cells";
import type { Insistence } from "../../read/meaning/context";
import { Chart, usePalette } from "../controls/chart";
import { Findings } from "../controls/findings";
import { findingsIn } from "../findings";

function Charts({ table, flagged }: { table: LifeTable; flagged: ReadonlySet<number> }): ReactElement {
  const { colours, alarm } = usePalette();
  const { ages, lx, hazards } = table;
  const width = (k: number): number => ages[k + 1] - ages[k];
  const series = {
    l: { y: "Survivors, l", points: ages.map((age, k) => ({ age, x: age, y: lx[k] })) },
    mu: {
      y: "Force of mortality, μ",
      points: hazards
        .map((hazard, k) => ({ age: ages[k], x: ages[k] + width(k) / 2, y: hazard / width(k) }))
        .filter(({ y }) => y > 0 && y < Infinity),
    },
    deaths: {
      y: "Curve of deaths, a year",
      points: hazards.map((_, k) => ({ age: ages[k], x: ages[k] + width(k) / 2, y: (lx[k] - lx[k + 1]) / width(k) })),
    },
  };
  return (
    <>
      {Object.entries(series).map(([name, { y, points }]) => {
        const marked = points.filter(({ age }) => flagged.has(age));
        return (
          <Chart
            key={name}
            title={`${y}, by age`}
            x="Age"
            y={y}
            height={140}
            logIfWide={name === "mu" ? points.map((point) => point.y) : undefined}
            legend={marked.length && name === "mu" ? { "probable misprint": alarm } : undefined}
            marks={[
              Plot.line(points, { x: "x", y: "y", stroke: colours[0] }),
              Plot.dot(marked, { x: "x", y: "y", stroke: alarm, r: 5 }),
            ]}
          />
        );
      })}
    </>
  );
}

interface Props {
  readonly cells: Grid;
  readonly insist?: Insistence;
  /** A table that is refused is still checked, since the findings say how to mend it. */
  readonly mortality: Mortality | InputError;
}

/** What LIFE.CHECK finds in a table, and its charts. */
export function TableCharts({ cells, insist, mortality }: Props): ReactElement {
  const table = mortality instanceof InputError ? undefined : ultimateOf(mortality);
  const findings = findingsIn(cells, insist);
  return (
    <>
      {table && !findings.length && (
        <p className="hint" role="status">
          No misprint was found.
        </p>
      )}
      <Findings findings={findings} />
      {table && (
        <Charts
          table={table}
          flagged={new Set(findings.filter(({ finding }) => finding.includes("misprint")).map(({ age }) => age))}
        />
      )}
    </>
  );
}
