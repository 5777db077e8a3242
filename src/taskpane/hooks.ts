import { useEffect, useMemo, useState } from "react";
import { attempt, InputError, messageOf } from "../core/errors";
import { usePane } from "./context";
import { type Area, builtInSource, rangeSource, type Source } from "./source";
import type { Place } from "./workbook";

/** A result, the reason that there is none, or undefined while it is on its way. */
export type Outcome<T> = T | InputError | undefined;

export const isReady = <T>(outcome: Outcome<T>): outcome is T =>
  outcome !== undefined && !(outcome instanceof InputError);

/** `compute` of a result that is ready; otherwise the same reason, or the same wait. */
export const andThen = <T, U>(outcome: Outcome<T>, compute: (value: T) => Outcome<U>): Outcome<U> =>
  isReady(outcome) ? attempt(() => compute(outcome)) : outcome;

/** The cells at a place, kept up to date; null if no place is chosen. */
export function useArea(place: Place | null): Outcome<Area | null> {
  const { workbook, revision } = usePane();
  const [loaded, setLoaded] = useState<{ place: Place; area: Area | InputError }>();
  useEffect(() => {
    if (!place) return;
    let current = true;
    const keep = (area: Area | InputError): void => {
      if (current)
        setLoaded((before) =>
          before?.place === place && JSON.stringify(before.area) === JSON.stringify(area) ? before : { place, area },
        );
    };
    workbook.values(place).then(
      (values) => keep({ place, values }),
      (error: unknown) => keep(new InputError(messageOf(error))),
    );
    return () => void (current = false);
  }, [workbook, place, revision]);
  return !place ? null : loaded?.place === place ? loaded.area : undefined;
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
