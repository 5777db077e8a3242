import { _, flip, LIFE } from "../support/life";

describe("results by row", () => {
  const table = [
    ["A title", ""],
    ["age", "lx"],
    [60, 100],
    [61, 90],
    ["", ""],
    [62, 80],
    ["A note", ""],
  ];
  const expected = ["", "mu", 0.1, 1 / 9, "", 0.125, ""].map((cell) =>
    typeof cell === "number" ? expect.closeTo(cell, 14) : cell,
  );
  test("line up beside the data", () => expect(LIFE.MU_LAGRANGE(table, 3)).toEqual(expected.map((cell) => [cell])));
  test("or beneath it", () => expect(LIFE.MU_LAGRANGE(flip(table), 3)).toEqual([expected]));
  test("or take the shape of ages", () =>
    expect(LIFE.MU_LAGRANGE(table, 3, _, [[62, "", 60.5]])).toEqual([
      [expect.closeTo(0.125, 14), "", expect.objectContaining({ code: "#VALUE!" })],
    ]));
  test("a negative μ spoils only its own cell", () => {
    const cells = LIFE.MU_LAGRANGE("US2023M").flat();
    expect(cells[2]).toBeRefused(/LIFE\.MU/);
    expect(cells[60]).toBeNear(LIFE.MU("US2023M", 60), 1e-5);
  });
});
