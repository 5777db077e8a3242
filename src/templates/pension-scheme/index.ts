import { formula, quoted } from "../../sheet/formula";
import { decimals, LEFT, LOOKS, PERCENT } from "../../sheet/looks";
import { paint } from "../../sheet/plan";
import { holds } from "../parts/checks";
import { plotted } from "../parts/results";
import { template } from "../parts/template";
import { DATA } from "./data";
import { INPUTS } from "./inputs";
import { RESULTS } from "./results";

const measure = (name: string): string => `INDEX(Measured,MATCH(${quoted(name)},Measures,0))`;

const [LIABILITY, NOT_USED] = ["value", "columns not used"].map(measure);

const SENSITIVITIES = [
  ["With interest 1% higher", "interest +1%"],
  ["With interest 1% lower", "interest -1%"],
  ["With mortality 10% lighter", "mortality -10%"],
];

/** The chart has room for a member of 20 and a younger spouse. */
const YEARS_DRAWN = 120;

export const pensionScheme = template({
  file: "pension-scheme.xlsx",
  name: "Pension scheme",
  summary: "A scheme's liability, cash flows and sensitivities, from a list of members of any length.",
  title: "A pension scheme's liability",
  guidance: [
    "Paste your members on the sheet ‘Members’, and their tables on ‘Male table’ and ‘Female table’. ‘Defaults’ is for any columns missing.",
    "It values pensions already earned, with no salaries, lump sums or expenses. Blue figures are yours to change.",
  ],
  inputs: INPUTS,
  data: DATA,
  results: RESULTS,
  checks: [
    holds(
      "The members and the years each add up to the liability",
      `ABS(SUM(MemberValues)-${LIABILITY})+ABS(SUM(YearValues)-${LIABILITY})<=0.000001*ABS(${LIABILITY})`,
      "The sheets ‘Values’, ‘Cash flows’ and ‘Summary’ do not agree. If they are not still calculating, select any error to see why.",
    ),
  ],
  cautions: [
    holds(
      "Members: none is worth 0",
      "COUNTIF(MemberValues,0)=0",
      "Some members are worth 0, as they are if their pension is blank. Look at ‘Values’.",
      '" The first is in row "&INDEX(MemberRows,MATCH(0,MemberValues,0))&"."',
    ),
    holds(
      "Members: every column but the first is used",
      `OR(${NOT_USED}="",${NOT_USED}=TRIM(INDEX(MemberData,1,1)))`,
      "See that no column of ‘Members’ that is passed over should change the value. If one should, name it on ‘Defaults’.",
    ),
  ],
  headline: {
    header: ["Results", "value", "change"],
    rows: [
      ["Liability", formula(LIABILITY), ""],
      ...SENSITIVITIES.map(([label, name]) => [
        label,
        formula(measure(name)),
        formula(`${measure(name)}/${LIABILITY}-1`),
      ]),
      ["Duration, in years", formula(measure("duration")), ""],
      ["The one rate that gives the same liability", formula(measure("equivalent rate")), ""],
      ["Columns not used", formula(`IF(${NOT_USED}="","none",${NOT_USED})`), ""],
    ],
    looks: [
      paint("A1:C1", LOOKS.total),
      paint("B1:B4", decimals(0)),
      paint("C2:C4", { format: "0.0%" }),
      paint("B5", decimals(1)),
      paint("B6", PERCENT),
      paint("B7", LEFT),
    ],
    widths: [38, 16, 12],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "Expected payments",
      x: { title: "Year" },
      y: { title: "Amount", format: "#,##0" },
      series: ["benefits", "spouses"].map((name, k) => ({
        name,
        x: plotted("Cash flows", 0, YEARS_DRAWN),
        y: plotted("Cash flows", k + 1, YEARS_DRAWN),
      })),
    },
  ],
});
