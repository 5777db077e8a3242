import "../help/help.css";
import { Field, Link, SearchBox } from "@fluentui/react-components";
import { type ReactElement, useEffect, useMemo, useState } from "react";
import { InputError, show } from "../../core/errors";
import { groupBy } from "../../read/group-by";
import { TEMPLATES } from "../../templates";
import { Show } from "../controls/display";
import type { SizedHelpEntry } from "../help-entry";
import { FunctionEntry } from "../help/function-entry";
import { type Answer, searchOf } from "../help/search";
import { TaskEntry } from "../help/task-entry";
import { TASKS } from "../help/tasks";
import { TemplateEntry } from "../help/template-entry";
import { functionTopic, taskTopic, templateTopic } from "../help/topics";
import { isReady, type Outcome } from "../hooks";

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

const Contents = ({ entries }: { entries: Outcome<SizedHelpEntry[]> }): ReactElement => (
  <>
    <div>
      <h2>Templates</h2>
      {TEMPLATES.map((template) => (
        <TemplateEntry key={template.file} template={template} />
      ))}
    </div>
    <Show outcome={entries}>
      {(all) =>
        groupBy(all, ({ family }) => family).map((members) => (
          <div key={members[0].family}>
            <h2>{members[0].family}</h2>
            {members.map((entry) => (
              <FunctionEntry key={entry.name} entry={entry} />
            ))}
          </div>
        ))
      }
    </Show>
  </>
);

function Matches({ entries, answer }: { entries: SizedHelpEntry[]; answer: Answer }): ReactElement {
  return (
    <section aria-label="Matches">
      {answer.topics.map(({ name }) => {
        const entry = entries.find((one) => one.name === name);
        const template = TEMPLATES.find((one) => one.name === name);
        const task = TASKS.find((one) => one.name === name);
        if (entry) return <FunctionEntry key={name} entry={entry} />;
        if (task) return <TaskEntry key={name} task={task} />;
        return template && <TemplateEntry key={name} template={template} />;
      })}
    </section>
  );
}

function verdictOn({ topics, unknown }: Answer): string {
  if (!topics.length) return "Nothing matches. Try a word such as pension, reserve or smoothing.";
  const count = topics.length > 1 ? `${topics.length} matches, best first.` : "1 match.";
  return unknown.length ? `Nothing mentions ${unknown.map(show).join(" or ")}. For the rest, ${count}` : count;
}

export function Help(): ReactElement {
  const entries = useHelp();
  const [query, setQuery] = useState("");
  const search = useMemo(
    () =>
      isReady(entries)
        ? searchOf([...entries.map(functionTopic), ...TEMPLATES.map(templateTopic), ...TASKS.map(taskTopic)])
        : undefined,
    [entries],
  );
  const answer = search?.(query);
  return (
    <>
      <Field label="Search the functions and templates" size="small">
        <SearchBox
          value={query}
          placeholder="Such as widow's pension, or npx"
          onChange={(_, { value }) => setQuery(value)}
        />
      </Field>
      <p className="hint" role="status">
        {answer ? verdictOn(answer) : "Use your own words, or the notation."}
      </p>
      {answer && isReady(entries) ? <Matches entries={entries} answer={answer} /> : <Contents entries={entries} />}
      <Link href="docs/index.html" target="_blank">
        The manual
      </Link>
    </>
  );
}
