import { useEffect, useMemo, useState } from "react";
import { attempt, InputError, messageOf } from "../core/errors";
import { type Area, type ChosenCells, readArea } from "./chosen-cells";
import { usePane } from "./context";
import { Form, linkIn, linksIn } from "./form";
import { filledInFrom } from "./origin";
import { type Picks, picksFor } from "./picks";
import { type Slot, SLOTS } from "./slots";
import { periodic, type Source, valuationSource, type ValuationSource } from "./source";
import type { Workbook } from "./workbook";

/** A result, the reason that there is none, or undefined while it is on its way. */
export type Outcome<T> = T | InputError | undefined;

export const isReady = <T>(outcome: Outcome<T>): outcome is T =>
  outcome !== undefined && !(outcome instanceof InputError);

/** `compute` of a result that is ready; otherwise the same reason, or the same wait. */
export const andThen = <T, U>(outcome: Outcome<T>, compute: (value: T) => Outcome<U>): Outcome<U> =>
  isReady(outcome) ? attempt(() => compute(outcome)) : outcome;

export const asRefusal = (error: unknown): InputError => new InputError(messageOf(error));

type Ready<T> = { readonly [K in keyof T]: Exclude<T[K], InputError | undefined> };

/** All of some results, once they are ready; otherwise the first reason, or else the wait. */
export function allOf<T extends Record<string, unknown>>(outcomes: T): Outcome<Ready<T>> {
  const each = Object.values(outcomes);
  return (
    each.find((one) => one instanceof InputError) ?? (each.includes(undefined) ? undefined : (outcomes as Ready<T>))
  );
}

const contentOf = (value: unknown): string =>
  JSON.stringify(value, (_, part: unknown) => (part instanceof InputError ? part.message : part));

/**
 * What `read` finds in the workbook for `key`, kept up to date. It stays the same object while it is unchanged, and
 * what was found for another key is never shown.
 */
export function useFromWorkbook<K, T>(key: K, read: (workbook: Workbook, key: K) => Promise<T>): Outcome<T> {
  const { workbook, revision } = usePane();
  const asked = JSON.stringify(key);
  const [found, setFound] = useState<{ asked: string; result: T | InputError }>();
  useEffect(() => {
    let isCurrent = true;
    void read(workbook, JSON.parse(asked) as K)
      .catch(asRefusal)
      .then((result) => {
        const next = { asked, result };
        if (isCurrent) setFound((before) => (contentOf(before) === contentOf(next) ? before : next));
      });
    return () => void (isCurrent = false);
  }, [workbook, asked, read, revision]);
  return found?.asked === asked ? found.result : undefined;
}

const readAny = async (workbook: Workbook, cells: ChosenCells | null): Promise<Area | null> =>
  cells === null ? null : readArea(workbook, cells);

/** The chosen cells; null if there are none. */
export function useArea(cells: ChosenCells | null): Outcome<Area | null> {
  const area = useFromWorkbook(cells, readAny);
  return cells === null ? null : area;
}

/** The name of the abridged table that a table was filled in from; null if there is no record of one. */
export const useFilledInFrom = (source: Outcome<Source>): Outcome<string | null> =>
  useFromWorkbook((isReady(source) && source.range?.area.place) || null, filledInFrom);

const readLinks = (workbook: Workbook, texts: string[]): Promise<(Area | InputError)[]> =>
  Promise.all(texts.map((text) => readArea(workbook, linkIn(text) as ChosenCells).catch(asRefusal)));

/** The fields, with the cells that any of them are taken from. */
export function useForm(): Outcome<Form> {
  const { settings } = usePane();
  const areas = useFromWorkbook(linksIn(settings), readLinks);
  return useMemo(() => {
    const texts = linksIn(settings);
    const formOf = (found: (Area | InputError)[]): Form =>
      new Form(settings, new Map(texts.map((text, k) => [text, found[k]])));
    return texts.length ? andThen(areas, formOf) : formOf([]);
  }, [settings, areas]);
}

export interface ChosenTable<S extends ValuationSource = ValuationSource> {
  readonly slot: Slot;
  readonly picks: Picks;
  readonly area: Outcome<Area | null>;
  /** Null if the slot is empty, so that another stands in. */
  readonly source: Outcome<S | null>;
  readonly mayBeGenerational: boolean;
}

type Filled<S extends ValuationSource> = ChosenTable<S> & { readonly source: Outcome<S> };

/** The table in the chosen cells, read as the user has picked; or the chosen built-in one if there are none. */
export function useValuationTable(): Filled<ValuationSource>;
export function useValuationTable(slot: Slot): ChosenTable;
export function useValuationTable(slot: Slot = "first"): ChosenTable {
  const { settings } = usePane();
  const [cells, builtIn] = [settings[SLOTS[slot].cells], settings[SLOTS[slot].builtIn]];
  const picks = picksFor(settings.picks, cells);
  const area = useArea(cells);
  return useMemo(() => {
    const sourceIn = (found: Area | null): ValuationSource | null =>
      found || builtIn || slot === "first" ? valuationSource(found ? { area: found, picks } : { builtIn }) : null;
    return { slot, picks, area, source: andThen(area, sourceIn), mayBeGenerational: true };
  }, [slot, area, builtIn, picks]);
}

/** The same, with a generational table refused. */
export function useTable(): Filled<Source>;
export function useTable(slot: Exclude<Slot, "first">): ChosenTable<Source>;
export function useTable(slot: Slot = "first"): ChosenTable<Source> {
  const table = useValuationTable(slot);
  return useMemo(
    () => ({
      ...table,
      source: andThen(table.source, (source) => source && periodic(source)),
      mayBeGenerational: false,
    }),
    [table],
  );
}
