import { tabulate } from "../core/numeric/arrays";
import { onSheet } from "../sheet/address";
import { formula, life } from "../sheet/formula";
import { decimals, LEFT, SCIENTIFIC } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds } from "./parts/checks";
import { HEADER_ROW } from "./parts/heading";
import { CUBATURE_CHOICES, interest, spacing } from "./parts/inputs";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { AM5, AM5_ABAR } from "./samples";

const SHOWN = 10;
/** Columns beyond these have no format, but still have their figures. */
const FORMATTED_AGES = 120;
const AGAINST_TABLE = 'Reference="full table"';
const SMOOTH_ERROR = 'INDEX(MeanErrors,MATCH("smooth",Methods,0))';

const ranking = (tabulated?: string): string => life("COMPARE", "LifeTable", "Interest", "Spacing", tabulated);

export const compareRules = template({
  file: "compare-rules.xlsx",
  name: "Compare rules",
  summary: "Phillips's comparison of rules against tabulated values.",
  title: "Which method comes closest to the true Ā?",
  guidance: [
    "Each method finds Ā from every nth l of the sheet ‘Table’. The sheet ‘Ranking’ has its error at each age.",
    "With l to three figures, as in the sample, rounding decides the order. Blue figures are yours to change.",
  ],
  inputs: [
    { ...interest(0.03), note: "The effective yearly rate. It must be the rate of the true values." },
    spacing(10),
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
            "Our smooth model on every row of the table. That favours smooth, and the oldest ages weigh most.",
          ],
        ],
      },
    },
  ],
  data: [
    tableData(AM5),
    {
      sheet: "True values",
      name: "Tabulated",
      instruction: "Clear the sample and paste any number of ages, with the true Ā of your table at each.",
      source: "Phillips §27, Ā at 3% on the AM(5) table",
      columns: [{ header: "age" }, { header: "Abar", look: decimals(4) }],
      sample: AM5_ABAR,
      valued: `COUNT(${onSheet("Ranking", `$${HEADER_ROW}:$${HEADER_ROW}`)})`,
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
          formula: `IF(${AGAINST_TABLE},${ranking()},${ranking("Tabulated")})`,
          name: "Methods",
          look: LEFT,
          width: 16,
        },
        { name: "MeanErrors", look: SCIENTIFIC },
        { name: "MaxErrors", look: SCIENTIFIC },
      ],
      further: { caption: "error at age", columns: FORMATTED_AGES, look: SCIENTIFIC },
    },
  ],
  checks: [
    holds(
      "The reference knows more than the methods",
      `NOT(AND(${AGAINST_TABLE},${SMOOTH_ERROR}<1E-12))`,
      "At this spacing the smooth model is compared with itself. Widen the spacing, or give true values.",
    ),
  ],
  cautions: [
    holds(
      "The true values fit the table",
      `IFERROR(OR(${AGAINST_TABLE},${SMOOTH_ERROR}<0.005),TRUE)`,
      "The sheet ‘True values’ is far from this table. See that it is of the same table, at the same interest.",
    ),
  ],
  explained: [CUBATURE_CHOICES],
  headline: {
    header: ["The closest ten", "mean error", "max error"],
    rows: tabulate(SHOWN, (k) =>
      ["Methods", "MeanErrors", "MaxErrors"].map((name) => formula(`INDEX(${name},${k + 1})`)),
    ),
    looks: [paint(`B1:C${SHOWN}`, SCIENTIFIC)],
  },
  charts: (column) => [
    {
      kind: "columns",
      title: "The closest ten methods",
      x: { title: "Method", slanted: true },
      y: { title: "Mean error in Ā", format: "0.0E+00" },
      series: [{ name: "mean error", x: column(0), y: column(1) }],
    },
  ],
});
