import { expand, lifeTable, readTables } from "../../../../src";
import { _, flip, LIFE } from "../../../support/life";
import { ABRIDGED, HE } from "../../../support/population";
import { accountOf, every } from "./laws";

const rows = HE.rows(ABRIDGED, true);
const table = (keys, label = ({ group }) => group, from = rows) => [
  ["age", ...keys.map((key) => `${key}x`)],
  ...from.map((row) => [label(row), ...keys.map((key) => row[key])]),
];
const AGES = every(5, 5, 85);
const filled = (cells) => LIFE.EXPAND(cells, 1, _, "lived");

test.each([
  [["l", "L"], 1e-4],
  [["l", "T"], 1e-4],
  [["l", "d", "q", "m", "L", "T", "e"], 0.005],
  [["l", "e"], 0.01],
  [["q", "L"], 3e-4],
  [["p", "T"], 3e-4],
  [["d", "L"], 2e-3],
])("the columns %j give back e at every age to %f", (keys, within) => {
  expect(accountOf(table(keys))).toMatch(/^uses/);
  const printed = keys[0] === "l" ? rows.slice(2).map(({ T, l }) => T / l) : AGES.map(HE.e);
  expect(LIFE.EXPECTANCY(filled(table(keys)), AGES)).toBeNear(printed, within);
});

const imported = (cells) => readTables(new TextEncoder().encode(cells.join("\n")), "abridged.csv").tables[0].cells;

test("an L beside central rates alone is not that of our l, in a range or once imported", () => {
  for (const cells of [table(["m", "L"]), imported(table(["m", "L"]))])
    expect(filled(cells)).toBeRefused(/beside a printed l, q, p or d/);
});

test.each([[["l", "L"]], [["q", "L"]], [["d", "T"]]])("%j give the same from a file as from a range", (keys) =>
  expect(filled(imported(table(keys))).slice(1)).toBeNear(filled(table(keys)).slice(1), 0.05),
);

test("a table of over a thousand groups has nothing to learn from L", () => {
  const fine = every(0.0625, 20, 100).map((age) => [age, HE.l(age), HE.l(age + 0.03125) / 16]);
  expect(accountOf([["age", "lx", "Lx"], ...fine])).toMatch("falls back on l: Lx adds nothing to so many values");
});

test("a table that lies across, or has its radix changed, gives the same", () => {
  const cells = table(["l", "L"]);
  const lx = filled(cells)
    .slice(1)
    .map(([, l]) => l);
  expect(filled(flip(cells))).toEqual(filled(cells));
  expect(expand(lifeTable(cells, { radix: 1 }), { method: "lived" }).lx).toBeNear(
    lx.map((l) => l / 1e5),
    1e-9,
  );
});

test("the library takes the column as an array, which changes nothing else", () => {
  const [ages, lx, Lx] = ["x", "l", "L"].map((key) => rows.map((row) => row[key]));
  const given = lifeTable({ ages, lx, Lx });
  expect(expand(given, { method: "lived" }).lx).toEqual(expand(lifeTable(table(["l", "L"])), { method: "lived" }).lx);
  expect(expand(given)).toEqual(expand(lifeTable({ ages, lx, Lx: "none" })));
});

test.each(["", 0, null, "n/a"])("a group whose L is %j is fitted from l", (blank) => {
  const cells = table(["l", "L"]);
  cells[12][2] = blank;
  expect(accountOf(cells)).toMatch(/uses Lx in 18 of 19 groups.*From 50 to 55, Lx is not given$/);
  expect(LIFE.EXPECTANCY(filled(cells), 50)).toBeNear(HE.e(50), 2e-4);
});

test("an open group takes its L before an e to two places", () => {
  const old = HE.rows(every(10, 20, 90), true);
  expect(LIFE.EXPECTANCY(filled(table(["l", "L", "e"], undefined, old)), 90)).toBeNear(old[7].L / old[7].l, 1e-4);
});

describe("a last row with no label", () => {
  const unlabelled = ({ x }) => x;
  const old = HE.rows(every(10, 20, 100), true);

  test("is an open group if it has e or T, or an L too large for one more interval", () => {
    expect(LIFE.EXPECTANCY(filled(table(["l", "T"], unlabelled, old)), 100)).toBeNear(HE.e(100), 1e-3);
    expect(LIFE.EXPECTANCY(filled(table(["l", "L"], unlabelled)), 85)).toBeNear(HE.e(85), 1e-4);
  });

  test("is not called one", () =>
    expect(accountOf(table(["l", "T"], unlabelled, old))).toBe(
      "uses Tx in all 8 groups. It keeps the expectation of life at 100",
    ));

  test("is otherwise not guessed at", () =>
    expect(accountOf(table(["l", "L"], unlabelled, old))).toMatch(
      "Lx at 100 is not used. If that group is open, label it 100+",
    ));
});
