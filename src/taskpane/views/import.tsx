import { Button, Field, ProgressBar, Select } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useEffect, useRef, useState } from "react";
import { attempt } from "../../core/errors";
import type { FoundTable, Reading } from "../../read/file/found";
import { LOOKS, paint, put } from "../../templates/sheet";
import { usePane } from "../context";
import { Fold, Message, Show } from "../controls/display";
import type { ImportNews } from "../import-worker";
import { inspect, TableCharts } from "./table-charts";

function useReading(file: File): ImportNews {
  const [news, setNews] = useState<ImportNews>({ progress: 0 });
  useEffect(() => {
    const worker = new Worker(new URL("../import-worker", import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<ImportNews>) => setNews(data);
    worker.onerror = () =>
      setNews({ error: "The file could not be read. If it is large, save just the table in a smaller one." });
    worker.postMessage(file);
    return () => worker.terminate();
  }, [file]);
  return news;
}

function Found({ reading: { tables, skipped }, onDone }: { reading: Reading; onDone: () => void }): ReactElement {
  const { workbook, act, update } = usePane();
  const [index, setIndex] = useState(0);
  const found = tables[index];

  const place = async ({ name, cells, kind }: FoundTable): Promise<string> => {
    const box = { row: 1, column: 0, rows: cells.length, columns: cells[0].length };
    const patches = [put("A1", [[name]], LOOKS.caption), put(box, cells), paint({ ...box, rows: 1 }, LOOKS.header)];
    const sheet = await workbook.addSheet({ name, patches, widths: cells[0].map(() => 12), frozenRows: 2 });
    if (kind !== "scale") update({ table: { sheet, ...box } });
    onDone();
    return kind === "scale"
      ? `The scale is on the new sheet ${sheet}, ready for LIFE.IMPROVE.`
      : `The table is on the new sheet ${sheet}, and the pane is now using it.`;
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
      {found.notes.map((note) => (
        <Message key={note} intent="info">
          {note}
        </Message>
      ))}
      <div className="buttons">
        <Button size="small" appearance="primary" onClick={() => act(() => place(found))}>
          Put on a new sheet
        </Button>
        <Button size="small" onClick={onDone}>
          Cancel
        </Button>
      </div>
      {skipped.length > 0 && (
        <Fold title={`${skipped.length} more could not be read`}>
          {skipped.slice(0, 50).map(({ name, reason }) => (
            <p key={name} className="hint">
              <strong>{name}:</strong> {reason}
            </p>
          ))}
        </Fold>
      )}
      {found.kind === "scale" ? (
        <p className="card">
          An improvement scale for ages {found.ages[0]} to {found.ages.at(-1)}.
        </p>
      ) : (
        <Show outcome={attempt(() => inspect(found.cells))}>
          {(inspection) => <TableCharts {...inspection} kind={undefined} />}
        </Show>
      )}
    </>
  );
}

function Importing({ file, onDone }: { file: File; onDone: () => void }): ReactElement {
  const news = useReading(file);
  if ("reading" in news) return <Found reading={news.reading} onDone={onDone} />;
  return (
    <>
      {"error" in news ? (
        <Message intent="warning">
          {file.name}: {news.error}
        </Message>
      ) : (
        <Field label={`Reading ${file.name}`} size="small">
          <ProgressBar thickness="large" value={news.progress || undefined} />
        </Field>
      )}
      <div className="buttons">
        <Button size="small" onClick={onDone}>
          {"error" in news ? "Back" : "Cancel"}
        </Button>
      </div>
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
        <p className="hint">XTbML, CSV, text or .xlsx, as its publisher ships it. It stays on this computer.</p>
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
