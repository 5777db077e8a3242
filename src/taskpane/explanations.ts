// What each method is, and when to use it. What is said of accuracy comes from docs/accuracy.md.
import { ruleNamed } from "../core/numeric/rules";

export interface Explanation {
  readonly title: string;
  readonly about: string;
}

export type Family = "cubature" | "rule" | "mu" | "lived" | "value" | "graduation" | "filling" | "basis";

type Texts = Readonly<Record<string, readonly [title: string, about: string] | undefined>>;

/** One sentence each, since cubature adds a second. */
const RULES: Texts = {
  trapezoid: ["Trapezoidal rule", "Joins the values by straight lines; use it for a rough check, or on close values."],
  simpson: ["Simpson's rule", "A parabola over each two intervals; the first rule to try, and easy to show by hand."],
  "three-eighths": ["Three-eighths rule", "Newton's cubic over each three intervals; use it when they come in threes."],
  boole: ["Boole's rule", "Four intervals at a time, exact to degree 5; use it on smooth values that are close."],
  cotes5: ["Cotes's six-point rule", "Five intervals at a time, exact to degree 5; use it when they come in fives."],
  weddle: ["Weddle's rule", "Six intervals at a time, exact to degree 5; its simple weights suit working by hand."],
  hardy: ["Hardy's rule", "Exact to degree 5 from five of seven values; use it when each value is costly to find."],
  nugget: ["Woolhouse's nugget", "Exact to degree 7 from seven of eleven values; use it only on very smooth ones."],
  wickens1: ["Wickens's first rule", "Weights 1, 2, 3, 2, 1, exact for cubics; use it to match work that used it."],
  wickens2: ["Wickens's second rule", "Weddle's rule with more even weights; try it where the values are rounded."],
  shovelton: ["Shovelton's rule", "Ten intervals at a time, exact to degree 5; use it when they come in tens."],
  hardy22: ["Hardy's rule on 22 intervals", "Uses five of 23 values; too rough for anything but following old work."],
  hardy19: ["Hardy's rule on 19 intervals", "Uses two of 20 values; too rough for anything but following old work."],
  king: [
    "King's formula 39(a)",
    "Hardy's rule stretched to the end of life; use it if seven intervals reach that far.",
  ],
  gregory: ["Gregory's formula", "The trapezoid with its two ends corrected; use it on any number of intervals."],
  own: ["Your own weights", "The panel of weights that you typed, repeated; use it to try a rule against the others."],
};

const CUBATURE: Texts = {
  phillips: [
    "Phillips's cubature",
    "Multiplies the deaths in each pair of intervals by two factors. Use it to show the working by hand, or when l has few figures.",
  ],
  mean: [
    "Mean discount",
    "Discounts each interval's deaths by the mean of v at its two ends. Use it for a rough check.",
  ],
  histogram: [
    "Martin's histogram",
    "Spreads each interval's deaths evenly, and discounts them exactly. Use it to match a basis of uniform deaths.",
  ],
  moments: [
    "Method of moments",
    "Fits a straight line to the deaths in each pair of intervals, and discounts exactly. Use it as a check on Phillips's cubature.",
  ],
  central: [
    "Martin's central parabola",
    "Shapes each interval's deaths by a parabola through its neighbours' too. Use it when the intervals do not pair off.",
  ],
  bayley: [
    "Bayley's cubature",
    "Fits a parabola to the deaths in each three intervals, and discounts exactly. Use it on intervals of five years or less.",
  ],
  perks: [
    "Perks's three intervals",
    "Fits a parabola to the deaths in each three intervals, then applies the three-eighths rule. Use it to follow the discussion of Phillips's paper.",
  ],
  perks6: [
    "Perks's six intervals",
    "Fits a curve of degree 5 to the deaths in each six intervals, then applies Weddle's rule. It does poorly at wide spacing, so keep it for comparison.",
  ],
  smooth: [
    "Smooth model",
    "Fits a smooth force of mortality that gives back every l. Use it unless the working must be shown by hand: on published tables it errs least.",
  ],
};

const MU: Texts = {
  lagrange3: ["Lagrange, 3 points", "The slope of the parabola through three values of l. Use it for a quick check."],
  lagrange4: [
    "Lagrange, 4 points",
    "The slope of the cubic through one earlier l, this one and two later. Use it near the start of a table.",
  ],
  lagrange5: [
    "Lagrange, 5 points",
    "The slope of the polynomial through five values of l. It is the textbook formula, so use it to match a printed μ.",
  ],
  lagrange7: [
    "Lagrange, 7 points",
    "The slope of the polynomial through seven values of l. Use it only when l is smooth and has many figures.",
  ],
  lagrange9: [
    "Lagrange, 9 points",
    "The slope of the polynomial through nine values of l. Use it only when l is smooth and unrounded, as from a law.",
  ],
};

const LIVED: Texts = {
  wickens: [
    "Wickens's formula",
    "The area under the cubic through the four nearest values of l. Use it to show the working by hand.",
  ],
};

const ASSUMPTIONS: Texts = {
  smooth: [
    "Smooth model",
    "A smooth force of mortality that gives back every l in the table. Use it unless your basis prescribes another.",
  ],
  udd: [
    "Uniform deaths",
    "Deaths fall evenly between the table's ages (UDD). Use it to match a textbook, or a basis that prescribes it.",
  ],
  constant: [
    "Constant force",
    "The force of mortality is level between the table's ages. Use it to match a system that assumes so.",
  ],
  balducci: [
    "Balducci's assumption",
    "1/l is straight between the table's ages, so the force of mortality falls within each interval. Use it only to match older work.",
  ],
};

const VALUE: Texts = {
  woolhouse2: [
    "Woolhouse, two terms",
    "Adjusts the yearly annuity by (m − 1)/2m, or 11/24 if monthly. Use it to match a basis that takes this usual short cut.",
  ],
  woolhouse3: [
    "Woolhouse, three terms",
    "Adjusts the yearly annuity by (m − 1)/2m and a term in μ + δ. Use it for a textbook formula that is far closer than two terms.",
  ],
};

const FILLING: Texts = {
  lived: [
    "Smooth model, with L",
    "Called lived: a smooth force of mortality that gives back each group's L as well as its l. Use it whenever the table prints L, T or e.",
  ],
};

const GRADUATION: Texts = {
  whittaker: [
    "Whittaker–Henderson",
    "Balances fit against smoothness, trusting each age by the weight of its data. Try it first, above all where some ages have few deaths.",
  ],
  woolhouse: [
    "Woolhouse's 15 terms",
    "A moving average of 15 ages that leaves a cubic unchanged. Use it to reproduce an older graduation.",
  ],
  higham: [
    "Higham's 17 terms",
    "A moving average of 17 ages that leaves a cubic unchanged. Use it for a smoother result than Woolhouse's.",
  ],
  hardy: [
    "Hardy's 17 terms",
    "A moving average of 17 ages that adds a twelfth of the second difference. Use it to reproduce an older graduation.",
  ],
  spencer15: [
    "Spencer's 15 terms",
    "A moving average of 15 ages that leaves a cubic unchanged. Use it on ample data that need light smoothing.",
  ],
  spencer21: [
    "Spencer's 21 terms",
    "A moving average of 21 ages that leaves a cubic unchanged. Use it for strong smoothing over a long run of ages.",
  ],
  henderson13: [
    "Henderson's 13 terms",
    "Of all moving averages of 13 ages that leave a cubic unchanged, the smoothest. Use it on a shorter run of ages.",
  ],
};

const BASIS: Texts = {
  adjust: [
    "Adjusting and improving",
    "Loads or rates a table, then may improve it to one year or for one year of birth. Use it to fit a standard table to your lives.",
  ],
  generational: [
    "Generational, by a scale",
    "Gives q for each age in each year ahead, so that every life has its own improvement. Use it to value lives of many ages.",
  ],
  splice: [
    "Splicing two tables",
    "Takes one table's rates below an age, and another's from it. Use it to pass from employees' mortality to pensioners'.",
  ],
  blend: [
    "Blending two tables",
    "Takes a weighted mean of two tables' q, at the ages that both have. Use it for a unisex table.",
  ],
  grid: [
    "Generational, from a grid",
    "Reads a grid of q by age and year, from the valuation year on. Use it for a published projection.",
  ],
};

const TEXTS: Record<Family, Texts> = {
  cubature: CUBATURE,
  rule: RULES,
  mu: { ...MU, ...ASSUMPTIONS },
  lived: { ...LIVED, ...ASSUMPTIONS },
  value: { ...VALUE, ...ASSUMPTIONS },
  graduation: GRADUATION,
  basis: BASIS,
  filling: { ...FILLING, ...ASSUMPTIONS },
};

/** So that adding a rule remains one entry. */
function fromItsData(name: string): Explanation {
  const { form, weights, degree, source } = ruleNamed(name);
  const reach = form === "panel" ? `${weights.length - 1} intervals at a time` : "the whole range at once";
  return {
    title: name[0].toUpperCase() + name.slice(1),
    about: `Takes ${reach}${degree === undefined ? "" : `, exact to degree ${degree}`} (${source}).`,
  };
}

export function explain(family: Family, name: string): Explanation {
  const text = TEXTS[family][name];
  if (text) return { title: text[0], about: text[1] };
  if (family === "rule") return fromItsData(name);
  if (family !== "cubature") throw new Error(`The ${family} method "${name}" has no explanation.`);
  const { title, about } = explain("rule", name);
  return { title, about: `${about} Here it gives ā, from which Ā follows.` };
}
