// Layouts in the manner of publishers whose files the reader was not built on. The figures are invented.
import { range } from "../support/life";
import { ABRIDGED, ADULT, HE, SHE, YEARLY } from "../support/population";
import { workbookParts, zipped } from "../support/xlsx";
import { comma, csv } from "./fixtures";

const times = (value, per) => Number((value * per).toPrecision(12));
const grouped = (value, locale = "en") => value.toLocaleString(locale);
const book = (sheets) => zipped(workbookParts(sheets));

const [he, she] = [HE.rows(YEARLY, true), SHE.rows(YEARLY, true)];
const [he5, she5] = [HE.rows(ABRIDGED, true), SHE.rows(ABRIDGED, true)];
const [heAdult, sheAdult] = [HE.rows(ADULT), SHE.rows(ADULT)];
const pairs = (men, women, make) => men.map((row, k) => make(row, women[k], k));
const each = (men, women, labels, make) =>
  [men, women].flatMap((rows, k) => rows.flatMap((row) => make(row, labels[k])));

/** Each is [content, the life tables in it]. A table is M or F; with a 5 it is abridged; `?` is some other table. */
export const LAYOUTS = {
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
  "ages, their spans and their starts, among many codes": [
    csv([
      [
        "SortOrder",
        "LocID",
        "Notes",
        "ISO3_code",
        "Location",
        "VarID",
        "Variant",
        "Time",
        "MidPeriod",
        "SexID",
        "Sex",
        "AgeGrp",
        "AgeGrpStart",
        "AgeGrpSpan",
        "mx",
        "qx",
        "px",
        "lx",
        "dx",
        "Lx",
        "Sx",
        "Tx",
        "ex",
        "ax",
      ],
      ...each(
        he5,
        she5,
        [
          [1, "Male"],
          [2, "Female"],
        ],
        (r, sex) => [
          [
            7,
            4,
            "",
            "AFG",
            "Ruritania",
            2,
            "Medium",
            2020,
            2020.5,
            ...sex,
            r.group,
            r.x,
            r.isOpen ? -1 : r.n,
            r.m,
            r.q,
            r.p,
            r.l,
            r.d,
            r.L,
            0.99,
            r.T,
            r.e,
            2.5,
          ],
        ],
      ),
    ]),
    "M5 F5",
  ],
  "sexes coded 1 and 2, beside two years and a type": [
    csv([
      [
        "Country",
        "Region",
        "Residence",
        "Ref-ID",
        "Version",
        "Year1",
        "Year2",
        "TypeLT",
        "Sex",
        "Age",
        "AgeInt",
        "m(x)",
        "q(x)",
        "l(x)",
        "d(x)",
        "L(x)",
        "T(x)",
        "e(x)",
        "e(x)Orig",
      ],
      ...each(he5, she5, [1, 2], (r, sex) => [
        [
          "RUR",
          0,
          0,
          "1021.01",
          1,
          2010,
          2012,
          4,
          sex,
          r.x,
          r.isOpen ? 99 : r.n,
          r.m,
          r.q,
          r.l,
          r.d,
          r.L,
          r.T,
          r.e,
          r.e,
        ],
      ]),
    ]),
    "M5 F5",
  ],
  "a web page served as .xls": [
    `<html><body><table><tr><td rowspan="2">Exact age</td><td colspan="3">Male</td><td colspan="3">Female</td></tr><tr>${"<td>Death probability<sup>a</sup></td><td>Number of lives<sup>b</sup></td><td>Life expectancy</td>".repeat(2)}</tr>${pairs(he, she, (a, b) => `<tr>${[a.x, a.q, grouped(a.l), a.e, b.q, grouped(b.l), b.e].map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table></body></html>`,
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
  "from R, with row names and quotes": [
    csv([['""', '"x"', '"lx"', '"px"', '"ex"'], ...heAdult.map((r, k) => [`"${k + 1}"`, r.x, r.l, r.p, r.e])]),
    "M",
  ],
  "from pandas, with an index and exponents": [
    csv([
      ["", "leeftijd", "man", "vrouw"],
      ...pairs(heAdult, sheAdult, (a, b, k) => [k, a.x, a.q.toExponential(), b.q.toExponential()]),
    ]),
    "M F",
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
  "raw counts before the table's own columns": [
    csv([
      ["věk", "Dx", "Px", "qx", "lx", "dx", "Lx", "Tx", "ex"],
      ...he.map((r) => [r.x, Math.round(0.6 * r.d), Math.round(0.6 * r.L), r.q, r.l, r.d, r.L, r.T, r.e]),
    ]),
    "M",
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
  "a table in Markdown": [
    [
      "| Age | qx male | qx female |",
      "|---|---:|---:|",
      ...pairs(heAdult, sheAdult, (a, b) => `| ${a.x} | ${a.q} | ${b.q} |`),
    ].join("\n"),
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
};

/** The same rates as a select table whose first two years are 50% and 75% of the ultimate. */
const ultimate = (x) => times(HE.q(x), 1);
export const SELECT_LAYOUTS = {
  "by issue age, per 1,000, with the attained age at the end": csv([
    "Valuation Basic Table, male. Rates per 1,000",
    ["", "Duration"],
    ["Iss. Age", 1, 2, "Ult.", "Att. Age"],
    ...ADULT.map((x) => [
      x,
      ...[0.5 * ultimate(x), 0.75 * ultimate(x + 1), ultimate(x + 2)].map((q) => times(q, 1000)),
      x + 2,
    ]),
  ]),
  "with the durations under one header": csv([
    ["Age x", "Duration", "", ""],
    ["", 0, 1, "2+"],
    ...ADULT.map((x) => [x, 0.5 * ultimate(x), x > 20 ? 0.75 * ultimate(x) : "", ultimate(x)]),
  ]),
  "in l, with the later age beside it": csv([
    ["x", "l[x]", "l[x]+1", "lx+2", "x+2"],
    ...ADULT.map((x) => {
      const second = HE.l(x + 2) / (1 - 0.75 * ultimate(x + 1));
      return [x, second / (1 - 0.5 * ultimate(x)), second, HE.l(x + 2), x + 2];
    }),
  ]),
};
