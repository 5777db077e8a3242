// The sheets that value a scheme.
import { life, quoted } from "../../sheet/formula";
import { decimals, INDENTED, LEFT, PERCENT } from "../../sheet/looks";
import { paint } from "../../sheet/plan";
import type { Results } from "../parts/results";
import { MOST_YEARS, SEXES } from "./data";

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

export const RESULTS: readonly Results[] = [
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
];
