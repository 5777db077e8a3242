import { lifeTable, survival } from "../../../src";
import { csv } from "../../support/csv";
import { ADULT, HE } from "../../support/population";
import { read } from "../reading";
import { testSavedAgain, times } from "./publishers";

/** The same rates as a select table whose first two years are 50% and 75% of the ultimate. */
const ultimate = (x) => times(HE.q(x), 1);
const SELECT_LAYOUTS = {
  "by issue age, per 1,000, with the attained age at the end": csv([
    "Valuation Basic Table, male. Rates per 1,000",
    ["", "Duration"],
    ["Iss. Age", 1, 2, "Ult.", "Att. Age"],
    ...ADULT.map((x) => [
      x,
      ...[0.5 * ultimate(x), 0.75 * ultimate(x + 1), ultimate(x + 2)].map((q) => times(q, 1000)),
      x + 2,
    ]),
  ]),
  "with the durations under one header": csv([
    ["Age x", "Duration", "", ""],
    ["", 0, 1, "2+"],
    ...ADULT.map((x) => [x, 0.5 * ultimate(x), x > 20 ? 0.75 * ultimate(x) : "", ultimate(x)]),
  ]),
  "in l, with the later age beside it": csv([
    ["x", "l[x]", "l[x]+1", "lx+2", "x+2"],
    ...ADULT.map((x) => {
      const second = HE.l(x + 2) / (1 - 0.75 * ultimate(x + 1));
      return [x, second / (1 - 0.5 * ultimate(x)), second, HE.l(x + 2), x + 2];
    }),
  ]),
};

test.each(Object.entries(SELECT_LAYOUTS))("a select table %s", (_name, content) => {
  const [found, ...more] = read(content).tables;
  expect([found.kind, more]).toEqual(["select", []]);
  expect(survival(lifeTable(found), 60, 3)).toBeNear(
    (1 - 0.5 * HE.q(60)) * (1 - 0.75 * HE.q(61)) * (1 - HE.q(62)),
    1e-9,
  );
});

testSavedAgain(Object.entries(SELECT_LAYOUTS));
