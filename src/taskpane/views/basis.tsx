import { type ReactElement, useMemo } from "react";
import { InputError } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { usePane } from "../context";
import { Message, Show } from "../controls/display";
import { ChoiceField, MethodField, NumberField } from "../controls/fields";
import { ImportRow } from "../controls/import-row";
import { NewTableForm } from "../controls/new-table-form";
import { PlaceField } from "../controls/place-field";
import { TableField } from "../controls/table-field";
import { allOf, andThen, isReady, type Outcome, useArea, useForm, useTable, useValuationTable } from "../hooks";
import {
  ACROSS,
  type Basis as Made,
  BASIS_FIELDS,
  BASIS_METHODS,
  basisIn,
  basisPlan,
  fromGridIn,
  joinedIn,
  JOINS,
  yearLabel,
} from "../insertions/basis";
import { chosen, cleared } from "../settings";
import type { Source } from "../source";
import { offerFor } from "../value/offer";
import { Beside, Generations } from "./basis-preview";

const OUTCOMES = {
  first: ". Book keeps its own tables, but otherwise the pane is now using it",
  second: ", and Value is now using it for the second life",
  neither: ". Choose it for either life in Value",
};

/** Whose table the basis becomes. Of two lives, only one whose table it was made from. */
function useHeir({ sources: [source] }: Made): keyof typeof OUTCOMES {
  const { settings } = usePane();
  const [isFirst, isSecond] = [useValuationTable().source, useValuationTable("second").source].map(
    (life) => source && isReady(life) && life?.reference === source.reference,
  );
  return isFirst || !offerFor(settings).secondTable ? "first" : isSecond ? "second" : "neither";
}

function Preview({ basis }: { basis: Made }): ReactElement {
  const { settings, update } = usePane();
  const { table, sources, caution, isChanged } = basis;
  const heir = useHeir(basis);
  const handOn = (name: string): string => {
    const taker = { first: { table: name, tablesTab: "table" }, second: { secondTable: name }, neither: {} }[heir];
    update({ ...cleared(BASIS_FIELDS), ...taker });
    return OUTCOMES[heir];
  };
  const isGenerational = table instanceof GenerationalTable;
  return (
    <>
      {caution && <Message intent="warning">{caution}</Message>}
      {isGenerational ? <Generations table={table} /> : <Beside sources={sources} table={table} />}
      <NewTableForm
        source={basis}
        suffix={isGenerational ? "generational" : basis.joined ? settings.basisMethod : "basis"}
        disabled={!isChanged}
        plan={(name) => basisPlan(basis, name)}
        onMade={handOn}
      />
    </>
  );
}

const Outlook = ({ basis }: { basis: Outcome<Made> }): ReactElement => (
  <Show outcome={basis}>{(made) => <Preview basis={made} />}</Show>
);

/** The table that a basis starts from, and its field. A field shows its own refusal. */
function useStart(): { source: Outcome<Source>; isRefused: boolean; field: ReactElement } {
  const [inUse, table] = [useTable().source, useTable("basis")];
  const fallback = isReady(inUse) ? `In use: ${inUse.name}` : "The table in use";
  return {
    source: table.source === null ? inUse : table.source,
    isRefused: table.source instanceof InputError,
    field: <TableField table={table} label="Start from" fallback={fallback} />,
  };
}

function Adjusted({ isGenerational }: { isGenerational: boolean }): ReactElement {
  const { settings } = usePane();
  const [{ source, isRefused, field }, form, scale] = [useStart(), useForm(), useArea(settings.scale)];
  const basis = useMemo(
    () => andThen(allOf({ source, scale, form }), (ready) => basisIn(ready.form, ready.source, ready.scale)),
    [source, scale, form],
  );
  const isFlat = !settings.scale && settings.improvement === "flat";
  return (
    <>
      {field}
      <div className="pairs">
        <NumberField label="Multiple of q" name="multiple" />
        <NumberField label="Age rating, in years" name="ageRating" />
        <NumberField label="Addition to q" name="addition" />
      </div>
      <PlaceField
        label="Then improve it by"
        name="scale"
        holds="scale"
        other="improvement"
        others={{ none: "Nothing", flat: "One rate a year" }}
      />
      {(isFlat || settings.scale) && (
        <div className="pairs">
          <NumberField label="Year of the table" name="baseYear" />
          {isGenerational ? (
            <NumberField label="Valuation year" name="valuationYear" />
          ) : (
            <>
              <ChoiceField
                label="Improved for"
                name="improvedTo"
                choices={{ period: "A calendar year", cohort: "A year of birth" }}
              />
              <NumberField label={yearLabel(settings)} name="year" />
            </>
          )}
          {isFlat && <NumberField label="Improvement a year" name="improvementRate" />}
        </div>
      )}
      {!isRefused && <Outlook basis={basis} />}
    </>
  );
}

function Joined({ join }: { join: keyof typeof JOINS }): ReactElement {
  const [{ source, isRefused, field }, second, form] = [useStart(), useTable("other"), useForm()];
  const other = second.source;
  const basis = useMemo(
    () => andThen(allOf({ source, other, form }), (ready) => joinedIn(ready.form, join, ready.source, ready.other)),
    [source, other, form, join],
  );
  const { other: otherLabel, label, name } = JOINS[join];
  return (
    <>
      {field}
      <TableField table={second} label={otherLabel} fallback="Choose a table" />
      <div className="pairs">
        <NumberField label={label} name={name} />
      </div>
      {!isRefused && !(other instanceof InputError) && <Outlook basis={basis} />}
    </>
  );
}

function FromGrid(): ReactElement {
  const [grid, form] = [useArea(usePane().settings.grid), useForm()];
  const basis = useMemo(
    () => andThen(allOf({ grid, form }), (ready) => fromGridIn(ready.form, ready.grid)),
    [grid, form],
  );
  return (
    <>
      <ImportRow />
      <PlaceField label="Grid of rates" name="grid" holds="grid" others={{ none: "None yet" }} />
      <div className="pairs">
        <NumberField label="Valuation year" name="valuationYear" />
        <ChoiceField label="Across the grid" name="across" choices={ACROSS} />
      </div>
      <Outlook basis={basis} />
    </>
  );
}

export function Basis(): ReactElement {
  const method = chosen(usePane().settings.basisMethod, BASIS_METHODS);
  return (
    <>
      <MethodField label="Kind of basis" name="basisMethod" family="basis" methods={BASIS_METHODS} />
      {method === "grid" ? (
        <FromGrid />
      ) : method === "splice" || method === "blend" ? (
        <Joined join={method} />
      ) : (
        <Adjusted isGenerational={method === "generational"} />
      )}
    </>
  );
}
