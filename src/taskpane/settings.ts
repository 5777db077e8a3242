// What the pane keeps in the workbook, and which choices fall when another changes.
import { namesOf } from "../core/checks";
import type { ChosenCells } from "./chosen-cells";
import { movedPicks, type PicksByTable } from "./picks";

/** Numbers are kept as they were typed. Cells are null until some are chosen. */
export const DEFAULTS = {
  view: "start",
  builtIn: "HM",
  table: null as ChosenCells | null,
  picks: {} as PicksByTable,
  interest: "3%",

  spacing: "10",
  quantity: "assurance",
  /** Compare shows the user's own table, or Phillips's comparison, which has no settings. */
  comparing: "own",
  firstAge: "",
  lastAge: "",
  /** Unless this is "all", or some methods are left out, only the main few are listed. */
  listed: "main",
  leftOut: [] as string[],
  tabulated: null as ChosenCells | null,
  /** The rate of interest at which the true values were chosen. */
  tabulatedAt: "",
  ownWeights: "",

  rule: "hardy",
  weightsDraft: "1, 2, 3, 2, 1",
  familyStep: "0.01",
  series: null as ChosenCells | null,
  seriesStep: "1",
  tail: "closed",

  tablesTab: "table",
  columns: "life",
  filling: "lived",
  continuedTo: "",
  /** With neither, a basis starts from the table in use. */
  basisBuiltIn: "",
  basisTable: null as ChosenCells | null,
  basisMethod: "adjust",
  /** What a basis is spliced to, or blended with. */
  otherBuiltIn: "",
  otherTable: null as ChosenCells | null,
  spliceAge: "65",
  weight: "50%",
  grid: null as ChosenCells | null,
  across: "",
  valuationYear: "",
  multiple: "100%",
  ageRating: "0",
  addition: "0",
  improvement: "none",
  scale: null as ChosenCells | null,
  improvementRate: "1%",
  baseYear: "",
  improvedTo: "period",
  year: "",
  crude: null as ChosenCells | null,
  graduation: "whittaker",
  lambda: "",

  valueTab: "policy",
  /** It stands in for the rate of interest, in Value alone. */
  curve: null as ChosenCells | null,
  product: "annuity",
  find: "value",
  lives: "one",
  amount: "1",
  age: "65",
  /** With neither, the second life has the first one's table. */
  secondBuiltIn: "",
  secondTable: null as ChosenCells | null,
  secondAge: "65",
  share: "50%",
  term: "",
  timing: "due",
  frequency: "1",
  premiums: "1",
  payTerm: "",
  defer: "0",
  increase: "",
  certain: "0",
  duration: "0",
  method: "smooth",

  // A book has a basis of its own, so that no work in another view changes its value.
  members: null as ChosenCells | null,
  /** The field that the user says a column is, by its header in brackets. This and the next make up `defaults`. */
  bookColumns: {} as Readonly<Record<string, string>>,
  /** By field, a value for the rows that give none. */
  bookDefaults: {} as Readonly<Record<string, string>>,
  bookDate: "",
  bookInterest: "",
  bookCurve: null as ChosenCells | null,
  menBuiltIn: "",
  menTable: null as ChosenCells | null,
  menBeforeBuiltIn: "",
  menBeforeTable: null as ChosenCells | null,
  menImprovement: "none",
  menScale: null as ChosenCells | null,
  menRate: "1%",
  menBaseYear: "",
  /** Whatever is not chosen for women is the same as the men's. */
  womenBuiltIn: "",
  womenTable: null as ChosenCells | null,
  womenBeforeBuiltIn: "",
  womenBeforeTable: null as ChosenCells | null,
  womenImprovement: "same",
  womenScale: null as ChosenCells | null,
  womenRate: "1%",
  womenBaseYear: "",
};

export type Settings = typeof DEFAULTS;
type Setting = keyof Settings;
export type TextSetting = { [K in Setting]: Settings[K] extends string ? K : never }[Setting];
export type CellsSetting = { [K in Setting]: null extends Settings[K] ? K : never }[Setting];

/** Each choice, with those that were made for it and say nothing of the next. */
const DEPENDENTS: Partial<Record<Setting, readonly Setting[]>> = {
  table: ["tabulated", "baseYear", "basisTable", "basisBuiltIn", "filling", "continuedTo"],
  builtIn: ["tabulated", "baseYear", "basisTable", "basisBuiltIn"],
  basisTable: ["baseYear"],
  basisBuiltIn: ["baseYear"],
  picks: ["tabulated"],
  quantity: ["tabulated", "leftOut"],
  tabulated: ["tabulatedAt"],
  improvedTo: ["year"],
  crude: ["lambda"],
  product: ["timing", "frequency", "defer", "increase", "certain", "duration"],
  find: ["duration"],
  grid: ["across"],
  menTable: ["menBaseYear"],
  menBuiltIn: ["menBaseYear"],
  womenTable: ["womenBaseYear"],
  womenBuiltIn: ["womenBaseYear"],
};

export const cleared = (names: readonly Setting[]): Partial<Settings> =>
  Object.fromEntries(names.map((name) => [name, DEFAULTS[name]]));

export function changed(before: Settings, change: Partial<Settings>): Settings {
  const moved = (Object.keys(change) as Setting[]).filter((name) => change[name] !== before[name]);
  return { ...before, ...cleared(moved.flatMap((name) => DEPENDENTS[name] ?? [])), ...change };
}

/** The same settings, with a table under its new name. */
export function renamed(settings: Settings, name: string, to: string): Settings {
  const holders = namesOf(DEFAULTS).filter((key) => DEFAULTS[key] === null && settings[key] === name);
  return {
    ...settings,
    ...Object.fromEntries(holders.map((key) => [key, to])),
    picks: movedPicks(settings.picks, name, to),
  };
}

export const isAtBook = ({ view, valueTab }: Settings): boolean => view === "value" && valueTab === "book";

/** The stored choice, or the first if that is not among them. */
export const chosen = <T extends string>(value: string, choices: readonly T[]): T =>
  choices.find((choice) => choice === value) ?? choices[0];
