import { Tab, TabList } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { checkPositive, checkRate } from "../../core/checks";
import { usePane } from "../context";
import { InsertButtons, Show } from "../controls/display";
import { ChoiceField, TableField, TextField } from "../controls/fields";
import { chosen } from "../settings";
import { andThen, isReady, useArea, useSourceIn } from "../hooks";
import { COLUMN_NAMES, COLUMNS } from "../insertions/columns";
import type { Source } from "../source";
import { typedNumber } from "../typed";
import { Graduate } from "./graduate";
import { Import } from "./import";
import { inspect, TableCharts } from "./table-charts";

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
  const { table, builtIn } = usePane().settings;
  const area = useArea(table);
  const source = useSourceIn(area);
  const inspection = useMemo(() => andThen(area, (cells) => inspect(cells?.values ?? [[builtIn]])), [area, builtIn]);
  return (
    <>
      <TableField />
      <Show outcome={inspection}>{(found) => <TableCharts {...found} />}</Show>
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
