// Twelve ages of two invented populations.
import { range } from "./life";

export const AGES = range(12, (k) => 60 + k);

function population(scale) {
  const q = AGES.map((x) => Number((scale * 1.25 ** (x - 60)).toFixed(5)));
  const l = q.map((_, k) => Math.round(q.slice(0, k).reduce((left, rate) => left * (1 - rate), 1e5)));
  return { q, l };
}

export const [MEN, WOMEN] = [population(0.02), population(0.012)];
