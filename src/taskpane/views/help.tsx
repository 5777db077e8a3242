import { Button, Field, Link, SearchBox } from "@fluentui/react-components";
import { Fragment, type ReactElement, useEffect, useState } from "react";
import { InputError } from "../../core/errors";
import { type Template, TEMPLATES } from "../../templates";
import { usePane } from "../context";
import { Fold, InsertButton, Show } from "../controls/display";
import { anchorOf, type SizedHelpEntry, signatureOf } from "../help-entry";
import type { Outcome } from "../hooks";
import { spillOf } from "../insertions/insertion";
import { addBook } from "../workbook";

function useHelp(): Outcome<SizedHelpEntry[]> {
  const [entries, setEntries] = useState<Outcome<SizedHelpEntry[]>>();
  useEffect(() => {
    fetch("help.json")
      .then((response) => response.json())
      .then(setEntries, () =>
        setEntries(new InputError("The help could not be loaded. Check your connection, then open this view again.")),
      );
  }, []);
  return entries;
}

const Entry = ({ entry }: { entry: SizedHelpEntry }): ReactElement => (
  <Fold title={entry.name}>
    <p>{entry.description}</p>
    <code>{signatureOf(entry)}</code>
    <dl>
      {entry.parameters.map(({ name, description }) => (
        <Fragment key={name}>
          <dt>{name}</dt>
          <dd>{description}</dd>
        </Fragment>
      ))}
    </dl>
    {entry.remarks && <p className="hint">{entry.remarks}</p>}
    <div className="card">
      <code>{entry.example}</code>
      <p className="hint">gives {entry.result}</p>
    </div>
    <div className="buttons">
      <InsertButton primary make={() => spillOf("Example", entry.example.slice(1), entry.size)}>
        Insert example
      </InsertButton>
      <Link href={`docs/functions.html#${anchorOf(entry.name)}`} target="_blank">
        In the manual
      </Link>
    </div>
  </Fold>
);

function Functions({ entries, query }: { entries: SizedHelpEntry[]; query: string }): ReactElement {
  const words = query.toLowerCase().split(/\s+/);
  const found = entries.filter((entry) => {
    const text = [
      entry.name,
      entry.family,
      entry.description,
      ...entry.parameters.map(({ description }) => description),
    ]
      .join(" ")
      .toLowerCase();
    return words.every((word) => text.includes(word));
  });
  if (!found.length)
    return <p role="status">No function matches. Try a word such as annuity, graduation or Simpson.</p>;
  return (
    <>
      {[...new Set(found.map(({ family }) => family))].map((family) => (
        <div key={family}>
          <h2>{family}</h2>
          {found
            .filter((entry) => entry.family === family)
            .map((entry) => (
              <Entry key={entry.name} entry={entry} />
            ))}
        </div>
      ))}
    </>
  );
}

function Templates(): ReactElement {
  const { workbook, act } = usePane();
  const open = async (template: Template): Promise<string> => {
    const { sheet, remark = "" } = await addBook(workbook, template);
    return `Opened on the new sheet ${sheet}, and the ${template.sheets.length - 1} after it. ${remark}`.trim();
  };
  return (
    <>
      <h2>Templates</h2>
      {TEMPLATES.map((template) => (
        <div key={template.file} className="row with-button" style={{ alignItems: "center" }}>
          <div>
            <p>{template.name}</p>
            <p className="hint">
              {template.summary}{" "}
              <Link inline href={`templates/${template.file}`} target="_blank" style={{ fontSize: "inherit" }}>
                {template.file}
              </Link>
            </p>
          </div>
          <Button size="small" aria-label={`Open ${template.name}`} onClick={() => act(() => open(template))}>
            Open
          </Button>
        </div>
      ))}
    </>
  );
}

export function Help(): ReactElement {
  const entries = useHelp();
  const [query, setQuery] = useState("");
  return (
    <>
      <Field label="Search the functions" size="small">
        <SearchBox value={query} onChange={(_, { value }) => setQuery(value)} />
      </Field>
      {!query && <Templates />}
      <Show outcome={entries}>{(all) => <Functions entries={all} query={query} />}</Show>
      <Link href="docs/index.html" target="_blank">
        The manual
      </Link>
    </>
  );
}
