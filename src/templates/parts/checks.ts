// The sheet Checks: where each list was found, what must hold before a headline figure is shown, and what should.
import { sum } from "../../core/numeric/arrays";
import { onSheet } from "../../sheet/address";
import { formula, life, quoted } from "../../sheet/formula";
import { LEFT, type Look, LOOKS, RIGHT } from "../../sheet/looks";
import { paint, type Patch, put, type SheetPlan } from "../../sheet/plan";
import { FIRST_ROW, HEADER_ROW, heading } from "./heading";

export interface Check {
  readonly what: string;
  /** Two formulas, which must agree. */
  readonly found: string;
  readonly wanted: string;
  readonly cure: string;
  /** A formula for more words after the cure. */
  readonly detail?: string;
  /** Of a caution: it gives way to any that is not. */
  readonly isMild?: boolean;
}

/** A check that a condition holds. One that cannot be worked out does not. */
export const holds = (what: string, condition: string, cure: string, detail?: string): Check => ({
  what,
  found: `IF(IFERROR(${condition},FALSE),"yes","no")`,
  wanted: quoted("yes"),
  cure,
  detail,
});

export const mild = (caution: Check): Check => ({ ...caution, isMild: true });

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
  /** How many of its rows are the sample's. */
  readonly sampleRows: string;
}

/** The cells that hold the extent of the kth list. */
export function extentCells(k: number): Extent {
  const [headerRow, lastRow, lastColumn, sampleRows] = [..."BCDE"].map((column) =>
    onSheet("Checks", `$${column}$${FIRST_ROW + k}`),
  );
  return { headerRow, lastRow, lastColumn, sampleRows };
}

interface Block {
  readonly patches: Patch[];
  readonly failures: string;
  readonly firstCure: string;
}

/** A run of checks under a header, with a count of those that fail. */
function block(top: number, checks: readonly Check[], [title, total]: readonly [string, string], failing: Look): Block {
  const end = top + checks.length - 1;
  // Down to the count, where a search for a failure stops if there is none.
  const column = (letter: string): string => onSheet("Checks", `$${letter}$${top}:$${letter}$${end + 1}`);
  const rows = checks.map(({ what, found, wanted, cure, detail }, k) => [
    what,
    formula(found),
    formula(wanted),
    formula(`IF(IFERROR(B${top + k}=C${top + k},FALSE),"passes","")`),
    formula(`IF(D${top + k}="",${quoted(cure)}${detail ? `&IFERROR(${detail},"")` : ""},"")`),
  ]);
  const failures = formula(`ROWS(D${top}:D${end})-COUNTIF(D${top}:D${end},"passes")`);
  return {
    patches: [
      put(`A${top - 1}`, [[title, "found", "wanted", "result"]], LOOKS.header),
      paint(`A${top - 1}`, LEFT),
      put(`A${top}`, rows),
      paint(`D${top}:D${end}`, LOOKS.good),
      paint(`E${top}:E${end}`, failing),
      put(`A${end + 1}`, [[total, "", "", failures]], LOOKS.total),
      paint(`B${top}:D${end + 1}`, RIGHT),
    ],
    failures: onSheet("Checks", `$D$${end + 1}`),
    firstCure: `INDEX(${column("E")},MATCH(FALSE,${column("D")}="passes",0))&""`,
  };
}

export interface ChecksSheet {
  readonly plan: SheetPlan;
  readonly names: Record<string, string>;
  /** Formulas for the words of the first of each kind that fails; empty if there is none. */
  readonly firstCure: string;
  readonly firstWarning: string;
  readonly firstCaution: string;
  cellsOf(check: Check): Pick<Check, "found" | "wanted">;
}

export interface Graded {
  /** The headline is withheld until all pass. */
  readonly checks: readonly Check[];
  /** A figure of the headline is missing, or probably wrong. It withholds nothing, but takes the verdict's place. */
  readonly warnings: readonly Check[];
  /** Something may be right, or the headline does not rest on it. */
  readonly cautions: readonly Check[];
}

export function checksSheet(lists: readonly (Extent & { sheet: string })[], graded: Graded): ChecksSheet {
  const { warnings } = graded;
  const checks = [ADD_IN_ANSWERS, ...graded.checks];
  const cautions = graded.cautions.toSorted((a, b) => Number(a.isMild ?? false) - Number(b.isMild ?? false));
  const top = FIRST_ROW + lists.length + 2;
  const below = (...blocks: (readonly Check[])[]): number =>
    top + sum(blocks.map(({ length }) => length && length + 3));
  const musts = block(top, checks, ["Check", "Checks that fail"], LOOKS.bad);
  const alarms = warnings.length
    ? block(below(checks), warnings, ["Warning", "Warnings raised"], LOOKS.bad)
    : undefined;
  const shoulds = block(below(checks, warnings), cautions, ["Caution", "Cautions raised"], LOOKS.doubtful);
  return {
    plan: {
      name: "Checks",
      widths: [56, 12, 12, 12, 13, 30],
      frozenRows: 0,
      hideGrid: true,
      patches: [
        ...heading(
          "Checks",
          "The headline results are shown only while every check passes. A warning or a caution withholds nothing.",
        ),
        put(
          `A${HEADER_ROW}`,
          [["Data found on the sheet", "header row", "last row", "columns", "sample rows"]],
          LOOKS.header,
        ),
        paint(`A${HEADER_ROW}`, LEFT),
        put(
          `A${FIRST_ROW}`,
          lists.map(({ sheet, headerRow, lastRow, lastColumn, sampleRows }) => [
            sheet,
            ...[headerRow, lastRow, lastColumn, sampleRows].map(formula),
          ]),
        ),
        ...musts.patches,
        ...(alarms?.patches ?? []),
        ...shoulds.patches,
      ],
    },
    names: { ChecksPass: `${musts.failures}=0` },
    firstCure: musts.firstCure,
    firstWarning: alarms?.firstCure ?? quoted(""),
    firstCaution: `${shoulds.firstCure}&IF(${shoulds.failures}>1," See ‘Checks’ for "&(${shoulds.failures}-1)&" more.","")`,
    cellsOf(check) {
      const [found, wanted] = [..."BC"].map((letter) => onSheet("Checks", `$${letter}$${top + checks.indexOf(check)}`));
      return { found, wanted };
    },
  };
}
