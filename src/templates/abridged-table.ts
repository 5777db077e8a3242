import { type Content, formula, life, quoted } from "../sheet/formula";
import { decimals, SCIENTIFIC } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { CUBATURE_CHOICES, interest, spacing } from "./parts/inputs";
import { plotted } from "./parts/results";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { HEALTHY_MALES_ABRIDGED } from "./samples";

const SMOOTH = quoted("smooth");

const valueOf = (quantity: "ABAR" | "ANNUITY", method: string, ages: string): string =>
  life(`CUBATURE_${quantity}`, "LifeTable", "Interest", "Spacing", method, undefined, ages);

/** The schedule runs on past the last age of a table that has to be continued. */
const TABULATED_AGES = `FILTER(ScheduleAges,ISNUMBER(${valueOf("ABAR", SMOOTH, "ScheduleAges")}))`;

const headlineOf = (label: string, quantity: "ABAR" | "ANNUITY"): Content[] => [
  label,
  ...["Method", SMOOTH].map((method) => formula(valueOf(quantity, method, "Age"))),
];

export const abridgedTable = template({
  file: "abridged-table.xlsx",
  name: "Abridged table",
  summary: "Assurances and annuities from every fifth or tenth l, with the cubature schedule.",
  title: "Assurances and annuities from an abridged table",
  guidance: [
    "Paste l at every fifth or tenth age on the sheet ‘Table’. The sheet ‘Values’ gives Ā and ā at each age.",
    "The sheet ‘Schedule’ is the working of Phillips's method. Blue figures are yours to change.",
  ],
  inputs: [
    interest(0.03),
    spacing(5),
    {
      name: "Method",
      label: "Method",
      value: "phillips",
      note: "It is shown beside our smooth model. The sheet ‘Choices’ gives each one's source.",
      choices: CUBATURE_CHOICES,
    },
    { name: "Age", label: "Age", value: 40, note: "One of the table's ages, for the results below." },
  ],
  data: [tableData(HEALTHY_MALES_ABRIDGED)],
  results: [
    {
      sheet: "Values",
      isAside: true,
      title: "Values at each age",
      note: "Ā is 1 paid at the moment of death, and ā is 1 a year paid continuously for life.",
      columns: [
        { header: "age", formula: TABULATED_AGES, name: "Ages", width: 8 },
        { header: "Ā, method", formula: valueOf("ABAR", "Method", "Ages"), name: "ByMethod", look: decimals(5) },
        { header: "Ā, smooth", formula: valueOf("ABAR", SMOOTH, "Ages"), name: "BySmooth", look: decimals(5) },
        { header: "difference", formula: "ByMethod-BySmooth", look: SCIENTIFIC },
        { header: "ā, method", formula: valueOf("ANNUITY", "Method", "Ages"), look: decimals(3) },
        { header: "ā, smooth", formula: valueOf("ANNUITY", SMOOTH, "Ages"), look: decimals(3) },
      ],
    },
    {
      sheet: "Schedule",
      isAside: true,
      title: "Phillips's schedule (§38)",
      note: "It is worked from the foot up: lA is first + second + carried, and Abar is lA divided by lx.",
      columns: [
        { formula: life("CUBATURE_SCHEDULE", "LifeTable", "Interest", "Spacing"), name: "ScheduleAges", width: 8 },
        ...[0, 0, 1, 1, 1, 1, 5].map((places) => ({ look: decimals(places) })),
      ],
    },
  ],
  headline: {
    header: ["At that age", "your method", "smooth"],
    rows: [headlineOf("Ā, 1 at the moment of death", "ABAR"), headlineOf("ā, 1 a year paid continuously", "ANNUITY")],
    looks: [paint("B1:C1", decimals(5)), paint("B2:C2", decimals(3))],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "The assurance at each age",
      x: { title: "Age" },
      y: { title: "Ā", format: "0.0", most: 1 },
      series: [
        { name: "Ā, smooth", x: plotted("Values", 0), y: plotted("Values", 2) },
        { name: "Ā, method", x: plotted("Values", 0), y: plotted("Values", 1), dots: true },
      ],
    },
  ],
});
