import { Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { GenerationalTable } from "../../core/table/generational";
import { usePane } from "../context";
import { InsertButtons, Show } from "../controls/display";
import { ChoiceField, NumberField } from "../controls/fields";
import { ImportRow } from "../controls/import-row";
import { TableField } from "../controls/table-field";
import { TaskTabs } from "../controls/task-tabs";
import { andThen, isReady, useForm, useValuationTable } from "../hooks";
import { COLUMN_NAMES, COLUMNS } from "../insertions/columns";
import { insistenceOf } from "../picks";
import { chosen } from "../settings";
import { periodic, type Source } from "../source";
import { Abridged } from "./abridged";
import { Basis } from "./basis";
import { Generations } from "./basis-preview";
import { Graduate } from "./graduate";
import { Rename } from "./rename";
import { TableCharts } from "./table-charts";

const LABELS = Object.fromEntries(COLUMN_NAMES.map((name) => [name, COLUMNS[name].label]));

function InsertColumns({ source }: { source: Source }): ReactElement {
  const { about, needs, live, native } = COLUMNS[chosen(usePane().settings.columns, COLUMN_NAMES)];
  return (
    <>
      <h2>Put it in the sheet</h2>
      <ChoiceField label="Columns" name="columns" choices={LABELS} hint={about} />
      {needs.length > 0 && (
        <div className="pairs">
          <NumberField label="Interest" name="interest" />
          {needs.includes("spacing") && <NumberField label="Spacing, in years" name="spacing" />}
        </div>
      )}
      <Show outcome={useForm()}>
        {(form) => <InsertButtons live={() => live(source, form)} native={native && (() => native(source, form))} />}
      </Show>
      {native && (
        <p className="hint">
          Native formulas use only Excel's own functions, so they work without the add-in and with Goal Seek.
        </p>
      )}
    </>
  );
}

function CurrentTable(): ReactElement {
  const { settings } = usePane();
  const table = useValuationTable();
  const { area, picks } = table;
  const [mortality, source] = [andThen(table.source, (one) => one.mortality), andThen(table.source, periodic)];
  const name = isReady(area) && typeof settings.table === "string" && settings.table;
  return (
    <>
      <ImportRow />
      <TableField table={table} isOpen>
        {name && <Rename key={name} name={name} />}
      </TableField>
      {source === undefined && <Spinner size="tiny" label="Reading the sheet" />}
      {mortality instanceof GenerationalTable && <Generations table={mortality} />}
      {isReady(area) && source && !(mortality instanceof GenerationalTable) && (
        <TableCharts
          cells={area?.values ?? [[settings.builtIn]]}
          insist={insistenceOf(picks)}
          mortality={isReady(source) ? source.mortality : source}
        />
      )}
      {isReady(source) && <InsertColumns source={source} />}
    </>
  );
}

const TASKS = {
  table: { label: "Read and check", Task: CurrentTable },
  abridged: { label: "Abridged", Task: Abridged },
  basis: { label: "Basis", Task: Basis },
  graduate: { label: "Graduate", Task: Graduate },
};

export const Tables = (): ReactElement => <TaskTabs name="tablesTab" tasks={TASKS} />;
