import { _, byAge, LIFE, total } from "../../support/life";
import { AM5 } from "../../support/phillips";

test("Phillips §38: the errors, which the paper rounds to four places", () => {
  const [, row] = LIFE.COMPARE(AM5, 0.03, 10, byAge(20, 10, [0.2917, 0.3587, 0.4484, 0.5577, 0.6742]), "phillips");
  expect(row.slice(3)).toBeNear([2e-4, -1e-4, 0, 1e-4, 0], 8e-5);
  expect(row.slice(1, 3)).toBeNear([total(row.slice(3).map(Math.abs)) / 5, row[3]], 1e-15);
});

test("from every tenth l, smooth beats Phillips on each built-in table", () => {
  for (const name of ["SULT", "HM", "US2023M", "US2023F", "UK2023M", "UK2023F"])
    expect(LIFE.COMPARE(name, 0.03, 10, _, "phillips, smooth")[1][0]).toBe("smooth");
});
