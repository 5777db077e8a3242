import * as Plot from "@observablehq/plot";
import { type ReactElement, type ReactNode, useState } from "react";
import { agesInWords } from "../../core/compare/ages";
import type { Score } from "../../core/compare/rank";
import { cautionOn } from "../../core/compare/trust";
import { show } from "../../core/errors";
import { largest } from "../../core/numeric/arrays";
import type { Listing } from "../compare/listing";
import { doubtInWords, tiesInWords } from "../compare/words";
import { Chart, usePalette } from "../controls/chart";
import { Message } from "../controls/display";
import { explain } from "../explanations";
import { brief } from "../typed";
import { Prose, Standings, Verdict } from "./standings";

/** Errors this far below the largest are drawn at the foot of the chart, so that a chance zero does not flatten it. */
const RANGE = 1e-9;
/** In a longer list, a method is explained only when it is picked. */
const MOST_EXPLAINED = 7;

export function Ranking({
  quantity: { name: quantity, symbol, family, main },
  question: { n, tabulated },
  judged,
  standings,
  rankedAmong,
  unlistedTies,
  children,
}: Listing & { children: ReactNode }): ReactElement {
  const { ages, scores, refused, trust } = judged;
  const { colours, faint } = usePalette();
  const [picked, setPicked] = useState<string>();
  const names = standings.map(({ name }) => name);
  const coloured = [...new Set([names[0], picked ?? "", "own", ...main, ...names])]
    .filter((name) => names.includes(name))
    .slice(0, colours.length);
  const colourOf = (name: string): string => colours[coloured.indexOf(name)] ?? faint;

  const floor = RANGE * largest(scores.map(({ max }) => max));
  const points = ({ errors }: Score): number[][] =>
    errors.map((error, k) => [ages[k], Math.max(Math.abs(error), floor)]);
  const [front, back] = [true, false].map((inFront) =>
    scores.filter(({ name }) => coloured.includes(name) === inFront),
  );

  function about(name: string): string {
    const { title, about: whole } = explain(family, name);
    if (name === picked) return `${title}. ${whole}`;
    return names.length > MOST_EXPLAINED ? `${title}.` : `${title}. ${whole.split(/[.;] /)[0].replace(/\.$/, "")}.`;
  }

  const [caution, data] = [cautionOn(trust), quantity === "integral" ? "lμ" : "l"];
  return (
    <>
      <div className="card" role="status">
        <Verdict standings={standings} symbol={symbol} />
        <p className="hint">
          {unlistedTies > 0 && `The tie takes in ${unlistedTies} more from the full list. `}
          From {data} every {show(n)} {n === 1 ? "year" : "years"}, at {agesInWords(ages)}, against{" "}
          {tabulated ? "your tabulated values" : "the smooth model on every row"}.{" "}
          <Prose text={doubtInWords(trust, Boolean(tabulated))} />
        </p>
      </div>
      {caution && <Message intent={trust.isAstray ? "warning" : "info"}>{caution}</Message>}
      <Standings
        standings={standings}
        beside={["Max", ({ max }) => brief(max)]}
        about={about}
        colourOf={colourOf}
        onPick={setPicked}
      />
      {rankedAmong > standings.length && (
        <p className="hint">Each rank is among {rankedAmong} methods, of which these are a few.</p>
      )}
      {children}
      <Chart
        title={`The size of each method's error in ${symbol}, by age`}
        x="Age"
        y={`Size of error in ${symbol}`}
        height={200}
        logIfWide={scores.flatMap((score) => points(score).map(([, size]) => size))}
        legend={{
          ...Object.fromEntries(coloured.map((name) => [name, colourOf(name)])),
          ...(back.length > 0 && { others: faint }),
        }}
        marks={[
          ...back.map((score) => Plot.line(points(score), { stroke: faint, strokeWidth: 1 })),
          ...front.map((score) =>
            Plot.line(points(score), {
              stroke: colourOf(score.name),
              strokeWidth: 2,
              marker: ages.length < 25 ? "dot" : undefined,
            }),
          ),
        ]}
      />
      {rankedAmong > 0 && (
        <p className="hint">
          <Prose text={tiesInWords(trust, Boolean(tabulated))} />
        </p>
      )}
      <p className="hint">
        The last column counts the values of {data} that each method uses at age {show(ages[0])}. Choose a method to see
        when to use it, and to pick it out on the chart.
      </p>
      {refused.map(({ name, reason }) => (
        <p key={name} className="hint">
          <strong>{name}</strong> is left out. {reason}
        </p>
      ))}
    </>
  );
}
