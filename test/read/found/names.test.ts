import { range } from "../../support/life";
import { ADULT, HE, SHE } from "../../support/population";
import { tablesIn } from "../reading";

describe("names tell tables apart", () => {
  const block = (lives) => [["age", "qx"], ...lives.rows(ADULT).map(({ x, q }) => [x, q])];
  const namesIn = (rows) => tablesIn(rows, "rates.csv").map(({ name }) => name);

  test("by their titles", () =>
    expect(namesIn(["Smokers", ...block(HE), "", "Non-smokers", ...block(SHE)])).toEqual(["Smokers", "Non-smokers"]));

  test("and, where the file has no words for it, by their places", () =>
    expect(namesIn(range(87, (k) => [...block(HE)[k], block(SHE)[k][1]]))).toEqual([
      "rates, column B",
      "rates, column C",
    ]));
});
