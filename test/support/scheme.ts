// A small simulated scheme with its basis, and its value by plain sums that use nothing of ours.
import { range, total } from "./life";

export const [BASE_YEAR, YEAR, LAST_AGE, RETIREMENT, GAP] = [2020, 2027, 115, 65, 3];

const rounded = (value) => Number(value.toFixed(6));
const baseQ = (sex, age) =>
  age === LAST_AGE ? 1 : rounded(Math.min(0.6, (sex === "F" ? 0.7 : 1) * (0.0004 + 0.00002 * 1.1 ** age)));
const improvement = (age) => rounded(Math.min(0.015, 0.0005 * (LAST_AGE - age)));
const spot = (term) => rounded(0.045 - 0.02 * Math.exp(-term / 8));

const byAge = (row) => range(LAST_AGE - 19, (k) => [20 + k, ...row(20 + k)]);
export const tableOf = (sex) => [["age", "qx"], ...byAge((age) => [baseQ(sex, age)])];
export const SCALE = [["age", "improvement"], ...byAge((age) => [improvement(age)])];
export const CURVE = [["term", "spot"], ...range(100, (k) => [k + 1, spot(k + 1)])];

/** Everyone was born on 1 January, so that the sums need no assumption between ages. */
export const peopleOf = (count) =>
  range(count, (k) => ({
    id: `P${1001 + k}`,
    sex: k % 3 ? "M" : "F",
    age: 38 + ((k * 17) % 53),
    pension: 2400 + ((k * 7919) % 21_000),
    fraction: k % 4 ? 0.5 : 0,
  }));

export const listOf = (people) => [
  ["Member", "Sex", "Date of birth", "Pension", "NRA", "Spouse fraction"],
  ...people.map(({ id, sex, age, pension, fraction }) => [
    id,
    sex,
    `${YEAR - age}-01-01`,
    pension,
    RETIREMENT,
    fraction,
  ]),
];

/** The chance of being alive at the start of each year from now. */
function alive(sex, age, multiple) {
  const chances = [1];
  for (let t = 0; t < 100; t++) {
    const x = age + t;
    const q = x < LAST_AGE ? multiple * baseQ(sex, x) * (1 - improvement(x)) ** (YEAR + t - BASE_YEAR) : 1;
    chances.push(chances[t] * (1 - q));
  }
  return chances;
}

/** What each year is expected to pay to a member, and to a spouse who outlives one that retired. */
export function paymentsTo({ sex, age, pension, fraction }, multiple = 1) {
  const own = alive(sex, age, multiple);
  const spouse = sex === "M" ? alive("F", age - GAP, multiple) : alive("M", age + GAP, multiple);
  const wait = Math.max(0, RETIREMENT - age);
  return own.map((p, t) => (t < wait ? 0 : pension * (p + fraction * (own[wait] - p) * spouse[t])));
}

export const discount = (t, shift = 0) => (1 + spot(t) + shift) ** -t;

export const liability = (people, { shift = 0, multiple = 1 } = {}) =>
  total(people.flatMap((person) => paymentsTo(person, multiple).map((amount, t) => amount * discount(t, shift))));

export const money = (value) => Math.round(value).toLocaleString("en");
