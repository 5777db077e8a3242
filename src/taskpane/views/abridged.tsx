import { Button, Link } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { type ReactElement, useMemo } from "react";
import { InputError, show } from "../../core/errors";
import type { Table } from "../../library";
import { livedAccount } from "../../read/describe-lived";
import { type Assurances, assurancesBlock, assurancesIn, NO_BOUND, PLACES } from "../abridged/assurances";
import { filledIn, fillingsFor, isAbridged, yearlyPlan } from "../abridged/filling";
import { addSample } from "../abridged/sample";
import { usePane } from "../context";
import { Chart, usePalette } from "../controls/chart";
import { Figures, Fold, InsertButton, Message, Show } from "../controls/display";
import { MethodField, NumberField } from "../controls/fields";
import { ImportRow } from "../controls/import-row";
import { NewTableForm } from "../controls/new-table-form";
import { TableField } from "../controls/table-field";
import { andThen, isReady, useForm, useFromWorkbook, useTable } from "../hooks";
import type { NewTable } from "../insertions/new-table";
import { originOf } from "../origin";
import { hasPicks } from "../picks";
import { chosen } from "../settings";
import type { Source } from "../source";
import { brief, fixed } from "../typed";

/** Nothing in a yearly table says whether it was filled in, so none is given a bound. */
function AlreadyYearly({ source }: { source: Source }): ReactElement {
  const { workbook, act, update } = usePane();
  const origin = useFromWorkbook(source.range?.area.place ?? null, originOf);
  const [, madeFrom] = (isReady(origin) && origin.find(([item]) => item === "made from")) || [];
  const trySample = async (): Promise<string> => {
    const name = await addSample(workbook);
    update({ table: name });
    return `The sample is on a new sheet, by the name ${name}.`;
  };
  return (
    <>
      <Message intent="info">
        {source.name} has every age already, so there is nothing to fill in.
        {madeFrom &&
          ` It was made from ${madeFrom}. An error bound from ages that were filled in would be falsely small, so take Ā and its bound from the abridged table.`}
      </Message>
      <p>
        Select a table that has every fifth or tenth age, with its L, T or e if it prints them, and press{" "}
        <strong>Use selection</strong>. You will get a yearly table, and Ā at each printed age with its error bound.
      </p>
      <div className="buttons">
        <Button size="small" onClick={() => act(trySample)}>
          Try a sample on a new sheet
        </Button>
      </div>
    </>
  );
}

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
        <strong>L is not used.</strong> This method takes l alone.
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

function Yearly({ filled }: { filled: NewTable }): ReactElement {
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
        onMade={() => ", and every list of tables now offers it"}
      />
    </>
  );
}

function Values({ assurances }: { assurances: Assurances }): ReactElement {
  const { rows, until, gap } = assurances;
  return (
    <>
      {until && (
        <Message intent="warning">
          The table stops at age {show(until)} with over 15% alive, so these assurances stop there too. For whole life,
          take in the open group's e, T, L or m.
        </Message>
      )}
      <p className="hint">
        1 at the moment of death, by the smooth model from the printed l alone. The error from having only those l stays
        within the bound about 19 times in 20. It is no guarantee, and says nothing of whether the table suits your
        lives.{" "}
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
        <InsertButton primary make={() => assurancesBlock(assurances)}>
          Insert Ā and its bounds
        </InsertButton>
      </div>
    </>
  );
}

function FillIn({ source, isPicked }: { source: Source; isPicked: boolean }): ReactElement {
  const { settings } = usePane();
  const form = useForm();
  const filled = useMemo(() => andThen(form, (fields) => filledIn(fields, source)), [form, source]);
  const assurances = useMemo(() => andThen(form, (fields) => assurancesIn(fields, source)), [form, source]);
  const methods = fillingsFor(source.table);
  const usualEnd = isReady(filled) ? show(filled.table.ages.at(-1)) : undefined;
  return (
    <>
      {source.mortality !== source.table && (
        <Message intent="info">This is a select table, and all below is from its ultimate column.</Message>
      )}
      <h2>A yearly table</h2>
      <MethodField label="Fill it in by" name="filling" family="filling" methods={methods} />
      <UseOfL source={source} method={chosen(settings.filling, methods)} isPicked={isPicked} />
      <div className="pairs">
        <NumberField label="Last age" name="continuedTo" placeholder={usualEnd} />
      </div>
      <Show outcome={filled}>{(made) => <Yearly filled={made} />}</Show>
      <h2>Ā at each printed age</h2>
      <div className="pairs">
        <NumberField label="Interest" name="interest" />
      </div>
      <Show outcome={assurances}>{(made) => <Values assurances={made} />}</Show>
    </>
  );
}

export function Abridged(): ReactElement {
  const table = useTable();
  const { source, picks } = table;
  return (
    <>
      <ImportRow />
      <TableField table={table} />
      {!(source instanceof InputError) && (
        <Show outcome={source}>
          {(read) =>
            isAbridged(read.table) ? (
              <FillIn source={read} isPicked={hasPicks(picks)} />
            ) : (
              <AlreadyYearly source={read} />
            )
          }
        </Show>
      )}
    </>
  );
}
