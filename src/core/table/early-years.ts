import { type Assumption, type Curve, curveOf } from "./curve";
import type { SelectTable } from "./select";

/** The pull of a change on a fitted μ falls by more than half with each row, and is followed for this many. */
const PULL = 16;
const SAME_FORCE = 2e-9;

/** A select life's own curve, which holds until the age `join`. */
export interface EarlyYears {
  readonly curve: Curve;
  readonly join: number;
}

/**
 * A life selected at a fractional age needs a fit of its own, but the select years' pull on that dies away. So it is
 * fitted only so far, and then joins the ultimate table, which all share. It declines unless μ agrees at the join.
 */
export function earlyYears(table: SelectTable, age: number, assumption: Assumption): EarlyYears | undefined {
  const { ultimate, entryAges } = table;
  const row = table.joinRow(age) + PULL;
  const isOwn = !Number.isInteger(age) && age < entryAges[entryAges.length - 1];
  if (!isOwn || ultimate.ending === "open" || row + PULL >= ultimate.ages.length) return undefined;
  const join = ultimate.ages[row];
  const curve = curveOf(table.selectedAt(age, assumption, row + PULL), assumption);
  const agrees = curve.l(join) > 0 && Math.abs(curve.mu(join) - curveOf(ultimate, assumption).mu(join)) <= SAME_FORCE;
  return agrees ? { curve, join } : undefined;
}
