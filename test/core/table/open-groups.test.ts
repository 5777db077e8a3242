import { compareIntegral } from "../../../src/core/compare/columns";
import { CUBATURE_NAMES } from "../../../src/core/cubature/methods";
import { ruleNamed } from "../../../src/core/numeric/rules";
import { LifeTable } from "../../../src/core/table/life-table";
import { _, at, integral, LIFE } from "../../support/life";
import { ABRIDGED, HE } from "../../support/population";

const rows = HE.rows(ABRIDGED, true);
const table = (keys, label = ({ group }) => group) => [
  ["age", ...keys.map((key) => `${key}x`)],
  ...rows.map((row) => [label(row), ...keys.map((key) => row[key])]),
];
const unlabelled = ({ x }) => x;
const discounted = (x, i) => integral((t) => HE.l(x + t) / HE.l(x) / (1 + i) ** t, 0, 70);

describe.each([
  ["its e", table(["l", "e"])],
  ["its T", table(["l", "T"])],
  ["its L", table(["l", "L"])],
  ["its m", table(["m"])],
  ["its e beside q, and no label", table(["q", "e"], unlabelled)],
])("an open group with a third alive and %s", (_name, cells) => {
  test("gives back that e, and the whole of life", () =>
    expect(LIFE.EXPECTANCY(cells, [85, 65, 0])).toBeNear([85, 65, 0].map(HE.e), 0.01));

  test("gives the law's own annuity", () =>
    expect(LIFE.ANNUITY(cells, 70, 0.03, _, "continuous")).toBeNear(discounted(70, 0.03), 0.005));
});

describe("its continuation is kept", () => {
  const cells = table(["l", "e"]);
  test.each([
    ["TABLE", []],
    ["EXPAND", []],
    ["ADJUST", []],
    ["SELECT", [60]],
  ])("through %s", (name, args) => expect(LIFE.EXPECTANCY(LIFE[name](cells, ...args), 65)).toBeNear(HE.e(65), 0.01));

  test("by the papers' formulae", () => {
    expect(LIFE.CUBATURE_ANNUITY(cells, 0.03, 5, _, _, 70)).toBeNear(discounted(70, 0.03), 0.01);
    expect(at(LIFE.COLUMNS(cells, "wickens"), 65, "ex")).toBeNear(HE.e(65), 0.02);
  });
});

describe("a short table's open group is valued to the end of life", () => {
  const late = rows.filter(({ x }) => x >= 60);
  const cells = [["age", "lx", "ex"], ...late.map(({ group, l, e }) => [group, l, e])];
  const ages = [60, 65, 70];
  const annuities = ages.map((x) => discounted(x, 0.03));
  const assurances = annuities.map((annuity) => 1 - Math.log(1.03) * annuity);

  test("by Phillips's cubature, at the first ages too", () => {
    expect(LIFE.CUBATURE_ANNUITY(cells, 0.03, 5, _, _, ages)).toBeNear(annuities, 0.01);
    expect(LIFE.CUBATURE_ABAR(cells, 0.03, 5, _, _, ages)).toBeNear(assurances, 3e-4);
  });

  test.each(CUBATURE_NAMES.filter((name) => !["smooth", "king"].includes(name)))(
    "by %s, as if its rows were written out",
    (method) => {
      for (const n of [5, 10]) {
        const from = (source) => LIFE.CUBATURE_ABAR(source, 0.03, n, method, _, ages);
        expect(from(cells)).toBeNear(from(LIFE.TABLE(cells)).flat(), 1e-12);
      }
    },
  );

  test("by a rule on the curve of deaths", () => {
    const [all, lx] = [late.map(({ x }) => x), late.map(({ l }) => l)];
    const truth = new Map(ages.map((x, k) => [x, assurances[k]]));
    const open = new LifeTable(all, lx, undefined, HE.e(85));
    expect(compareIntegral(open, Math.log(1.03), 5, [ruleNamed("simpson")], truth).scores[0].max).toBeLessThan(0.005);
  });
});

describe.each([
  ["labelled", table(["q"])],
  ["unlabelled, with a q of 1", table(["q"], unlabelled)],
])("an open group with no e, %s,", (_name, cells) => {
  test("gives only l at its first age", () => expect(LIFE.TABLE(cells).at(-1)).toBeNear([85, HE.l(85)], 1));
  test("leaves the table open", () => expect(LIFE.EXPECTANCY(cells, 0)).toBeRefused(/85.*LIFE\.EXPAND/));
  test("can be continued", () => expect(LIFE.EXPECTANCY(LIFE.EXPAND(cells, 1, 120), 0)).toBeNear(HE.e(0), 0.02));
});

test("a last group with a stated end and a q of 1 closes the table", () =>
  expect(LIFE.TABLE(table(["q"], ({ x, group }) => (x === 85 ? "85-89" : group))).at(-1)).toEqual([90, 0]));
