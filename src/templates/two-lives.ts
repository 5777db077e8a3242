import { formula, life, quoted } from "../sheet/formula";
import { decimals, LEFT, PERCENT } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { type Check, holds } from "./parts/checks";
import { FREQUENCIES, interest } from "./parts/inputs";
import { plotted } from "./parts/results";
import { agesInWords, tableData } from "./parts/table";
import { template } from "./parts/template";
import { ukRates } from "./samples";

/** The chances of survival are shown until the younger life would be this old. */
const LAST_AGE = 110;

const couple = (name: string, status: string, ...rest: (string | undefined)[]): string =>
  life(name, "FirstTable", "FirstAge", "SecondTable", "SecondAge", "Interest", quoted(status), undefined, ...rest);

const annuity = (status: string, fraction?: string): string =>
  couple("JOINT_ANNUITY", status, "Timing", 'IF(Timing="continuous",1,PaymentsAYear)', undefined, fraction);

const onFirstTable = (x: string, y: string): string =>
  life("JOINT_ANNUITY", "FirstTable", x, "FirstTable", y, "Interest");

const ageSuits = (which: string, k: number): Check =>
  holds(
    `${which} life: its table has its age`,
    `ISNUMBER(${life("SURVIVAL", `${which}Table`, `${which}Age`, 0)})`,
    `Change “Age of the ${which.toLowerCase()} life” to one at which its table has survivors.`,
    agesInWords(k),
  );

const makeham = (k: number): string => `INDEX(${life("FIT_LAW", "FirstTable", quoted("makeham"), "FitFrom")},1,${k})`;

const HEADLINE = [
  ["1 a year while both live", annuity("joint")],
  ["1 a year while either lives", annuity("last")],
  ["1 a year to the second, after the first dies", annuity("reversionary")],
  ["1 a year to the first, then a share to the second", annuity("survivor", "SurvivorsShare")],
  ["1 on the earlier death", couple("JOINT_ASSURANCE", "joint")],
  ["1 on the later death", couple("JOINT_ASSURANCE", "last")],
  ["1 if the first dies before the second", couple("JOINT_ASSURANCE", "x-first")],
];

export const twoLives = template({
  file: "two-lives.xlsx",
  name: "Two lives",
  summary: "Annuities and assurances on two lives, and uniform seniority.",
  title: "Annuities and assurances on two lives",
  guidance: [
    "Paste each life's table on the sheets ‘First life’ and ‘Second life’. The lives are taken to be independent.",
    "Assurances are paid at the end of the year of death. Blue figures are yours to change.",
  ],
  inputs: [
    { name: "FirstAge", label: "Age of the first life", value: 65, note: "Ages may be fractional." },
    { name: "SecondAge", label: "Age of the second life", value: 62, note: "" },
    interest(0.04),
    {
      name: "Timing",
      label: "Timing of the annuities",
      value: "due",
      note: "In advance, in arrears or continuously.",
      choices: {
        title: "Timing",
        meanings: [
          ["due", "Each payment is made at the start of its period."],
          ["arrears", "Each payment is made at the end of its period."],
          ["continuous", "Payment is continuous, whatever the payments a year."],
        ],
      },
    },
    {
      name: "PaymentsAYear",
      label: "Payments a year",
      value: 12,
      note: "They add up to 1 a year.",
      choices: { title: "Payments a year", meanings: FREQUENCIES },
    },
    {
      name: "SurvivorsShare",
      label: "Share to the second life",
      value: 0.5,
      note: "What goes on after the first dies.",
      look: PERCENT,
      bounds: { tests: [">=0", "<=1"], words: "a share from 0 to 100%" },
    },
    {
      name: "FitFrom",
      label: "Fit Makeham's law from age",
      value: 50,
      note: "For the sheets ‘Equal age’ and ‘Seniority’ alone.",
    },
  ],
  data: [
    tableData(ukRates("M", 20), "First life", "FirstTable"),
    tableData(ukRates("F", 20), "Second life", "SecondTable", 1),
  ],
  results: [
    {
      sheet: "Survival",
      isAside: true,
      title: "The chance of being alive",
      note: `Until the younger life would be ${LAST_AGE}. The values on the sheet ‘Two lives’ run on for life.`,
      columns: [
        {
          header: "years",
          formula: `SEQUENCE(MAX(2,INT(${LAST_AGE + 1}-MIN(FirstAge,SecondAge))),1,0)`,
          name: "YearsAhead",
          width: 8,
        },
        {
          header: "first",
          formula: life("SURVIVAL", "FirstTable", "FirstAge", "YearsAhead"),
          name: "FirstAlive",
          look: decimals(5),
        },
        {
          header: "second",
          formula: life("SURVIVAL", "SecondTable", "SecondAge", "YearsAhead"),
          name: "SecondAlive",
          look: decimals(5),
        },
        { header: "both", formula: "FirstAlive*SecondAlive", look: decimals(5) },
        { header: "either", formula: "1-(1-FirstAlive)*(1-SecondAlive)", look: decimals(5) },
      ],
    },
    {
      sheet: "Equal age",
      isAside: true,
      title: "Uniform seniority, with both lives on the first table",
      note: "Under Makeham's law two lives can be replaced by two of one age. The last row shows how nearly.",
      columns: [
        { header: "item", look: LEFT, width: 48 },
        { header: "value", look: decimals(5), width: 16 },
      ],
      figures: [
        { label: "Makeham's A, fitted", formula: makeham(1), look: { format: "0.000E+00" } },
        { label: "Makeham's B", formula: makeham(2), look: { format: "0.000E+00" } },
        { label: "Makeham's c", formula: makeham(3), name: "MakehamC" },
        {
          label: "The equal age",
          formula: life("EQUAL_AGE", "MakehamC", "CHOOSE({1,2},FirstAge,SecondAge)"),
          name: "EqualAge",
        },
        {
          label: "1 a year in advance while both live, at the true ages",
          formula: onFirstTable("FirstAge", "SecondAge"),
          name: "AtTrueAges",
        },
        {
          label: "The same, on two lives of the equal age",
          formula: onFirstTable("EqualAge", "EqualAge"),
          name: "AtEqualAge",
        },
        { label: "The difference", formula: "AtEqualAge-AtTrueAges" },
      ],
    },
    {
      sheet: "Seniority",
      isAside: true,
      title: "Additions to the younger age",
      note: "For each gap in age: to find two lives of one equal age, or under Gompertz's law a single life.",
      columns: [{ formula: life("SENIORITY", "MakehamC", 30), width: 8 }, { look: decimals(3) }, { look: decimals(3) }],
    },
  ],
  warnings: ["First", "Second"].map(ageSuits),
  headline: {
    header: ["Present values", "value"],
    rows: HEADLINE.map(([label, text]) => [label, formula(text)]),
    looks: [paint("B1:B4", decimals(4)), paint("B5:B7", decimals(5))],
    widths: [44, 13, 13],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "The chance of being alive",
      x: { title: "Years from now" },
      y: { title: "Chance", format: "0%", most: 1 },
      series: ["first", "second", "both", "either"].map((name, k) => ({
        name,
        x: plotted("Survival", 0, LAST_AGE + 1),
        y: plotted("Survival", k + 1, LAST_AGE + 1),
      })),
    },
  ],
});
