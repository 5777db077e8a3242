import { useEffect, useMemo, useState } from "react";
import { attempt, InputError, messageOf } from "../core/errors";
import { type Area, type ChosenCells, readArea } from "./chosen-cells";
import { usePane } from "./context";
import { builtInSource, rangeSource, type Source } from "./source";

/** A result, the reason that there is none, or undefined while it is on its way. */
export type Outcome<T> = T | InputError | undefined;

export const isReady = <T>(outcome: Outcome<T>): outcome is T =>
  outcome !== undefined && !(outcome instanceof InputError);

/** `compute` of a result that is ready; otherwise the same reason, or the same wait. */
export const andThen = <T, U>(outcome: Outcome<T>, compute: (value: T) => Outcome<U>): Outcome<U> =>
  isReady(outcome) ? attempt(() => compute(outcome)) : outcome;

/** The chosen cells, kept up to date; null if there are none. */
export function useArea(cells: ChosenCells | null): Outcome<Area | null> {
  const { workbook, revision } = usePane();
  const [loaded, setLoaded] = useState<{ cells: ChosenCells; area: Area | InputError }>();
  useEffect(() => {
    if (!cells) return;
    let current = true;
    const content = (area: Area | InputError): string => ("values" in area ? JSON.stringify(area) : area.message);
    const keep = (area: Area | InputError): void => {
      if (current)
        setLoaded((before) =>
          before?.cells === cells && content(before.area) === content(area) ? before : { cells, area },
        );
    };
    readArea(workbook, cells).then(keep, (error: unknown) => keep(new InputError(messageOf(error))));
    return () => void (current = false);
  }, [workbook, cells, revision]);
  return !cells ? null : loaded?.cells === cells ? loaded.area : undefined;
}

export interface ChosenTable {
  readonly area: Outcome<Area | null>;
  readonly source: Outcome<Source>;
}

/** The table in the chosen cells, read as the user has picked; or the chosen built-in one if there are none. */
export function useTable(): ChosenTable {
  const { table, builtIn, pickedColumn, pickedKind, pickedPer } = usePane().settings;
  const area = useArea(table);
  return useMemo(() => {
    const picks = { pickedColumn, pickedKind, pickedPer };
    return { area, source: andThen(area, (cells) => (cells ? rangeSource(cells, picks) : builtInSource(builtIn))) };
  }, [area, builtIn, pickedColumn, pickedKind, pickedPer]);
}
