import * as Plot from "@observablehq/plot";
import type { ReactElement } from "react";
import { attempt, InputError, show } from "../../core/errors";
import { checkColumns, type Finding } from "../../core/graduation/check";
import type { Ending, LifeTable } from "../../core/table/life-table";
import { type Mortality, SelectTable, ultimateOf } from "../../core/table/select";
import type { Grid } from "../../read/cells";
import { readMortality, readUnchecked } from "../../read/range/table";
import { Chart, usePalette } from "../controls/chart";
import { Message } from "../controls/display";

interface Inspection {
  /** A table that is refused is still checked, since the findings say how to mend it. */
  readonly mortality: Mortality | InputError;
  /** The column that the table is built from. Left out for an import, whose cells are our own making. */
  readonly kind?: string;
  readonly findings: readonly Finding[];
}

export function inspect(cells: Grid): Inspection {
  const columns = readUnchecked(cells);
  return { mortality: attempt(() => readMortality(cells)), kind: columns[0].kind, findings: checkColumns(columns) };
}

const ENDINGS: Record<Ending, string> = {
  closed: "Nobody is left at the last age.",
  continued: "Gompertz's law continues it past the last age.",
  cut: "Those left at the last age die within one more interval.",
  open: "It is open: values that need later ages are refused.",
};

const MOST_LISTED = 12;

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

export function TableCharts({ mortality, kind, findings }: Inspection): ReactElement {
  const table = mortality instanceof InputError ? undefined : ultimateOf(mortality);
  const describe = ({ age, finding, value, suggested }: Finding): string =>
    `Age ${age}: ${finding}.${suggested === undefined ? "" : ` It is ${show(value)}; its neighbours suggest ${Number(suggested.toPrecision(suggested > 100 ? 6 : 4))}.`}`;
  return (
    <>
      {table && (
        <div className="card" role="status">
          <p>
            {mortality instanceof SelectTable
              ? `A select table, with ${mortality.rates[0].length} select years. Ultimate ages`
              : `${kind ? `Read from ${kind}. ` : ""}Ages`}{" "}
            {table.firstAge} to {table.lastAge}, {table.step === 1 ? "yearly" : `every ${table.step} years`}.
          </p>
          <p className="hint">
            {ENDINGS[table.ending]} {findings.length ? "" : "No misprint was found."}
          </p>
        </div>
      )}
      {findings.length > 0 && (
        <Message intent="warning">
          <div className="stack">
            {findings.slice(0, MOST_LISTED).map((finding, k) => (
              <p key={k}>{describe(finding)}</p>
            ))}
            {findings.length > MOST_LISTED && <p>And {findings.length - MOST_LISTED} more, which LIFE.CHECK lists.</p>}
          </div>
        </Message>
      )}
      {mortality instanceof InputError && !findings.length && <Message intent="warning">{mortality.message}</Message>}
      {table && (
        <Charts
          table={table}
          flagged={new Set(findings.filter(({ finding }) => finding.includes("misprint")).map(({ age }) => age))}
        />
      )}
    </>
  );
}
