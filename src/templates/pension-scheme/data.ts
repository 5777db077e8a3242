// The sheets into which a scheme's members and basis are pasted.
import { life } from "../../sheet/formula";
import { DATED, decimals, PERCENT } from "../../sheet/looks";
import { holds } from "../parts/checks";
import type { Data } from "../parts/data";
import { tableData } from "../parts/table";
import { ukRates } from "../samples";
import { CURVE, DEFAULTS, SCALE, simulatedMembers } from "./samples";

export const SEXES = ["Male", "Female"];

/** Room for a scale from 1950 to 2150, and for a newborn's rates. */
export const MOST_YEARS = 208;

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

const CURVE_IS_READ = `ISNUMBER(SUM(${life("DISCOUNT", "YieldCurve", 1)}))`;

export const DATA: readonly Data[] = [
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
        { header: "increase" },
        { header: "revaluation" },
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
    instruction: "Clear the sample and paste any number of terms in years, beside spot, forward, discount or segment.",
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
];
