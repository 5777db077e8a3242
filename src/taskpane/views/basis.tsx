import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { attempt, InputError } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import { expectancy, survival, type Table } from "../../library";
import { usePane } from "../context";
import { Chart, usePalette } from "../controls/chart";
import { Figures, Message, Show } from "../controls/display";
import { ChoiceField, NumberField } from "../controls/fields";
import { NewTableForm } from "../controls/new-table-form";
import { PlaceField } from "../controls/place-field";
import { TableField } from "../controls/table-field";
import { andThen, isReady, type Outcome, useArea, useForm, useTable } from "../hooks";
import { type Basis as Made, BASIS_FIELDS, basisIn, basisPlan, yearLabel } from "../insertions/basis";
import { cleared } from "../settings";
import type { Source } from "../source";
import { fixed } from "../typed";
import { offerFor } from "../value/offer";

const AGES = [20, 45, 65, 85];

/** A figure for a life of an age; NaN where the table does not say. */
const figureOf =
  (compute: (table: Table, age: number) => number) =>
  (table: Table, age: number): number => {
    const value = attempt(() => compute(table, age));
    return value instanceof InputError ? NaN : value;
  };

const qAt = figureOf((table, age) => 1 - survival(table, age, 1));
const eAt = figureOf((table, age) => expectancy(table, age));

function Beside({ source, table }: Made): ReactElement {
  const { colours } = usePalette();
  const [before, after] = [source.table, table].map((one) =>
    tabulate(Math.ceil(one.lastAge - one.firstAge), (k) => [one.firstAge + k, qAt(one, one.firstAge + k)]).filter(
      ([, q]) => q > 0,
    ),
  );
  const text = (value: number, places: number): string => (Number.isNaN(value) ? "–" : fixed(value, places));
  const rows = AGES.filter((age) => age >= table.firstAge && age < table.lastAge).map((age) => {
    const both = [source.table, table];
    return [age, ...both.map((one) => text(qAt(one, age), 5)), ...both.map((one) => text(eAt(one, age), 2))];
  });
  return (
    <>
      <Chart
        title="q by age, in the original table and in the basis"
        x="Age"
        y="q"
        logIfWide={[...before, ...after].map(([, q]) => q)}
        legend={{ original: colours[1], basis: colours[0] }}
        marks={[
          Plot.line(before, { stroke: colours[1], strokeDasharray: "4 3" }),
          Plot.line(after, { stroke: colours[0] }),
        ]}
      />
      <Figures label="Before and after" header={["Age", "q was", "q now", "e was", "e now"]} rows={rows} />
    </>
  );
}

const OUTCOMES = {
  first: ", and the pane is now using it",
  second: ", and Value is now using it for the second life",
  neither: ". Choose it for either life in Value",
};

/** Whose table the basis becomes. Of two lives, only one whose table it was made from. */
function useHeir({ source }: Made, inUse: Outcome<Source>): keyof typeof OUTCOMES {
  const { settings } = usePane();
  const [isFirst, isSecond] = [inUse, useTable("second").source].map(
    (life) => isReady(life) && life?.reference === source.reference,
  );
  return isFirst || !offerFor(settings).secondTable ? "first" : isSecond ? "second" : "neither";
}

function Save({ basis, inUse }: { basis: Made; inUse: Outcome<Source> }): ReactElement {
  const { update } = usePane();
  const heir = useHeir(basis, inUse);
  const handOn = (name: string): string => {
    const taker = { first: { table: name, tablesTab: "table" }, second: { secondTable: name }, neither: {} }[heir];
    update({ ...cleared(BASIS_FIELDS), ...taker });
    return OUTCOMES[heir];
  };
  return (
    <NewTableForm
      source={basis.source}
      suffix="basis"
      disabled={!basis.isChanged}
      plan={(name) => basisPlan(basis, name)}
      onMade={handOn}
    />
  );
}

export function Basis(): ReactElement {
  const { settings } = usePane();
  const [inUse, table, form, scale] = [useTable().source, useTable("basis"), useForm(), useArea(settings.scale)];
  const source = table.source === null ? inUse : table.source;
  const basis = useMemo(
    () => andThen(source, (from) => andThen(scale, (area) => andThen(form, (fields) => basisIn(fields, from, area)))),
    [source, scale, form],
  );
  const isFlat = !settings.scale && settings.improvement === "flat";
  return (
    <>
      <TableField
        table={table}
        label="Start from"
        fallback={isReady(inUse) ? `In use: ${inUse.name}` : "The table in use"}
      />
      <div className="pairs">
        <NumberField label="Multiple of q" name="multiple" />
        <NumberField label="Age rating, in years" name="ageRating" />
        <NumberField label="Addition to q" name="addition" />
      </div>
      <PlaceField
        label="Then improve it by"
        name="scale"
        other="improvement"
        others={{ none: "Nothing", flat: "One rate a year" }}
      />
      {(isFlat || settings.scale) && (
        <div className="pairs">
          <NumberField label="Year of the table" name="baseYear" />
          <ChoiceField
            label="Improved for"
            name="improvedTo"
            choices={{ period: "A calendar year", cohort: "A year of birth" }}
          />
          <NumberField label={yearLabel(settings)} name="year" />
          {isFlat && <NumberField label="Improvement a year" name="improvementRate" />}
        </div>
      )}
      {!(table.source instanceof InputError) && (
        <Show outcome={basis}>
          {(made) => (
            <>
              {made.caution && <Message intent="warning">{made.caution}</Message>}
              <Beside {...made} />
              <Save basis={made} inUse={inUse} />
            </>
          )}
        </Show>
      )}
    </>
  );
}
