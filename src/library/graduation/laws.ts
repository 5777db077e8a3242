import { namesOf } from "../../core/checks";
import { refuse } from "../../core/errors";
import { fitLaw as likeliest } from "../../core/graduation/fit-law";
import { type Observation, observationsIn, observationsOf } from "../../core/graduation/observations";
import { SAME_TIME } from "../../core/limits";
import { lawColumns, LAWS } from "../../core/table/laws";
import type { LifeTable } from "../../core/table/life-table";
import { ultimateOf } from "../../core/table/select";
import { readCrudeOrTable } from "../../read/by-age";
import { agesOf } from "../arguments/by-age";
import { checkSeries, checkTogether } from "../arguments/series";
import { cellsOf } from "../arguments/sheets";
import { asTable, ULTIMATE } from "../arguments/tables";
import { call } from "../define/call";
import { operation } from "../define/operation";
import {
  checkNumber,
  choice,
  data,
  has,
  isList,
  NOT_NEGATIVE,
  optional,
  orEndless,
  POSITIVE,
  UNREAD,
} from "../define/parameter";
import type { Numbers, Sheet, Table } from "../types";

/** Each law's parameters. μ is Bcˣ, A + Bcˣ, (A + Bcˣ)/(1 + Dcˣ), kxⁿ or 1/(ω − x). */
export interface Laws {
  gompertz: { B: number; c: number };
  makeham: { A: number; B: number; c: number };
  perks: { A: number; B: number; c: number; D: number };
  weibull: { k: number; n: number };
  demoivre: { omega: number };
}

export interface LawOptions {
  /** Default 0. */
  firstAge?: number;
  /** Default 130. */
  lastAge?: number;
}

const LAW_NAME = choice(namesOf(LAWS));

const fieldsOf = (law: keyof Laws): string[] => LAWS[law].parameters.map((name) => name.replace("ω", "omega"));

/** In the law's order, or by name. */
function parametersOf(law: keyof Laws, given: unknown): number[] {
  if (isList(given) || typeof given !== "object") return checkSeries("parameters", given);
  const [fields, named] = [fieldsOf(law), new Map(Object.entries(given ?? {}))];
  const stray = [...named.keys()].find((name) => !fields.includes(name));
  if (stray) refuse(`${law} has no parameter ${stray}. Give ${fields.join(", ")}, or choose another law.`);
  return fields.map((name) => checkNumber(name, named.get(name)));
}

export const LAW = operation(
  {
    law: LAW_NAME,
    parameters: UNREAD,
    firstAge: optional(NOT_NEGATIVE, 0),
    lastAge: optional(POSITIVE, 130),
  },
  ({ law, parameters, firstAge, lastAge }): Table => {
    const [ages, lx] = lawColumns(law, parametersOf(law, parameters), firstAge, lastAge);
    return { ages, lx };
  },
);

/**
 * A yearly table from a law of mortality, whose parameters are given by name or in order.
 * @example law("demoivre", { omega: 100 }, { firstAge: 96 }).lx; // 100000, 75000, 50000, 25000, 0
 */
export function law<Law extends keyof Laws>(
  law: Law,
  parameters: Laws[Law] | Numbers,
  ...options: [options?: LawOptions]
): Table {
  return asTable(call(LAW, { law, parameters }, ...options));
}

/** The deaths from each age to the next, and the central exposure in which they occurred. */
export interface Experience {
  ages: Numbers;
  deaths: Numbers;
  exposure: Numbers;
}

export interface FitOptions {
  /** The first age to fit. Default: the first. */
  from?: number;
  /** The last age to fit. Default: the last. */
  to?: number;
}

const EVIDENCE = data((name, value): readonly Observation[] | LifeTable => {
  const cells = cellsOf(value, "life", "select", "counts");
  if (cells) {
    const read = readCrudeOrTable(cells);
    return "observations" in read ? read.observations : ultimateOf(read);
  }
  if (!has(value, "ages") || !has(value, "deaths")) return ULTIMATE.check(name, value);
  const columns = {
    ages: agesOf(value),
    deaths: checkSeries("deaths", value.deaths),
    exposure: checkSeries("exposure", value.exposure),
  };
  checkTogether(columns);
  return observationsIn(columns);
});

export const FIT_LAW = operation(
  { table: EVIDENCE, law: LAW_NAME, from: optional(NOT_NEGATIVE, 0), to: optional(orEndless(POSITIVE), Infinity) },
  ({ table, law, from, to }): Record<string, number> => {
    const [all, rate] = "lx" in table ? [observationsOf(table), "mean" as const] : [table, "middle" as const];
    const within = all.filter((one) => one.from >= from - SAME_TIME && one.from <= to + SAME_TIME);
    const fitted = likeliest(law, within, rate);
    return Object.fromEntries(fieldsOf(law).map((name, k) => [name, fitted[k]]));
  },
);

/**
 * A law's parameters of greatest likelihood, ready for `law`, from a table or from deaths and exposure.
 * @example fitLaw("SULT", "makeham"); // { A: 0.00022, B: 0.0000027, c: 1.124 }
 */
export function fitLaw<Law extends keyof Laws>(
  table: Table | string | Experience | Sheet,
  law: Law,
  ...options: [options?: FitOptions]
): Laws[Law] {
  return call(FIT_LAW, { table, law }, ...options) as Laws[Law];
}
