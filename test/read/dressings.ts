// The dress that sheets give to known tables, drawn at random.
import fc from "fast-check";
import { range } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE, YEARLY } from "../support/population";

const TABLES = [HE, SHE].flatMap((lives) =>
  [
    [YEARLY, true],
    [ABRIDGED, true],
    [ADULT, false],
    [range(31, (k) => 50 + k), false],
  ].map(([ages, open]) => ({ lives, rows: lives.rows(ages, open) })),
);

export const HEADERS = {
  l: ["lx", "l(x)", "LX", "Survivors", "Überlebende", "Number surviving to age x"],
  q: ["qx", "nqx", "q(x)", "QX", "Probability of dying", "Quotient de mortalité", "Sterftekans"],
  p: ["px", "Probability of surviving"],
  m: ["mx", "nMx", "Central death rate"],
  d: ["dx", "Number dying"],
  L: ["Lx", "nLx", "Person-years lived"],
  T: ["Tx"],
  e: ["ex", "Life expectancy"],
};
const TITLES = [
  "Table 7",
  "Life table per 100,000 born",
  "Premium rates per 1000 sum assured",
  "Valuation basis at 31 December 2025 (interest at 3%)",
  "Males, 2020–2022",
  "Number of survivors and probability of dying, by age",
  "Source: pricing team; amounts in £ per 1,000",
];
const NOTES = [
  "Source: the statistical office",
  "1) Provisional",
  "lx is the number alive at age x",
  "Printed 5 May 2024",
];
export const CLUTTER = {
  premium: ["Premium per 1000", (row) => Number((1 + 1200 * row.q).toFixed(2))],
  factor: ["Loading factor", (row) => 1.1 - row.x / 1000],
  sex: ["Sex", () => "M"],
  remark: ["Remark", (row) => (row.x === 65 ? "retirement" : "")],
  band: ["Band", (row) => (row.x < 65 ? "working" : "retired")],
  annuity: ["ax", (row) => Number((0.6 * row.e + 1).toFixed(3))],
};

export const dress = fc.record({
  table: fc.constantFrom(...TABLES),
  lead: fc.constantFrom("l", "q", "q", "p", "m"),
  beside: fc.subarray(["l", "q", "m", "d", "L", "T", "e"], { maxLength: 4 }),
  clutter: fc.subarray(Object.keys(CLUTTER), { maxLength: 2 }),
  words: fc.nat(41),
  shuffle: fc.nat(7),
  ageHeader: fc.constantFrom("age", "Age", "x", "Alter", "Age (years)"),
  ageStyle: fc.constantFrom("number", "group", "years"),
  per: fc.constantFrom(1, 1, 100, 1000, 100000),
  announced: fc.constantFrom("header", "title"),
  titles: fc.subarray(TITLES, { maxLength: 2 }),
  notes: fc.subarray(NOTES, { maxLength: 2 }),
  gaps: fc.subarray([0, 1, 2, 12]),
  margin: fc.nat(2),
  blank: fc.constantFrom("", null, 0),
  across: fc.boolean(),
  file: fc.constantFrom(",", ";", "\t", "xlsx"),
});

/** What makes a dressing unusual: it may then be refused. */
export const mischief = fc.constantFrom(
  "no units",
  "no headers",
  "unknown headers",
  "lost cell",
  "lost age",
  "lost row",
  "text",
  "first is an error",
  "other sex beside",
  "other sex beneath",
  "yearly rates at every fifth age",
  "deaths and population",
);
