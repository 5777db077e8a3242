// A range that may be a curve of interest.
import { refuse, show } from "../core/errors";
import type { Yields } from "../core/interest/yields";
import { type Grid, isText } from "./cells";
import { termBlocksIn } from "./layout/terms";
import { quoteAmong, yieldsOf } from "./meaning/yields";
import { refuseDoubts } from "./range";
import { trimmed } from "./survey";
import { termsPerYear } from "./words/interest";

/** A curve's header is among this many rows and columns. */
const NEAR = 40;

export function mayBeCurve(cells: Grid): boolean {
  if (cells.length < 2) return false;
  const corner = cells.slice(0, NEAR).flatMap((row) => row.slice(0, NEAR).filter(isText));
  return corner.some(termsPerYear) && quoteAmong(corner) !== undefined;
}

/** The curve in a range that is headed as one, or a refusal if it is broken. Any other range gives undefined. */
export function curveIn(cells: Grid): Yields | undefined {
  if (!mayBeCurve(cells)) return undefined;
  const curves = termBlocksIn(trimmed(cells)).flatMap((block) => {
    const titles = block.titles.toReversed();
    const isHeaded = block.strips.some(({ headers }) => quoteAmong(headers));
    return block.strips.flatMap((strip) => {
      const quote = quoteAmong(isHeaded ? strip.headers : titles);
      return quote ? [{ block, strip, quote }] : [];
    });
  });
  if (!curves.length) return undefined;
  if (curves.length > 1) {
    const [first, second] = curves.map(({ strip }) => show(strip.headers[0]));
    refuse(`The range has ${curves.length} curves, such as ${first} and ${second}. Select the terms and one of them.`);
  }
  const [{ block, strip, quote }] = curves;
  const { yields, remarks } = yieldsOf(block, strip, quote);
  refuseDoubts(remarks);
  return yields;
}
