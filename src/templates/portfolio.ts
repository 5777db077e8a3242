import { formula, life, quoted } from "../sheet/formula";
import { decimals, INDENTED, LOOKS } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds } from "./parts/checks";
import type { Choices } from "./parts/choices";
import { FREQUENCIES, interest } from "./parts/inputs";
import { tableData } from "./parts/table";
import { template } from "./parts/template";
import { POLICIES, ukRates } from "./samples";

const PRODUCTS = [
  ["whole", "Pays on death at any time, with premiums for life. Its term is life, or empty."],
  ["term", "Pays on death within the term."],
  ["endowment", "Pays on death within the term, or at its end."],
  ["pure", "Pays at the end of the term, if the life is alive."],
] satisfies Choices["meanings"];

const COLUMNS = [
  { header: "policy", name: "PolicyNumbers" },
  { header: "entry age", name: "EntryAges" },
  { header: "product", name: "Products", choices: { title: "Product", meanings: PRODUCTS } },
  { header: "term", name: "Terms" },
  { header: "sum assured", name: "SumsAssured", look: decimals(0) },
  { header: "duration", name: "Durations" },
];

const IS_EMPTY = COLUMNS.map(({ name }) => `ISBLANK(${name})`).join("*");

/** Why a row is not valued. The first that applies is shown. */
const FAULTS = [
  ["NOT(ISNUMBER(EntryAges))", "The entry age is empty or text. Type a number."],
  [
    `${PRODUCTS.map(([name]) => `(Products=${quoted(name)})`).join("+")}=0`,
    "Choose the product from its list, with no space.",
  ],
  ['(Products="whole")*ISNUMBER(Terms)*(Terms<>0)', "A whole life policy has no term. Type life."],
  ['(Products<>"whole")*NOT(ISNUMBER(Terms))', "The term is empty or text. Type a number."],
  ["1-ISNUMBER(SumsAssured)*(SumsAssured>=0)", "The sum assured must be a number, 0 or more."],
  ["NOT(ISNUMBER(Durations))", "The duration is empty or text. Type a number."],
  ['(Products<>"whole")*(Durations>Terms)', "The duration is past the term. Has it expired?"],
  ["1-ISNUMBER(UnitPremiums)*ISNUMBER(UnitReserves)", "Select the error in this row to see why."],
];

const STATUS = FAULTS.reduceRight((rest, [fault, words]) => `IF(${fault},${quoted(words)},${rest})`, quoted("valued"));

/** Desktop Excel would send an empty cell as 0. */
const orEmpty = (name: string): string => `IF(ISBLANK(${name}),"",${name})`;

const perUnit = (name: string, ...duration: string[]): string =>
  life(
    name,
    "LifeTable",
    orEmpty("EntryAges"),
    "Interest",
    "Products",
    ...duration,
    orEmpty("Terms"),
    undefined,
    "DeathsPaid",
    "PremiumsAYear",
  );

const inFull = (unit: string): string => `IF(Statuses="valued",SumsAssured*${unit},"")`;

const NUMBERS = 'FILTER(PolicyNumbers,NOT(ISBLANK(PolicyNumbers)),"")';

const OLDEST = 125;

const TOTALLED = ["SumsAssured", "Premiums", "Reserves"];

export const portfolio = template({
  file: "portfolio.xlsx",
  name: "Portfolio",
  summary: "Net premiums and reserves for a book of policies of any size, with totals by product.",
  title: "A portfolio valuation",
  guidance: [
    "Paste your policies on the sheet ‘Policies’, and their mortality on ‘Table’. ‘Valuation’ has a row for each.",
    "Reserves are net premium reserves, just before any premium then due. Blue figures are yours to change.",
  ],
  inputs: [
    interest(0.04),
    {
      name: "DeathsPaid",
      label: "Deaths are paid",
      value: "end",
      note: "At the end of the policy year, or at once.",
      choices: {
        title: "Deaths are paid",
        meanings: [
          ["end", "At the end of the policy year of death."],
          ["continuous", "At the moment of death."],
        ],
      },
    },
    {
      name: "PremiumsAYear",
      label: "Premiums a year",
      value: 1,
      note: "They are level, and paid in advance throughout the term.",
      choices: { title: "Premiums a year", meanings: FREQUENCIES },
    },
  ],
  data: [
    tableData(ukRates("M", 0)),
    {
      sheet: "Policies",
      name: "PolicyData",
      instruction: "Clear the sample and paste any number of policies. Ages, terms and durations are in years.",
      source: "invented policies",
      columns: COLUMNS,
      sample: POLICIES,
      valued: 'COUNTIF(Statuses,"valued")',
      cure: "Some policies are not valued, so no total is shown. The sheet ‘Valuation’ says why, beside each.",
      detail: '" The first is in row "&INDEX(PolicyRows,MATCH(1,IFERROR((Statuses<>"valued")*(Statuses<>""),1),0))&"."',
    },
  ],
  results: [
    {
      sheet: "Valuation",
      title: "Each policy's net premium and reserve",
      note: "The row is the policy's own, on the sheet ‘Policies’. Premiums are the amount a year.",
      columns: [
        { header: "row", formula: "ROW(EntryAges)", name: "PolicyRows", width: 8 },
        { header: "policy", formula: orEmpty("PolicyNumbers") },
        { header: "premium for 1", formula: perUnit("PREMIUM"), name: "UnitPremiums", look: decimals(6), width: 15 },
        {
          header: "reserve for 1",
          formula: perUnit("RESERVE", "Durations"),
          name: "UnitReserves",
          look: decimals(6),
          width: 15,
        },
        { header: "premium", formula: inFull("UnitPremiums"), name: "Premiums", look: decimals(2), width: 15 },
        { header: "reserve", formula: inFull("UnitReserves"), name: "Reserves", look: decimals(2), width: 15 },
        { header: "status", formula: `IF(${IS_EMPTY},"",${STATUS})`, name: "Statuses", look: INDENTED, width: 44 },
      ],
    },
  ],
  cautions: [
    holds(
      "Policies: no number is repeated",
      `ROWS(UNIQUE(${NUMBERS}))>=COUNTA(PolicyNumbers)`,
      "A policy number is repeated on the sheet ‘Policies’, and each of its rows is in the totals.",
      `" The first is "&INDEX(${NUMBERS},MATCH(FALSE,IFERROR(UNIQUE(${NUMBERS})=${NUMBERS},FALSE),0))&"."`,
    ),
    holds(
      `Policies: no term runs past age ${OLDEST}`,
      `MAX(IF(ISNUMBER(Terms),EntryAges+Terms,0))<=${OLDEST}`,
      `A term on the sheet ‘Policies’ runs past age ${OLDEST}. See that terms and durations are in years, not months.`,
    ),
  ],
  headline: {
    header: ["Product", "policies", "sum assured", "premiums", "reserves"],
    rows: [
      ...PRODUCTS.map(([name]) => [
        name,
        formula(`COUNTIF(Products,${quoted(name)})`),
        ...TOTALLED.map((column) => formula(`SUMIF(Products,${quoted(name)},${column})`)),
      ]),
      ["Total", formula("COUNT(Reserves)"), ...TOTALLED.map((column) => formula(`SUM(${column})`))],
    ],
    looks: [paint("B1:E5", decimals(0)), paint("A5:E5", LOOKS.total)],
    widths: [22, 12, 17, 15, 17],
  },
  charts: (column) => [
    {
      kind: "columns",
      title: "Reserves by product",
      x: { title: "Product" },
      y: { title: "Reserve", format: "#,##0" },
      series: [{ name: "reserves", x: column(0, PRODUCTS.length), y: column(4, PRODUCTS.length) }],
    },
  ],
});
