import { formula, life } from "../sheet/formula";
import { decimals } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds } from "./parts/checks";
import { BETWEEN_AGES } from "./parts/inputs";
import { plotted } from "./parts/results";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { ukRates } from "./samples";

const atAge = (column: string): string => `INDEX(${column},MATCH(Age,Ages,0))`;

export const lifeTable = template({
  file: "life-table.xlsx",
  name: "Life table",
  summary: "A full life table from l, q or μ, with the formulae for μ side by side.",
  title: "A full life table",
  guidance: [
    "Paste your ages and their l, q, m or μ on the sheet ‘Table’. The sheet ‘Full table’ gives every column.",
    "The sheet ‘Lagrange’ sets the classical formulae for μ beside it. Blue figures are yours to change.",
  ],
  inputs: [
    {
      name: "Method",
      label: "Method between ages",
      value: "smooth",
      note: "It decides μ, L, T and e. The sheet ‘Choices’ explains each.",
      choices: {
        title: "Method",
        meanings: [
          ...BETWEEN_AGES,
          ["wickens", "μ and L by the formulae of Wickens's paper, from neighbouring values of l."],
        ],
      },
    },
    { name: "Age", label: "Age", value: 65, note: "One of the table's ages, for the results below." },
  ],
  data: [tableData(ukRates("M", 0))],
  results: [
    {
      sheet: "Full table",
      title: "The full table",
      note: "d, q, p and L run to the next tabulated age. A cell is empty where the table cannot give it.",
      columns: [
        { formula: life("COLUMNS", "LifeTable", "Method"), name: "Ages", width: 8 },
        { name: "Survivors", look: decimals(1) },
        { look: decimals(1) },
        { name: "DeathRates", look: decimals(6) },
        { look: decimals(6) },
        { name: "Forces", look: decimals(6) },
        { look: decimals(0) },
        { look: decimals(0) },
        { name: "Expectations", look: decimals(2) },
      ],
    },
    {
      sheet: "Lagrange",
      isAside: true,
      title: "The force of mortality by Lagrange's formula",
      note: "From a polynomial through 3 to 9 values of l. None fits near birth; n/a means that it gives no μ at all.",
      columns: [
        { header: "age", formula: "Ages", width: 8 },
        { header: "full table", formula: "Forces", look: decimals(6) },
        ...[3, 5, 7, 9].map((points) => ({
          header: `${points} points`,
          formula: `IFERROR(${life("MU_LAGRANGE", "LifeTable", points, undefined, "Ages")},"n/a")`,
          look: decimals(6),
        })),
      ],
    },
  ],
  checks: [
    holds(
      "The age is in the table",
      "ISNUMBER(MATCH(Age,Ages,0))",
      "Change “Age” to one that is on the sheet ‘Full table’.",
    ),
  ],
  headline: {
    header: ["At that age", "value"],
    rows: [
      ["Survivors, l", formula(atAge("Survivors"))],
      ["Chance of dying by the next age, q", formula(atAge("DeathRates"))],
      ["Force of mortality, μ", formula(atAge("Forces"))],
      ["Complete expectation of life, e", formula(atAge("Expectations"))],
    ],
    looks: [paint("B1", decimals(1)), paint("B2:B3", decimals(6)), paint("B4", decimals(2))],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "Survivors",
      x: { title: "Age" },
      y: { title: "Number alive, l", format: "#,##0" },
      series: [{ name: "lx", x: plotted("Full table", 0), y: plotted("Full table", 1) }],
    },
  ],
});
