import { LIFE, range } from "../support/life";

test("a rule with one weight, such as the midpoint rule, is still a rule", () => {
  expect(LIFE.QUAD([0, 1, 4, 9, 16], 1, [[0, 1, 0]])).toBeNear(20, 1e-14);
});

test("a cell with no weight may be empty, even at an end", () => {
  expect(
    LIFE.QUAD(
      range(20, (k) => (k === 4 ? 1 : k === 15 ? 3 : "")),
      1,
      "hardy19",
    ),
  ).toBeNear(38, 1e-13);
});
