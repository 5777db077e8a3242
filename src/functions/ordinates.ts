import type { Tail } from "../core/numeric/replicate";
import type { Rule } from "../core/numeric/rules";
import { type Operation, type Signature, prepared } from "../library/define/operation";
import { SIMPSON } from "../library/quadrature/quad";
import { ordinatesFor } from "../read/series/ordinates";
import { readSeries } from "../read/series/series";
import type { Range, Ranges } from "./arguments";
import { broadcast } from "./broadcast";
import type { Result } from "./results";

/** A quadrature over a range of `values`. Which of its cells may be empty depends on the rule, and so is settled for each. */
export function overOrdinates<P extends Signature>(
  operation: Operation<P, number>,
  values: Range,
  ranges: Ranges<P, "values">,
): Result {
  const series = readSeries(values ?? null, "values");
  const withGaps = prepared<Signature, number>(operation.parameters, (shared, batch) => {
    const kernel = operation.prepare(shared, batch);
    return (args) => {
      const { rule = SIMPSON, tail } = args as { rule?: Rule; tail: Tail };
      return kernel({ ...args, values: ordinatesFor(series, rule, tail).values });
    };
  });
  return broadcast<Signature, "values">(withGaps, { values: undefined }, ranges);
}
