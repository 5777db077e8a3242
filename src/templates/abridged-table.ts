import { type Content, formula, life, quoted } from "../sheet/formula";
import { decimals, LEFT, SCIENTIFIC } from "../sheet/looks";
import { paint } from "../sheet/plan";
import { holds } from "./parts/checks";
import type { Input } from "./parts/front";
import { BETWEEN_AGES, CUBATURE_CHOICES, interest, spacing, SPACING_SUITS, TABLE_AGES } from "./parts/inputs";
import { plotted, type ResultColumn } from "./parts/results";
import { isOfSample } from "./parts/sample";
import { agesInWords, reading, tableData } from "./parts/table";
import { template } from "./parts/template";
import { HEALTHY_MALES_ABRIDGED } from "./samples";

type Quantity = "ABAR" | "ERROR" | "ANNUITY";

const SMOOTH = quoted("smooth");
const TABLE = tableData(HEALTHY_MALES_ABRIDGED);

const IS_OPEN = 'Ending="open"';

/** The slack is for a spacing, such as 0.1, that has no exact double. */
const stepsFrom = (ages: string): string => `INT((OldestAge-${ages})/Spacing+1E-9)`;

/** An open table has no values for life, so they run for as many whole steps as it has left. */
const termFrom = (ages: string): string => `IF(${IS_OPEN},Spacing*${stepsFrom(ages)},"life")`;
const endFrom = (age: string): string => `(${age}+${termFrom(age)})`;

const valueOf = (quantity: Quantity, method: string, ages: string): string =>
  life(`CUBATURE_${quantity}`, "LifeTable", "Interest", "Spacing", method, termFrom(ages), ages);

const SPACED_AGES = `SEQUENCE(${stepsFrom("YoungestAge")}+IF(${IS_OPEN},0,1),1,YoungestAge,Spacing)`;
const VALUED_AGES = `FILTER(${SPACED_AGES},ISNUMBER(${valueOf("ABAR", SMOOTH, SPACED_AGES)}))`;

const COVER = formula(`IF(${IS_OPEN},"to age "&${endFrom("Age")},"for life")`);

const SOURCE_OF_VALUES = formula(
  `IF(${IS_OPEN},"To age "&${endFrom("YoungestAge")}&" only, not for life, and from l alone.",` +
    `"From l. If over 15% reach an open group, its L, T or e sets how they go on.")` +
    `&" Ā's error is within its bound 19 times in 20."`,
);

const orNone = (value: string): string => `IFERROR(${value},"n/a")`;

/** Where the smooth model fails too, the fault is not the method's, and its error says what is. */
function headlineOf(label: string, quantity: Quantity): Content[] {
  const [own, smooth] = ["Method", SMOOTH].map((method) => valueOf(quantity, method, "Age"));
  return [label, formula(`IFERROR(${own},IF(ISNUMBER(${smooth}),"n/a",${smooth}))`), formula(smooth)];
}

const bounded = (whose: string, method: string, name: string): ResultColumn[] => [
  { header: `Ā, ${whose}`, formula: orNone(valueOf("ABAR", method, "Ages")), name, look: decimals(5) },
  { header: "its bound", formula: orNone(valueOf("ERROR", method, "Ages")), look: SCIENTIFIC },
];

/** A method that is this far from the smooth model, beyond that one's bound, has Ā wrong in its third decimal. */
const POOR = 0.001;
const DEPARTURE = `ABS(${valueOf("ABAR", "Method", "Age")}-${valueOf("ABAR", SMOOTH, "Age")})`;

const WARNINGS = [
  SPACING_SUITS,
  holds(
    "Age: it has a value",
    `AND(ISNUMBER(${valueOf("ABAR", SMOOTH, "Age")}),IF(${IS_OPEN},${stepsFrom("Age")}>0,TRUE))`,
    "Change “Age” to one that is on the sheet ‘Values’.",
    agesInWords(),
  ),
  holds(
    "Method: close to the smooth model",
    `IFERROR(${DEPARTURE}<=${POOR}+${valueOf("ERROR", SMOOTH, "Age")},TRUE)`,
    `This method is poor here: its Ā is out by over ${POOR}. Use the smooth model's figure, or try another method or spacing.`,
  ),
];

const CAUTIONS = [
  holds(
    "Table: it gives values for life",
    `NOT(${IS_OPEN})`,
    "Ā and ā are not for life: the table stops with over 15% alive. Add later ages, or a column of L, T or e, on the sheet ‘Table’.",
  ),
  holds(
    "Method: it has a value at every age",
    "COUNT(ByMethod)>=COUNT(BySmooth)",
    "This method has too few ordinates to reach the end of life from the ages marked n/a. Widen the spacing, or choose another.",
  ),
];

/** Age and l pasted over the sample leave its L, which is near enough to many tables to be believed. */
const SAMPLE_L = `ISNUMBER(MATCH(INDEX(LifeTable,0,3),{${HEALTHY_MALES_ABRIDGED.rows.map(([, , L]) => L).join(";")}},0))`;
const IS_LEFT_OVER = `IFERROR(SUM(${SAMPLE_L}*(1-${isOfSample(TABLE, 0)}))>1,FALSE)`;
const LEFT_OVER = "The sample's L is beside your l on the sheet ‘Table’. Clear its column, or paste your own.";

const LIVED = reading("lived");
const HAS_L = `AND(NOT(ISERROR(${LIVED})),NOT(${IS_LEFT_OVER}))`;

const USE_OF_L = formula(
  `IF(YearlyMethod<>"lived","L is not used between the printed ages: this method takes l alone there.",` +
    `IF(${HAS_L},IF(LEFT(${LIVED},4)="uses","L is used","L is not used")&": lived "&${LIVED}&".",` +
    `"L is not used: the table has no L, T or e of its own. It is filled in by smooth."))`,
);

const YEARLY_METHOD: Input = {
  name: "YearlyMethod",
  label: "Method for the yearly table",
  value: "lived",
  note: USE_OF_L,
  choices: {
    title: "Yearly table",
    meanings: [
      ["lived", "A smooth μ that gives back each group's L as well as its l. With no L, T or e, it is smooth."],
      ...BETWEEN_AGES,
    ],
  },
  cautions: [holds("Table: its L is not the sample's", `NOT(${IS_LEFT_OVER})`, LEFT_OVER)],
};

const FILLED_BY = `IF(AND(YearlyMethod="lived",NOT(${HAS_L})),${SMOOTH},YearlyMethod)`;

export const abridgedTable = template({
  file: "abridged-table.xlsx",
  name: "Abridged table",
  summary: "A yearly table, and assurances with their error bounds, from every fifth or tenth l and its L.",
  title: "A yearly table and assurances from an abridged table",
  guidance: [
    "Paste l at every fifth or tenth age on the sheet ‘Table’, with L, T or e if you have one. The sheet ‘Yearly’ fills it in.",
    "The sheet ‘Values’ gives Ā and ā at each age, and ‘Schedule’ Phillips's working. Blue figures are yours to change.",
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
    YEARLY_METHOD,
  ],
  data: [
    {
      ...TABLE,
      instruction:
        "Clear all three columns, and paste ages with lx, qx, mx or mu under one header row. Lx, Tx or ex is optional.",
    },
  ],
  results: [
    {
      sheet: "Values",
      isAside: true,
      title: "Values at each age",
      note: SOURCE_OF_VALUES,
      columns: [
        { header: "age", formula: VALUED_AGES, name: "Ages", width: 8 },
        ...bounded("method", "Method", "ByMethod"),
        ...bounded("smooth", SMOOTH, "BySmooth"),
        { header: "difference", formula: orNone("ByMethod-BySmooth"), look: SCIENTIFIC },
        { header: "ā, method", formula: orNone(valueOf("ANNUITY", "Method", "Ages")), look: decimals(3) },
        { header: "ā, smooth", formula: valueOf("ANNUITY", SMOOTH, "Ages"), look: decimals(3) },
      ],
    },
    {
      sheet: "Yearly",
      isAside: true,
      title: "The table at every age",
      note: USE_OF_L,
      columns: [
        { formula: life("EXPAND", "LifeTable", 1, undefined, FILLED_BY), name: "YearlyAges", width: 8 },
        { name: "YearlySurvivors", look: decimals(2) },
      ],
    },
    {
      sheet: "Schedule",
      isAside: true,
      title: "Phillips's schedule (§38)",
      note: formula(
        `IF(${IS_OPEN},"It is worked from the end of life, which this table does not reach.",` +
          `"It is worked from the foot up: lA is first + second + carried, and Abar is lA divided by lx.")`,
      ),
      columns: [
        {
          formula: `IF(${IS_OPEN},"n/a",${life("CUBATURE_SCHEDULE", "LifeTable", "Interest", "Spacing")})`,
          name: "ScheduleAges",
          width: 8,
        },
        ...[0, 0, 1, 1, 1, 1, 5].map((places) => ({ look: decimals(places) })),
      ],
    },
    {
      sheet: "Span",
      isAside: true,
      title: "How far the table runs, with any continuation of an open group",
      note: "An open table stops with over 15% alive, and has no L, T or e to say how they go on.",
      columns: [{ header: "item", look: LEFT, width: 16 }, { header: "value" }],
      figures: [
        { label: "First age", formula: `MIN(${TABLE_AGES})`, name: "YoungestAge" },
        { label: "Last age", formula: `MAX(${TABLE_AGES})`, name: "OldestAge" },
        { label: "End", formula: `IF(LEFT(${reading("end")},5)="open:","open","complete")`, name: "Ending" },
      ],
    },
  ],
  warnings: WARNINGS,
  cautions: CAUTIONS,
  headline: {
    header: ["At that age", "your method", "smooth"],
    rows: [
      ["Cover and payments run", COVER, COVER],
      headlineOf("Ā, 1 at the moment of death", "ABAR"),
      headlineOf("Its error bound, 19 times in 20", "ERROR"),
      headlineOf("ā, 1 a year paid continuously", "ANNUITY"),
    ],
    looks: [paint("B2:C2", decimals(5)), paint("B3:C3", SCIENTIFIC), paint("B4:C4", decimals(3))],
  },
  charts: () => [
    {
      kind: "scatter",
      title: "The assurance at each age",
      x: { title: "Age" },
      y: { title: "Ā", format: "0.0", most: 1 },
      series: [
        { name: "Ā, smooth", x: plotted("Values", 0), y: plotted("Values", 3) },
        { name: "Ā, method", x: plotted("Values", 0), y: plotted("Values", 1), dots: true },
      ],
    },
  ],
});
