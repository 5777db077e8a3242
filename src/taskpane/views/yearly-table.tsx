import { Button } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo, useState } from "react";
import { show } from "../../core/errors";
import type { Finding } from "../../core/graduation/check";
import type { Table } from "../../library";
import { livedAccount } from "../../read/describe-lived";
import { filledIn, fillingsFor, withoutL, yearlyPlan } from "../abridged/filling";
import { usePane } from "../context";
import { Chart, usePalette } from "../controls/chart";
import { Figures, Fold, Message, Show } from "../controls/display";
import { MethodField, NumberField } from "../controls/fields";
import { NewTableForm } from "../controls/new-table-form";
import { andThen, isReady, useForm } from "../hooks";
import type { NewTable } from "../insertions/new-table";
import { chosen } from "../settings";
import type { Source } from "../source";
import { fixed } from "../typed";

function UseOfL({ source, method, isPicked }: { source: Source; method: string; isPicked: boolean }): ReactElement {
  const account = useMemo(() => source.table.printed && livedAccount(source.table), [source]);
  if (!account)
    return (
      <Message intent="info">
        <strong>L is not used.</strong>{" "}
        {isPicked
          ? "A column that is picked by hand is read alone. If the table prints L, T or e, head its columns lx and Lx, and set the picks to Automatic."
          : "No L, T or e was read. If the publisher prints one, select it with the table: it tells where in each group the deaths fall, and can make the yearly table much closer."}
      </Message>
    );
  if (method !== "lived")
    return (
      <Message intent="info">
        <strong>L is not used{source.table.remaining === undefined ? "" : " in the closed groups"}.</strong> This method{" "}
        {withoutL(source.table)}.
      </Message>
    );
  return (
    <Message intent={account.isUsed ? "success" : "info"}>
      <strong>{account.isUsed ? "L is used." : "L is not used."}</strong> The method {account.words}.
    </Message>
  );
}

/** The mean force of mortality over each interval, where a log scale can show it. */
const forcesOf = ({ ages, lx }: Table): { from: number; to: number; mu: number }[] =>
  ages
    .slice(1)
    .map((to, k) => ({ from: ages[k], to, mu: Math.log(lx[k] / lx[k + 1]) / (to - ages[k]) }))
    .filter(({ mu }) => mu > 0 && mu < Infinity);

function Filled({ filled, onMade }: { filled: NewTable; onMade(name: string): void }): ReactElement {
  const { colours } = usePalette();
  const { source, table } = filled;
  const { ages, lx } = table;
  const [groups, years] = [source.table, table].map(forcesOf);
  const places = lx[0] >= 1000 ? 2 : 6;
  return (
    <>
      <Chart
        title="The fitted force of mortality, year by year, against each group's mean"
        x="Age"
        y="Force of mortality, μ"
        logIfWide={[...groups, ...years].map(({ mu }) => mu)}
        legend={{ "each group's mean": colours[1], "fitted, year by year": colours[0] }}
        marks={[
          Plot.ruleY(groups, { x1: "from", x2: "to", y: "mu", stroke: colours[1], strokeWidth: 2 }),
          Plot.line(
            years.map(({ from, to, mu }) => [(from + to) / 2, mu]),
            { stroke: colours[0] },
          ),
        ]}
      />
      <Fold title={`Its figures, from age ${show(ages[0])} to ${show(ages.at(-1))}`}>
        <Figures
          label="The yearly table"
          header={["Age", "l", "q"]}
          rows={ages.map((age, k) => [
            show(age),
            fixed(lx[k], places),
            lx[k] > 0 && k + 1 < lx.length ? fixed(1 - lx[k + 1] / lx[k], 6) : "–",
          ])}
        />
      </Fold>
      <NewTableForm
        source={source}
        suffix="yearly"
        plan={(name) => yearlyPlan(filled, name)}
        onMade={(name) => (onMade(name), ", and every list of tables now offers it")}
      />
    </>
  );
}

interface Props {
  readonly source: Source;
  readonly misprints: readonly Finding[];
  readonly isPicked: boolean;
}

export function YearlyTable({ source, misprints, isPicked }: Props): ReactElement {
  const { settings, update } = usePane();
  const form = useForm();
  const [made, setMade] = useState<string>();
  const filled = useMemo(
    () => andThen(form, (fields) => filledIn(fields, source, misprints)),
    [form, source, misprints],
  );
  const methods = fillingsFor(source.table);
  const usualEnd = isReady(filled) ? show(filled.table.ages.at(-1)) : undefined;
  return (
    <>
      <h2>A yearly table</h2>
      <MethodField label="Fill it in by" name="filling" family="filling" methods={methods} />
      <UseOfL source={source} method={chosen(settings.filling, methods)} isPicked={isPicked} />
      <div className="pairs">
        <NumberField label="Last age" name="continuedTo" placeholder={usualEnd} />
      </div>
      <Show outcome={filled}>{(yearly) => <Filled filled={yearly} onMade={setMade} />}</Show>
      {made && (
        <div className="buttons">
          <Button size="small" onClick={() => update({ table: made, view: "value" })}>
            Value on {made}
          </Button>
        </div>
      )}
    </>
  );
}
