import { _, at, column, LIFE, rowsOf, total } from "../../support/life";
import { METHODS } from "../edge-tables";

test.each([...METHODS, "wickens"])("the columns by %s add up", (method) => {
  const columns = LIFE.COLUMNS("HM", method);
  expect(at(columns, 10, "Tx")).toBeNear(total(column(columns, "Lx").slice(0, -1)), 1e-6);
  expect(at(columns, 40, "ex")).toBeNear(
    total(
      rowsOf("HM")
        .slice(31)
        .map(([, l]) => l),
    ) /
      82284 +
      0.5,
    0.02,
  );
  expect([at(columns, 40, "dx"), at(columns, 40, "qx"), at(columns, 97, "px")]).toBeNear([848, 848 / 82284, 0], 1e-12);
});

test("an open table's columns are empty where they need later ages", () => {
  const columns = LIFE.COLUMNS(rowsOf("HM").slice(0, 30));
  expect([at(columns, 20, "ex"), at(columns, 39, "dx"), at(columns, 38, "dx")]).toEqual(["", "", 821]);
});

test("commutation columns give the same values", () => {
  const columns = LIFE.COMMUTATION("UK2023F", 0.04);
  const ratios = ["Nx", "Sx", "Mx", "Rx"].map((name) => at(columns, 70, name) / at(columns, 70, "Dx"));
  expect(ratios).toBeNear(
    [LIFE.ANNUITY, LIFE.ASSURANCE].map((value) =>
      [_, "linear"].map((increase) => value("UK2023F", 70, 0.04, _, _, _, _, increase)),
    ),
    1e-11,
  );
});
