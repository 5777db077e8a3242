import type { ReactElement } from "react";
import { show } from "../../core/errors";
import { TAILS } from "../../core/numeric/replicate";
import type { Rule } from "../../core/numeric/rules";
import { call } from "../../library/define/call";
import { QUAD } from "../../library/operations";
import { ordinatesFor } from "../../read/series/ordinates";
import { readSeries } from "../../read/series/series";
import { usePane } from "../context";
import { InsertButtons, Show } from "../controls/display";
import { ChoiceField, NumberField } from "../controls/fields";
import { PlaceField } from "../controls/place-field";
import { chosen } from "../settings";
import { andThen, useArea, useForm } from "../hooks";
import { liveQuadrature, nativeQuadrature, ruleText, TAIL_WORDS } from "../insertions/quadrature";

export function Integrate({ rule }: { rule: Rule }): ReactElement {
  const { settings } = usePane();
  const [cells, form] = [useArea(settings.series), useForm()];
  const result = andThen(cells, (area) =>
    andThen(form, (fields) => {
      if (!area) return null;
      const [series, tail] = [readSeries(area.values, "The selection"), chosen(settings.tail, TAILS)];
      const h = fields.number("seriesStep", "h, their spacing", { check: QUAD.parameters.h.check });
      const { values } = ordinatesFor(series, rule, tail);
      const value = call(QUAD, { values }, { h: h.value, rule: ruleText(rule), tail });
      return { area, series, rule, h, tail, value };
    }),
  );
  return (
    <>
      <PlaceField label="Values" name="series" holds="series" others={{ none: "None yet" }} />
      <div className="pairs">
        <NumberField label="h, their spacing" name="seriesStep" />
        <ChoiceField label="After the last" name="tail" choices={TAIL_WORDS} />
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
