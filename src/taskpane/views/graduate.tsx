import { Button, Field, Slider } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { checkPositive } from "../../core/checks";
import { attempt, refuse } from "../../core/errors";
import { SUMMATION_FORMULAS } from "../../core/graduation/summation";
import { graduationTests } from "../../library";
import { bySummation, byWhittaker, type GraduatedRates } from "../../library/graduation/experience";
import { readCrude } from "../../read/by-age";
import { simulatedExperience } from "../../templates/samples";
import { usePane } from "../context";
import { Chart, usePalette } from "../controls/chart";
import { Figures, InsertButtons, Show } from "../controls/display";
import { MethodField } from "../controls/fields";
import { PlaceField } from "../controls/place-field";
import { chosen } from "../settings";
import { andThen, useArea } from "../hooks";
import { type Experience, liveGraduation, nativeGraduation } from "../insertions/graduation";
import { brief, typedNumber } from "../typed";

const METHODS = ["whittaker", ...Object.keys(SUMMATION_FORMULAS), "henderson13"];

function Smoothness({ lambda }: { lambda: number }): ReactElement {
  const { settings, update } = usePane();
  return (
    <div className="row with-button">
      <Field label={`Smoothness: λ = ${brief(lambda)}`} size="small">
        <Slider
          size="small"
          min={0}
          max={90}
          value={Math.round(10 * Math.log10(lambda))}
          aria-valuetext={`λ = ${brief(lambda)}`}
          onChange={(_, { value }) => update({ lambda: String(Number((10 ** (value / 10)).toPrecision(3))) })}
        />
      </Field>
      <Button size="small" disabled={!settings.lambda} onClick={() => update({ lambda: "" })}>
        Automatic
      </Button>
    </div>
  );
}

function Fit({
  experience,
  graduated,
  method,
}: {
  experience: Experience;
  graduated: GraduatedRates;
  method: string;
}): ReactElement {
  const { colours } = usePalette();
  const { observations } = experience.crude;
  const { rates, parameters, lambda } = graduated;
  const crude = observations
    .filter(({ deaths }) => deaths > 0)
    .map(({ from, deaths, exposure }) => [from, deaths / exposure]);
  const fitted = observations.map(({ from }, k) => [from, rates[k]]).filter(([, rate]) => rate > 0);
  const tests = attempt(() =>
    graduationTests(
      observations.map(({ deaths }) => deaths),
      observations.map(({ exposure }) => exposure),
      rates,
      { parameters },
    ),
  );
  return (
    <>
      {lambda !== undefined && <Smoothness lambda={lambda} />}
      <Chart
        title="Crude and graduated rates, by age"
        x="Age"
        y="Central rate"
        logIfWide={[...crude, ...fitted].map(([, rate]) => rate)}
        legend={{ crude: colours[1], graduated: colours[0] }}
        marks={[Plot.dot(crude, { fill: colours[1], r: 2 }), Plot.line(fitted, { stroke: colours[0] })]}
      />
      <InsertButtons
        live={() => liveGraduation(experience, lambda ?? method, Number(parameters.toFixed(2)))}
        native={lambda === undefined ? () => nativeGraduation(experience, method) : undefined}
      />
      <Show outcome={tests}>
        {(results) => (
          <>
            <Figures
              label="Tests of the graduation"
              header={["Test", "Statistic", "p", "Result"]}
              rows={results.map(({ test, statistic, p, passed }) => [
                test,
                Number(statistic?.toPrecision(3)),
                p?.toFixed(3) ?? "–",
                passed ? "Pass" : <strong key={test}>Fail</strong>,
              ])}
            />
            {results
              .filter(({ passed }) => !passed)
              .map(({ test, verdict }) => (
                <p key={test} className="hint">
                  <strong>{test}:</strong> {verdict.replace("Fail: ", "")}
                </p>
              ))}
            <p className="hint">The graduation uses {parameters.toFixed(1)} parameters, in effect.</p>
          </>
        )}
      </Show>
    </>
  );
}

export function Graduate(): ReactElement {
  const { crude, graduation, lambda } = usePane().settings;
  const area = useArea(crude);
  const method = chosen(graduation, METHODS);
  const result = useMemo(
    () =>
      andThen(area, (cells) => {
        const read = readCrude(cells?.values ?? [["age", "deaths", "exposure"], ...simulatedExperience()]);
        const experience = {
          area: cells ?? undefined,
          crude:
            read ?? refuse("The selection is not crude data. Select three columns headed age, deaths and exposure."),
        };
        const { observations } = experience.crude;
        const given = lambda ? checkPositive("λ", typedNumber("λ", lambda)) : undefined;
        return {
          experience,
          graduated: method === "whittaker" ? byWhittaker(observations, given) : bySummation(observations, method),
        };
      }),
    [area, method, lambda],
  );
  return (
    <>
      <PlaceField
        label="Age, deaths and exposure"
        name="crude"
        holds="crude"
        others={{ sample: "A simulated sample" }}
      />
      <MethodField label="Method" name="graduation" family="graduation" methods={METHODS} />
      <Show outcome={result}>{(fit) => <Fit {...fit} method={method} />}</Show>
    </>
  );
}
