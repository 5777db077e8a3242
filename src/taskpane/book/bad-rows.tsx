import { Link } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { counted } from "../../core/errors";
import { sum } from "../../core/numeric/arrays";
import { a1, type Place } from "../../sheet/address";
import { usePane } from "../context";
import { capitalised } from "../typed";
import type { Members } from "./members";
import type { BadRow, Rejected, SomeRows } from "./work";

/** The cell at fault, or the whole row if no one cell is. */
const placeOf = ({ place }: Members, { row, column }: BadRow): Place => ({
  ...place,
  row: place.row + row,
  rows: 1,
  ...(column !== undefined && { column: place.column + column, columns: 1 }),
});

export function GoTo({ members, bad, children }: { members: Members; bad: BadRow; children?: string }): ReactElement {
  const { workbook, act } = usePane();
  const place = placeOf(members, bad);
  return (
    <Link as="button" inline onClick={() => act(() => workbook.select(place).then(() => undefined))}>
      {children}
      {bad.column === undefined ? `row ${place.row + 1}` : a1(place)}
    </Link>
  );
}

/** Rows that are valued, and may not be as they should: what they `are`, and links to the first few. */
export const Suspects = ({ members, count, rows, are }: SomeRows & { members: Members; are: string }): ReactElement => (
  <>
    {counted(count, "row is", "rows are")} {are}:{" "}
    {rows.map((one, k) => (
      <Fragment key={one.row}>
        {k > 0 && ", "}
        <GoTo members={members} bad={one} />
      </Fragment>
    ))}
    {count > rows.length && ` and ${counted(count - rows.length, "other")}`}.{" "}
  </>
);

export function BadRows({ members, rejected, faults }: Rejected & { members: Members }): ReactElement {
  const unlisted = rejected - sum(faults.map(({ count }) => count));
  return (
    <>
      <ul className="bad-rows" aria-label="Bad rows">
        {faults.map(({ message, count, rows }) => (
          <li key={message}>
            <p className="cells">
              {rows.map((bad) => (
                <GoTo key={bad.row} members={members} bad={bad} />
              ))}
              {count > rows.length && <span className="hint">and {counted(count - rows.length, "other")}</span>}
            </p>
            <p>{capitalised(message)}</p>
          </li>
        ))}
      </ul>
      {unlisted > 0 && <p className="hint">And {counted(unlisted, "other row")}. See whether a column is misread.</p>}
    </>
  );
}
