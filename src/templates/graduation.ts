import { formula, life } from "../sheet/formula";
import { decimals, INDENTED, LEFT, PERCENT } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { extentCells, holds } from "./parts/checks";
import { NOT_NEGATIVE } from "./parts/inputs";
import { plotted } from "./parts/results";
import { template } from "./parts/template";
import { simulatedExperience } from "./samples";

const [SMOOTHING, ORDER, PARAMETERS] = [100_000, 2, 5];
const SAMPLE = simulatedExperience();
const IS_AS_SHIPPED = `AND(Smoothing=${SMOOTHING},DifferenceOrder=${ORDER},${extentCells(0).sampleRows}=${SAMPLE.length})`;

const given = (column: string): string => `FILTER(${column},NOT(ISBLANK(GivenAges)))`;
const IS_WHOLE = "ISNUMBER(GivenAges)*ISNUMBER(GivenDeaths)*ISNUMBER(GivenExposure)*IFERROR(GivenExposure>0,0)";
const IS_EMPTY = "ISBLANK(GivenAges)*ISBLANK(GivenDeaths)*ISBLANK(GivenExposure)";
const logCrude = 'IF(Deaths>0,LN(Deaths/Exposure),"")';

export const graduation = template({
  file: "graduation.xlsx",
  name: "Graduation",
  summary: "A Whittaker–Henderson graduation of deaths and exposure, with its tests.",
  title: "A graduation and its tests",
  guidance: [
    "Paste deaths and exposure on the sheet ‘Experience’. The sheet ‘Rates’ smooths ln m, weighted by the deaths.",
    "The sheet ‘Tests’ judges the result. Blue figures are yours to change.",
  ],
  inputs: [
    {
      name: "Smoothing",
      label: "Smoothing, λ",
      value: SMOOTHING,
      note: "A larger λ is smoother.",
      look: decimals(0),
      bounds: NOT_NEGATIVE,
    },
    {
      name: "DifferenceOrder",
      label: "Order of differences",
      value: ORDER,
      note: "It decides the curve to which a large λ tends.",
      choices: {
        title: "Order",
        meanings: [
          [1, "A large λ tends to a constant rate."],
          [2, "A large λ tends to a straight line in ln m, which is Gompertz's law."],
          [3, "A large λ tends to a parabola in ln m."],
          [4, "A large λ tends to a cubic in ln m."],
        ],
      },
    },
    {
      name: "Parameters",
      label: "Parameters, in effect",
      value: PARAMETERS,
      note: "For chi-squared. Revise it with λ or the data: Tables > Graduate in the pane works it out.",
      bounds: NOT_NEGATIVE,
    },
    {
      name: "ExposureKind",
      label: "Kind of exposure",
      value: "central",
      note: "Initial exposure has half the deaths taken off.",
      choices: {
        title: "Exposure",
        meanings: [
          ["central", "The years lived at each age. Deaths divided by it give m."],
          ["initial", "The same, with each death exposed to the end of its year of age. Deaths divided by it give q."],
        ],
      },
    },
  ],
  data: [
    {
      sheet: "Experience",
      name: "ExperienceData",
      instruction: "Clear the sample and paste any number of ages, evenly spaced and rising. Type 0 where nobody died.",
      source: "simulated, for a pension scheme with the mortality of UK males",
      columns: [
        { header: "age", name: "GivenAges" },
        { header: "deaths", name: "GivenDeaths" },
        { header: "exposure", name: "GivenExposure", look: decimals(1) },
      ],
      sample: SAMPLE,
      valued: `SUM(${IS_WHOLE})`,
      cure: "Each row of the sheet ‘Experience’ needs three numbers, and some exposure. Text, such as 40-44, will not do.",
      detail: `" See row "&INDEX(ROW(GivenAges),MATCH(0,${IS_WHOLE}+${IS_EMPTY},0))&"."`,
    },
  ],
  results: [
    {
      sheet: "Rates",
      title: "Crude and graduated rates",
      note: "m is the central rate, and q is 1 − exp(−m). z is (deaths − expected)/√expected.",
      columns: [
        { header: "age", formula: given("GivenAges"), name: "Ages", width: 8 },
        { header: "deaths", formula: given("GivenDeaths"), name: "Deaths", look: decimals(0) },
        {
          header: "central exposure",
          formula: `${given("GivenExposure")}-IF(ExposureKind="initial",0.5,0)*Deaths`,
          name: "Exposure",
          look: decimals(1),
          width: 16,
        },
        { header: "crude m", formula: "Deaths/Exposure", look: decimals(6) },
        {
          header: "graduated m",
          formula: `EXP(${life("WHITTAKER", logCrude, "Deaths", "Smoothing", "DifferenceOrder")})`,
          name: "Graduated",
          look: decimals(6),
        },
        { header: "graduated q", formula: "1-1/EXP(Graduated)", look: decimals(6) },
        { header: "expected", formula: "Exposure*Graduated", name: "Expected", look: decimals(1) },
        { header: "z", formula: "(Deaths-Expected)/SQRT(Expected)", look: decimals(2) },
      ],
    },
    {
      sheet: "Tests",
      title: "Seven tests of the graduation",
      note: "Each is at the 5% level. Smoothness is not a matter of chance, so it has no p.",
      columns: [
        { formula: life("GRADUATION_TESTS", "Deaths", "Exposure", "Graduated", "Parameters"), look: LEFT, width: 24 },
        { name: "Statistics", look: decimals(3) },
        { name: "Probabilities", look: decimals(3) },
        { name: "Verdicts", look: INDENTED, width: 76 },
      ],
    },
  ],
  checks: [
    holds(
      "There are more ages than parameters",
      "ROWS(Ages)>Parameters",
      "Chi-squared needs more ages than parameters. Lower “Parameters, in effect”, or give more ages.",
    ),
    holds(
      "The ages rise in even steps",
      "AND(INDEX(Ages,2)>INDEX(Ages,1),MAX(ABS(Ages-INDEX(Ages,1)-(INDEX(Ages,2)-INDEX(Ages,1))*(ROW(Ages)-MIN(ROW(Ages)))))<0.001)",
      "On the sheet ‘Experience’, the ages must rise in even steps. Sort them, and add any that is missing.",
    ),
    holds(
      "No deaths are negative",
      "MIN(Deaths)>=0",
      "On the sheet ‘Experience’, some deaths are negative. Correct them.",
    ),
    holds(
      "The deaths are fewer than the years of exposure",
      "SUM(Deaths)<SUM(GivenExposure)",
      "The sheet ‘Experience’ has more deaths than years of exposure. See whether its columns are swapped.",
    ),
    // Smoothing ln m by the deaths gives no weight to an age with none, and too much to one with many by chance.
    holds(
      "Expected deaths are within 5% of actual",
      "IFERROR(ABS(SUM(Deaths)/SUM(Expected)-1)<0.05,TRUE)",
      "Expected deaths are over 5% from actual. With few deaths this method overstates the rates: group the ages, or add more years of data.",
    ),
  ],
  cautions: [
    holds(
      "Every age has a death",
      "MIN(Deaths)>0",
      "An age with no deaths has no weight, so the rates near it are too high. Group such ages with their neighbours.",
    ),
    holds(
      "The count of parameters has been revised",
      `OR(Parameters<>${PARAMETERS},${IS_AS_SHIPPED})`,
      "“Parameters, in effect” is still the sample's. Chi-squared's p is right only if that suits this graduation.",
    ),
  ],
  headline: {
    header: ["Results", "value"],
    rows: [
      ["Actual deaths", formula("SUM(Deaths)")],
      ["Expected deaths", formula("SUM(Expected)")],
      ["Actual as a share of expected", formula("SUM(Deaths)/SUM(Expected)")],
      ["Chi-squared", formula("INDEX(Statistics,1)")],
      ["Its p", formula("INDEX(Probabilities,1)")],
      ["Tests passed, of 7", formula('SUM(--(LEFT(Verdicts,4)="Pass"))')],
    ],
    looks: [paint("B1:B2", decimals(1)), paint("B3", PERCENT), paint("B4:B5", decimals(3))],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "Crude and graduated rates",
      x: { title: "Age" },
      y: { title: "Central rate, m", format: "General", log: true },
      series: [
        { name: "graduated m", x: plotted("Rates", 0), y: plotted("Rates", 4) },
        { name: "crude m", x: plotted("Rates", 0), y: plotted("Rates", 3), dots: true },
      ],
    },
    {
      kind: "scatter",
      title: "Standardised deviations",
      x: { title: "Age" },
      y: { title: "z", format: "0.0" },
      series: [{ name: "z", x: plotted("Rates", 0), y: plotted("Rates", 7), dots: true }],
    },
  ],
});
