import { writeFileSync } from "node:fs";
import { buildSync } from "esbuild";
import type { Browser } from "playwright-core";
import { COLOURS, svgFile, text } from "../../bench/chart";
import { PICTURES } from "./pictures";
import type { Chart } from "./plot";

declare const bundled: typeof import("./plot");

/** Drawn at a phone's width, so that the lettering is never much reduced, and enlarged where there is room. */
const [WIDTH, HEIGHT, ENLARGED, LEGEND_ROW] = [340, 240, 1.4, 17];
const DASHES = ["none", "6 4", "0.1 3.5", "9 4 0.1 4"];

const pen = (k: number): { stroke: string; strokeDasharray: string } => ({
  stroke: COLOURS[k],
  strokeDasharray: DASHES[k],
});

/** A sample of each line and its name, two to a row, under the chart. */
const legend = (names: readonly string[]): string[] =>
  names.map((name, k) => {
    const [left, top] = [12 + (k % 2) * 150, HEIGHT + LEGEND_ROW * (Math.floor(k / 2) + 1)];
    const sample = `<path d="M${left} ${top - 4}h26" stroke="${COLOURS[k]}" stroke-dasharray="${DASHES[k]}" stroke-width="1.6" stroke-linecap="round"/>`;
    return sample + text(left + 32, top, "start", name);
  });

/** Redraws the pictures in docs/papers. */
export async function drawPaperPictures(browser: Browser): Promise<void> {
  const page = await browser.newPage();
  const { outputFiles } = buildSync({
    entryPoints: ["scripts/paper-pictures/plot.ts"],
    bundle: true,
    globalName: "bundled",
    write: false,
  });
  await page.addScriptTag({ content: outputFiles[0].text });
  for (const [name, picture] of Object.entries(PICTURES)) {
    const { x, y, series } = picture();
    const lines = series.map(([, points], k) => ({ points, ...pen(k) }));
    const chart: Chart = { x, y, lines, width: WIDTH, height: HEIGHT };
    const marks = await page.evaluate((given) => bundled.plot(given), chart);
    const height = HEIGHT + LEGEND_ROW * Math.ceil(series.length / 2) + 10;
    const size = `viewBox="0 0 ${WIDTH} ${height}" width="${Math.round(ENLARGED * WIDTH)}" height="${Math.round(ENLARGED * height)}"`;
    const body = `<g color="#333" fill="currentColor" text-anchor="middle">${marks}</g>`;
    writeFileSync(`docs/papers/${name}.svg`, svgFile(size, [body, ...legend(series.map(([label]) => label))]));
  }
  await page.close();
}
