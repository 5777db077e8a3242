import { useEffect, useRef, useState } from "react";
import type { InputError } from "../../core/errors";
import type { Grid } from "../../read/cells";
import type { Place } from "../../sheet/address";
import { type ChosenCells, locate, referenceOf } from "../chosen-cells";
import { usePane } from "../context";
import { asRefusal, isReady, type Outcome, useFromWorkbook } from "../hooks";
import type { Workbook } from "../workbook";
import { type Members, readMembers } from "./members";

export interface ChosenMembers {
  /** Null if none are chosen. */
  readonly members: Outcome<Members | null>;
  /** While the list is being read, or read again after an edit, the share that has been. */
  readonly reading?: number;
}

const locateAny = async (workbook: Workbook, cells: ChosenCells | null): Promise<Place | null> =>
  cells === null ? null : locate(workbook, cells);

/** The list is read again only after an edit, and not whenever the pane gets the focus. */
export function useMembers(): ChosenMembers {
  const { workbook, settings, edits } = usePane();
  const place = useFromWorkbook(settings.members, locateAny);
  const reference = settings.members === null ? "" : referenceOf(settings.members);
  const [read, setRead] = useState<{ reference: string; place: Place; edits: number; result: Members | InputError }>();
  const [share, setShare] = useState(0);
  const known = useRef<Grid>();

  useEffect(() => {
    if (!isReady(place) || !place) return;
    const stop = new AbortController();
    void readMembers(workbook, { place, reference }, { known: known.current, signal: stop.signal, progress: setShare })
      .catch(asRefusal)
      .then((result) => {
        if (stop.signal.aborted) return;
        known.current = isReady(result) ? result.values : undefined;
        setRead({ reference, place, edits, result });
      });
    return () => stop.abort();
  }, [workbook, place, reference, edits]);

  if (!reference) return { members: null };
  if (place === undefined) return { members: undefined, reading: 0 };
  if (!isReady(place)) return { members: place };
  if (read?.reference !== reference) return { members: undefined, reading: share };
  return { members: read.result, reading: read.place === place && read.edits === edits ? undefined : share };
}
