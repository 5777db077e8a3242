import { formula, life, quoted } from "../sheet/formula";
import { DATED, decimals, INDENTED, LEFT, LOOKS, PERCENT } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds } from "./parts/checks";
import type { Data } from "./parts/data";
import { interest } from "./parts/inputs";
import { plotted, type Results } from "./parts/results";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { ukRates } from "./samples";
import { CURVE, DEFAULTS, SCALE, simulatedMembers, VALUATION_DATE } from "./scheme-samples";

const SEXES = ["Male", "Female"];

/** Room for a scale from 1950 to 2150, and for a newborn's rates. */
const MOST_YEARS = 208;

const ofScheme = (name: string): string =>
  life(
    name,
    "MemberData",
    "ValuationDate",
    'IF(DiscountOn="curve",YieldCurve,Interest)',
    "MaleRates",
    "FemaleRates",
    "MemberDefaults",
  );

const measure = (name: string): string => `INDEX(Measured,MATCH(${quoted(name)},Measures,0))`;

const [LIABILITY, NOT_USED] = ["value", "columns not used"].map(measure);

const rowsWithValue = (name: string): string => `COUNTA(INDEX(${name},0,2))-1`;

const isImproved = (sex: string): string => `ISNUMBER(INDEX(${sex}Rates,1,2))`;

function mortalityData(sex: string, k: number): Data {
  const table = tableData(ukRates(k ? "F" : "M", 16), `${sex} table`, `${sex}Table`, k);
  const improves = holds(
    `${sex} table: it can be improved`,
    isImproved(sex),
    `‘${sex} table’ cannot be improved. Select the error on ‘${sex} rates’ to see why. The fault may be in ‘${sex} scale’.`,
  );
  return { ...table, checks: [...(table.checks ?? []), improves] };
}

const scaleData = (sex: string): Data => ({
  sheet: `${sex} scale`,
  name: `${sex}Scale`,
  instruction: "Clear the sample and paste yearly rates of improvement: by age, or with ages down and years across.",
  source: "invented rates",
  columns: [{ header: "age" }, { header: "improvement", look: PERCENT }],
  isByHeader: true,
  widest: MOST_YEARS,
  sample: SCALE,
  unused: 'ImproveBy<>"scales"',
  valued: `IF(${isImproved(sex)},${rowsWithValue(`${sex}Scale`)},0)`,
  cure: `A row of the sheet ‘${sex} scale’ has no rate. Give it one, or clear the row.`,
});

const ratesResults = (sex: string): Results => ({
  sheet: `${sex} rates`,
  title: `${sex} mortality, improved to each year`,
  note: "A life takes q at its age in the first year, then at the next age in the next year, and so on down a diagonal.",
  columns: [
    {
      formula: life(
        "IMPROVE",
        `${sex}Table`,
        `IF(ImproveBy="scales",${sex}Scale,Improvement)`,
        "BaseYear",
        "YEAR(ValuationDate)",
        quoted("generational"),
      ),
      width: 20,
    },
  ],
  further: { caption: "q in the year", look: decimals(6), columns: MOST_YEARS, name: `${sex}Rates` },
});

const CURVE_IS_READ = `ISNUMBER(SUM(${life("DISCOUNT", "YieldCurve", 1)}))`;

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
    "Paste your members on the sheet ‘Members’, and their tables on ‘Male table’ and ‘Female table’. ‘Defaults’ fills any gaps.",
    "It values pensions already earned, with no salaries, lump sums or expenses. Blue figures are yours to change.",
  ],
  inputs: [
    {
      name: "ValuationDate",
      label: "Valuation date",
      value: VALUATION_DATE,
      note: "Each life's present year of age takes the rates of this date's year.",
      look: DATED,
      bounds: { tests: [">10000", "<100000"], words: "a date" },
    },
    {
      name: "DiscountOn",
      label: "Discount on",
      value: "curve",
      note: "The curve on the sheet ‘Curve’, or the one rate below.",
      choices: {
        title: "Discount on",
        meanings: [
          ["curve", "The spot rates, forward rates, discount factors or segment rates on the sheet ‘Curve’."],
          ["rate", "One rate of interest for every payment."],
        ],
      },
    },
    { ...interest(0.045), note: "The effective yearly rate, if there is no curve." },
    {
      name: "ImproveBy",
      label: "Improve mortality by",
      value: "rate",
      note: "The one rate below, or the scales on ‘Male scale’ and ‘Female scale’.",
      choices: {
        title: "Improve by",
        meanings: [
          ["rate", "Every q falls by the same share each year. A rate of 0 leaves the tables as they are."],
          ["scales", "Each sex has its own rates, by age or by age and year."],
        ],
      },
    },
    {
      name: "Improvement",
      label: "Improvement",
      value: 0.0125,
      note: "The yearly fall in every q, if there are no scales.",
      look: PERCENT,
      bounds: { tests: [">=-0.2", "<=0.2"], words: "a rate of at most 20%" },
    },
    {
      name: "BaseYear",
      label: "Year of the tables",
      value: 2023,
      note: "Improvement runs from this year. Change it with the tables.",
      bounds: { tests: [">=1900", "<=2100"], words: "a calendar year" },
    },
  ],
  data: [
    {
      sheet: "Members",
      name: "MemberData",
      instruction:
        "Clear the sample and paste any number of members, under your own headers and in any order. Leave out any totals.",
      source: "simulated members. They are not real people",
      columns: [
        { header: "member", name: "MemberNumbers" },
        { header: "sex" },
        ...[
          { header: "date of birth", look: DATED },
          { header: "status" },
          { header: "pension", look: decimals(2) },
          { header: "increase", look: PERCENT },
          { header: "revaluation", look: PERCENT },
        ].map((column) => ({ ...column, isOptional: true })),
      ],
      isByHeader: true,
      sample: simulatedMembers(),
      valued: "COUNT(MemberValues)",
      cure: "Some rows of ‘Members’ are not valued, so no total is shown. See the remarks on ‘Values’.",
      detail: `IF(COUNT(MemberValues)=0," Look at the headers, and at ‘Defaults’."," The first is in row "&INDEX(MemberRows,MATCH(1,(Remarks<>"")*1,0))&".")`,
    },
    {
      sheet: "Defaults",
      name: "MemberDefaults",
      instruction:
        "A value for each column that ‘Members’ lacks. To say which of its columns is meant, give the header in [ ].",
      source: "invented assumptions",
      columns: [{ header: "name" }, { header: "value" }],
      isEdited: true,
      sample: DEFAULTS,
      valued: rowsWithValue("MemberDefaults"),
      cure: "A row of the sheet ‘Defaults’ has no value. Give it one, or clear the row.",
    },
    ...SEXES.map(mortalityData),
    ...SEXES.map(scaleData),
    {
      sheet: "Curve",
      name: "YieldCurve",
      instruction:
        "Clear the sample and paste any number of terms in years, beside spot, forward, discount or segment.",
      source: "invented rates",
      columns: [{ header: "term" }, { header: "spot", look: PERCENT }],
      isByHeader: true,
      sample: CURVE,
      unused: 'DiscountOn<>"curve"',
      valued: `IF(${CURVE_IS_READ},${rowsWithValue("YieldCurve")},0)`,
      cure: "A row of the sheet ‘Curve’ has no rate. Give it one, or clear the row.",
      checks: [
        holds(
          "Curve: it reads as a curve",
          CURVE_IS_READ,
          "The sheet ‘Curve’ cannot be read. Select the error on ‘Summary’ to see why.",
        ),
      ],
    },
  ],
  results: [
    {
      sheet: "Values",
      title: "The value of each member's benefits",
      note: "The row is the member's own, on the sheet ‘Members’. Any spouse's pension is included.",
      columns: [
        { header: "row", formula: "ROW(MemberNumbers)", name: "MemberRows", width: 8 },
        { formula: 'IF(ISBLANK(INDEX(MemberData,0,1)),"",INDEX(MemberData,0,1))', width: 16 },
        { formula: ofScheme("BOOK"), name: "MemberValues", look: decimals(2), width: 16 },
        {
          header: "remark",
          formula: `IF(ISERROR(MemberValues),"Select the error to see why.",IF(ISNUMBER(MemberValues)+ISBLANK(MemberNumbers),"",IF(COUNT(MemberValues),"Totals or a note? Delete the row.","Select the error at the top to see why.")))`,
          name: "Remarks",
          look: INDENTED,
          width: 36,
        },
      ],
    },
    {
      sheet: "Cash flows",
      title: "The expected payments in each year",
      note: "Years run from the valuation date. The last column is the value now of that year's payments, less any premiums.",
      columns: [
        { formula: ofScheme("CASH_FLOWS"), width: 8 },
        ...[undefined, undefined, undefined, "YearValues"].map((name) => ({ name, look: decimals(0), width: 15 })),
      ],
    },
    {
      sheet: "Summary",
      title: "The scheme as a whole",
      note: "The sheet ‘Pension scheme’ takes its figures from here. If there is an error, select it to see why.",
      columns: [
        { formula: ofScheme("BOOK_SUMMARY"), name: "Measures", look: LEFT, width: 20 },
        { name: "Measured", look: decimals(0), width: 16 },
      ],
      looks: [paint("B4", decimals(2)), paint("B5", PERCENT), paint("B9", LEFT)],
    },
    {
      sheet: "Lifetimes",
      isAside: true,
      title: "The years still to live, with future improvement",
      note: "For a life of each age on the valuation date. Compare them with those of the last valuation.",
      columns: [
        { header: "age", formula: "SEQUENCE(8,1,55,5)", name: "AgesNow", width: 8 },
        ...SEXES.map((sex) => ({
          header: `${sex.toLowerCase()}s`,
          formula: life("EXPECTANCY", `${sex}Rates`, "AgesNow"),
          look: decimals(1),
        })),
      ],
    },
    ...SEXES.map(ratesResults),
  ],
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
