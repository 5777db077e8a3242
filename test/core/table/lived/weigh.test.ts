import { _, LIFE, total } from "../../../support/life";
import { ABRIDGED } from "../../../support/population";
import { accountOf, cellsOf, every, law, livedIn } from "./laws";

const truth = law();
const findingsOn = (cells) =>
  LIFE.CHECK(cells)
    .filter(([, finding]) => /Lx|ex/.test(finding))
    .map(([age, finding]) => `${age}: ${finding}`);
const fallsBack = (cells) => expect(LIFE.EXPAND(cells, 1, 110, "lived")).toEqual(LIFE.EXPAND(cells, 1, 110));

/** The closed groups' L, from the share of each that those who die have lived. */
function withShares(ages, share, print = Math.round) {
  const cells = cellsOf(truth, ages, print);
  const d = (k) => truth.l(ages[k]) - truth.l(ages[k + 1]);
  ages.slice(1).forEach((end, k) => {
    const n = end - ages[k];
    const own = (truth.lived(ages[k], end) / n - truth.l(end)) / d(k);
    const group = { age: ages[k], n, own, p: truth.l(end) / truth.l(ages[k]), d: (j) => d(k + j) };
    cells[k + 1][2] = print(n * (truth.l(end) + (share(group) || 0.5) * d(k)));
  });
  return cells;
}

describe.each([
  ["5 years, in whole lives", ABRIDGED, Math.round],
  ["10 years, in whole lives", every(10, 0, 100), Math.round],
  ["5 years, unrounded", every(5, 20, 100), (figure) => figure],
  ["5 years, in single precision", every(5, 20, 100), Math.fround],
])("in groups of %s", (_name, ages, print) => {
  test("a true L is used throughout, and nothing is reported", () => {
    const cells = cellsOf(truth, ages, print);
    expect(accountOf(cells)).toBe(`uses Lx in all ${ages.length} groups, the open one included`);
    expect(findingsOn(cells)).toEqual([]);
  });

  test.each([
    ["is only the trapezium", () => 0.5],
    ["is only the trapezium", ({ age }) => (age ? 0.5 : 0.1)],
    ["cannot be told from a standard fraction", () => 0.5275],
    ["cannot be told from a standard fraction", ({ own }) => Math.round(100 * own) / 100],
    ["is only what a constant force gives", ({ p }) => -1 / Math.log(p) - p / (1 - p)],
    ["cannot be told from the cubic", ({ d }) => 0.5 + (d(1) - d(-1)) / d(0) / 24],
  ])("an L that %s gives just what l gives", (name, share) => {
    const cells = withShares(ages, share, print);
    expect(accountOf(cells)).toMatch(`falls back on l: Lx ${name}`);
    expect(findingsOn(cells)).toEqual([expect.stringMatching(`Ignored by lived, at every age: Lx ${name}`)]);
    fallsBack(cells);
  });
});

test.each([
  ["one slope", () => 0.095],
  ["the neighbours' slope", (m, age) => 0.1 * Math.log(m(age + 5) / m(age - 5))],
])("Greville's formula with %s is told", (_name, slope) => {
  const ages = every(5, 20, 100);
  let cells = cellsOf(truth, ages);
  const m = (age) => {
    const [row, next] = [0, 1].map((k) => cells[ages.indexOf(age) + 1 + k]);
    return ages.includes(age + 5) && ages.includes(age) ? (row[1] - next[1]) / row[2] : NaN;
  };
  for (let round = 0; round < 12; round++)
    cells = withShares(ages, ({ age }) => (2.5 - (25 / 12) * (m(age) - slope(m, age))) / 5);
  expect(accountOf(cells)).toMatch("falls back on l: Lx cannot be told from Greville's formula");
});

test("a trapezium that was worked back from a rounded m is told", () => {
  const cells = withShares(
    every(5, 40, 100),
    () => 0.5,
    (figure) => figure,
  );
  const rough = cells.map(([age, l, L], k) => {
    const d = l - cells[k + 1]?.[1];
    return [age, l, d ? d / Number((d / L).toFixed(6)) : L];
  });
  expect(accountOf(rough)).toMatch("falls back on l: Lx is only the trapezium");
});

test("a trapezium at some ages discredits the rest", () => {
  const cells = withShares(every(5, 20, 100), ({ age, own }) => (age >= 30 && age < 60 ? 0.5 : own));
  expect(accountOf(cells)).toMatch("falls back on l: Lx is only the trapezium");
});

test("an e to two places that comes from the trapezium is told", () => {
  const rows = withShares(every(5, 50, 85), () => 0.5).slice(1);
  const e = (k) => Number((total(rows.slice(k).map(([, , L]) => L)) / rows[k][1]).toFixed(2));
  const cells = [["age", "lx", "ex"], ...rows.map(([age, l], k) => [age, l, e(k)])];
  expect(accountOf(cells)).toMatch("falls back on l: ex is only the trapezium");
});

test("Keyfitz and Frauenthal's formula is told", () => {
  const m = (age) => (truth.l(age) - truth.l(age + 5)) / truth.lived(age, age + 5);
  const L = (age, p) => ((5 * (1 - p)) / -Math.log(p)) * (1 + (5 / 24) * (m(age + 5) - m(age - 5)));
  const cells = withShares(every(5, 20, 100), ({ age, p }) => (L(age, p) / 5 - p) / (1 - p));
  expect(accountOf(cells)).toMatch("falls back on l: Lx cannot be told from Keyfitz and Frauenthal's formula");
});

test("a formula that is not known is told by keeping to one side", () => {
  const cells = withShares(every(5, 20, 100), ({ age, own }) => own + 0.01 + age / 5000);
  expect(accountOf(cells)).toMatch("falls back on l: Lx is out of step with l");
});

test("a yearly table's trapezium is no fault", () => {
  const cells = withShares(every(1, 0, 100), () => 0.5);
  expect(accountOf(cells)).toMatch(
    "falls back on l: Lx is only the trapezium. It keeps the expectation of life at 100",
  );
  expect(findingsOn(cells)).toEqual([]);
});

test("figures too coarse to add to l are not used", () => {
  const cells = cellsOf(truth, every(5, 5, 40), (figure) => Math.round(figure / 100));
  expect(accountOf(cells)).toMatch("falls back on l: Lx is rounded too coarsely");
});

test("an L in other units, or for single years, is not used", () => {
  const cells = cellsOf(truth, every(5, 20, 100), Math.round).map((row, k) => (k ? row.with(2, row[2] / 5) : row));
  expect(accountOf(cells)).toMatch("falls back on l: Lx gives years lived that l makes impossible");
  fallsBack(cells);
});

test.each([5, 10])("a curtate e every %i years is not taken for a complete one", (n) => {
  const rows = every(n, 20, 100).map((age) => [
    age,
    truth.l(age),
    total(every(1, age + 1, 150).map(truth.l)) / truth.l(age),
  ]);
  const cells = [["age", "lx", "ex"], ...rows];
  expect(accountOf(cells)).toMatch(/^falls back on l: ex is out of step with l, as a curtate e[^.]*$/);
  fallsBack(cells);
});

describe("a misprint in L at 60", () => {
  const row = ABRIDGED.indexOf(60) + 1;
  const sound = cellsOf(truth, ABRIDGED, Math.round);
  const misprinted = (by) => sound.with(row, sound[row].with(2, sound[row][2] + by));
  const given = (cells) => livedIn(LIFE.EXPAND(cells, 0.5, _, "lived"), ABRIDGED, 0.5)[row - 1];

  test.each([
    [90000, "gives years lived that l makes impossible"],
    [-5400, "is too far from what l suggests"],
  ])("of %i is left out, and reported", (by, words) => {
    expect(accountOf(misprinted(by))).toMatch(
      `uses Lx in 18 of 19 groups, the open one included. From 60 to 65, Lx ${words}`,
    );
    expect(findingsOn(misprinted(by))).toEqual([expect.stringMatching(/^60: /)]);
    expect(given(misprinted(by))).toBeNear(truth.lived(60, 65), 3);
  });

  test("that could be true is used, with a warning", () => {
    expect(findingsOn(misprinted(900))).toEqual([expect.stringMatching(/^60: Doubtful: Lx .* may be misprinted/)]);
    expect(given(misprinted(900))).toBeNear(sound[row][2] + 900, 2);
  });

  test("is overruled by T", () => {
    const cells = misprinted(900).map((one, k) => [
      ...one,
      k ? Math.round(truth.lived(ABRIDGED[k - 1], 5 * 30)) : "Tx",
    ]);
    expect(accountOf(cells)).toMatch("From 60 to 65, Lx disagrees with Tx, which fits l better");
    expect(given(cells)).toBeNear(truth.lived(60, 65), 3);
  });
});

test.each([90, 95])("a misprint in L at %i is reported", (age) => {
  const cells = cellsOf(truth, every(5, 20, 100), Math.round).map((row) =>
    row[0] === age ? row.with(2, Math.round(0.92 * row[2])) : row,
  );
  expect(findingsOn(cells)).toEqual([expect.stringMatching(`^${age}: Doubtful`)]);
});

test("a misprint in T spoils the groups on both sides, and both are left out", () => {
  const rows = ABRIDGED.map((age) => [age, truth.l(age), truth.lived(age) + (age === 60 ? 2700 : 0)].map(Math.round));
  expect(accountOf([["age", "lx", "Tx"], ...rows])).toMatch(/in 16 of 18 groups.*From 55 to 65, Tx is too far/);
});

test("an open group's L with a digit too many is reported", () => {
  const cells = cellsOf(truth, ABRIDGED, Math.round);
  cells.at(-1)[2] *= 10;
  expect(LIFE.CHECK(cells)).toContainEqual([85, expect.stringMatching(/^Doubtful: the open group/), "", ""]);
});

test("a misprint in l is reported by itself, and not as a fault of the columns that contradict it", () => {
  const cells = cellsOf(truth, ABRIDGED, Math.round).map((row) => (row[0] === 50 ? row.with(1, row[1] + 900) : row));
  expect(LIFE.CHECK(cells).slice(1)).toEqual([[50, "Probable misprint", expect.any(Number), expect.any(Number)]]);
});
