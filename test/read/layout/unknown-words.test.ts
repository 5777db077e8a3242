import { comma, csv } from "../../support/csv";
import { each, he, she, testLayouts, times } from "./publishers";

testLayouts({
  "a language that we have no words of, and no symbols": [
    csv(
      [
        [
          "Életkor",
          "Halálozási valószínűség",
          "Továbbélők száma",
          "Meghaltak száma",
          "Leélt évek",
          "Várható élettartam",
        ],
        ...he.map((r) => [r.x, comma(r.q), r.l, r.d, r.L, comma(r.e)]),
      ],
      ";",
    ),
    "M",
  ],
  "the same as a long list, per mille": [
    csv([
      ["Nem", "Kor", "Mutató", "2022"],
      ...each(he, she, ["Férfi", "Nő"], (r, sex) =>
        [
          ["Továbbélők", r.l],
          ["Valószínűség", times(r.q, 1000)],
          ["Élettartam", r.e],
        ].map((rest) => [sex, `${r.x} éves`, ...rest]),
      ),
    ]),
    "M F",
  ],
  "raw counts before the table's own columns": [
    csv([
      ["věk", "Dx", "Px", "qx", "lx", "dx", "Lx", "Tx", "ex"],
      ...he.map((r) => [r.x, Math.round(0.6 * r.d), Math.round(0.6 * r.L), r.q, r.l, r.d, r.L, r.T, r.e]),
    ]),
    "M",
  ],
});
