import { hm, lx, rates } from "../support/hm";
import { byAge, flip, LIFE, range } from "../support/life";

const written = (value, locale, digits) => value.toLocaleString(locale, { maximumFractionDigits: digits });
const zeros = (count, width = 2) => range(count, () => range(width, () => 0));

test.each(
  Object.entries({
    "titles, empty rows and notes": [
      ["Healthy males", ""],
      ["Year", 1869],
      ["", ""],
      ["AGE ", " l(x)"],
      ...hm.slice(0, 5),
      ["", ""],
      ...hm.slice(5),
      ["", ""],
      ["Source: lx from the Institute", ""],
      [1, "A footnote"],
    ],
    "blanks sent as zeros": [["Healthy males", 0], [0, 0], ["Age", "lx"], ...hm, ...zeros(30)],
    "blanks sent as zeros, with no header": [...zeros(2), ...rates, ...zeros(30)],
    "blanks sent as null": [...hm, ...range(50, () => [null, null])],
    across: flip([["age", "qx"], ...rates]),
    "across, with no header": flip(hm),
    "other columns": [["Sex", "x", "Lx", "lx", "ex", ""], ...hm.map(([x, l]) => ["M", x, l * 0.99, l, 98 - x, 0])],
    "values before ages": [["qx", "age"], ...rates.map(([x, q]) => [q, x])],
    "a header over two rows": [["Exact", "Number of"], ["age", "survivors"], ...hm],
    "labels for ages": hm.map(([x, l]) => [`${x} years`, l]),
    "groups for ages": [["Age", "qx"], ...rates.map(([x, q]) => [`${x}–${x + 1}`, q])],
    "English thousands": hm.map(([x, l]) => [String(x), written(l, "en", 0)]),
    "German thousands": hm.map(([x, l]) => [x, written(l, "de", 0)]),
    "French thousands": hm.map(([x, l]) => [x, written(l, "fr", 0)]),
    "decimal commas": rates.map(([x, q]) => [x, written(q, "de", 16)]),
    "per 1,000, announced": [["age", "1000qx"], ...rates.map(([x, q]) => [x, 1000 * q])],
    "per 100,000, in a title": [
      ["Quotients pour 100 000", ""],
      ["Âge", "Q(x, x+1)"],
      ...rates.map(([x, q]) => [x, 1e5 * q]),
    ],
    p: [["age", "px"], ...rates.map(([x, q]) => [x, 1 - q])],
    d: [["age", "dx"], ...rates.map(([x], k) => [x, lx[k] - lx[k + 1]])],
    "l beside a last q of 1": [["age", "lx", "qx"], ...rates.map(([x, q], k) => [x, lx[k], q])],
    "a result of ours": LIFE.COLUMNS("HM"),
  }),
)("a table is read with %s", (_name, table) => {
  const exact = (x) => lx.slice(x - 10).reduce((sum, l, k) => sum + l / 1.04 ** k, 0) / lx[x - 10];
  expect(LIFE.ANNUITY(table, [10, 95], 0.04)).toBeNear([exact(10), exact(95)], 1e-11);
});

test.each([
  ["two sexes", [["age", "lx", "lx"], ...hm.map(([x, l]) => [x, l, l])], /2 columns/],
  ["two unnamed columns", [["age", "Male", "Female"], ...rates.map(([x, q]) => [x, q, q])], /2 columns/],
  ["years stacked", [["age", "qx"], ...rates, ["age", "qx"], ...rates], /Age 10 follows age 97/],
  ["rates per 1,000 unannounced", rates.map(([x, q]) => [x, 1000 * q]), /per 1,000/],
  ["the same under a header", [["age", "qx"], ...rates.map(([x, q]) => [x, 1000 * q])], /age 10.*per 1,000/],
  ["a rising l", hm.with(30, [40, 90000]), /rises.*age 40/],
  ["a rising l among a few", byAge(60, 1, [1000, 990, 1980, 970, 0]), /rises.*age 62/],
  ["a gap", hm.with(30, [40, ""]), /empty at age 40/],
  ["text", hm.with(30, [40, "n/a"]), /"n\/a" at age 40/],
  ["text in the last row", rates.with(87, [97, "one"]), /age 97/],
  ["an error cell", hm.with(30, [40, { code: "#REF!" }]), /#REF!.*age 40/],
  ["a row with no age", hm.with(30, ["", 82284]), /Row 31/],
  ["a row of rates lost", rates.toSpliced(30, 1), /between ages 39 and 41/],
  [
    "an age group that became a date",
    [
      ["age", "qx"],
      [0, 0.01],
      [45661, 0.002],
      [45786, 0.001],
    ],
    /date/,
  ],
  ["years lived alone", [["age", "Lx"], ...hm], /Lx is years lived/],
  [
    "deaths and exposure",
    [
      ["age", "deaths", "exposure"],
      [60, 5, 100],
      [61, 6, 90],
    ],
    /Graduate/,
  ],
  ["commutation columns", LIFE.COMMUTATION("HM", 0.03), /commutation/],
  ["a bare column", lx, /ages too.*LIFE\.TABLE/],
  ["an unknown name", "AM92", /SULT, HM/],
  ["too many rows", range(10_001, (k) => [k / 100, 2e4 - k]), /10,000/],
])("a table is refused for %s", (_name, table, message) => expect(LIFE.ANNUITY(table, 60, 0.04)).toBeRefused(message));
