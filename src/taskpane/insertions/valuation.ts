// The Value view's form, as a value, its working and its formulas.
import { checkChoice, checkFinite, checkNotNegative, checkRate, checkWhole } from "../../core/checks";
import { forceOfInterest } from "../../core/numeric/interest";
import { Book } from "../../core/values/book";
import { INCREASES, presentValue, type Stream, working, type Year } from "../../core/values/stream";
import {
  ANNUITY_TIMINGS,
  annuityFlow,
  ASSURANCE_TIMINGS,
  assuranceFlow,
  checkCertain,
  MAX_FREQUENCY,
  VALUE_METHODS,
} from "../../core/values/terms";
import { isNumeric } from "../../read/number";
import { formula, life, quoted } from "../../sheet/formula";
import { chosen, type Settings } from "../settings";
import type { Source } from "../source";
import { typedNumber } from "../typed";
import { blockOf, type Insertion, spillOf } from "./insertion";

export interface Valuation {
  readonly age: number;
  readonly duration: number;
  readonly stream: Stream;
  readonly value: number;
  readonly years: readonly Year[];
  readonly formula: string;
  readonly live: Insertion;
  readonly workings: Insertion;
}

export function valuation(source: Source, form: Settings): Valuation {
  const years = (label: string, text: string, blank?: number): number =>
    checkNotNegative(label, typedNumber(label, text, blank));
  const isAnnuity = form.product !== "assurance";
  const [age, i, duration] = [
    years("Age", form.age),
    typedNumber("Interest", form.interest),
    years("Years since entry", form.duration, 0),
  ];
  const method = chosen(form.method, VALUE_METHODS);
  const frequency =
    form.timing === "continuous"
      ? 1
      : checkWhole("Times a year", typedNumber("Times a year", form.frequency, 1), 1, MAX_FREQUENCY);
  const [ofAnnuity, ofAssurance] = [chosen(form.timing, ANNUITY_TIMINGS), chosen(form.timing, ASSURANCE_TIMINGS)];
  const isRate = !form.increase.trim() || isNumeric(form.increase);
  const stream: Stream = {
    flow: isAnnuity ? annuityFlow(ofAnnuity, frequency, method) : assuranceFlow(ofAssurance, frequency, method),
    term: years("Term", form.term.replace(/^\s*life\s*$/i, ""), Infinity),
    defer: years("Deferred", form.defer, 0),
    increase: isRate
      ? checkRate("Increase", typedNumber("Increase", form.increase, 0))
      : checkChoice("Increase", form.increase, INCREASES),
    certain: isAnnuity ? checkCertain(years("Guaranteed", form.certain, 0)) : 0,
  };

  const unless = <T>(value: T, usual: T): T | undefined => (value === usual ? undefined : value);
  const text = (value: string | number | undefined): string | number | undefined =>
    typeof value === "string" ? quoted(value) : value;
  const call = (term: string | number | undefined, increase: Stream["increase"]): string => {
    const timing = isAnnuity ? unless(ofAnnuity, "due") : unless(ofAssurance, "end");
    const options = [
      timing,
      unless(frequency, 1),
      unless(stream.defer, 0),
      unless(increase, 0),
      unless(method, "smooth"),
      unless(duration, 0),
      unless(stream.certain, 0),
    ];
    return life(isAnnuity ? "ANNUITY" : "ASSURANCE", source.reference, age, i, term, ...options.map(text));
  };

  const [status, delta] = [new Book(source.mortality).life(age, duration, method), forceOfInterest(i)];
  const rows = working(status, stream, delta);
  const whole = call(unless(stream.term, Infinity), stream.increase);
  const reads = [source.range?.area.place];
  const at = blockOf({
    rows: Math.max(1, rows.length),
    columns: {
      year: (row) => Math.min(row + 1, stream.term),
      amount: (row) => rows[row]?.amount ?? 0,
      "level so far": (row, { cell }) => formula(call(cell("year", row), 0)),
      value: (row, { cell }) =>
        formula(
          `${cell("amount", row)}*(${cell("level so far", row)}${row ? `-${cell("level so far", row - 1)}` : ""})`,
        ),
      total: (row, { cell }) => formula(`${cell("value", row)}${row ? `+${cell("total", row - 1)}` : ""}`),
    },
  });
  const value = checkFinite(presentValue(status, stream, delta));
  return {
    age,
    duration,
    stream,
    value,
    years: rows,
    formula: whole,
    live: spillOf("Value", whole, [1, 1], ...reads),
    workings: { name: "Working", reads, at },
  };
}
