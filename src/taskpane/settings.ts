// What the pane keeps in the workbook. A change of meaning needs a new version, and a migration here.
import { NO_PICKS } from "./picks";
import type { Place } from "./workbook";

const SETTINGS_VERSION = 1;

/** Numbers are kept as they were typed. A place is null until one is chosen. */
const DEFAULTS = {
  view: "compare",
  builtIn: "HM",
  table: null as Place | null,
  ...NO_PICKS,
  interest: "3%",
  spacing: "10",
  quantity: "assurance",
  leftOut: [] as string[],
  tabulated: null as Place | null,
  ownWeights: "",
  rule: "hardy",
  weightsDraft: "1, 2, 3, 2, 1",
  familyStep: "0.01",
  series: null as Place | null,
  seriesStep: "1",
  tail: "closed",
  tablesTab: "table",
  columns: "life",
  crude: null as Place | null,
  graduation: "whittaker",
  lambda: "",
  product: "annuity",
  age: "65",
  term: "",
  timing: "due",
  frequency: "1",
  defer: "0",
  increase: "",
  certain: "0",
  duration: "0",
  method: "smooth",
};

export type Settings = typeof DEFAULTS;
export type TextSetting = { [K in keyof Settings]: Settings[K] extends string ? K : never }[keyof Settings];
export type PlaceSetting = "table" | "tabulated" | "series" | "crude";

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isPlace = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.sheet === "string" &&
  ["row", "column", "rows", "columns"].every(
    (key) => Number.isInteger(value[key]) && Number(value[key]) >= (key.endsWith("s") ? 1 : 0),
  );

function fits(value: unknown, fallback: unknown): boolean {
  if (Array.isArray(fallback)) return Array.isArray(value) && value.every((item) => typeof item === "string");
  return fallback === null ? isPlace(value) : typeof value === "string";
}

/** Whatever is sound in the stored settings, over the defaults. */
export function restoreSettings(stored: unknown): Settings {
  const saved = isRecord(stored) ? stored : {};
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, fallback]) => [key, fits(saved[key], fallback) ? saved[key] : fallback]),
  ) as Settings;
}

/** A column that was picked for one range says nothing of the next. */
export const changed = (before: Settings, change: Partial<Settings>): Settings => ({
  ...before,
  ...("table" in change && NO_PICKS),
  ...change,
});

/** What to store; nothing if a later release wrote what is there, since this one could only damage it. */
export function settingsToStore(settings: Settings, stored: unknown): object | undefined {
  const saved = isRecord(stored) ? stored : {};
  return Number(saved.version) > SETTINGS_VERSION ? undefined : { ...saved, ...settings, version: SETTINGS_VERSION };
}

/** The stored choice, or the first if that is not among them. */
export const chosen = <T extends string>(value: string, choices: readonly T[]): T =>
  choices.find((choice) => choice === value) ?? choices[0];
