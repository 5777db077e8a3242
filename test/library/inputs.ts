// Arguments for any function, mostly sound, that can be given both as values and as cells.
import fc from "fast-check";
import { byAge, makeham, range } from "../support/life";

const ABRIDGED = [["age", "lx"], ...byAge(20, 10, [1000, 958, 913, 843, 708, 470, 182, 21])];
const OPEN = [["age", "qx"], ...range(41, (k) => [20 + k, 1 - makeham.p(20 + k, 1)])];
const SELECT = [
  ["x", "q[x]", "q(x+1)"],
  ...range(91, (k) => [20 + k, 0.7 * (1 - makeham.p(20 + k, 1)), 1 - makeham.p(21 + k, 1)]),
];
const RISING = [["age", "lx"], ...byAge(20, 10, [1000, 958, 990, 843, 708, 470, 182, 21])];
const COUNTS = [
  ["age", "deaths", "exposure"],
  ...range(30, (k) => [50 + k, Math.round(9000 * makeham.mu(50.5 + k)), 9000]),
];

const GRID = [
  ["age", ...range(12, (j) => 1950 + j)],
  ...range(30, (k) => [60 + k, ...range(12, (j) => 0.99 ** j * (1 - makeham.p(60 + k, 1)))]),
];

const MEMBERS = [
  ["sex", "age", "pension", "retirement age"],
  ["M", 48.5, 1200, 55],
  ["F", 41, 900, 50],
];
const CURVE = [["term", "spot"], ...byAge(1, 9, [0.02, 0.03, 0.035])];

const TABLES = ["SULT", "hm", "US2023F", ABRIDGED, ABRIDGED, SELECT, OPEN];
const BARE = ABRIDGED.slice(1).map(([, l]) => l);
const EIGHT = [[3, 4, 6, 9, 14, 20, 29, 41], BARE];

const table = { good: TABLES, bad: ["AM92", RISING] };
const column = { good: [...TABLES, BARE], bad: table.bad };
const age = { good: [30, 40, 50, 42.5], bad: [-1, 5, 500, "old"] };
const rate = { good: [0.03, 0.05, 0, -0.01], bad: [3, -1, "high"] };
const series = { good: EIGHT, bad: [[5, 7]] };
const number = (...good) => ({ good, bad: [-2, 0.37, 1e7, "many"] });
const rule = { good: ["simpson", "hardy", "Weddle", "gregory", "king", [1, 2, 3, 2, 1]], bad: ["simson", [1, -2, 1]] };

/** By an argument's name, or by its function's and its own. A 0 is left out wherever a sheet may take it for a blank. */
const POOLS = {
  table,
  tableX: table,
  tableY: table,
  table2: table,
  "SPLICE before": table,
  after: table,
  female: table,
  femaleBefore: table,
  "BOOK before": table,
  "CASH_FLOWS before": table,
  "BOOK_SUMMARY before": table,
  policies: { good: [MEMBERS], bad: [MEMBERS.with(2, ["F", -3, 900, 60]), MEMBERS.slice(1)] },
  date: { good: ["2026-12-31", 46387], bad: ["03/04/2026", -5] },
  defaults: { good: [[["frequency", 12]], [["term", 10]]], bad: [[["frequence", 12]]] },
  value: number(5, 9.5),
  other: table,
  "BLEND weight": { good: [0, 0.3, 1], bad: [60, -1] },
  grid: { good: [GRID], bad: [ABRIDGED] },
  source: column,
  range: column,
  lxRange: column,
  "FIT_LAW table": { good: [...TABLES, COUNTS, COUNTS], bad: table.bad },
  age,
  x: age,
  y: age,
  ages: { good: [[30], [40, 50]], bad: [[40, -3], [41.5]] },
  ages2: { good: [[30], [40, 50]], bad: [[500]] },
  i: rate,
  first: rate,
  second: rate,
  third: rate,
  "ANNUITY i": { good: [0.03, 0, CURVE], bad: [3, CURVE.with(1, [1, 2])] },
  "BOOK_SUMMARY i": { good: [0.03, CURVE], bad: [3] },
  "RESERVE i": { good: [0.03, 0], bad: [3, CURVE] },
  term: number(10, 20, 0),
  payTerm: number(5, 10),
  duration: number(0, 2, 3.5),
  increase: { good: [0.02, "linear", "decreasing"], bad: [2, "rpi"] },
  frequency: { good: [1, 4, 12], bad: [2.5, -1, "continuous", "monthly"] },
  fraction: { good: [0, 0.5], bad: [50, -1] },
  n: number(10, 20),
  c: number(1.1, 1.124),
  firstAge: number(20),
  lastAge: number(90, 110),
  step: number(1, 5, 10),
  column: { good: [2], bad: [9, "nothing"] },
  per: { good: [1], bad: [-1, "mille"] },
  born: { good: [20514, "1952-10-30", "29 Feb 1960"], bad: ["03/04/1960", "1961-02-29", "2090-01-01"] },
  "AGE on": { good: [46446, "2026-12-31"], bad: [2026, "soon"] },
  baseYear: number(2012),
  year: number(1960, 2030),
  scale: { good: [0.015, [["age", "rate"], ...byAge(20, 20, [0.02, 0.015, 0.01, 0.005])]], bad: [1.5, 0.985] },
  addition: number(0, 0.002),
  from: number(0, 30),
  to: number(70, 80),
  a: number(0.25),
  points: number(4, 5, 7),
  tabulated: { good: [byAge(20, 10, [0.29, 0.36, 0.45])], bad: [byAge(1, 1, [0.29, 0.36])] },
  methods: { good: [["phillips", "smooth"], ["perks"]], bad: [["phillips", "best"], ["king"]] },
  rule,
  formula: { good: ["spencer15", "henderson5", "[3]^2/9"], bad: ["spencer", "[3", "[2]/2"] },
  lengths: {
    good: [
      [5, 5, 5],
      [4, 6],
    ],
    bad: [
      [2.5, 3],
      [5, -1],
    ],
  },
  values: series,
  // Of two ranges that differ in length, a sheet's refusal speaks of its rows.
  "QUAD_PRODUCT values": { good: EIGHT, bad: [] },
  "WHITTAKER values": { good: EIGHT, bad: [] },
  amounts: series,
  slabs: series,
  ys: { good: EIGHT, bad: [] },
  xs: { good: [[20, 25, 30, 38, 40, 47, 50, 60]], bad: [BARE] },
  weight: { good: [...EIGHT, 0.03], bad: [3] },
  weights: { good: EIGHT, bad: [[1, 1, 1, -1, 1, 1, 1, 1]] },
  deaths: { good: EIGHT.slice(0, 1), bad: [[3, 4, -6, 9, 14, 20, 29, 41]] },
  exposure: { good: [BARE], bad: [] },
  rates: { good: [range(8, (k) => 0.003 * 2 ** k)], bad: [range(8, (k) => k - 8)] },
  "LAW law": { good: ["makeham"], bad: ["gompertz", "beard"] },
  "LAW parameters": {
    good: [[0.0005, 0.00003, 1.1]],
    bad: [
      [0.0005, 0.00003, 0.1],
      [1, 2],
    ],
  },
};

function poolOf(name, { key, parameter: { choices } }) {
  const known = POOLS[`${name} ${key}`] ?? POOLS[key];
  return known ?? (choices ? { good: [...choices, choices[0].toUpperCase()], bad: ["other", 7] } : number(1, 2, 3));
}

/** A list of arguments in the worksheet's order, with undefined for any that is left out. At most one is meant to be bad. */
export function inputsFor(name, slots, requiredCount) {
  const pools = slots.map((slot) => poolOf(name, slot));
  const good = pools.map((pool, k) =>
    k < requiredCount
      ? fc.constantFrom(...pool.good)
      : fc.option(fc.constantFrom(...pool.good), { nil: undefined, freq: 2 }),
  );
  const faults = pools.flatMap(({ bad }, place) => bad.map((value) => ({ place, value })));
  const fault = faults.length ? fc.option(fc.constantFrom(...faults), { nil: {}, freq: 2 }) : fc.constant({});
  return fc
    .tuple(fc.tuple(...good), fault)
    .map(([args, { place, value }]) => args.map((arg, k) => (k === place ? value : arg)));
}
