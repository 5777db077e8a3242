import type { ReactElement } from "react";
import { checkPositive } from "../../core/checks";
import { show } from "../../core/errors";
import { quadrature, TAILS } from "../../core/numeric/replicate";
import type { Rule } from "../../core/numeric/rules";
import { ordinatesFor } from "../../read/series/ordinates";
import { readSeries } from "../../read/series/series";
import { usePane } from "../context";
import { InsertButtons, Show } from "../controls/display";
import { ChoiceField, PlaceField, TextField } from "../controls/fields";
import { chosen } from "../settings";
import { andThen, useArea } from "../hooks";
import { liveQuadrature, nativeQuadrature } from "../insertions/quadrature";
import { typedNumber } from "../typed";

export function Integrate({ rule }: { rule: Rule }): ReactElement {
  const { settings } = usePane();
  const result = andThen(useArea(settings.series), (area) => {
    if (!area) return null;
    const [series, tail] = [readSeries(area.values, "The selection"), chosen(settings.tail, TAILS)];
    const h = checkPositive("h", typedNumber("h", settings.seriesStep));
    return {
      area,
      series,
      rule,
      h,
      tail,
      value: quadrature(ordinatesFor(series, rule, tail).values, h, rule, tail, 0),
    };
  });
  return (
    <>
      <PlaceField label="Values" name="series" others={{ none: "None yet" }} />
      <div className="row">
        <TextField label="h, their spacing" name="seriesStep" />
        <ChoiceField label="After the last" name="tail" choices={{ closed: "Stop", zero: "They die away" }} />
      </div>
      <Show outcome={result}>
        {(integral) =>
          integral ? (
            <>
              <p className="card" role="status">
                The integral is <strong>{show(integral.value)}</strong>.
              </p>
              <InsertButtons live={() => liveQuadrature(integral)} native={() => nativeQuadrature(integral)} />
            </>
          ) : (
            <p className="hint">Select a row or column of equally spaced values, then choose Use selection.</p>
          )
        }
      </Show>
    </>
  );
}
