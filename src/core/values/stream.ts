import { refuse } from "../errors";
import { SAME_TIME } from "../limits";
import type { Flow, Status } from "./status";

export const INCREASES = ["linear", "decreasing"] as const;

/** A yearly rate of growth, or 1, 2, 3, …, or n, …, 2, 1. */
export type Increase = number | (typeof INCREASES)[number];

/** A flow with a start, an end and an amount for each year. */
export interface Stream {
  readonly flow: Flow;
  /** When it starts, in years from now. If it is already running this is negative, and only the rest of it counts. */
  readonly start: number;
  /** Years from the start; Infinity for life. */
  readonly term: number;
  readonly increase: Increase;
  /** Years paid whether or not the status survives, once it has survived to the start. */
  readonly certain: number;
}

export const level = (flow: Flow, term: number, start = 0): Stream => ({ flow, start, term, increase: 0, certain: 0 });

/** The years of the stream that are past. */
export const elapsed = ({ start }: Stream): number => Math.max(0, -start);

/** The year, from 0, that is running now or comes first. */
export const firstYear = (stream: Stream): number => Math.floor(elapsed(stream) + SAME_TIME);

export function amountIn({ increase, term }: Stream, year: number): number {
  if (increase === "linear") return year + 1;
  if (increase !== "decreasing") return (1 + increase) ** year;
  return term < Infinity
    ? Math.ceil(term - SAME_TIME) - year
    : refuse("increase is decreasing, which counts down from the term. Give a term.");
}

/** The chance that a guarantee comes to be owed. */
export const chanceOfStarting = (status: Status, { start }: Stream): number => status.alive(Math.max(0, start));

/** How many years from the start there can be payments. */
export function lengthOf(status: Status, { start, term, certain }: Stream): number {
  if (start > 0 && start >= status.horizon && status.alive(start) === 0) return 0;
  return Math.min(term, Math.ceil(Math.max(status.horizon - start, certain)));
}
