import { lx } from "../../support/hm";
import { byAge, LIFE } from "../../support/life";

describe("the end of a table", () => {
  const lastRow = (...args) => LIFE.TABLE(...args).at(-1);

  test("an open group gives only l at its start", () =>
    expect(
      lastRow([
        ["age", "nqx"],
        ["<1", 0.1],
        ["1-4", 0.5],
        ["5-9", 0.5],
        ["10+", 1],
      ]),
    ).toEqual([10, 22500]));
  test("the last label says how wide its group is", () =>
    expect(
      lastRow([
        ["age", "qx"],
        ["80-84", 0.5],
        ["85-89", 0.5],
        ["90-99", 0.5],
      ]),
    ).toEqual([100, 12500]));
  test("one zero closes a bare column, and several after an open end are blanks", () => {
    expect([
      lastRow([100, 90, 0], "lx", 60),
      lastRow([100, 90, 0, 0, 0], "lx", 60),
      lastRow([100, 9, 0, 0], "lx", 60),
    ]).toEqual([
      [62, 0],
      [61, 90],
      [62, 0],
    ]);
  });
  test("a bare column is never assumed to start at 0", () => expect(LIFE.TABLE(lx)).toBeRefused(/first_age/));
  test("a bare column of rates keeps a first 0, and takes a step and a radix", () =>
    expect(LIFE.TABLE([0, 0.5], "qx", 10, 5, 1000).slice(1)).toEqual([
      [10, 1000],
      [15, 1000],
      [20, 500],
    ]));
});

describe("a bare column and n", () => {
  const fifths = lx.filter((_, k) => k % 5 === 0);
  const withAges = LIFE.CUBATURE_ABAR(byAge(10, 5, fifths), 0.03)[0];
  test("its rows are n apart", () => expect(LIFE.CUBATURE_ABAR(fifths, 0.03, 5)[0]).toEqual(withAges));
  test("unless nobody could live so long", () => expect(LIFE.CUBATURE_ABAR(lx, 0.03, 5)[0]).toEqual(withAges));
  test("when a short one is refused", () =>
    expect(LIFE.CUBATURE_ABAR(fifths, 0.03, 10)).toBeRefused(/Select the ages/));
  test("n is needed, and with ages must be a multiple of the step", () => {
    expect(LIFE.CUBATURE_ABAR(fifths, 0.03)).toBeRefused(/n is needed/);
    expect(LIFE.CUBATURE_ABAR(byAge(10, 5, fifths), 0.03, 8)).toBeRefused(/multiple.*5/);
  });
});
