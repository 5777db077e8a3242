// Sheets of a known population, and the one figure by which a reading of them is judged.
import { LIFE } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE } from "../support/population";

export const [he, she, he5] = [HE.rows(ADULT), SHE.rows(ADULT), HE.rows(ABRIDGED, true)];
export const TRUTH = HE.l(80) / HE.l(50);
export const sheet = (header, make, rows = he) => [header, ...rows.map((row, k) => [row.x, ...make(row, k)])];
export const titled = (title, cells) => [cells[0].map((_, k) => (k ? "" : title)), ...cells];
export const chance = (cells) => LIFE.SURVIVAL(cells, 50, 30);
export const fifths = he.filter(({ x }) => x % 5 === 0);
