import { lifeTable, survival } from "../../../src";
import { column, LIFE, range } from "../../support/life";
import { SELECT_CSV, SELECT_XML, ULTIMATE, xtbml } from "../../support/xtbml";
import { only, read } from "../reading";
import { RESAVED } from "../resaved";

describe("select tables and scales come out as the functions take them", () => {
  const byAttainedAge = xtbml(
    "92",
    "Annuitant Mortality",
    [
      "values of q[x-t]+t",
      ["Age", "Duration"],
      [
        [60, [[1, 0.1]]],
        [
          61,
          [
            [1, 0.15],
            [2, 0.2],
          ],
        ],
        [62, [[2, 0.25]]],
      ],
    ],
    ULTIMATE,
  );
  const plain = "Our select table\nIssue age,1,2,Ultimate\n60,0.1,0.2,0.3\n61,0.15,0.25,0.5\n62,0.2,0.4,1";

  test.each([
    SELECT_XML,
    SELECT_CSV,
    byAttainedAge,
    plain,
    RESAVED["Windows-1252"](SELECT_XML),
    RESAVED["UTF-16"](SELECT_CSV),
  ])("select %#", (content) => {
    const table = only(content);
    expect(table).toMatchObject({ kind: "select", ages: [62, 63, 64], qx: [0.3, 0.5, 1] });
    expect(LIFE.SURVIVAL(table.cells, [60, 61], 3)).toBeNear([0.504, 0.31875], 1e-14);
    expect(survival(lifeTable(table), 60, 2, { duration: 1 })).toBeNear(0.56, 1e-14);
  });

  test("ultimate rates listed by age at entry are moved to their own ages", () => {
    const q = (x) => 0.001 * 1.8 ** (x - 50);
    const entries = range(6, (k) => 50 + k);
    const table = only(
      xtbml(
        "T",
        "CSO / CET",
        [
          "",
          ["Age", "Duration"],
          entries.map((x) => [
            x,
            [
              [1, q(x)],
              [2, q(x + 1)],
            ],
          ]),
        ],
        ["", ["Age"], entries.map((x) => [x, q(x + 2)])],
      ),
    );
    expect(table).toMatchObject({ ages: entries.map((x) => x + 2), notes: [expect.stringMatching(/raised by 2/)] });
  });

  test.each([
    xtbml("Scale", "Projection Scale", [
      "",
      ["Age", "Year"],
      [
        [
          60,
          [
            [2021, 0.1],
            [2022, 0.2],
          ],
        ],
        [
          61,
          [
            [2021, 0.1],
            [2022, -0.1],
          ],
        ],
      ],
    ]),
    "Mortality improvement (%)\nAge,2021,2022\n60,10,20\n61,10,-10",
  ])("scale %#", (content) => {
    const improved = LIFE.IMPROVE(
      [
        ["age", "qx"],
        [60, 0.1],
        [61, 0.2],
        [62, 1],
      ],
      only(content).cells,
      2020,
      2022,
    );
    expect(column(LIFE.COLUMNS(improved), "qx").slice(0, 2)).toBeNear([0.1 * 0.9 * 0.8, 0.2 * 0.9 * 1.1], 1e-14);
  });
});

test("an XTbML table in parts is joined, and different populations are not", () => {
  const abridged = xtbml(
    "Abridged",
    "Population Mortality",
    [
      "A. Minimum Age: 0",
      ["Age"],
      [
        [0, 0.1],
        [1, 0.05],
      ],
    ],
    [
      "A. Minimum Age: 5",
      ["Age"],
      [
        [5, 0.02],
        [10, 1],
      ],
    ],
  );
  expect(read(abridged).tables).toMatchObject([{ ages: [0, 1, 5, 10], open: true }]);
  expect(
    read(
      xtbml(
        "Plan",
        "Annuitant Mortality",
        [
          "Employee",
          ["Age"],
          [
            [60, 0.1],
            [61, 0.2],
          ],
        ],
        ULTIMATE,
      ),
    ).tables.map(({ name }) => name),
  ).toEqual(["Employee", "Ultimate"]);
});
