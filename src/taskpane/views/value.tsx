import { type ReactElement, useMemo } from "react";
import { sum } from "../../core/numeric/arrays";
import { VALUE_METHODS } from "../../core/values/terms";
import { usePane } from "../context";
import { Figures, Fold, InsertButton, Maths, Show } from "../controls/display";
import { ChoiceField, TextField } from "../controls/fields";
import { TableField } from "../controls/table-field";
import { andThen, useTable } from "../hooks";
import { type Valuation, valuation } from "../insertions/valuation";
import { streamTex } from "../tex";

const ANNUITY_TIMINGS = { due: "In advance", arrears: "In arrears", continuous: "Continuously" };
const ASSURANCE_TIMINGS = { end: "At period's end", continuous: "At death" };

/** Years that add less than shows in the last decimal are put on one line. */
function Working({ years, value }: Pick<Valuation, "years" | "value">): ReactElement {
  const listed = years.findLastIndex((year) => year.value >= 5e-7) + 1;
  const rows = years
    .slice(0, listed)
    .map((year, k) => [
      k + 1,
      Number(year.amount.toPrecision(5)),
      year.alive.toFixed(5),
      year.discount.toFixed(5),
      year.value.toFixed(6),
    ]);
  const later =
    listed < years.length ? [["Later", "", "", "", sum(years.slice(listed).map((year) => year.value)).toFixed(6)]] : [];
  return (
    <>
      <h2>The working</h2>
      <p className="hint">
        Alive and discount are to the start of each year. Value is all that year's payments, valued now.
      </p>
      <Figures
        label="The working, year by year"
        header={["Year", "Amount", "Alive", "Discount", "Value"]}
        rows={[...rows, ...later]}
        total={["Total", "", "", "", value.toFixed(6)]}
      />
    </>
  );
}

export function Value(): ReactElement {
  const { settings } = usePane();
  const table = useTable();
  const { source } = table;
  const result = useMemo(
    () => andThen(source, (from) => ({ ...valuation(from, settings), isSelect: from.mortality !== from.table })),
    [source, settings],
  );
  const isAnnuity = settings.product !== "assurance";
  return (
    <>
      <TableField table={table} />
      <div className="row">
        <ChoiceField label="Benefit" name="product" choices={{ annuity: "Annuity", assurance: "Assurance" }} />
        <ChoiceField label="Paid" name="timing" choices={isAnnuity ? ANNUITY_TIMINGS : ASSURANCE_TIMINGS} />
      </div>
      <div className="row">
        <TextField label="Age" name="age" />
        <TextField label="Interest" name="interest" />
        <TextField label="Term" name="term" placeholder="life" />
      </div>
      <Fold title="Frequency, deferment, increases and more">
        <div className="row">
          {settings.timing !== "continuous" && <TextField label="Times a year" name="frequency" />}
          <TextField label="Deferred" name="defer" />
          {isAnnuity && <TextField label="Guaranteed" name="certain" />}
        </div>
        <TextField label="Increase" name="increase" placeholder="2%, linear or decreasing" />
        <div className="row">
          <TextField label="Years since entry" name="duration" />
          <ChoiceField label="Between ages" name="method" choices={VALUE_METHODS} />
        </div>
      </Fold>
      <Show outcome={result}>
        {({ stream, age, duration, isSelect, value, years, formula, live, workings }) => (
          <>
            <div className="card" role="status">
              <p className="answer">
                <Maths tex={streamTex(stream, age, duration, isSelect)} /> = <strong>{value.toFixed(6)}</strong>
              </p>
              <code>={formula}</code>
            </div>
            <div className="buttons">
              <InsertButton primary make={() => live}>
                Insert formula
              </InsertButton>
              <InsertButton make={() => workings}>Insert working</InsertButton>
            </div>
            <Working years={years} value={value} />
          </>
        )}
      </Show>
    </>
  );
}
