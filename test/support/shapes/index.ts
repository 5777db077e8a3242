// The short tables, in the shapes that publishers use.
import { SIDE_BY_SIDE } from "./side-by-side";
import { STACKED } from "./stacked";

/** Each holds the men's table and then the women's, under these names. */
export const SHAPES = { ...SIDE_BY_SIDE, ...STACKED };
