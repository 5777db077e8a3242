import { SAME_TIME } from "../limits";

/** The evenly spaced times `origin + k / frequency`, for k from `first` up to but not including `end`. */
export interface Times {
  readonly origin: number;
  readonly frequency: number;
  readonly first: number;
  readonly end: number;
}

/** The first k whose time is not before t; `end` if there is none. */
export const firstFrom = ({ origin, frequency, first, end }: Times, t: number): number =>
  Math.max(first, Math.min(end, Math.ceil((t - SAME_TIME - origin) * frequency)));
