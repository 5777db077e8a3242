import { csv } from "../../support/csv";
import { grouped, he, heAdult, pairs, she, sheAdult, testLayouts } from "./publishers";

testLayouts({
  "a web page served as .xls": [
    `<html><body><table><tr><td rowspan="2">Exact age</td><td colspan="3">Male</td><td colspan="3">Female</td></tr><tr>${"<td>Death probability<sup>a</sup></td><td>Number of lives<sup>b</sup></td><td>Life expectancy</td>".repeat(2)}</tr>${pairs(he, she, (a, b) => `<tr>${[a.x, a.q, grouped(a.l), a.e, b.q, grouped(b.l), b.e].map((cell) => `<td>${cell}</td>`).join("")}</tr>`).join("")}</table></body></html>`,
    "M F",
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
  "a table in Markdown": [
    [
      "| Age | qx male | qx female |",
      "|---|---:|---:|",
      ...pairs(heAdult, sheAdult, (a, b) => `| ${a.x} | ${a.q} | ${b.q} |`),
    ].join("\n"),
    "M F",
  ],
});
