import "../book/book.css";
import { type ReactElement, useMemo } from "react";
import { InputError } from "../../core/errors";
import { BasisFields, useChosen } from "../book/basis-fields";
import { columnsOf } from "../book/columns";
import { inputsIn, stillNeeded } from "../book/inputs";
import { MemberFields } from "../book/member-fields";
import { Outcome, Standing } from "../book/outcome";
import { useMembers } from "../book/use-members";
import { useValuation } from "../book/use-valuation";
import { usePane } from "../context";
import { Message } from "../controls/display";
import { allOf, andThen, isReady, useForm } from "../hooks";
import { listed } from "../typed";

export function Book(): ReactElement {
  const { settings } = usePane();
  const [{ members, reading }, { tables, chosen }, form] = [useMembers(), useChosen(), useForm()];
  const list = isReady(members) && members ? members : undefined;
  const cells = list?.values;
  const columns = useMemo(() => cells && columnsOf(cells, settings.bookColumns), [cells, settings.bookColumns]);
  const inputs = useMemo(
    () => andThen(allOf({ chosen, form }), (ready) => inputsIn(ready.form, ready.chosen)),
    [chosen, form],
  );
  const needed = stillNeeded(settings);
  const isAsked = !needed.length && !columns?.fault && isReady(inputs);
  const news = useValuation(isAsked ? cells : undefined, isAsked ? inputs : undefined);

  function outcome(): ReactElement {
    if (members instanceof InputError || columns?.fault)
      return <Standing title="Not valued" about="See the note on the members, above." />;
    if (needed.length) return <Standing title="Not valued yet" about={`Still to give: ${listed(needed)}.`} />;
    if (Object.values(tables).some(({ source }) => source instanceof InputError))
      return <Standing title="Not valued" about="See the note on the table, above." />;
    if (inputs instanceof InputError) return <Standing title="Not valued yet" about={inputs.message} />;
    if (!list || !columns || !inputs)
      return <Standing progress={{ doing: "Reading the sheet", share: reading ?? 0 }} />;
    return <Outcome members={list} columns={columns} inputs={inputs} news={news} reading={reading} />;
  }

  return (
    <>
      <MemberFields members={members} columns={columns} />
      <BasisFields tables={tables} />
      {isReady(inputs) &&
        inputs.notes.map((note) => (
          <Message key={note} intent="info">
            {note}
          </Message>
        ))}
      {outcome()}
    </>
  );
}
