// Abridged tables of an invented population, whose true l and Ā are known at every age.
import { rangeSource } from "../../src/taskpane/source";
import { integral, range } from "./life";
import { HE } from "./population";

/** 0, 1–4, 5–9 and so on. */
export const groupsTo = (last) => [0, 1, ...range(last / 5, (k) => 5 * k + 5)];

const FIELDS = { lx: "l", Lx: "L", Tx: "T", ex: "e", qx: "q", mx: "m" };

/** As a publisher prints it, with the last group open. */
export const printed = (ages, ...columns) => [
  ["age", ...columns],
  ...HE.rows(ages, true).map((row) => [row.group, ...columns.map((name) => row[FIELDS[name]])]),
];

/** The same with each L worked from l by the trapezium, as some publishers do. */
export const withTrapezium = (ages) =>
  printed(ages, "lx", "Lx").map(([group, l, L], k, rows) =>
    k && rows[k + 1] ? [group, l, Math.round(((ages[k] - ages[k - 1]) * (l + rows[k + 1][1])) / 2)] : [group, l, L],
  );

/** Ā from the law, by parts. */
export function trueAbar(age, i, term = 130 - age) {
  const discounted = (t) => HE.l(age + t) / HE.l(age) / (1 + i) ** t;
  return 1 - discounted(term) - Math.log1p(i) * integral(discounted, 0, term);
}

export const sourceOf = (values) =>
  rangeSource({
    place: { sheet: "Data", row: 0, column: 0, rows: values.length, columns: values[0].length },
    reference: "Printed",
    values,
  });
