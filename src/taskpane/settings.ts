// What the pane keeps in the workbook. A change of meaning needs a new version, and a migration here.
import { namesOf } from "../core/checks";
import { type ChosenCells, nameCells, ROLES } from "./chosen-cells";
import { NO_PICKS } from "./picks";
import type { Workbook } from "./workbook";

const SETTINGS_VERSION = 2;

/** Numbers are kept as they were typed. Cells are null until some are chosen. */
const DEFAULTS = {
  view: "compare",
  builtIn: "HM",
  table: null as ChosenCells | null,
  ...NO_PICKS,
  interest: "3%",
  spacing: "10",
  quantity: "assurance",
  leftOut: [] as string[],
  tabulated: null as ChosenCells | null,
  ownWeights: "",
  rule: "hardy",
  weightsDraft: "1, 2, 3, 2, 1",
  familyStep: "0.01",
  series: null as ChosenCells | null,
  seriesStep: "1",
  tail: "closed",
  tablesTab: "table",
  columns: "life",
  crude: null as ChosenCells | null,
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

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isPlace = (value: unknown): boolean =>
  isRecord(value) &&
  typeof value.sheet === "string" &&
  ["row", "column", "rows", "columns"].every(
    (key) => Number.isInteger(value[key]) && Number(value[key]) >= (key.endsWith("s") ? 1 : 0),
  );

function fits(value: unknown, fallback: unknown): boolean {
  if (Array.isArray(fallback)) return Array.isArray(value) && value.every((item) => typeof item === "string");
  return typeof value === "string" || (fallback === null && isPlace(value));
}

/** Whatever is sound in the stored settings, over the defaults. */
export function restoreSettings(stored: unknown): Settings {
  const saved = isRecord(stored) ? stored : {};
  return Object.fromEntries(
    Object.entries(DEFAULTS).map(([key, fallback]) => [key, fits(saved[key], fallback) ? saved[key] : fallback]),
  ) as Settings;
}

/** Version 1 held addresses, where version 2 holds names. The same settings come back if none could be named. */
export async function withNames(settings: Settings, workbook: Workbook): Promise<Settings> {
  let named = settings;
  for (const role of namesOf(ROLES)) {
    const before = settings[role];
    const cells = before && typeof before === "object" ? await nameCells(workbook, before, role) : before;
    if (cells !== before) named = { ...named, [role]: cells };
  }
  return named;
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
