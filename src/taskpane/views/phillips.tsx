import { Link } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { agesInWords } from "../../core/compare/ages";
import { type Standing, standingsOf } from "../../core/compare/standings";
import { CUBATURES, phillipsComparison, PRINTED, printedError } from "../compare/phillips";
import { doubtInWords, tiesInWords } from "../compare/words";
import { usePane } from "../context";
import { Figures, InsertButton } from "../controls/display";
import { explain } from "../explanations";
import { phillipsBlock } from "../insertions/phillips";
import { brief, fixed } from "../typed";
import { Prose, Standings, Verdict } from "./standings";

function about(method: string): string {
  const data = CUBATURES.includes(method) ? "l" : "lμ";
  return `${explain("cubature", method).title}, on ${data} (${PRINTED[method]?.where ?? "not in the paper"}).`;
}

function asPrinted({ name }: Standing): string {
  const error = printedError(name);
  return error === undefined ? "–" : brief(error);
}

export function Phillips(): ReactElement {
  const { update } = usePane();
  const [judged] = useState(phillipsComparison);
  const [picked, setPicked] = useState("phillips");
  const { ages, truth, trust } = judged;
  const standings = standingsOf(judged);
  const { errors } = standings.find(({ name }) => name === picked) ?? standings[0];
  return (
    <>
      <Link as="button" className="aside" onClick={() => update({ comparing: "own" })}>
        Back to your own table
      </Link>
      <h2>Phillips's own comparison</h2>
      <p className="hint">
        This uses his figures, not yours: the AM(5) table at 3%, from “Approximate integration” (1951), §27. Cubature
        has l at every tenth age. The older rules have the curve of deaths, lμ, at every fifth.
      </p>
      <div className="card" role="status">
        <Verdict standings={standings} symbol="Ā" />
        <p className="hint">
          At {agesInWords(ages)}, against his tabulated values.{" "}
          <Prose text={`${doubtInWords(trust, true)} ${tiesInWords(trust, true)}`} />
        </p>
      </div>
      <Standings standings={standings} beside={["Printed", asPrinted]} about={about} onPick={setPicked} />
      <div className="buttons">
        <InsertButton primary make={() => phillipsBlock(judged)}>
          Insert with his data
        </InsertButton>
      </div>
      <h2>Ā by {picked}</h2>
      <Figures
        label={`Ā by ${picked}, at each age`}
        header={["Age", "His true Ā", "Printed", "Ours", "Our error"]}
        rows={ages.map((age, k) => [
          age,
          fixed(truth[k], 4),
          PRINTED[picked]?.values[k].toFixed(4) ?? "–",
          fixed(truth[k] + errors[k], 5),
          brief(errors[k]),
        ])}
      />
      <p className="hint">
        {explain(CUBATURES.includes(picked) ? "cubature" : "rule", picked).about} Choose another method above to see its
        figures.
      </p>
      <p className="hint">
        He worked with rounded factors and printed four places, so his errors differ a little from ours. The last column
        of the ranking counts the values of l or lμ that each method uses at age {ages[0]}.
      </p>
    </>
  );
}
