import { Button } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useState } from "react";
import { attempt } from "../../core/errors";
import { toNumbers } from "../../core/numeric/exact";
import { familyOf, simpsonsOf } from "../../core/numeric/rule-algebra";
import { ownRule, type Rule, RULE_NAMES, ruleNamed, RULES } from "../../core/numeric/rules";
import { usePane } from "../context";
import { Chart, usePalette } from "../controls/chart";
import { Figures, Fold, InsertButton, Show } from "../controls/display";
import { Maths } from "../controls/maths";
import { MethodField, NumberField, TextField } from "../controls/fields";
import { chosen } from "../settings";
import { andThen, useForm } from "../hooks";
import { decompositionBlock, familyBlock, weightsBlock } from "../insertions/rules";
import { ruleTex } from "../tex";
import { typedRule } from "../typed";
import { Integrate } from "./integrate";

const CHOICES = [...RULE_NAMES, "own"];

const weightsText = ({ exact }: Rule): string => exact.map((weight) => weight.toFraction()).join(", ");

function RuleCard({ rule, source }: { rule: Rule; source: string }): ReactElement {
  const reach = {
    panel: `Degree ${rule.degree}, on ${rule.weights.length - 1} intervals.`,
    once: "Used once, to the end of life.",
    ends: `Degree ${rule.degree}, on any number of intervals.`,
  };
  return (
    <div className="card">
      <Maths tex={ruleTex(rule)} />
      <p className="hint">
        {reach[rule.form]} {source}.
      </p>
    </div>
  );
}

function SendToCompare({ rule }: { rule: Rule }): ReactElement {
  const { settings, update } = usePane();
  const quantity = ["assurance", "annuity", "integral"].includes(settings.quantity) ? settings.quantity : "assurance";
  const send = (): void =>
    update({
      ownWeights: weightsText(rule),
      leftOut: settings.leftOut.filter((name) => name !== "own"),
      quantity,
      comparing: "own",
      view: "compare",
    });
  return (
    <Button size="small" onClick={send}>
      Send to Compare
    </Button>
  );
}

function Family({ rule }: { rule: Rule }): ReactElement {
  const [steps, setSteps] = useState(1);
  const member = andThen(useForm(), (form) => {
    const step = form.number("familyStep", "Step");
    return { step, one: ownRule(toNumbers(familyOf(rule, step.value)(steps))) };
  });
  const namesake = (one: Rule): string => {
    const known = RULES.find((other) => weightsText(other) === weightsText(one));
    return `${steps} ${Math.abs(steps) === 1 ? "step" : "steps"} on${known ? `, this is ${known.name}` : ""}`;
  };
  return (
    <>
      <p className="hint">
        Adding a multiple of the panel's highest difference gives another rule, exact to one degree below that
        difference.
      </p>
      <div className="row with-button">
        <NumberField label="Step" name="familyStep" />
        <Button size="small" onClick={() => setSteps(steps - 1)}>
          Back
        </Button>
        <Button size="small" onClick={() => setSteps(steps + 1)}>
          Next
        </Button>
      </div>
      <Show outcome={member}>
        {({ step, one }) => (
          <>
            <RuleCard rule={one} source={namesake(one)} />
            <div className="buttons">
              <InsertButton make={() => familyBlock(rule, step, steps)}>Insert family</InsertButton>
              <SendToCompare rule={one} />
            </div>
          </>
        )}
      </Show>
    </>
  );
}

const Decomposition = ({ rule }: { rule: Rule }): ReactElement => (
  <Show outcome={attempt(() => simpsonsOf(rule))}>
    {(parts) => (
      <>
        <p className="hint">The rule as a sum of single applications of Simpson's.</p>
        <Figures
          label="Simpson's rules"
          header={["Ordinates", "Multiple"]}
          rows={parts.map(({ from, to, multiple }) => [`${from} to ${to}`, multiple.toFraction()])}
        />
        <div className="buttons">
          <InsertButton make={() => decompositionBlock(rule, parts.length)}>Insert decomposition</InsertButton>
        </div>
      </>
    )}
  </Show>
);

export function Rules(): ReactElement {
  const { settings } = usePane();
  const [colour] = usePalette().colours;
  const name = chosen(settings.rule, CHOICES);
  return (
    <>
      <MethodField label="Rule" name="rule" family="rule" methods={CHOICES} />
      {name === "own" && <TextField label="One panel's weights, in any scale" name="weightsDraft" />}
      <Show outcome={attempt(() => (name === "own" ? typedRule(settings.weightsDraft) : ruleNamed(name)))}>
        {(rule) => {
          const points = rule.weights.map((weight, k) => ({ k, weight }));
          return (
            <>
              <RuleCard rule={rule} source={name === "own" ? rule.source : `${rule.source}. In formulas: "${name}"`} />
              <Chart
                title={`The weights of ${rule.name}`}
                x="Ordinate"
                y="Weight, for h = 1"
                height={150}
                wholeX
                marks={[
                  Plot.ruleY([0]),
                  Plot.ruleX(points, { x: "k", y: "weight", stroke: colour, strokeWidth: 2 }),
                  Plot.dot(points, { x: "k", y: "weight", fill: colour, r: 3.5 }),
                ]}
              />
              <div className="buttons">
                <InsertButton primary make={() => weightsBlock(rule)}>
                  Insert weights
                </InsertButton>
                {name === "own" && <SendToCompare rule={rule} />}
              </div>
              <div>
                <Fold title="Integrate your own values">
                  <Integrate rule={rule} />
                </Fold>
                <Fold title="Wickens's family">
                  <Family key={weightsText(rule)} rule={rule} />
                </Fold>
                <Fold title="Rich's decomposition">
                  <Decomposition rule={rule} />
                </Fold>
              </div>
            </>
          );
        }}
      </Show>
    </>
  );
}
