import { Link, Select } from "@fluentui/react-components";
import { Fragment, type ReactElement, useId, useRef } from "react";
import { InputError } from "../../core/errors";
import { FIELDS, IGNORE } from "../../library/book/list";
import { columnName } from "../../read/cells";
import { placeName } from "../../sheet/address";
import type { ChosenCells } from "../chosen-cells";
import { usePane } from "../context";
import { Fold, Message } from "../controls/display";
import { PlaceField } from "../controls/place-field";
import { isReady, type Outcome } from "../hooks";
import { capitalised, listed, stopped } from "../typed";
import { chooseList } from "./choose-list";
import type { Columns } from "./columns";
import { DefaultFields } from "./default-fields";
import type { Members } from "./members";
import { strayWarnings } from "./strays";

interface Listing {
  readonly members: Members;
  readonly columns: Columns;
}

function ColumnFields({ members, columns }: Listing): ReactElement {
  const { settings, update } = usePane();
  const id = useId();
  const said = settings.bookColumns;
  const group = useRef<HTMLDivElement>(null);
  const undo = (): void => {
    group.current?.querySelector("select")?.focus();
    update({ bookColumns: {} });
  };
  return (
    <>
      <div ref={group} className="columns" role="group" aria-label="What each column is">
        {columns.all.map(({ index, header, field, reference, doubt }) => (
          <Fragment key={index}>
            <span className="hint">{columnName(members.place.column + index)}</span>
            <label htmlFor={id + index}>{header}</label>
            <Select
              id={id + index}
              size="small"
              className={field || doubt || (said[reference] ?? IGNORE) !== IGNORE ? undefined : "unused"}
              aria-invalid={Boolean(doubt)}
              title={FIELDS.find(({ name }) => name === field)?.about}
              value={said[reference] ?? (doubt ? "" : (field ?? IGNORE))}
              onChange={(_, { value }) => update({ bookColumns: { ...said, [reference]: value } })}
            >
              {doubt && <option value="">Say what it is</option>}
              <option value={IGNORE}>Not used</option>
              {FIELDS.map(({ name }) => (
                <option key={name} value={name}>
                  {capitalised(name)}
                </option>
              ))}
            </Select>
          </Fragment>
        ))}
      </div>
      {Object.keys(said).length > 0 && (
        <p className="hint">
          Your corrections go into the formulas' defaults.{" "}
          <Link as="button" inline onClick={undo}>
            Undo them
          </Link>
        </p>
      )}
    </>
  );
}

function Listed({ members, columns }: Listing): ReactElement {
  const { settings, update } = usePane();
  const { all, unused, fault, displaced, caution } = columns;
  const leaveOut = (): void =>
    update({
      bookColumns: {
        ...settings.bookColumns,
        ...Object.fromEntries(displaced.map(({ reference }) => [reference, IGNORE])),
      },
    });
  const used = all.filter(({ field }) => field).length;
  return (
    <>
      <p className="hint">
        {placeName(members.place)}.{" "}
        {unused.length ? stopped(`Not used: ${listed(unused)}`) : !fault && "Every column is used."}
      </p>
      {strayWarnings(members.strays).map((warning) => (
        <Message key={warning} intent="warning">
          {warning}
        </Message>
      ))}
      {fault && <Message intent="warning">{fault}</Message>}
      {!fault && caution && (
        <Message intent="warning">
          {caution}{" "}
          <Link as="button" inline onClick={leaveOut}>
            Leave {displaced.length > 1 ? "them" : "it"} out
          </Link>
        </Message>
      )}
      <Fold title={`Columns: ${used} of ${all.length} used`} isNeeded={Boolean(fault)}>
        <ColumnFields members={members} columns={columns} />
      </Fold>
      <DefaultFields columns={all} />
    </>
  );
}

export function MemberFields({
  members,
  columns,
}: {
  members: Outcome<Members | null>;
  columns?: Columns;
}): ReactElement {
  const { workbook, settings, update } = usePane();
  const adopt = async (cells: ChosenCells): Promise<string | undefined> => {
    const { choice, message } = await chooseList(workbook, settings, cells);
    update(choice);
    return message || undefined;
  };
  return (
    <>
      <PlaceField label="Members" name="members" holds="members" others={{ none: "None yet" }} adopt={adopt} />
      {members === null && (
        <p className="hint">
          Select a list with its header row: a date of birth or an age, a pension or a sum assured, and whatever else
          you have.
        </p>
      )}
      {members instanceof InputError && <Message intent="warning">{members.message}</Message>}
      {isReady(members) && members && columns && <Listed members={members} columns={columns} />}
    </>
  );
}
