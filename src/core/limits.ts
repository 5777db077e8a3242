export const MAX_ROWS = 10_000;
export const MAX_CELLS = 1_048_576;
export const MAX_POINTS = 21;
export const MAX_AGE = 10_000;

/** Ages and times closer than this are the same; it absorbs the rounding in sums such as 0.1 + 0.2. */
export const SAME_TIME = 1e-9;
