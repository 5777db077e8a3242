import { _, LIFE, rowsOf } from "../../support/life";
import { METHODS, unclosed } from "../edge-tables";

test("a last q below 1 is continued, and the same under every method", () => {
  const beyond = METHODS.map((how) => LIFE.SURVIVAL(unclosed, 100, 1.5, how));
  expect(beyond).toBeNear(
    METHODS.map(() => beyond[0]),
    1e-15,
  );
  expect(beyond[0]).toBeNear(0.28, 0.05);
});

test("a table's first age makes no difference", () => {
  expect(LIFE.ANNUITY(rowsOf("HM").slice(37), 60, 0.04)).toBeNear(LIFE.ANNUITY("HM", 60, 0.04), 1e-13);
  expect(LIFE.ANNUITY("HM", 9, 0.04)).toBeRefused(/starts at 10/);
});

test("an open table answers what it can, and refuses the rest", () => {
  const open = rowsOf("HM").slice(0, 41);
  expect(LIFE.ANNUITY(open, 40, 0.04, 11)).toBeNear(LIFE.ANNUITY("HM", 40, 0.04, 11), 1e-13);
  for (const result of [
    LIFE.ANNUITY(open, 40, 0.04, 12),
    LIFE.ASSURANCE(open, 40, 0.04, 11),
    LIFE.ANNUITY(open, 40, 0.04, 5, _, _, 30),
    LIFE.EXPECTANCY(open, 50),
    LIFE.COMMUTATION(open, 0.04),
    LIFE.JOINT_ANNUITY(open, 40, "HM", 40, 0.04),
  ]) {
    expect(result).toBeRefused(/50.*LIFE\.EXPAND/);
  }
});
