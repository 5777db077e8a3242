// The settings as the workbook holds them. A change of meaning needs a new version, and a migration here.
import { namesOf } from "../core/checks";
import { type ChosenCells, nameCells, referenceOf } from "./chosen-cells";
import { hasPicks, movedPicks, NO_PICKS, type Picks } from "./picks";
import { DEFAULTS, type Settings } from "./settings";
import type { Workbook } from "./workbook";

const SETTINGS_VERSION = 3;

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isPlace = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.sheet === "string" &&
  ["row", "column", "rows", "columns"].every(
    (key) => Number.isInteger(value[key]) && Number(value[key]) >= (key.endsWith("s") ? 1 : 0),
  );

const isPicks = (value: unknown): value is Picks =>
  isRecord(value) && namesOf(NO_PICKS).every((key) => typeof value[key] === "string");

const isText = (value: unknown): boolean => typeof value === "string";

function fits(value: unknown, fallback: unknown): boolean {
  if (Array.isArray(fallback)) return Array.isArray(value) && value.every(isText);
  if (isRecord(fallback))
    return isRecord(value) && Object.values(value).every(fallback === DEFAULTS.picks ? isPicks : isText);
  return isText(value) || (fallback === null && isPlace(value));
}

/** Up to version 2, one set of picks stood among the other settings, for the one table. */
function withPicksByTable(stored: unknown): Record<string, unknown> {
  const { pickedColumn, pickedKind, pickedPer, ...saved } = isRecord(stored) ? stored : {};
  const picks = { pickedColumn, pickedKind, pickedPer };
  return isPicks(picks) && hasPicks(picks) && fits(saved.table, null)
    ? { ...saved, picks: { [referenceOf(saved.table as ChosenCells)]: picks } }
    : saved;
}

/** Whatever is sound in the stored settings, over the defaults. */
export function restoreSettings(stored: unknown): Settings {
  const saved = withPicksByTable(stored);
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, fallback]) => [key, fits(saved[key], fallback) ? saved[key] : fallback]),
  ) as Settings;
}

/** Version 1 held addresses, where later ones hold names. The same settings come back if none could be named. */
export async function withNames(settings: Settings, workbook: Workbook): Promise<Settings> {
  let named = settings;
  for (const role of ["table", "tabulated", "series", "crude"] as const) {
    const before = settings[role];
    if (!before || typeof before === "string") continue;
    const cells = await nameCells(workbook, before, role);
    if (typeof cells === "string") named = { ...named, [role]: cells, picks: movedPicks(named.picks, before, cells) };
  }
  return named;
}

/** What to store; nothing if a later release wrote what is there, since this one could only damage it. */
export function settingsToStore(settings: Settings, stored: unknown): object | undefined {
  const saved = withPicksByTable(stored);
  return Number(saved.version) > SETTINGS_VERSION ? undefined : { ...saved, ...settings, version: SETTINGS_VERSION };
}
