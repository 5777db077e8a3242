// The sheet Checks: what must hold before a headline figure is shown, and where each list was found.
import { onSheet } from "../../sheet/address";
import { formula, life, quoted } from "../../sheet/formula";
import { INDENTED, LEFT, LOOKS, RIGHT } from "../../sheet/looks";
import { paint, put, type SheetPlan } from "../../sheet/plan";
import { FIRST_ROW, HEADER_ROW, heading } from "./heading";

export interface Check {
  readonly what: string;
  /** Two formulas, which must agree. */
  readonly found: string;
  readonly wanted: string;
  readonly cure: string;
  /** A formula for more words after the cure. */
  readonly detail?: string;
}

/** A check that a condition holds. One that cannot be worked out does not. */
export const holds = (what: string, condition: string, cure: string): Check => ({
  what,
  found: `IF(IFERROR(${condition},FALSE),"yes","no")`,
  wanted: quoted("yes"),
  cure,
});

const ADD_IN_ANSWERS = holds(
  "The Woolhouse add-in answers",
  `${life("SURVIVAL", quoted("SULT"), 65, 0)}=1`,
  "Woolhouse has not answered. If it is not still calculating, open it from the Home tab.",
);

/** A list's place on its sheet. It is worked out once, in cells, since Excel works out a name afresh at every use. */
export interface Extent {
  readonly headerRow: string;
  readonly lastRow: string;
  readonly lastColumn: string;
}

/** The cells that hold the extent of the kth list. */
export function extentCells(k: number): Extent {
  const [headerRow, lastRow, lastColumn] = [..."BCD"].map((column) => onSheet("Checks", `$${column}$${FIRST_ROW + k}`));
  return { headerRow, lastRow, lastColumn };
}

export interface ChecksSheet {
  readonly plan: SheetPlan;
  readonly names: Record<string, string>;
  /** A formula for the cure of the first check that fails. */
  readonly firstCure: string;
  cellsOf(check: Check): Pick<Check, "found" | "wanted">;
}

export function checksSheet(lists: readonly (Extent & { sheet: string })[], own: readonly Check[]): ChecksSheet {
  const checks = [ADD_IN_ANSWERS, ...own];
  const top = FIRST_ROW + lists.length + 2;
  const end = top + checks.length - 1;
  const column = (letter: string): string => onSheet("Checks", `$${letter}$${top}:$${letter}$${end}`);
  const rows = checks.map(({ what, found, wanted, cure, detail }, k) => [
    what,
    formula(found),
    formula(wanted),
    formula(`IF(IFERROR(B${top + k}=C${top + k},FALSE),"passes","")`),
    formula(`IF(D${top + k}="",${quoted(cure)}${detail ? `&IFERROR(${detail},"")` : ""},"")`),
  ]);
  return {
    plan: {
      name: "Checks",
      widths: [52, 12, 12, 12, 40],
      frozenRows: 0,
      hideGrid: true,
      patches: [
        ...heading("Checks", "The first sheet shows its results only while all of these pass."),
        put(`A${HEADER_ROW}`, [["Data found on the sheet", "header row", "last row", "columns"]], LOOKS.header),
        put(
          `A${FIRST_ROW}`,
          lists.map((list) => [list.sheet, ...[list.headerRow, list.lastRow, list.lastColumn].map(formula)]),
        ),
        put(`A${top - 1}`, [["Check", "found", "wanted", "result"]], LOOKS.header),
        ...[HEADER_ROW, top - 1].map((row) => paint(`A${row}`, LEFT)),
        put(`A${top}`, rows),
        paint(`B${top}:D${end}`, RIGHT),
        paint(`D${top}:D${end}`, LOOKS.good),
        paint(`E${top}:E${end}`, { ...LOOKS.bad, ...INDENTED }),
        put(
          `A${end + 1}`,
          [["Checks that fail", "", "", formula(`ROWS(D${top}:D${end})-COUNTIF(D${top}:D${end},"passes")`)]],
          LOOKS.total,
        ),
        paint(`D${end + 1}`, RIGHT),
      ],
    },
    names: { ChecksPass: `${onSheet("Checks", `$D$${end + 1}`)}=0` },
    firstCure: `INDEX(${column("E")},MATCH(FALSE,${column("D")}="passes",0))`,
    cellsOf(check) {
      const [found, wanted] = [..."BC"].map((letter) => onSheet("Checks", `$${letter}$${top + checks.indexOf(check)}`));
      return { found, wanted };
    },
  };
}
