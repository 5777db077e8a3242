// The two sexes beside each other, sharing their ages.
import { csv } from "../csv";
import { AGES, MEN, WOMEN } from "../short-tables";
import { per, rows, spaced } from "./rows";

export const SIDE_BY_SIDE = {
  "side by side, under spanning headers": [
    ["Males", "Females"],
    csv([
      "Life table",
      ["", "Males", "", "Females", ""],
      ["Age", "qx", "lx", "qx", "lx"],
      ...rows((x, k) => [x, MEN.q[k], MEN.l[k], WOMEN.q[k], WOMEN.l[k]]),
      "Source: nobody",
    ]),
  ],
  "side by side, by column and then by sex": [
    ["Male", "Female"],
    csv([
      ["", "qx", "", "lx", ""],
      ["Age", "Male", "Female", "Male", "Female"],
      ...rows((x, k) => [x, MEN.q[k], WOMEN.q[k], MEN.l[k], WOMEN.l[k]]),
    ]),
  ],
  "in words": [
    ["Male", "Female"],
    csv([
      [
        "Exact age",
        "Male death probability",
        "Male number of lives",
        "Male life expectancy",
        "Female death probability",
        "Female number of lives",
      ],
      ...rows((x, k) => [
        x,
        MEN.q[k],
        `"${MEN.l[k].toLocaleString("en")}"`,
        20.5 - k,
        WOMEN.q[k],
        `"${WOMEN.l[k].toLocaleString("en")}"`,
      ]),
    ]),
  ],
  "named only by a title": [
    ["Men", "Women"],
    csv(
      [
        "Probability of dying per 1000",
        ["Age", "Men", "Women"],
        ...rows((x, k) => [x, per(MEN.q[k], 1000), per(WOMEN.q[k], 1000)]),
      ],
      "\t",
    ),
  ],
  "with a row of units and a row of column numbers": [
    ["Males", "Females"],
    csv([
      ["", "Males", "", "Females", ""],
      ["", "qx", "ex", "qx", "ex"],
      ["Age", "rate", "years", "rate", "years"],
      [1, 2, 3, 4, 5],
      ...rows((x, k) => [x, MEN.q[k], 20.5 - k, WOMEN.q[k], 23.5 - k]),
    ]),
  ],
  "French, ages across": [
    ["Hommes", "Femmes"],
    csv(
      [
        "Quotients de mortalité pour 100 000 survivants",
        ["Sexe", ...AGES.map((x) => `${x} ans`)],
        ["Hommes", ...MEN.q.map((q) => per(q, 1e5))],
        ["Femmes", ...WOMEN.q.map((q) => per(q, 1e5))],
      ],
      ";",
    ),
  ],
  "aligned with spaces, under centred headers": [
    ["Males", "Females"],
    [
      "                 Males                      Females",
      "Age       lx        qx    ex       lx        qx    ex",
      ...rows(
        (x, k) =>
          `0${x}` +
          [MEN, WOMEN]
            .map((who) => spaced(who.l[k]).padStart(9) + who.q[k].toFixed(5).padStart(10) + "  12.5")
            .join(""),
      ),
    ].join("\n"),
  ],
};
