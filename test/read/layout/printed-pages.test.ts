import { csv } from "../../support/csv";
import { range } from "../../support/life";
import { book, grouped, he, he5, heAdult, testLayouts } from "./publishers";

testLayouts({
  "weeks and months of the first year above the years": [
    book({
      男: [
        ["令和５年簡易生命表（男）"],
        ["年齢", "死亡率", "生存数", "死亡数", "定常人口", "", "平均余命"],
        ["x", "nqx", "lx", "ndx", "nLx", "Tx", "ex"],
        ...["0週", 1, 2, 3, 4, "2月", 3, 6].map((label, k) => [
          label,
          0.0004,
          100000 - 40 * k,
          40,
          1917,
          he[0].T - 1917 * k,
          he[0].e,
        ]),
        ...he.map((r) => [r.isOpen ? "100～" : r.x ? r.x : "0年", r.q, r.l, r.d, r.L, r.T, r.e]),
      ],
    }),
    "M",
  ],
  "folded in three, on two pages": [
    csv(
      [0, 1].flatMap((page) => [
        page ? "Table 3 (continued)" : "Table 3",
        ["Age", "qx", "Age", "qx", "Age", "qx"],
        ...range(15, (k) =>
          [0, 15, 30].flatMap((down) => ((r) => (r ? [r.x, r.q] : ["", ""]))(heAdult[45 * page + down + k])),
        ),
        "",
      ]),
    ),
    "M",
  ],
  "on two pages, with notes between": [
    csv(
      [0, 40].flatMap((from) => [
        ["Life table for males"],
        ["Age", "lx"],
        ...heAdult.slice(from, from ? undefined : 40).map((r) => [r.x, r.l]),
        ["Notes:"],
        ["N = 1"],
        "",
      ]),
    ),
    "M",
  ],
  "intervals in two columns, and a dash between them": [
    csv([
      ["Age interval", "", "", "Probability of dying", "Number surviving"],
      ["x", "", "x+n", "nqx", "lx"],
      ...he5.map((r) => [r.x, "-", r.isOpen ? "" : r.x + r.n, r.q, r.l]),
    ]),
    "M5",
  ],
  "text from a printed report, with leaders": [
    [
      "Table 2. Life table for males",
      "",
      "Age                 qx        lx      dx      ex",
      ...he.map(
        (r) =>
          `${`${r.isOpen ? "100 and over" : `${r.x}-${r.x + 1}`} `.padEnd(16, ".")}  ${r.q.toFixed(6)}  ${grouped(r.l).padStart(7)}  ${grouped(r.d).padStart(6)}  ${r.e.toFixed(1).padStart(6)}`,
      ),
    ].join("\n"),
    "M",
  ],
});
