import { tabulate } from "../core/numeric/arrays";
import { onSheet } from "../sheet/address";
import { formula, life, quoted } from "../sheet/formula";
import { decimals, LEFT, SCIENTIFIC } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds, mild } from "./parts/checks";
import { HEADER_ROW } from "./parts/heading";
import { CUBATURE_CHOICES, interest, NOT_NEGATIVE, spacing, SPACING_SUITS } from "./parts/inputs";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { AM5, AM5_ABAR } from "./samples";

const TABLE = tableData(AM5);
const SHOWN = 10;
/** Columns beyond these have no format, but still have their figures. */
const FORMATTED_AGES = 120;
const AGAINST_TABLE = 'Reference="full table"';
const SMOOTH_ERROR = 'INDEX(MeanErrors,MATCH("smooth",Methods,0))';

const TRUE_AGES = "INDEX(Tabulated,0,1)";
const OUTSIDE_SPAN = `SUMPRODUCT(ISNUMBER(${TRUE_AGES})*((${TRUE_AGES}<FirstAge)+(${TRUE_AGES}>LastAge)))`;

function report(which: string): string {
  const against = (tabulated?: string): string =>
    life("COMPARE", "LifeTable", "Interest", "Spacing", tabulated, undefined, "FirstAge", "LastAge", quoted(which));
  return `IF(${AGAINST_TABLE},${against()},${against("Tabulated")})`;
}

const placing = (place: number): string[] => {
  const of = (name: string): string => `INDEX(${name},${place})`;
  const rank = `IF(${of("Ties")}="",${of("Ranks")},${of("Ties")}&" "&${of("Ranks")})`;
  return [of("Methods"), of("MeanErrors"), rank, of("WorstAges"), of("ValuesUsed")];
};

export const compareRules = template({
  file: "compare-rules.xlsx",
  name: "Compare rules",
  summary: "Phillips's comparison of rules against tabulated values.",
  title: "Which method comes closest to the true Ā?",
  guidance: [
    "Each method finds Ā from every nth l of the sheet ‘Table’. The sheet ‘Ranking’ has its error at each age.",
    "With l to three figures, as in the sample, rounding leaves many tied. Blue figures are yours to change.",
  ],
  inputs: [
    { ...interest(0.03), note: "The effective yearly rate. It must be the rate of the true values." },
    spacing(10),
    {
      name: "FirstAge",
      label: "From age",
      value: 20,
      note: "The youngest age to compare. Birth can outweigh all the rest.",
      bounds: NOT_NEGATIVE,
    },
    {
      name: "LastAge",
      label: "To age",
      value: 70,
      note: "The oldest age to compare. One with few intervals left can outweigh all the rest.",
      bounds: { tests: [">=FirstAge"], words: "an age no less than the first" },
    },
    {
      name: "Reference",
      label: "Compare against",
      value: "true values",
      note: "Choose full table if your table is yearly and you have no true values.",
      choices: {
        title: "Compare against",
        meanings: [
          ["true values", "The Ā on the sheet ‘True values’, such as a publisher's."],
          [
            "full table",
            "Our smooth model on every row of the table. It can judge smooth only at three times the table's step, or more.",
          ],
        ],
      },
    },
  ],
  data: [
    { ...TABLE, checks: [...(TABLE.checks ?? []), SPACING_SUITS] },
    {
      sheet: "True values",
      name: "Tabulated",
      instruction: "Clear the sample and paste any number of ages, with the true Ā of your table at each.",
      source: "Phillips §27, Ā at 3% on the AM(5) table",
      columns: [{ header: "age" }, { header: "Abar", look: decimals(4) }],
      sample: AM5_ABAR,
      valued: `COUNT(${onSheet("Ranking", `$${HEADER_ROW}:$${HEADER_ROW}`)})+${OUTSIDE_SPAN}`,
      cure: "Not every true value was compared. See the sheet ‘Ranking’, and keep only ages that the table has, once each.",
      unused: AGAINST_TABLE,
      checks: [
        holds(
          "True values: they can be assurances",
          "OR(Interest<0,MAX(INDEX(Tabulated,0,2))<=1)",
          "The sheet ‘True values’ has figures above 1. Give Ā, for a sum assured of 1.",
        ),
      ],
    },
  ],
  results: [
    {
      sheet: "Ranking",
      title: "Each method's error in Ā, best first",
      note: "The error at each age is calculated less true. The mean and the maximum ignore its sign.",
      columns: [
        {
          formula: report("ranks"),
          name: "Methods",
          look: LEFT,
          width: 16,
        },
        { name: "MeanErrors", look: SCIENTIFIC },
        { name: "MaxErrors", look: SCIENTIFIC },
        { name: "Ranks" },
        { name: "Ties", width: 8 },
        { name: "WorstAges" },
        { name: "ValuesUsed" },
      ],
      further: { caption: "error at age", columns: FORMATTED_AGES, look: SCIENTIFIC },
    },
    {
      sheet: "Trust",
      title: "What the errors are measured against, and how far they can be trusted",
      note: "The doubt is the rounding of the true values, or the smooth model's distance from polynomials through every row.",
      columns: [
        { header: "item", formula: report("reference"), look: LEFT, width: 16 },
        { header: "value", name: "TrustFigures", look: { ...SCIENTIFIC, ...LEFT }, width: 32 },
      ],
    },
  ],
  checks: [
    holds(
      "The reference knows more than the methods",
      `IFERROR(INDEX(Ranks,1)<>"not ranked",TRUE)`,
      "At this spacing the smooth model is compared with itself. Widen the spacing, or give true values.",
    ),
  ],
  warnings: [
    holds(
      "The true values fit the table",
      `IFERROR(OR(${AGAINST_TABLE},${SMOOTH_ERROR}<0.005),TRUE)`,
      "The sheet ‘True values’ is far from this table, so do not trust the ranks. See that it is of the same table, at the same “Interest”.",
    ),
  ],
  cautions: [
    holds(
      "Every method is ranked",
      'IFERROR(COUNTIF(Ranks,"not ranked")=0,TRUE)',
      "smooth is not ranked, since at this spacing it is largely compared with itself. Widen the spacing, or give true values.",
    ),
    mild(
      holds(
        "The span takes in every true value",
        `IFERROR(OR(${AGAINST_TABLE},${OUTSIDE_SPAN}=0),TRUE)`,
        "Some true values are outside “From age” and “To age”, and are not compared. Widen the span if they should be.",
      ),
    ),
  ],
  explained: [CUBATURE_CHOICES],
  headline: {
    header: ["The closest ten", "mean error", "rank", "worst age", "values used"],
    rows: [
      ...tabulate(SHOWN, (k) => placing(k + 1).map(formula)),
      ["", "", "", "", ""],
      [formula('"Against "&INDEX(TrustFigures,1)'), "", "", "", ""],
      ["Doubt in that reference", formula("INDEX(TrustFigures,2)"), "", "", ""],
      ["Rounding of l", formula("INDEX(TrustFigures,3)"), "", "", ""],
      ["Tied within", formula("INDEX(TrustFigures,4)"), "", "", ""],
    ],
    looks: [paint(`B1:B${SHOWN + 5}`, SCIENTIFIC)],
    widths: [38, 14, 14, 14, 14],
  },
  charts: (column) => [
    {
      kind: "columns",
      title: "The closest ten methods",
      x: { title: "Method", slanted: true },
      y: { title: "Mean error in Ā", format: "0.0E+00" },
      series: [{ name: "mean error", x: column(0, SHOWN), y: column(1, SHOWN) }],
    },
  ],
});
