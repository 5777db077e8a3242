import { comma, csv } from "../../support/csv";
import { ADULT, HE, SHE } from "../../support/population";
import { book, grouped, he, he5, heAdult, pairs, she, she5, sheAdult, testLayouts, times } from "./publishers";

testLayouts({
  "each sex with its own ages, x and y, per mille": [
    csv(
      [
        ["x", "1000 qx", "", "y", "1000 qy"],
        ...pairs(heAdult, sheAdult, (a, b) => [a.x, comma(times(a.q, 1000)), "", b.x, comma(times(b.q, 1000))]),
      ],
      ";",
    ),
    "M F",
  ],
  "two tables of l under their own names": [
    csv(
      [["Age", "TH 00-02", "TF 00-02"], ...pairs(he, she, (a, b) => [a.x, grouped(a.l, "fr"), grouped(b.l, "fr")])],
      ";",
    ),
    "M F",
  ],
  "settings above the table, each value in the third column, and a flag beside each figure": [
    csv([
      ["Demographic indicator", "", "Probability of dying (qx)"],
      ["Time", "", 2022],
      "",
      ["Age", "Males", "", "Females", ""],
      ...ADULT.map((x) => [x, HE.q(x).toFixed(6), "p", SHE.q(x).toFixed(6), "p"]),
    ]),
    "M F",
  ],
  "ages across in groups, a measure a row": [
    csv([
      ["Country", "Sex", "Indicator", ...he5.map((r) => r.group)],
      ...[
        ["Male", he5],
        ["Female", she5],
      ].flatMap(([sex, rows]) =>
        [
          ["nqx", "q"],
          ["lx", "l"],
          ["ex", "e"],
        ].map(([name, key]) => ["Ruritania", sex, name, ...rows.map((r) => r[key])]),
      ),
    ]),
    "M5 F5",
  ],
  "a sheet for each measure": [
    book(
      Object.fromEntries(
        [
          ["qx", "q"],
          ["ex", "e"],
        ].map(([name, key]) => [
          name,
          [
            [`Period ${name === "qx" ? "mortality rates (qx) per 100,000" : "expectation of life"}`],
            ["Attained age", 2020, 2021],
            ...pairs(he, she, (a, b) => [a.x, ...[a, b].map((r) => (key === "q" ? times(r.q, 1e5) : r.e))]),
          ],
        ]),
      ),
    ),
    "M F",
  ],
  "the oldest age first, with percentages": [
    csv([
      ["Age", "Male", "Female"],
      ...pairs(heAdult, sheAdult, (a, b) => [a.x, `${times(a.q, 100)}%`, `${times(b.q, 100)}%`]).reverse(),
    ]),
    "M F",
  ],
});
