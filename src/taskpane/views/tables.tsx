import { Spinner, Tab, TabList } from "@fluentui/react-components";
import { type ReactElement } from "react";
import { checkPositive, checkRate } from "../../core/checks";
import { usePane } from "../context";
import { InsertButtons } from "../controls/display";
import { ChoiceField, TextField } from "../controls/fields";
import { TableField } from "../controls/table-field";
import { chosen } from "../settings";
import { isReady, useTable } from "../hooks";
import { COLUMN_NAMES, COLUMNS } from "../insertions/columns";
import { insistenceOf } from "../picks";
import type { Source } from "../source";
import { typedNumber } from "../typed";
import { Graduate } from "./graduate";
import { Import } from "./import";
import { TableCharts } from "./table-charts";

const LABELS = Object.fromEntries(COLUMN_NAMES.map((name) => [name, COLUMNS[name].label]));

function InsertColumns({ source }: { source: Source }): ReactElement {
  const { settings } = usePane();
  const { needs, live, native } = COLUMNS[chosen(settings.columns, COLUMN_NAMES)];
  const i = (): number =>
    needs.includes("interest") ? checkRate("Interest", typedNumber("Interest", settings.interest)) : 0;
  const n = (): number =>
    needs.includes("spacing") ? checkPositive("Spacing", typedNumber("Spacing", settings.spacing)) : 1;
  return (
    <>
      <h2>Put it in the sheet</h2>
      <ChoiceField label="Columns" name="columns" choices={LABELS} />
      {needs.length > 0 && (
        <div className="row">
          <TextField label="Interest" name="interest" />
          {needs.includes("spacing") && <TextField label="Spacing, in years" name="spacing" />}
        </div>
      )}
      <InsertButtons live={() => live(source, i(), n())} native={native && (() => native(source, i(), n()))} />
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
  const table = useTable();
  const { area, source } = table;
  return (
    <>
      <TableField table={table} isOpen />
      {source === undefined && <Spinner size="tiny" label="Reading the sheet" />}
      {isReady(area) && source && (
        <TableCharts
          cells={area?.values ?? [[settings.builtIn]]}
          insist={insistenceOf(settings)}
          mortality={isReady(source) ? source.mortality : source}
        />
      )}
      {isReady(source) && <InsertColumns source={source} />}
    </>
  );
}

export function Tables(): ReactElement {
  const { settings, update } = usePane();
  const tab = chosen(settings.tablesTab, ["table", "graduate"]);
  return (
    <>
      <TabList
        size="small"
        appearance="subtle-circular"
        aria-label="Tasks"
        selectedValue={tab}
        onTabSelect={(_, { value }) => update({ tablesTab: String(value) })}
      >
        <Tab value="table">Read and check</Tab>
        <Tab value="graduate">Graduate</Tab>
      </TabList>
      {tab === "graduate" ? (
        <Graduate />
      ) : (
        <Import>
          <CurrentTable />
        </Import>
      )}
    </>
  );
}
