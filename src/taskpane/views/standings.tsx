import { Link } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { Standing } from "../../core/compare/standings";
import { errorSource, verdictOn } from "../compare/words";
import { Swatch } from "../controls/chart";
import { brief } from "../typed";

/** A line may not break at the minus sign of a figure such as 2.4e-5. */
export const Prose = ({ text }: { text: string }): ReactNode =>
  text.split(/(\d\.\de-\d+)/).map((part, k) => (
    <span key={k} className={k % 2 ? "unbroken" : undefined}>
      {part}
    </span>
  ));

export function Verdict({ standings, symbol }: { standings: readonly Standing[]; symbol: string }): ReactElement {
  const [who, rest] = verdictOn(standings, symbol) ?? ["No method can be ranked", "against this reference."];
  return (
    <p>
      <strong>{who}</strong> <Prose text={rest} />
    </p>
  );
}

interface Props {
  readonly standings: readonly Standing[];
  /** The column that follows the mean error. */
  readonly beside: readonly [header: string, cell: (standing: Standing) => ReactNode];
  readonly about: (method: string) => string;
  readonly colourOf?: (method: string) => string;
  readonly onPick: (method: string) => void;
}

/** Each method's figures, and under them what it is and where its error comes from. */
export const Standings = ({ standings, beside: [header, cell], about, colourOf, onPick }: Props): ReactElement => (
  <table className="standings" aria-label="Methods ranked by error">
    <thead>
      <tr>
        <th scope="col">
          <span className="unseen">Rank</span>
        </th>
        {["Method", "Mean error", header, "Values"].map((name) => (
          <th key={name} scope="col">
            {name}
          </th>
        ))}
      </tr>
    </thead>
    {standings.map((standing) => {
      const { name, rank, isTied, mean, used } = standing;
      return (
        <tbody key={name}>
          <tr>
            <td>{rank ? `${rank}${isTied ? "=" : ""}` : "–"}</td>
            <td>
              {colourOf && <Swatch colour={colourOf(name)} />}
              <Link appearance="subtle" inline className="ranked" onClick={() => onPick(name)}>
                {name}
              </Link>
            </td>
            <td>{brief(mean)}</td>
            <td>{cell(standing)}</td>
            <td>{used}</td>
          </tr>
          <tr>
            <td colSpan={5} className="hint">
              {about(name)} <em>{errorSource(standing)}</em>
            </td>
          </tr>
        </tbody>
      );
    })}
  </table>
);
