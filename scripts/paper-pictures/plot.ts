// Runs in the browser, since Plot needs a document.
import * as Plot from "@observablehq/plot";

export type Point = readonly [x: number, y: number];

export interface Axis {
  readonly label: string;
  /** Rising. The first and the last are the ends of the axis. */
  readonly ticks: readonly number[];
  readonly log?: boolean;
}

export interface Line {
  readonly points: readonly Point[];
  readonly stroke: string;
  readonly strokeDasharray: string;
}

export interface Chart {
  readonly x: Axis;
  readonly y: Axis;
  readonly lines: readonly Line[];
  readonly width: number;
  readonly height: number;
}

const tickFormat = (tick: number): string =>
  (tick && Math.abs(tick) < 1e-3 ? tick.toExponential() : String(tick)).replace(/^-/, "−");

const scale = ({ label, ticks, log }: Axis): Plot.ScaleOptions => ({
  type: log ? "log" : "linear",
  domain: [ticks[0], ticks.at(-1)],
  ticks,
  tickFormat,
  label,
  labelArrow: "none",
  grid: true,
});

/** The chart's marks, as SVG. */
export function plot({ x, y, lines, width, height }: Chart): string {
  const svg = Plot.plot({
    width,
    height,
    marginTop: 26,
    marginRight: 16,
    marginBottom: 40,
    marginLeft: 50,
    x: { ...scale(x), labelAnchor: "center" },
    y: scale(y),
    marks: [
      y.log ? null : Plot.ruleY([0], { strokeOpacity: 0.5 }),
      ...lines.map(({ points, ...pen }) => Plot.line(points, { ...pen, strokeWidth: 1.6 })),
    ],
  });
  svg.querySelector("style")?.remove();
  return svg.innerHTML;
}
