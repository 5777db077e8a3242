// The two sexes one after the other: in blocks, in a long list or on two sheets.
import { comma, csv } from "../csv";
import { range } from "../life";
import { MEN, WOMEN } from "../short-tables";
import { workbookParts, zipped } from "../xlsx";
import { both, per, rows, spaced } from "./rows";

export const STACKED = {
  "stacked under their own headers": [
    ["Males", "Females"],
    csv([
      "Life table",
      "Males",
      ["age", "qx"],
      ...rows((x, k) => [x, MEN.q[k]]),
      "",
      "Females",
      ["age", "qx"],
      ...rows((x, k) => [x, WOMEN.q[k]]),
    ]),
  ],
  "interleaved, with row numbers": [
    ["2020, M", "2020, F"],
    csv([
      ["", "Year", "Age", "Sex", "qx"],
      ...rows((x, k) => [
        [2 * k + 1, 2020, x, "M", MEN.q[k]],
        [2 * k + 2, 2020, x, "F", WOMEN.q[k]],
      ]).flat(),
    ]),
  ],
  "German, with labels left blank and flags": [
    ["2020/22, männlich", "2020/22, weiblich"],
    csv(
      [
        "Sterbetafel",
        ["", "", "Sterbewahrscheinlichkeit [q(x)]", ""],
        "2020/22;;;",
        ...both((x, k, who) => [
          k ? "" : who === MEN ? "männlich" : "weiblich",
          `${x} Jahre`,
          comma(who.q[k]),
          k % 2 ? "e" : "p",
        ]),
        ";72 Jahre;-;",
      ],
      ";",
    ),
  ],
  "Italian, per mille settled by l": [
    ["Maschi", "Femmine"],
    csv(
      [
        ["Sesso", "Età", "Sopravviventi", "Probabilità di morte", "Anni vissuti"],
        ...both((x, k, who) => [
          who === MEN ? "Maschi" : "Femmine",
          x,
          spaced(who.l[k]),
          comma(per(who.q[k], 1000)),
          who.l[k] - 500,
        ]),
      ],
      ";",
    ),
  ],
  "Spanish, a long list by indicator": [
    ["Hombres", "Mujeres"],
    csv(
      [
        ["Sexo", "Edad", "Funciones", "Total"],
        ...both((x, k, who) =>
          [
            ["Riesgo de muerte", comma(per(who.q[k], 1000))],
            ["Supervivientes", who.l[k].toLocaleString("de")],
            ["Esperanza de vida", "12,5"],
          ].map((rest) => [who === MEN ? "Hombres" : "Mujeres", `${x} años`, ...rest]),
        ).flat(),
      ],
      ";",
    ),
  ],
  "a long list among codes and constants": [
    ["Males", "Females"],
    csv([
      ["Age group", "Sex", "Element", "UOM_ID", "VECTOR", "VALUE", "DECIMALS"],
      ...both((x, k, who) =>
        [
          [`Survivors (lx)`, who.l[k], 0],
          ["Death probability (qx)", who.q[k], 5],
        ].map(([what, value, places]) => [
          `${x} years`,
          who === MEN ? "Males" : "Females",
          what,
          223,
          `v${value}`,
          value,
          places,
        ]),
      ).flat(),
    ]),
  ],
  "in capitals, where LX is both l and L": [
    ["1990", "1991"],
    [
      "YEAR AGE QX LX DX LX",
      ...both((x, k, who) => [who === MEN ? 1990 : 1991, x, who.q[k], who.l[k], 100, who.l[k] - 500].join(" ")),
    ].join("\n"),
  ],
  "a Strict workbook, a sheet each, folded in two": [
    ["Men", "Women"],
    zipped(
      workbookParts(
        {
          Contents: [["Tables"], [1, "Men"], [2, "Women"]],
          ...Object.fromEntries(
            [
              ["Men", MEN],
              ["Women", WOMEN],
            ].map(([name, { l, q }]) => [
              name,
              [
                ["x", "lx", "qx", "", "x", "lx", "qx"],
                ...range(6, (k) => [60 + k, l[k], q[k], "", 66 + k, l[k + 6], q[k + 6]]),
              ],
            ]),
          ),
        },
        true,
      ),
    ),
  ],
};
