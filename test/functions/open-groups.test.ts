import { ABRIDGED, HE } from "../read/population";
import { _, at, integral, LIFE } from "../support/life";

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
