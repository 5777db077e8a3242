// The H^M table: as rows of age and l, as l alone, and as rows of age and q.
import { rowsOf } from "./life";

export const hm = rowsOf("HM");
export const lx = hm.map(([, l]) => l);
export const rates = hm.slice(0, -1).map(([x, l], k) => [x, 1 - lx[k + 1] / l]);
