import { csv } from "../../support/csv";
import { range } from "../../support/life";
import { book, he, heAdult, pairs, she, sheAdult, testLayouts, times } from "./publishers";

testLayouts({
  "a row of units under repeated symbols": [
    book({
      Contents: [["Life Tables, 2020–2022"], ["Contents"], [1, "Australia"], [2, "Victoria"]],
      "Table 1": [
        ["Bureau of Statistics"],
        ["Released at 11.30am 8 November 2023"],
        ["Table 1.9 Life Tables, 2020–2022"],
        ["", "Males", "", "", "", "Females"],
        ["Age", "lx", "qx", "Lx", "ex", "lx", "qx", "Lx", "ex"],
        ["", "no.", "rate", "no.", "years", "no.", "rate", "no.", "years"],
        ...pairs(he, she, (a, b) => [a.x, a.l, a.q, a.L, a.e, b.l, b.q, b.L, b.e]),
        ["lx - number of persons surviving to exact age x"],
        ["© Commonwealth 2023"],
      ],
    }),
    "M F",
  ],
  "rates and their scale side by side, with no symbols": [
    csv([
      "1994 Group Annuity Reserving Table",
      ["", "Male", "", "Female", ""],
      ["Age", "q1994", "AA", "q1994", "AA"],
      ...pairs(heAdult, sheAdult, (a, b) => [a.x, a.q, a.x < 90 ? 0.015 : 0.002, b.q, a.x < 80 ? 0.01 : 0]),
    ]),
    "M F",
  ],
  "base rates, loaded rates and trends, in German": [
    csv([
      "Tafel R,,,,,,",
      ",Basistafel 2. Ordnung,,Basistafel 1. Ordnung,,Trend,",
      "Alter,Männer,Frauen,Männer,Frauen,Männer,Frauen",
      ...pairs(he, she, (a, b) => [
        a.x,
        a.q,
        b.q,
        a.isOpen ? 1 : times(a.q, 0.85),
        b.isOpen ? 1 : times(b.q, 0.85),
        (0.03 - a.x / 5000).toFixed(5),
        (0.033 - a.x / 5000).toFixed(5),
      ]),
    ]),
    "M ? F ?",
  ],
  "the mean age at death among the columns": [
    book({
      "2022": [
        ["Sterftetafels 2022, België"],
        ["", "Mannen", "", "", "", "", "Vrouwen"],
        [
          "Exacte leeftijd (X)",
          ...range(2, () => [
            "Gemiddelde waargenomen bevolking (px)",
            "Waargenomen sterfgevallen (dx)",
            "Sterfterisico (Qx)",
            "Overlevenden (Lx)",
            "Levensverwachting (Ex)",
          ]).flat(),
        ],
        ...pairs(he, she, (a, b) => [
          a.isOpen ? "100+" : a.x,
          ...[a, b].flatMap((r) => [
            Math.round(r.L * (0.6 + 0.1 * Math.sin(r.x))),
            Math.round(r.d * (0.6 + 0.1 * Math.sin(r.x))),
            r.q,
            10 * r.l,
            r.e,
          ]),
        ]),
      ],
    }),
    "M F",
  ],
  "sexes and measures across, years down the side": [
    csv(
      [
        ["", "", "Males", "Males", "Females", "Females"],
        [
          "",
          "",
          "Survivors at age x",
          "Probability of death at age x (per 1 000)",
          "Survivors at age x",
          "Probability of death at age x (per 1 000)",
        ],
        ...pairs(he, she, (a, b, k) => [k ? "" : 2023, `${a.x} years`, a.l, times(a.q, 1000), b.l, times(b.q, 1000)]),
      ],
      ";",
    ),
    "M F",
  ],
  "employees, annuitants and the disabled, each for its own ages": [
    book({
      Rates: [
        ["RP Rates - Total Dataset"],
        ["", "Males", "", "", "", "Females"],
        [
          "Age",
          "Employee",
          "Healthy Annuitant",
          "Disabled Retiree",
          "Age",
          "Employee",
          "Healthy Annuitant",
          "Disabled Retiree",
        ],
        ...pairs(heAdult, sheAdult, (a, b) =>
          [a, b].flatMap((r) => [
            r.x,
            r.x <= 80 ? times(r.q, 0.6) : "",
            r.x >= 50 ? r.q : "",
            times(Math.min(0.5, 0.007 + 1.2 * r.q), 1),
          ]),
        ),
      ],
    }),
    "? M ? ? F ?",
  ],
});
