import { csv } from "../../support/csv";
import { ADULT, HE, SHE } from "../../support/population";
import { he, he5, she, she5, testLayouts, times } from "./publishers";

testLayouts({
  "a long list with margins of error and vector codes": [
    csv([
      [
        "REF_DATE",
        "GEO",
        "DGUID",
        "Age group",
        "Sex",
        "Element",
        "UOM",
        "UOM_ID",
        "SCALAR_FACTOR",
        "VECTOR",
        "COORDINATE",
        "VALUE",
        "STATUS",
        "DECIMALS",
      ],
      ...["2019/2021", "2020/2022"].flatMap((period) =>
        he.flatMap((_, k) =>
          [he[k], she[k]].flatMap((row, sex) =>
            [
              ["Number of survivors at age x (lx)", row.l, 0],
              ["Death probability between age x and x+1 (qx)", row.q, 5],
              ["Margin of error of the death probability (m.e.(qx))", times(row.q, 0.05), 5],
              ["Life expectancy (in years) at age x (ex)", row.e, 2],
            ].map(([what, value, places], j) => [
              period,
              "Canada",
              "2016A000011124",
              row.isOpen ? "100 years and over" : `${row.x} years`,
              sex ? "Females" : "Males",
              what,
              "Number",
              223,
              "units",
              `v${1000 + 8 * k + 4 * sex + j}`,
              `1.${k + 1}.${sex + 2}.${j + 1}`,
              value,
              "",
              places,
            ]),
          ),
        ),
      ),
    ]),
    "M F M F",
  ],
  "central rates by sex and year, with a total row and an unknown age": [
    csv([
      ["Year", "Sex", "Age", '"Death rate per 100,000"'],
      ...["Male", "Female"].flatMap((sex, k) => [
        [2021, sex, "All ages", 912.4],
        ...[he5, she5][k].map((r) => [2021, sex, r.x ? r.group : "< 1", times(r.m, 1e5)]),
        [2021, sex, "Not stated", "."],
      ]),
    ]),
    "M5 F5",
  ],
  "packed keys with a total sex, and the country after the age": [
    [
      "sex,indicator,age,geo\\time\t2022",
      ...["M", "T"].flatMap((sex) =>
        ADULT.flatMap((x) =>
          [HE, SHE].map(({ q }, k) => `${sex},PROBDEATH,Y${x},${["AT", "BE"][k]}\t${q(x).toFixed(6)} p`),
        ),
      ),
    ].join("\n"),
    "M F M F",
  ],
  "with percentiles, in words and figures, after the age": [
    csv([
      ["age", "percentile", "qx"],
      ...ADULT.flatMap((x) => [
        [x, "median", HE.q(x).toFixed(6)],
        [x, "2.5%", SHE.q(x).toFixed(6)],
      ]),
    ]),
    "M F",
  ],
});
