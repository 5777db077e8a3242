import { Button } from "@fluentui/react-components";
import * as Plot from "@observablehq/plot";
import { memo, type ReactElement } from "react";
import { namesOf } from "../../core/checks";
import { sum } from "../../core/numeric/arrays";
import { usePane } from "../context";
import { Account } from "../controls/account";
import { Chart, usePalette } from "../controls/chart";
import { Figures, Fold, Message } from "../controls/display";
import { bookPlan, type ShownBook } from "../insertions/book/plan";
import { capitalised, fixed } from "../typed";
import { addBook } from "../workbook";
import { basisWords, moneyPlaces } from "./words";
import type { Measure, Valued } from "./work";

const SENSITIVITIES = { interestUp: "Interest +1%", interestDown: "Interest −1%", mortalityDown: "Mortality −10%" };

/** Excel on the web passes no more than this to a function (OfficeDev/office-js#4654). */
const WEB_PAYLOAD = 5_000_000;

/** Years that pay less than this share of the most cannot be seen, and would only squeeze the rest. */
const LEAST_DRAWN = 0.001;

const compact = (amount: number): string => amount.toLocaleString("en", { notation: "compact" });

const CashFlows = memo(function CashFlows({ valued: { cashFlows, value } }: { valued: Valued }): ReactElement {
  const { colours } = usePalette();
  const palette = { benefits: colours[0], spouses: colours[1], premiums: colours[2] };
  const kinds = (["benefits", "spouses", "premiums"] as const).filter((kind) => cashFlows.some((year) => year[kind]));
  const sizes = cashFlows.map(({ benefits, spouses, premiums }) => Math.abs(benefits + spouses) + Math.abs(premiums));
  const least = LEAST_DRAWN * Math.max(...sizes);
  const bars = cashFlows
    .slice(0, sizes.findLastIndex((size) => size >= least) + 1)
    .flatMap((flows) =>
      kinds.map((kind) => ({ year: flows.year, amount: kind === "premiums" ? -flows[kind] : flows[kind], kind })),
    );
  const money = (amount: number): string => fixed(amount, moneyPlaces(value));
  return (
    <>
      <Chart
        title="Expected cash flows, by year from the valuation date"
        x="Years from the valuation date"
        y="Expected in the year"
        yText={compact}
        legend={Object.fromEntries(kinds.map((kind) => [kind, palette[kind]]))}
        marks={[
          Plot.rectY(bars, {
            x1: ({ year }) => year - 1,
            x2: ({ year }) => year,
            shapeRendering: "crispEdges",
            y: "amount",
            fill: ({ kind }: (typeof bars)[number]) => palette[kind],
          }),
        ]}
      />
      <Fold title="Year by year">
        <div className="working" role="region" aria-label="Cash flows" tabIndex={0}>
          <Figures
            label="Year by year"
            header={["Year", ...kinds.map(capitalised), "Value now"]}
            rows={cashFlows.map((flows) => [
              flows.year,
              ...kinds.map((kind) => money(flows[kind])),
              money(flows.value),
            ])}
            total={["Total", ...kinds.map((kind) => money(sum(cashFlows.map((flows) => flows[kind])))), money(value)]}
          />
        </div>
      </Fold>
    </>
  );
});

function Sensitivities({ valued: { value, measures } }: { valued: Valued }): ReactElement {
  const text = (figure: Measure, write: (figure: number) => string): string =>
    typeof figure === "number" ? write(figure) : "–";
  const change = (figure: number): string =>
    value
      ? ((figure - value) / Math.abs(value)).toLocaleString("en", {
          style: "percent",
          minimumFractionDigits: 1,
          signDisplay: "exceptZero",
        })
      : "–";
  const reasons = new Set(Object.values(measures).filter((figure) => typeof figure === "string"));
  return (
    <>
      <Figures
        label="Sensitivities"
        header={["With", "Liability", "Change"]}
        rows={namesOf(SENSITIVITIES).map((name) => [
          SENSITIVITIES[name],
          text(measures[name], (figure) => fixed(figure, moneyPlaces(value))),
          text(measures[name], change),
        ])}
      />
      <dl className="account">
        <dt>Duration</dt>
        <dd>{text(measures.duration, (years) => `${fixed(years, 2)} years`)}</dd>
        <dt>Equivalent rate</dt>
        <dd>{text(measures.equivalentRate, (rate) => `${fixed(100 * rate, 2)}% gives the same value`)}</dd>
      </dl>
      {[...reasons].map((reason) => (
        <p key={reason} className="hint">
          {reason}
        </p>
      ))}
    </>
  );
}

export function Results({ shown, isBehind }: { shown: ShownBook; isBehind: boolean }): ReactElement {
  const { workbook, act } = usePane();
  const insert = async (): Promise<string> => {
    const plan = bookPlan(shown, (await workbook.inventory()).names);
    const { sheet, remark = "" } = await addBook(workbook, plan);
    return `Inserted on the new sheet ${sheet}, with its workings on ${plan.sheets.length - 1} more. ${remark}`.trim();
  };
  return (
    <>
      <h2>Cash flows</h2>
      <CashFlows valued={shown.valued} />
      <h2>Sensitivities</h2>
      <Sensitivities valued={shown.valued} />
      <h2>Put it in the workbook</h2>
      <Account items={basisWords(shown.inputs)} />
      {shown.members.payload > WEB_PAYLOAD && (
        <Message intent="info">
          This list is more than Excel on the web will pass to a formula. There, value its file with woolhouse value.
        </Message>
      )}
      <div className="row with-button">
        <p className="hint">New sheets of live formulas, with these inputs and each member's value.</p>
        <Button size="small" appearance="primary" disabledFocusable={isBehind} onClick={() => act(insert)}>
          Insert
        </Button>
      </div>
    </>
  );
}
