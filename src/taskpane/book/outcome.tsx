import { Link, ProgressBar } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useRef } from "react";
import { counted } from "../../core/errors";
import { YOUNG } from "../../library/book/list";
import type { BookNews } from "../book-worker";
import { capitalised, fixed, listed } from "../typed";
import { BadRows, GoTo, Suspects } from "./bad-rows";
import type { Columns } from "./columns";
import type { BookInputs } from "./inputs";
import type { Members } from "./members";
import { Results } from "./results";
import { strayWords } from "./strays";
import { dateWords, forPane, moneyPlaces } from "./words";
import type { Progress } from "./work";

interface StandingProps {
  readonly title?: ReactNode;
  readonly about?: ReactNode;
  readonly progress?: Progress;
}

/** Where the valuation stands. It stays in sight, under the fields or over the results. */
export const Standing = ({ title, about, progress }: StandingProps): ReactElement => (
  <div className="standing">
    <div className="card" role="status">
      <p className="title">{progress ? `${progress.doing}…` : title}</p>
      {progress ? (
        <ProgressBar thickness="large" aria-label={progress.doing} value={progress.share || undefined} />
      ) : (
        <p className="hint">{about}</p>
      )}
    </div>
  </div>
);

interface Props {
  readonly members: Members;
  readonly columns: Columns;
  readonly inputs: BookInputs;
  readonly news: BookNews;
  /** The share of the list that has been read again since an edit. Until all has, no figure is known to hold. */
  readonly reading?: number;
}

export function Outcome({ members, columns, inputs, news, reading }: Props): ReactElement {
  const details = useRef<HTMLDivElement>(null);
  const showDetails = (): void => {
    details.current?.focus({ preventScroll: true });
    details.current?.scrollIntoView();
  };
  const progress = reading === undefined ? undefined : { doing: "Reading the sheet", share: reading };
  if ("share" in news) return <Standing progress={progress ?? news} />;
  if ("error" in news)
    return <Standing progress={progress} title="Not valued" about={capitalised(forPane(news.error))} />;
  const isValued = "value" in news;
  const without = [...columns.displaced.map(({ header }) => `‘${header}’`), ...strayWords(members.strays)];
  return (
    <>
      {isValued ? (
        <Standing
          progress={progress}
          title={
            <span className="answer">
              Liability: <strong>{fixed(news.value, moneyPlaces(news.value))}</strong>
            </span>
          }
          about={
            <>
              {counted(news.policies, "row")} at {dateWords(inputs.date.value)}
              {without.length > 0 && `, without ${listed(without)}`}.{" "}
              {news.worthless.count > 0 && <Suspects members={members} are="worth 0" {...news.worthless} />}
              {news.repeats.count > 0 && (
                <Suspects members={members} are="repeated, and valued again" {...news.repeats} />
              )}
              {news.paidYoung.count > 0 && (
                <Suspects members={members} are={`under ${YOUNG}, and paid from now`} {...news.paidYoung} />
              )}
              <Link as="button" inline onClick={showDetails}>
                Details
              </Link>
            </>
          }
        />
      ) : (
        <Standing
          progress={progress}
          title={<span className="alarm">{counted(news.rejected, "bad row")}</span>}
          about={
            <>
              So there is no total.{" "}
              <GoTo members={members} bad={news.faults[0].rows[0]}>
                {"Go to "}
              </GoTo>
              {", or "}
              <Link as="button" inline onClick={showDetails}>
                see why
              </Link>
            </>
          }
        />
      )}
      <div ref={details} tabIndex={-1} className="stack" aria-busy={Boolean(progress)}>
        {isValued ? (
          <Results shown={{ members, columns, inputs, valued: news }} isBehind={Boolean(progress)} />
        ) : (
          <BadRows members={members} {...news} />
        )}
      </div>
    </>
  );
}
