import { Button, Link, Spinner } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { refuse } from "../../core/errors";
import type { Reading } from "../../read/found/table";
import { usePane } from "../context";
import { Fold } from "../controls/display";
import { isAtBook } from "../settings";
import { bringIn } from "./bring-in";
import { catalogueOf, type Listed } from "./catalogue";
import { FilterFields } from "./filter-fields";
import { narrowerOf, NO_FILTERS } from "./narrowing";
import { reportOn } from "./report";
import { MOST_ROWS, type Selection, selectionOf } from "./selection";
import { TableList } from "./table-list";
import { TableReading } from "./table-reading";
import { usesOf } from "./uses";

const [MOST_SKIPPED, MOST_NAMED] = [50, 5];

const Skipped = ({ skipped }: Pick<Reading, "skipped">): ReactElement => (
  <Fold title={`${skipped.length} more could not be read`}>
    {skipped.slice(0, MOST_SKIPPED).map(({ name, reason }, k) => (
      <p key={k} className="hint">
        <strong>{name}:</strong> {reason}
      </p>
    ))}
  </Fold>
);

function countOf(matches: number, all: number): string {
  if (!matches) return "No table matches. Change a filter.";
  const count = `${matches < all ? `${matches.toLocaleString("en")} of ` : ""}${all.toLocaleString("en")} tables`;
  return matches > MOST_ROWS ? `${count}. Narrow them to see past the first ${MOST_ROWS}.` : count;
}

/** Beside the button, since a ticked row may have scrolled out of sight. */
function Chosen({
  selection: { chosen, strays },
  isTicked,
}: {
  selection: Selection;
  isTicked: boolean;
}): ReactElement {
  const outside = strays.length ? `, ${strays.length} outside the filters` : "";
  return (
    <div className="hint chosen" role="status">
      {isTicked
        ? `${chosen.length} ${chosen.length > 1 ? "are" : "is"} ticked${outside}:`
        : "This one, or tick several:"}
      <ul>
        {chosen.slice(0, MOST_NAMED).map(({ label }) => (
          <li key={label}>{label}</li>
        ))}
        {chosen.length > MOST_NAMED && <li>and {chosen.length - MOST_NAMED} more</li>}
      </ul>
    </div>
  );
}

/** The tables that a file holds, to be narrowed, looked at and imported. */
export function Found({ reading, onDone }: { reading: Reading; onDone: () => void }): ReactElement {
  const { workbook, settings, act, update } = usePane();
  const all = useMemo(() => catalogueOf(reading.tables), [reading]);
  const narrow = useMemo(() => narrowerOf(all), [all]);
  const [filters, setFilters] = useState(NO_FILTERS);
  const [ticked, setTicked] = useState<readonly Listed[]>([]);
  const [opened, setOpened] = useState<Listed>();
  const [isBusy, setBusy] = useState(false);
  const matches = useMemo(() => narrow(filters), [narrow, filters]);
  const selection = selectionOf(matches, ticked, opened);
  const { rows, shown, chosen } = selection;

  const importChosen = async (): Promise<string> => {
    setBusy(true);
    const delivery = await bringIn(workbook, chosen, all);
    setBusy(false);
    const uses = usesOf(delivery.arrived, settings);
    update(Object.fromEntries(uses.map(({ setting, arrival }) => [setting, arrival.cells])));
    if (delivery.failed.length) {
      setTicked(delivery.failed.map(({ one }) => one));
      refuse(reportOn(delivery, uses, isAtBook(settings)));
    }
    onDone();
    return reportOn(delivery, uses, isAtBook(settings));
  };

  return (
    <>
      {all.length > 1 && (
        <>
          <FilterFields
            all={all}
            filters={filters}
            onChange={(next) => {
              setFilters(next);
              setOpened(undefined);
            }}
          />
          <div className="row with-button found-count">
            <p className="hint" role="status">
              {countOf(matches.length, all.length)}
            </p>
            {(ticked.length > 0 || (matches.length > 1 && matches.length <= MOST_ROWS)) && (
              <Link as="button" onClick={() => setTicked(ticked.length ? [] : matches)}>
                {ticked.length ? "Untick all" : "Tick all"}
              </Link>
            )}
          </div>
          {rows.length > 0 && (
            // A change of filter starts a new list, at its top.
            <TableList
              key={JSON.stringify(filters)}
              selection={selection}
              ticked={ticked}
              onTick={setTicked}
              onOpen={setOpened}
            />
          )}
          {chosen.length > 0 && <Chosen selection={selection} isTicked={ticked.length > 0} />}
        </>
      )}
      <div className="buttons">
        <Button
          size="small"
          appearance="primary"
          disabledFocusable={isBusy || !chosen.length}
          onClick={() => act(importChosen)}
        >
          {chosen.length > 1 ? `Import ${chosen.length} tables` : "Import"}
        </Button>
        <Button size="small" disabled={isBusy} onClick={onDone}>
          Cancel
        </Button>
        {isBusy && <Spinner size="extra-tiny" label="Importing" />}
      </div>
      {reading.skipped.length > 0 && <Skipped skipped={reading.skipped} />}
      {shown && <TableReading one={shown} />}
    </>
  );
}
