// The six workbooks. Each formula comes after those that it depends on.
import { tabulate } from "../core/numeric/arrays";
import {
  body,
  caption,
  computed,
  guidance,
  headed,
  header,
  HEADER_ROW,
  inputs,
  pasteOver,
  setting,
  spilling,
} from "./parts";
import { AM5, AM5_ABAR, rateRows, simulatedExperience, survivorRows } from "./samples";
import { decimals, formula, life, LOOKS, paint, type Patch, put, quoted, SCIENTIFIC, type SheetPlan } from "./sheet";

export interface Template extends SheetPlan {
  readonly file: string;
  readonly summary: string;
}

const TABLE = headed("A", "B");
const PERCENT = "0.00%";
const widths = (...runs: [count: number, width: number][]): number[] =>
  runs.flatMap(([count, width]) => tabulate(count, () => width));

const template = (
  file: string,
  name: string,
  summary: string,
  columns: number[],
  patches: (Patch | Patch[])[],
): Template => ({
  file,
  name,
  summary,
  widths: columns,
  patches: patches.flat(),
  frozenRows: HEADER_ROW,
});

const lifeTable = template(
  "life-table.xlsx",
  "Life table",
  "A full life table from l, q or μ, with the formulae for μ side by side.",
  widths([2, 10], [1, 2], [1, 6], [8, 12], [1, 2], [4, 11]),
  [
    guidance(
      "A full life table",
      pasteOver("UK males, 2022–2024, Office for National Statistics"),
      "Change B7 to lx, qx or mu to say what your column is. Near birth no polynomial fits, and Lagrange's μ shows an error that says so.",
    ),
    setting("B", "Method", "smooth"),
    put("D5", [["smooth, udd, constant, balducci or wickens"]], LOOKS.note),
    inputs("A", "B", "Your table", ["age", "qx"], rateRows("UK2023M", 30)),
    caption("D", "The table"),
    spilling("D", "L", life("COLUMNS", TABLE, "$B$5")),
    paint(body("E", "F"), decimals(1)),
    paint(body("G", "I"), decimals(6)),
    paint(body("J", "K"), decimals(0)),
    paint(body("L"), decimals(2)),
    put("N5", [["μ by Lagrange's formula"]], LOOKS.caption),
    ...[3, 5, 7, 9].map((points, k) => [
      caption("NOPQ"[k], `${points} points`, "right"),
      ...spilling("NOPQ"[k], "NOPQ"[k], life("MU_LAGRANGE", TABLE, points)),
    ]),
    paint(body("N", "Q"), decimals(6)),
  ],
);

const abridged = template(
  "abridged-table.xlsx",
  "Abridged table",
  "Assurances and annuities from every fifth or tenth l, with the cubature schedule.",
  widths([2, 10], [1, 2], [4, 10], [1, 2], [1, 6], [7, 11]),
  [
    guidance(
      "Assurances and annuities from an abridged table",
      pasteOver("Healthy Males, 1869"),
      "Abar is paid at the moment of death and abar continuously. The schedule is the working of Phillips's method, from the bottom up.",
    ),
    setting("B", "Interest", 0.03, PERCENT),
    inputs("A", "B", "Your table", ["age", "lx"], survivorRows("HM", 5)),
    ...[
      ["D", "CUBATURE_ABAR", "phillips"],
      ["E", "CUBATURE_ABAR", "smooth"],
      ["F", "CUBATURE_ANNUITY", "phillips"],
      ["G", "CUBATURE_ANNUITY", "smooth"],
    ].map(([column, name, method]) => [
      caption(column, method, "right"),
      ...spilling(column, column, life(name, TABLE, "$B$5", undefined, quoted(method))),
    ]),
    paint(body("D", "E"), decimals(5)),
    paint(body("F", "G"), decimals(3)),
    caption("I", "Phillips's schedule"),
    spilling("I", "P", life("CUBATURE_SCHEDULE", TABLE, "$B$5")),
    paint(body("J", "K"), decimals(0)),
    paint(body("L", "O"), decimals(1)),
    paint(body("P"), decimals(5)),
  ],
);

const comparison = template(
  "compare-rules.xlsx",
  "Compare rules",
  "Phillips's comparison of rules against tabulated values.",
  widths([2, 10], [1, 2], [2, 10], [1, 2], [1, 14], [2, 12], [12, 10]),
  [
    guidance(
      "Rules compared with tabulated values",
      pasteOver("the AM(5) table, from Phillips §27"),
      "Each method finds Ā from every nth l. Errors are calculated less tabulated, best method first. With three-figure l, rounding decides the order.",
    ),
    setting("A", "Interest", 0.03, PERCENT),
    setting("B", "Spacing", 10),
    inputs("A", "B", "Your table", ["age", "lx"], AM5),
    inputs("D", "E", "Tabulated Ā", ["age", "Abar"], AM5_ABAR),
    caption("G", "Ranking"),
    caption("J", "Error at each age"),
    spilling("G", "N", life("COMPARE", TABLE, "$A$5", "$B$5", headed("D", "E"))),
    paint("G7", { align: "left" }),
    paint("O7:AZ7", { bold: true }),
    paint("H8:AZ40", SCIENTIFIC),
  ],
);

const graduation = template(
  "graduation.xlsx",
  "Graduation",
  "A Whittaker–Henderson graduation of deaths and exposure, with its tests.",
  widths([3, 11], [1, 2], [3, 13], [1, 2], [1, 24], [2, 10], [1, 72]),
  [
    guidance(
      "A graduation and its tests",
      pasteOver("a simulated pension scheme"),
      "A larger lambda is smoother. Parameters is how many the graduation uses in effect, for chi-squared; the pane's Tables view works it out.",
    ),
    setting("A", "Lambda", 100_000, "#,##0"),
    setting("B", "Order", 2),
    setting("C", "Parameters", 5),
    inputs("A", "C", "Your experience", ["age", "deaths", "exposure"], simulatedExperience()),
    caption("E", "Logarithm of the rate"),
    computed("E", "crude", `IF(${body("B")}>0,LN(${body("B")}/${body("C")}),"")`, decimals(4)),
    computed(
      "F",
      "graduated",
      life("WHITTAKER", body("E"), `IF(${body("C")}>0,${body("B")},"")`, "$A$5", "$B$5"),
      decimals(4),
    ),
    caption("G", "Central rate", "right"),
    computed("G", "mx", `IF(ISNUMBER(${body("F")}),EXP(${body("F")}),"")`, decimals(6)),
    caption("I", "Tests"),
    spilling("I", "L", life("GRADUATION_TESTS", body("B"), body("C"), body("G"), "$C$5")),
    paint("I7:L14", { align: "left" }),
    paint("J8:K14", decimals(3)),
  ],
);

const couple = (name: string, ...rest: (string | undefined)[]): string =>
  life(name, TABLE, "$A$5", TABLE, "$B$5", "$E$5", ...rest);

const twoLives = template(
  "two-lives.xlsx",
  "Two lives",
  "Annuities and assurances on two lives, and uniform seniority.",
  widths([2, 11], [1, 2], [1, 44], [1, 12], [1, 2], [3, 12], [1, 2], [3, 10]),
  [
    guidance(
      "Two lives and uniform seniority",
      pasteOver("the Standard Ultimate Life Table"),
      "Under Makeham's law two lives can be replaced by two of one equal age. The last two values show how nearly that holds for your table.",
    ),
    setting("A", "Age x", 65),
    setting("B", "Age y", 61),
    setting("E", "Interest", 0.05, PERCENT),
    setting("G", "Fit from age", 40),
    inputs("A", "B", "Your table", ["age", "lx"], survivorRows("SULT", 1, 110)),
    caption("G", "Makeham's law, fitted"),
    put("G7", [["A", "B", "c"]], LOOKS.header),
    put("G8", [[formula(life("FIT_LAW", TABLE, quoted("makeham"), "$G$5"))]]),
    paint("G8:H8", { format: "0.000E+00" }),
    paint("I8", decimals(5)),
    caption("D", "Values"),
    put("D7", [["benefit of 1", "value"]]),
    header("D", "E"),
    paint("D7", { align: "left" }),
    put("D8", [
      ["Annuity-due while both live", formula(couple("JOINT_ANNUITY"))],
      ["Annuity-due while either lives", formula(couple("JOINT_ANNUITY", quoted("last")))],
      ["Annuity-due to y after x dies", formula(couple("JOINT_ANNUITY", quoted("reversionary")))],
      ["Assurance on the first death", formula(couple("JOINT_ASSURANCE"))],
      ["Assurance on the second death", formula(couple("JOINT_ASSURANCE", quoted("last")))],
      ["Assurance on x's death, if y is alive", formula(couple("JOINT_ASSURANCE", quoted("x-first")))],
      ["The equal age", formula(life("EQUAL_AGE", "$I$8", "$A$5:$B$5"))],
      [
        "Annuity-due while two of the equal age live",
        formula(life("JOINT_ANNUITY", TABLE, "$E$14", TABLE, "$E$14", "$E$5")),
      ],
      ["Its difference from the first value", formula("$E$15-$E$8")],
    ]),
    paint("E8:E15", decimals(5)),
    paint("E16", SCIENTIFIC),
    caption("K", "Additions to the younger age"),
    spilling("K", "M", life("SENIORITY", "$I$8", 30)),
    paint(body("L", "M"), decimals(3)),
  ],
);

const POLICIES = [
  ["W-001", 35, "whole", "life", 100_000, 12],
  ["W-002", 52, "whole", "life", 25_000, 3.5],
  ["T-001", 30, "term", 25, 250_000, 8],
  ["T-002", 44.5, "term", 15, 180_000, 6],
  ["T-003", 58, "term", 10, 75_000, 1],
  ["E-001", 28, "endowment", 30, 60_000, 21],
  ["E-002", 40, "endowment", 20, 40_000, 19.25],
  ["P-001", 45, "pure", 20, 50_000, 10],
];

const perPolicy = (name: string, ...rest: string[]): string =>
  `IF(${body("B")}="","",${body("E")}*${life(name, headed("K", "L"), body("B"), "$B$5", body("C"), ...rest)})`;

const portfolio = template(
  "portfolio.xlsx",
  "Portfolio",
  "Net premiums and reserves for a book of policies, in two formulas.",
  widths([1, 10], [1, 11], [1, 12], [1, 8], [1, 13], [1, 10], [1, 2], [2, 14], [1, 2], [2, 11]),
  [
    guidance(
      "A portfolio valuation",
      pasteOver("invented policies; UK males, Office for National Statistics"),
      "Products are whole, term, endowment and pure. Ages and durations may be fractional. For more policies, extend the ranges in H8 and I8.",
    ),
    setting("B", "Interest", 0.04, PERCENT),
    inputs(
      "A",
      "F",
      "Sample policies",
      ["policy", "entry age", "product", "term", "sum assured", "duration"],
      POLICIES,
    ),
    paint(body("A", "D"), { align: "right" }),
    paint(body("E"), decimals(0)),
    inputs("K", "L", "Your table", ["age", "qx"], rateRows("UK2023M", 0)),
    computed("H", "net premium", perPolicy("PREMIUM", body("D")), decimals(2)),
    computed("I", "net reserve", perPolicy("RESERVE", body("F"), body("D")), decimals(2)),
    put("H4", [["Total a year", "Total reserve"]], { ...LOOKS.caption, align: "right" }),
    put("H5", [[formula(`SUM(${body("H")})`), formula(`SUM(${body("I")})`)]], { bold: true, ...decimals(2) }),
  ],
);

export const TEMPLATES: readonly Template[] = [lifeTable, abridged, comparison, graduation, twoLives, portfolio];
