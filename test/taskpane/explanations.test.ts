import { LIVED_METHODS, MU_METHODS } from "../../src/core/compare/columns";
import { CUBATURE_NAMES } from "../../src/core/cubature/methods";
import { SUMMATION_FORMULAS, summationWeights } from "../../src/core/graduation/summation";
import { RULE_NAMES, ruleNamed, RULES } from "../../src/core/numeric/rules";
import { VALUE_METHODS } from "../../src/core/values/terms";
import { explain, type Family } from "../../src/taskpane/explanations";
import { BASIS_METHODS } from "../../src/taskpane/insertions/basis";

const SUMMATIONS = [...Object.keys(SUMMATION_FORMULAS), "henderson13"];
const OFFERED: [Family, readonly string[]][] = [
  ["cubature", [...CUBATURE_NAMES, "own"]],
  ["rule", [...RULE_NAMES, "own"]],
  ["mu", MU_METHODS],
  ["lived", LIVED_METHODS],
  ["value", VALUE_METHODS],
  ["graduation", ["whittaker", ...SUMMATIONS]],
  ["basis", BASIS_METHODS],
];

test.each(OFFERED)("each %s method has a short title of its own, and a sentence or two", (family, names) => {
  const explanations = names.map((name) => explain(family, name));
  expect(new Set(explanations.map(({ title }) => title)).size).toBe(names.length);
  for (const { title, about } of explanations) {
    expect(title).toMatch(/^[A-Z].{3,29}$/);
    expect(about).toMatch(/^[^.]{20,130}\.( [^.]{10,100}\.)?$/);
  }
});

test("a degree or a number of terms that is quoted is the method's own", () => {
  for (const { name, degree } of RULES) {
    const quoted = /degree (\d+)/.exec(explain("rule", name).about)?.[1];
    expect([name, Number(quoted ?? degree)]).toEqual([name, Number(degree)]);
  }
  for (const name of SUMMATIONS) {
    const { title, about } = explain("graduation", name);
    expect(`${title} ${about}`.match(/\d+/g)).toEqual(Array(2).fill(String(summationWeights(name).length)));
  }
});

test("a rule with no text of its own is explained from its data", () => {
  const added = { ...ruleNamed("boole"), name: "milne", source: "Milne 1926" };
  jest.spyOn(RULES as (typeof added)[], "find").mockReturnValueOnce(added);
  expect(explain("rule", "milne")).toEqual({
    title: "Milne",
    about: "Takes 4 intervals at a time, exact to degree 5 (Milne 1926).",
  });
});

test("any other method with no text is a fault", () =>
  expect(() => explain("value", "woolhouse4")).toThrow("has no explanation"));
