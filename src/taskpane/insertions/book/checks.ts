import { type Box, boxName, type Cell, fixedA1, onSheet } from "../../../sheet/address";
import { formula, quoted } from "../../../sheet/formula";
import { LOOKS } from "../../../sheet/looks";
import { type Patch, put } from "../../../sheet/plan";
import type { Members } from "../../book/members";
import { ROWS_BELOW, strayCounts } from "../../book/strays";
import { SHEETS } from "./workings";

const EXTEND =
  "If they belong to it, select the whole list and press Use selection in Value > Book. If this note stays, insert again.";

/** Each check has its cure in red beside it while it fails, and the first such cure stands under the sheet's title. */
export function checks({ reference }: Members, liability: Cell, defaults: Box, row: number): Patch[] {
  const [total, value] = [`SUM(${onSheet(SHEETS.values, "$B:$B")})`, fixedA1(liability)];
  const strays = strayCounts(reference);
  const [names, values] = [0, 1].map((k) => boxName({ ...defaults, column: defaults.column + k, columns: 1 }, fixedA1));
  const under = boxName({ ...defaults, row: defaults.row + defaults.rows, rows: 1 }, fixedA1);
  const all = [
    {
      label: "The summary",
      test: `ISNUMBER(${value})`,
      verdicts: ["has a value", "has no value"],
      cure: `There is no value. Select the error in the summary to see why. A bad row has its own on ‘${SHEETS.values}’.`,
    },
    {
      label: "The defaults",
      test: `SUM((1-ISBLANK(${names}))*ISBLANK(${values}))+COUNTA(${under})=0`,
      verdicts: ["each have a value", "are not as meant"],
      cure: "A default has no value, which may count as 0, or is under their box. Fill it in or clear it; for more room, insert a row within the box.",
    },
    {
      label: "The members' values",
      test: `ABS(${total}-${value})<=0.000000001*ABS(${value})+0.001`,
      verdicts: ["add up to the value", "do not add up"],
      cure: `The members' values do not add up to the value. Look for an error or an edit on ‘${SHEETS.values}’.`,
    },
    {
      label: `The ${ROWS_BELOW} rows under the list`,
      test: `${strays.rows}=0`,
      verdicts: ["hold no members", "are not valued"],
      cure: `Cells under the list are filled, and are not valued. ${EXTEND}`,
    },
    {
      label: "The columns beside it",
      test: `${strays.columns}=0`,
      verdicts: ["are empty", "are not read"],
      cure: `Cells beside the list are filled, and are not read. ${EXTEND}`,
    },
  ];
  const at = (k: number, column: number): string => fixedA1({ row: row + k, column });
  const firstCure = all.reduceRight((rest, _, k) => `IF(${at(k, 2)}<>"",${at(k, 2)},${rest})`, '""');
  return [
    put("A2", [[formula(firstCure)]], LOOKS.bad),
    ...all.flatMap(({ label, test, verdicts, cure }, k) => {
      const [passed, failed] = verdicts.map(quoted);
      return [
        put({ row: row + k, column: 0 }, [[label, formula(`IF(IFERROR(${test},FALSE),${passed},${failed})`)]]),
        put({ row: row + k, column: 2 }, [[formula(`IF(${at(k, 1)}=${passed},"",${quoted(cure)})`)]], LOOKS.bad),
      ];
    }),
  ];
}
