import * as Plot from "@observablehq/plot";
import { type ReactElement, useEffect, useRef } from "react";
import { usePane } from "../context";
import { powerOfTen } from "../typed";

/** Each reads against its background, and they stay apart for the colour-blind. */
const LIGHT = { colours: ["#0f6cbd", "#c4500a", "#107c41", "#881798"], faint: "#c7c7c7", alarm: "#c50f1f" };
const DARK = { colours: ["#62abf5", "#f9a55b", "#5ec75a", "#d696e0"], faint: "#5c5c5c", alarm: "#ff7a85" };

export const usePalette = (): typeof LIGHT => (usePane().dark ? DARK : LIGHT);

export const Swatch = ({ colour }: { colour: string }): ReactElement => (
  <span className="swatch" style={{ background: colour }} />
);

interface ChartProps {
  /** What it shows, for those who cannot see it. */
  readonly title: string;
  readonly x: string;
  readonly y: string;
  /** Values that the y axis must cover; if they span two decades or more, it is logarithmic. */
  readonly logIfWide?: readonly number[];
  readonly height?: number;
  readonly wholeX?: boolean;
  /** How a figure is written on the y axis. */
  readonly yText?: (value: number) => string;
  readonly marks: Plot.Markish[];
  readonly legend?: Record<string, string>;
}

function logAxis(values: readonly number[]): Plot.ScaleOptions | undefined {
  const powers = values.filter((value) => value > 0).map(Math.log10);
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  if (!(high - low >= 2)) return undefined;
  const step = Math.ceil((high - low) / 6);
  const ticks = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, k) => 10 ** (high - k * step));
  return {
    type: "log",
    domain: [10 ** low, 10 ** high],
    ticks,
    tickFormat: (value: number) => powerOfTen(Math.round(Math.log10(value))),
  };
}

export function Chart({
  title,
  x,
  y,
  logIfWide,
  height = 170,
  wholeX,
  yText,
  marks,
  legend,
}: ChartProps): ReactElement {
  const holder = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const log = logIfWide && logAxis(logIfWide);
    const plot = Plot.plot({
      width: 292,
      height,
      marginLeft: 52,
      marginRight: 10,
      marginTop: 24,
      marginBottom: 34,
      style: { background: "transparent", fontFamily: "inherit", fontSize: "11px" },
      x: {
        label: x,
        labelAnchor: "center",
        labelArrow: false,
        ticks: 6,
        ...(wholeX && { interval: 1, type: "linear", tickFormat: "d", inset: 8 }),
      },
      y: { label: log ? `${y} (log scale)` : y, labelArrow: false, grid: true, ticks: 4, tickFormat: yText, ...log },
      marks,
    });
    // Plot labels its groups, which is not allowed on an element with no role. The figure is described as a whole.
    for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
    plot.setAttribute("role", "img");
    plot.setAttribute("aria-label", title);
    holder.current?.replaceChildren(plot);
  });
  return (
    <figure>
      <div ref={holder} />
      {legend && (
        <figcaption className="legend">
          {Object.entries(legend).map(([name, colour]) => (
            <span key={name}>
              <Swatch colour={colour} />
              {name}
            </span>
          ))}
        </figcaption>
      )}
    </figure>
  );
}
