import { Button, Field, ProgressBar, Select } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { attempt } from "../../core/errors";
import type { Choice } from "../../read/choices";
import { type Survey, whyNone } from "../../read/file";
import { describeFound } from "../../read/found/account";
import type { FoundTable } from "../../read/found/table";
import { readMortality } from "../../read/range";
import { nameCells } from "../chosen-cells";
import { usePane } from "../context";
import { Account } from "../controls/account";
import { Fold, Message, Show } from "../controls/display";
import { PickByHand } from "../controls/pick";
import type { ImportNews, ImportRequest } from "../import-worker";
import { importedSheet } from "../insertions/imported-sheet";
import { hasPicks, insistenceOf, NO_PICKS, type Picks } from "../picks";
import { addSheet } from "../workbook";
import { TableCharts } from "./table-charts";

/** The news of the latest reading, and the file's columns, which outlast it. */
function useReading(file: File, picks: Picks): { news: ImportNews; choices: readonly Choice[] } {
  const [latest, setLatest] = useState<{ picks: Picks; news: ImportNews }>();
  const [choices, setChoices] = useState<readonly Choice[]>([]);
  useEffect(() => {
    const worker = new Worker(new URL("../import-worker", import.meta.url));
    worker.onmessage = ({ data: news }: MessageEvent<ImportNews>) => {
      setLatest({ picks, news });
      if ("survey" in news) setChoices(news.survey.choices);
    };
    worker.onerror = () =>
      setLatest({
        picks,
        news: { error: "The file could not be read. If it is large, save just the table in a smaller one." },
      });
    worker.postMessage({ file, insist: insistenceOf(picks) } satisfies ImportRequest);
    return () => worker.terminate();
  }, [file, picks]);
  return { news: latest?.picks === picks ? latest.news : { progress: 0 }, choices };
}

const isLife = ({ kind }: FoundTable): boolean => kind === "life" || kind === "select";

function Found({ survey: { tables, skipped }, onDone }: { survey: Survey; onDone: () => void }): ReactElement {
  const { workbook, act, update } = usePane();
  const [index, setIndex] = useState(0);
  const found = tables[index];
  const items = useMemo(() => attempt(() => describeFound(found)), [found]);

  const place = async (): Promise<string> => {
    const { plan, box } = importedSheet(found);
    const sheet = await addSheet(workbook, plan);
    const isCrude = found.cells[0].length === 3 && found.cells[0][1] === "deaths";
    const role = isCrude ? "crude" : "table";
    const cells = await nameCells(workbook, { sheet, ...box }, role, found.name);
    if (isLife(found) || isCrude) update({ [role]: cells });
    onDone();
    const where = `on the new sheet ${sheet}${typeof cells === "string" ? `, named ${cells}` : ""}`;
    if (isLife(found)) return `The table is ${where}, and the pane is now using it.`;
    if (isCrude) return `The counts are ${where}, and Graduate is now using them.`;
    return found.kind === "scale" ? `The scale is ${where}, ready for LIFE.IMPROVE.` : `The table is ${where}.`;
  };

  return (
    <>
      <Field label={tables.length > 1 ? `${tables.length} tables found` : "Table found"} size="small">
        <Select value={index} onChange={(_, { value }) => setIndex(Number(value))}>
          {tables.map(({ name }, k) => (
            <option key={k} value={k}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      <div className="buttons">
        <Button size="small" appearance="primary" onClick={() => act(place)}>
          Put on a new sheet
        </Button>
        <Button size="small" onClick={onDone}>
          Cancel
        </Button>
      </div>
      {skipped.length > 0 && (
        <Fold title={`${skipped.length} more could not be read`}>
          {skipped.slice(0, 50).map(({ name, reason }, k) => (
            <p key={k} className="hint">
              <strong>{name}:</strong> {reason}
            </p>
          ))}
        </Fold>
      )}
      <Show outcome={items}>{(account) => <Account items={account} />}</Show>
      {isLife(found) && <TableCharts cells={found.cells} mortality={attempt(() => readMortality(found.cells))} />}
    </>
  );
}

function Importing({ file, onDone }: { file: File; onDone: () => void }): ReactElement {
  const [picks, setPicks] = useState(NO_PICKS);
  const { news, choices } = useReading(file, picks);
  const survey = "survey" in news ? news.survey : undefined;
  const error = "error" in news ? news.error : survey && !survey.tables.length && whyNone(survey, insistenceOf(picks));
  const picker = choices.length > 0 && (
    <PickByHand choices={choices} picks={picks} onPick={(change) => setPicks({ ...picks, ...change })} />
  );
  return (
    <>
      {error || hasPicks(picks) ? picker : picker && <Fold title="Pick the column by hand">{picker}</Fold>}
      {survey && !error ? (
        <Found survey={survey} onDone={onDone} />
      ) : (
        <>
          {"progress" in news ? (
            <Field label={`Reading ${file.name}`} size="small">
              <ProgressBar thickness="large" value={news.progress || undefined} />
            </Field>
          ) : (
            <Message intent="warning">
              {file.name}: {error}
            </Message>
          )}
          <div className="buttons">
            <Button size="small" onClick={onDone}>
              {error ? "Back" : "Cancel"}
            </Button>
          </div>
        </>
      )}
    </>
  );
}

/** A button that imports a file. While there is none, it shows its children. */
export function Import({ children }: { children: ReactNode }): ReactElement {
  const [file, setFile] = useState<File>();
  const input = useRef<HTMLInputElement>(null);
  if (file) return <Importing file={file} onDone={() => setFile(undefined)} />;
  return (
    <>
      <div className="row with-button">
        <p className="hint">A workbook, CSV, text or XTbML, as its publisher ships it. It stays on this computer.</p>
        <Button size="small" onClick={() => input.current?.click()}>
          Import a file
        </Button>
        <input
          ref={input}
          type="file"
          hidden
          aria-label="File to import"
          onChange={({ target }) => setFile(target.files?.[0])}
        />
      </div>
      {children}
    </>
  );
}
