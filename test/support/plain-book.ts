// Simulated books, and their payments one by one under uniform deaths, with nothing from the product.
import fc from "fast-check";
import { makeham, range, total } from "./life";

export const DATE = "2026-12-31";
const OLDEST = 115;

/** q at an age, k years after the valuation. Women are four years younger, and the employed have lighter rates. */
const rate = (female, weight, improving) => (age, k) =>
  age >= OLDEST ? 1 : weight * (1 - makeham.p(age - 4 * female, 1)) * (improving ? 0.985 ** Math.min(k, 30) : 1);

/** The four tables, as functions and as cells. Pensioners' start at 50. */
export function tablesFor(improving) {
  const rates = [rate(0, 1, improving), rate(1, 1, improving), rate(0, 0.6, improving), rate(1, 0.6, improving)];
  const cells = rates.map((q, which) => {
    const ages = which < 2 ? range(OLDEST - 49, (k) => 50 + k) : range(OLDEST - 14, (k) => 15 + k);
    return improving
      ? [["age (valued in 2026)", ...range(31, (k) => 2026 + k)], ...ages.map((x) => [x, ...range(31, (k) => q(x, k))])]
      : [["age", "qx"], ...ages.map((x) => [x, q(x, 0)])];
  });
  return { rates, cells };
}

export const SPOTS = [
  [1, 0.02],
  [3, 0.028],
  [10, 0.035],
  [30, 0.031],
];
export const CURVE = [["term", "spot"], ...SPOTS];

export const onSpots =
  (shift = 0) =>
  (t) => {
    const points = [[0, 0], ...SPOTS.map(([term, spot]) => [term, term * Math.log(1 + spot + shift)])];
    const k = Math.min(
      points.findLastIndex(([term]) => term <= Math.max(t, 0)),
      points.length - 2,
    );
    const [[a, early], [b, late]] = [points[k], points[k + 1]];
    return Math.exp(-early - ((t - a) / (b - a)) * (late - early));
  };

/** The chance of living from one time to another, for a life now aged `age`. */
function lives(q, age, from, to) {
  let chance = 1;
  for (let x = Math.floor(age + from); x < age + to && chance > 0; x++) {
    const own = Math.min(1, q(x, x - Math.floor(age)));
    chance *= (1 - Math.min(1, age + to - x) * own) / (1 - Math.max(0, age + from - x) * own);
  }
  return chance;
}

function lifeOf(rates, isFemale, age, wait, { multiple = 1, factor }) {
  const [after, before] = [0, 2].map((k) => (x, year) => {
    const q = rates[k + isFemale](x, year);
    return multiple * (q < 1 ? factor * q : 1);
  });
  const change = Math.max(wait, 50 - age);
  return (t) => lives(before, age, 0, Math.min(t, change)) * (t > change ? lives(after, age, change, t) : 1);
}

/** A policy's expected payments, each with its time, its column and its year. */
export function paymentsOf(policy, rates, factor = 1) {
  const { age, amount, benefit, frequency: m, increase, duration, term, guarantee, premium, multiple } = policy;
  const isFemale = +(policy.sex === "F");
  const wait = benefit === "annuity" ? Math.max(0, policy["retirement age"] - age) : 0;
  const x = lifeOf(rates, isFemale, age, wait, { multiple, factor });
  const payments = [];
  const pay = (column, t, size, inAdvance) =>
    payments.push({
      column,
      t,
      amount: policy.count * size,
      year: inAdvance ? Math.floor(t + 1e-9) + 1 : Math.ceil(t - 1e-9),
    });
  const level = (year) => (1 + increase) ** (year - (wait ? 0 : Math.floor(duration)));

  if (benefit === "annuity") {
    const y = lifeOf(rates, 1 - isFemale, policy["spouse age"], wait, { factor });
    const [lag, start] = [+(policy.timing === "arrears"), wait || -duration];
    for (let k = 0; k < m * (term || 110); k++) {
      const t = start + (k + lag) / m;
      if (lag ? t < 1e-9 : t < -1e-9) continue;
      const size = (amount * (1 + policy.revaluation) ** wait * level(Math.floor(k / m))) / m;
      pay("benefits", t, size * x(k < m * guarantee ? wait : t), !lag);
      if (k >= m * guarantee)
        pay("spouses", t, size * policy["spouse fraction"] * policy.married * y(t) * (x(wait) - x(t)), !lag);
    }
  } else {
    for (let year = Math.floor(duration); benefit !== "pure" && year < term; year++)
      pay(
        "benefits",
        year + 1 - duration,
        amount * level(year) * (x(Math.max(0, year - duration)) - x(year + 1 - duration)),
      );
    if (benefit !== "assurance") pay("benefits", term - duration, amount * level(term - 1) * x(term - duration));
  }
  for (let k = Math.ceil(m * duration - 1e-9); premium && k < m * (wait ? duration + wait : term) - 1e-9; k++)
    pay("premiums", k / m - duration, (premium / m) * x(k / m - duration), true);
  return payments;
}

export const net = ({ column, amount }) => (column === "premiums" ? -amount : amount);
export const worth = (payments, v) => total(payments.map((payment) => net(payment) * v(payment.t)));

const hundredths = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((k) => k / 100);
const among = fc.constantFrom;

export const anyPolicy = fc
  .record({
    sex: among("M", "F"),
    age: hundredths(30, 92),
    amount: hundredths(100, 50_000),
    count: among(1, 1, 3),
    benefit: among("annuity", "annuity", "annuity", "assurance", "endowment", "pure"),
    "retirement age": among(55, 60, 62.5, 65),
    revaluation: among(0, 0.025),
    duration: fc.oneof(among(0, 3), hundredths(0, 9)),
    term: among(0, 0, 12, 20),
    guarantee: among(0, 5, 10),
    frequency: among(1, 4, 12, 12, 26),
    timing: among("due", "arrears"),
    increase: among(0, 0.03),
    "spouse fraction": among(0, 0.5, 2 / 3),
    married: among(1, 0.8),
    "spouse age": hundredths(-6, 6),
    premium: among(0, 250),
    multiple: among(1, 1, 1.5),
  })
  .map((policy) => {
    const { age, benefit, premium, term } = policy;
    const shared = { ...policy, "spouse age": age + policy["spouse age"] };
    if (benefit !== "annuity")
      return {
        ...shared,
        term: term || 15,
        timing: "end",
        "retirement age": 0,
        revaluation: 0,
        guarantee: 0,
        "spouse fraction": 0,
      };
    return age < policy["retirement age"]
      ? { ...shared, duration: premium && policy.duration }
      : { ...shared, premium: 0 };
  });

export const listOf = (policies) => [Object.keys(policies[0]), ...policies.map(Object.values)];
export const samplePolicies = (count, seed) => fc.sample(anyPolicy, { numRuns: count, seed, unbiased: true });
