// The worksheet and the library, given the same inputs, give the same answer to the last bit, or the same refusal.
import fc from "fast-check";
import { helpEntries } from "../../scripts/metadata";
import { exportName } from "../../scripts/reference/exports";
import * as library from "../../src/library";
import * as operations from "../../src/library/operations";
import { flip, LIFE } from "../support/life";
import { inputsFor } from "./inputs";

const RUNS = 80;

const takesCells = (name, key) =>
  ["TABLE", "DESCRIBE", "CHECK", "FIT_LAW"].includes(name) ||
  !/^(table|range|lxRange|before|female|after|other)/.test(key);

function byLibrary(name, slots, count, args) {
  const values = args.map((arg, k) =>
    Array.isArray(arg?.[0]) && !takesCells(name, slots[k].key) ? library.lifeTable(arg) : arg,
  );
  const options = Object.fromEntries(slots.slice(count).map(({ key }, k) => [key, values[count + k]]));
  return library[exportName(name)](...values.slice(0, count), options);
}

/** The library's results that a sheet lays out in a way of their own. */
const LAYOUTS = {
  COMPARE: ({ ages, scores, trust }, [corner]) =>
    corner === "reference"
      ? [trust.doubt, trust.rounding, trust.margin]
      : [
          ages,
          ...scores.map((one) => [
            one.meanError,
            one.maxError,
            one.rank,
            one.worstAge,
            trust && one.valuesUsed,
            ...one.errors,
          ]),
        ].map((row) => [...row]),
  DIFFERENCES: (orders) => flip(orders.map((order) => [...order])),
  HUNDRED_DEATHS: (curves) => [
    curves.map(({ age }) => age),
    ...curves.map(({ age }, row) => [age, ...curves.map(({ deaths }, entry) => deaths[row - entry])]),
  ],
  BOOK: (values) => [...values.slice(1)],
  BOOK_SUMMARY: ({ policies, ...figures }) => [policies, 0, ...Object.values(figures)],
  SEGMENTS: ({ terms, segment }) => flip([terms, segment]),
  FIT_LAW: Object.values,
  WHITTAKER: ({ fitted }) => [...fitted],
  RULE_FAMILY: (rules) => rules.map((weights) => [...weights]),
};

function laidOut(name, result, header) {
  if (LAYOUTS[name]) return LAYOUTS[name](result, header);
  if (typeof result === "number") return [result];
  if (result instanceof Float64Array) return [...result];
  if (result.year)
    return [
      header.slice(1),
      ...result.rates.map((row, k) => [
        result.firstAge + k,
        ...row.filter((_, j) => result.firstAge + k - j <= result.oldest),
      ]),
    ];
  if (result.lx) return flip([result.ages, result.lx]);
  return result.map((row) => header.map((field) => row[field]));
}

const numbersIn = (cells) => cells.flat(2).flatMap((cell) => (typeof cell === "number" ? [cell + 0] : []));

/** A table ends at its first l of 0, where a sheet shows every age that was asked for. */
const untilEnd = (rows) =>
  rows
    .slice(0, rows.findIndex(([, l]) => l <= 1e-280 * rows[0][1]) + 1 || undefined)
    .map(([age, l]) => [age, l > 1e-275 ? l : 0]);

const unplaced = ({ message }) =>
  message.replace(/^At (index|age) [\d.]+: |^In \w+: |^.* row \d+ of policies: | Or give ages .*/g, "");

function expectSame(name, slots, count, args) {
  const cells = LIFE[name](...args);
  const error = [cells].flat(2).find((cell) => cell.code);
  let result;
  try {
    result = byLibrary(name, slots, count, args);
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(library.InputError);
    // The sheet spoils one cell where the library throws, and says where.
    expect(unplaced(thrown)).toBe(error && unplaced(error));
    return "refused";
  }
  expect(error).toBeUndefined();
  const shown = result.lx && !result.year ? untilEnd(cells.slice(1)) : [cells];
  // n rates give n + 1 ages, and beside the rates a sheet has no row for the last.
  const lacksLast =
    result instanceof Float64Array && /range/i.test(slots[0].key) && /^q/.test(args[0][0][1]) && result.length > 2;
  const wanted = lacksLast ? result.slice(0, args[0].length - 1) : result;
  expect(numbersIn(laidOut(name, wanted, cells[0]))).toEqual(numbersIn(shown));
  return "answered";
}

test.each(helpEntries())("$name agrees with its export, on good inputs and bad", ({ name: id, parameters }) => {
  const name = id.slice(5);
  const slots = operations[name].slots.slice(0, parameters.length);
  const count = parameters.filter(({ optional }) => !optional).length;
  const outcomes = [];
  fc.assert(
    fc.property(inputsFor(name, slots, count), (args) => void outcomes.push(expectSame(name, slots, count, args))),
    { numRuns: RUNS },
  );
  expect(outcomes.filter((outcome) => outcome === "answered").length).toBeGreaterThan(RUNS / 20);
  expect(outcomes.includes("refused")).toBe(parameters.length > 0);
});
