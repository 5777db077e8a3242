import type { MethodError } from "./accuracy";

const [LEFT, TOP, WIDTH, ROW] = [100, 34, 480, 18];

/** The colours of the series in every chart of the manual. */
export const COLOURS = ["#0f6cbd", "#c4500a", "#107c41", "#333"] as const;
const SERIES = { fifth: [COLOURS[0], "every 5th l"], tenth: [COLOURS[1], "every 10th l"] } as const;

export const text = (left: string | number, top: number, anchor: string, words: string, fill = "#333"): string =>
  `<text x="${left}" y="${top}" text-anchor="${anchor}" fill="${fill}">${words}</text>`;

/** A chart's file. Its ground is white, since an image cannot tell whether the page round it is light or dark. */
export const svgFile = (size: string, parts: readonly string[]): string =>
  [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="Segoe UI, sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...parts,
    "</svg>\n",
  ].join("\n");

/** The manual's chart: a row for each method, with its errors on a log scale. */
export function accuracyChart(errors: readonly MethodError[]): string {
  const powers = errors.flatMap(({ fifth, tenth }) => [fifth, tenth]).map(Math.log10);
  const [low, high] = [Math.floor(Math.min(...powers)), Math.ceil(Math.max(...powers))];
  const x = (power: number): string => (LEFT + (WIDTH * (power - low)) / (high - low)).toFixed(1);
  const bottom = TOP + ROW * errors.length;
  const grid = Array.from(
    { length: high - low + 1 },
    (_, k) =>
      `<path d="M${x(low + k)} ${TOP}V${bottom}" stroke="#ddd"/>${text(x(low + k), bottom + 15, "middle", `1e${low + k}`)}`,
  );
  const rows = errors.map((row, k) => {
    const y = TOP + ROW * (k + 0.5);
    const [from, to] = [row.fifth, row.tenth].map((error) => x(Math.log10(error)));
    const dots = `<circle cx="${from}" cy="${y}" r="4" fill="${SERIES.fifth[0]}"/><circle cx="${to}" cy="${y}" r="4" fill="${SERIES.tenth[0]}"/>`;
    return `${text(LEFT - 8, y + 4, "end", row.method)}<path d="M${from} ${y}H${to}" stroke="#bbb"/>${dots}`;
  });
  const legend = Object.values(SERIES).map(([colour, name], k) =>
    text(LEFT + 110 * k, 20, "start", `● ${name}`, colour),
  );
  return svgFile(`width="${LEFT + WIDTH + 24}" height="${bottom + 42}"`, [
    ...legend,
    ...grid,
    ...rows,
    text(LEFT + WIDTH / 2, bottom + 34, "middle", "Mean error in Ā (log scale)"),
  ]);
}
