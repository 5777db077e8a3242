import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { show } from "../../core/errors";
import type { Finding } from "../../core/graduation/check";
import {
  type Assurances,
  assurancesBlock,
  assurancesIn,
  cureForOpenEnd,
  evidenceOf,
  NO_BOUND,
  PLACES,
} from "../abridged/assurances";
import { Figures, InsertButton, Message, Show } from "../controls/display";
import { NumberField } from "../controls/fields";
import { andThen, useForm } from "../hooks";
import type { Source } from "../source";
import { brief, fixed } from "../typed";

function Values({ assurances, misprints }: { assurances: Assurances; misprints: readonly Finding[] }): ReactElement {
  const { source, rows, until, gap } = assurances;
  return (
    <>
      {until && (
        <Message intent="warning">
          The table stops at age {show(until)} with over 15% alive, so these assurances stop there too. For whole life,{" "}
          {cureForOpenEnd(source.table)}.
        </Message>
      )}
      <p className="hint">
        1 at the moment of death, by the smooth model from {evidenceOf(assurances)}. The error from having l only at
        these ages stays within the bound about 19 times in 20. It is no guarantee, and says nothing of whether the
        table suits your lives.{" "}
        <Link inline href="docs/error-bound.html" target="_blank">
          About the bound
        </Link>
      </p>
      <Figures
        label="Ā and its error bound"
        header={["Age", until ? `Ā to age ${show(until)}` : "Ā", "Bound"]}
        rows={rows.map(({ age, value, cubature }) => [
          show(age),
          fixed(value, PLACES),
          cubature ? `± ${brief(cubature.bound)}` : NO_BOUND,
        ])}
      />
      {gap && <p className="hint">{gap}</p>}
      <div className="buttons">
        <InsertButton primary make={() => assurancesBlock(assurances, misprints)}>
          Insert Ā and its bounds
        </InsertButton>
      </div>
    </>
  );
}

export function PrintedAssurances({
  source,
  misprints,
}: {
  source: Source;
  misprints: readonly Finding[];
}): ReactElement {
  const form = useForm();
  const assurances = useMemo(() => andThen(form, (fields) => assurancesIn(fields, source)), [form, source]);
  return (
    <>
      <h2>Ā at each printed age</h2>
      <div className="pairs">
        <NumberField label="Interest" name="interest" />
      </div>
      <Show outcome={assurances}>{(made) => <Values assurances={made} misprints={misprints} />}</Show>
    </>
  );
}
