// The Book view's fields, checked. Each input is a line of the inserted sheet, and what the worker values.
import { refuse, show } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { DATE } from "../../library/book/list";
import { DATED } from "../../sheet/looks";
import type { Area } from "../chosen-cells";
import type { Form, Given } from "../form";
import { baseYearIn, type Improvement, scaleIn } from "../improvement";
import type { Line } from "../insertions/block";
import { type Interest, interestOrCurveIn } from "../interest";
import type { Settings } from "../settings";
import { tableLine, type ValuationSource } from "../source";
import { type DefaultRow, defaultRows } from "./defaults";
import { notesOn } from "./notes";

/** The functions' arguments for tables, in order, with what the pane calls each. */
export const TABLE_LABELS = {
  table: "Men's table",
  female: "Women's table",
  before: "Men before retirement",
  femaleBefore: "Women before retirement",
};

export type TableArgument = keyof typeof TABLE_LABELS;

/** The settings and labels of each sex's improvement. */
export const IMPROVEMENTS = {
  men: {
    choice: "menImprovement",
    scale: { name: "menScale", label: "Men's improvement" },
    rate: { name: "menRate", label: "Men's yearly improvement" },
    baseYear: { name: "menBaseYear", label: "Men's base year" },
  },
  women: {
    choice: "womenImprovement",
    scale: { name: "womenScale", label: "Women's improvement" },
    rate: { name: "womenRate", label: "Women's yearly improvement" },
    baseYear: { name: "womenBaseYear", label: "Women's base year" },
  },
} as const;

export interface BookTable {
  readonly source: ValuationSource;
  readonly line: Line;
  readonly improvement?: Improvement;
}

export interface BookInputs {
  readonly date: Given;
  readonly interest: Interest;
  readonly tables: { readonly table: BookTable } & Partial<Record<TableArgument, BookTable>>;
  readonly defaults: readonly DefaultRow[];
  /** What is allowed, but may not be meant. */
  readonly notes: readonly string[];
}

/** What the view's lists stand for. Each is null if nothing is chosen there. */
export type Chosen = Record<"men" | "women" | "menBefore" | "womenBefore", ValuationSource | null> &
  Record<"menScale" | "womenScale" | "curve", Area | null>;

/** What a valuation cannot begin without. None has a default, since no one else's would be the user's basis. */
export function stillNeeded(settings: Settings): string[] {
  const { members, bookDate, menTable, menBuiltIn, bookInterest, bookCurve } = settings;
  const given = {
    "the members": members,
    "the date": bookDate.trim(),
    "a rate or a curve": bookCurve ?? bookInterest.trim(),
    "a table": menTable ?? menBuiltIn,
  };
  return Object.entries(given).flatMap(([what, value]) => (value ? [] : [what]));
}

/** Typed figures alone would be taken for a serial number, so that 2026 was a day in 1905. */
const typedDate = (label: string, text: string): number =>
  /^\s*\d*\s*$/.test(text)
    ? refuse(`${label} is ${show(text)}. Type the whole date, such as 2026-12-31.`)
    : DATE.check(label, text);

const isImprovable = ({ mortality }: ValuationSource): boolean => !(mortality instanceof GenerationalTable);

function tablesIn(form: Form, chosen: Chosen): BookInputs["tables"] {
  const { women, menBefore, menScale, womenScale } = chosen;
  const { womenImprovement, womenBaseYear } = form.settings;
  const men = chosen.men ?? refuse("Choose the men's table.");
  const womenBefore = menBefore && chosen.womenBefore;
  if (women && menBefore && !womenBefore)
    refuse("Women have a table of their own, so they need one before retirement too. Choose it.");

  const isShared = !womenScale && !["none", "flat"].includes(womenImprovement);
  const hisScale = scaleIn(form, IMPROVEMENTS.men, menScale);
  const herScale = isShared ? hisScale : scaleIn(form, IMPROVEMENTS.women, womenScale);
  const hisYear = hisScale && baseYearIn(form, IMPROVEMENTS.men);
  const herYear = herScale && ((!womenBaseYear.trim() && hisYear) || baseYearIn(form, IMPROVEMENTS.women));
  const improvements = {
    men: hisScale && hisYear && { scale: hisScale, baseYear: hisYear },
    women: herScale && herYear && { scale: herScale, baseYear: herYear },
  };
  const differs = women || womenBefore || herScale !== hisScale || herYear !== hisYear;
  const entry = (argument: TableArgument, source: ValuationSource, sex: keyof typeof IMPROVEMENTS): BookTable => ({
    source,
    line: tableLine(source, TABLE_LABELS[argument]),
    improvement: isImprovable(source) ? improvements[sex] : undefined,
  });
  const table = entry("table", men, "men");
  const before = menBefore ? entry("before", menBefore, "men") : undefined;
  if (!differs) return { table, before };
  const forHer = (argument: TableArgument, own: ValuationSource | null, his: BookTable): BookTable =>
    own ? entry(argument, own, "women") : { ...entry(argument, his.source, "women"), line: his.line };
  return {
    table,
    female: forHer("female", women, table),
    before,
    femaleBefore: before && forHer("femaleBefore", womenBefore, before),
  };
}

export function inputsIn(form: Form, chosen: Chosen): BookInputs {
  const date = form.number("bookDate", "Valuation date", { parse: typedDate, check: DATE.check, look: () => DATED });
  const interest = interestOrCurveIn(form, "bookInterest", chosen.curve);
  const tables = tablesIn(form, chosen);
  const defaults = defaultRows(form.settings);
  const inputs = { date, interest, tables, defaults };
  return { ...inputs, notes: notesOn(inputs) };
}
