// A template's first sheet: guidance, the verdict, inputs, the count of rows, the headline results and the chart.
import { type Box, boxName, type Place, referenceTo } from "../../sheet/address";
import { type Content, formula, isFormula, quoted } from "../../sheet/formula";
import { decimals, INDENTED, LEFT, type Look, LOOKS, RIGHT } from "../../sheet/looks";
import { type Chart, paint, type Patch, put, type SheetPlan } from "../../sheet/plan";
import { type Check, type ChecksSheet, holds } from "./checks";
import type { Choices } from "./choices";
import { heading } from "./heading";

export interface Input {
  readonly name: string;
  readonly label: string;
  readonly value: number | string;
  readonly note: Content;
  readonly look?: Look;
  readonly choices?: Choices;
  /** For a number: comparisons that it must pass, such as ">0", and the same in words. */
  readonly bounds?: { readonly tests: readonly string[]; readonly words: string };
  readonly cautions?: readonly Check[];
}

export interface Headline {
  readonly header: readonly string[];
  /** A formula is withheld while a check fails. */
  readonly rows: readonly (readonly Content[])[];
  /** Laid over the rows, counted from their first cell. */
  readonly looks: readonly Patch[];
  readonly widths?: readonly number[];
}

export interface Front {
  readonly name: string;
  readonly title: string;
  readonly guidance: readonly [string, string];
  readonly inputs: readonly Input[];
  readonly headline: Headline;
  /** `column` gives the cells of one column of the headline. */
  readonly charts: (column: (k: number, rows?: number) => Place) => readonly Omit<Chart, "over">[];
}

/** Counted from 0. */
const INPUTS_ROW = 7;
const CHART = { rows: 16, columns: 8 };

export const inputCell = (sheet: string, k: number): Place => ({
  sheet,
  row: INPUTS_ROW + k,
  column: 1,
  rows: 1,
  columns: 1,
});

/** An empty cell would reach a function as 0, or as its default. */
export const inputChecks = ({ name, inputs }: Front, choicesAt: (choices: Choices) => Place): Check[] =>
  inputs.map(({ name: cell, label, choices, bounds: { tests, words } = { tests: [], words: "a number" } }) =>
    choices
      ? holds(
          `${label}: one of the choices`,
          `ISNUMBER(MATCH(${cell},${referenceTo(choicesAt(choices))},0))`,
          `Choose “${label}” from its list, on the sheet ‘${name}’.`,
        )
      : holds(
          `${label}: ${words}`,
          `AND(${[`ISNUMBER(${cell})`, ...tests.map((test) => cell + test)].join()})`,
          `Type ${words} for “${label}”, on the sheet ‘${name}’.`,
        ),
  );

const bar = (row: number, cells: readonly string[]): Patch[] => [
  put({ row, column: 0 }, [cells], LOOKS.header),
  paint({ row, column: 0, rows: 1, columns: 1 }, LEFT),
];

const PAD = "\u00a0".repeat(3);

/** Univer leaves the indent out of the width of a text that runs on, and so may clip that much from its end. */
const padded = (note: Content): Content =>
  isFormula(note) ? formula(`${note.formula}&${quoted(PAD)}`) : note && note + PAD;

type Cures = Pick<ChecksSheet, "firstCure" | "firstWarning" | "firstCaution">;

/** A line for each colour, since the preview has no conditional formats. */
function verdict(results: string, { firstCure, firstWarning, firstCaution }: Cures): Patch[] {
  const isSound = `SUM(--ISERROR(${results}))=0`;
  const failed = quoted("A result below is an error. Select it to see why, and look again at the inputs.");
  const warning = `IF(AND(${firstWarning}="",NOT(${isSound})),${failed},${firstWarning})`;
  return [
    put("A4", [[formula(`IF(ChecksPass,${warning},${firstCure})`)]], LOOKS.bad),
    put("A5", [[formula('IF(A4="","Every row is counted, and every check passes.","")')]], LOOKS.good),
    put("A6", [[formula(`IF(ChecksPass,${firstCaution},"")`)]], LOOKS.doubtful),
  ];
}

export interface Count {
  readonly sheet: string;
  readonly isSample: string;
  readonly given: string;
  readonly valued: string;
}

export function frontSheet(front: Front, counts: readonly Count[], cures: Cures): SheetPlan {
  const { name, inputs, headline } = front;
  const countsRow = INPUTS_ROW + inputs.length + 2;
  const results: Box = {
    row: countsRow + counts.length + 2,
    column: 0,
    rows: headline.rows.length,
    columns: headline.header.length,
  };
  const { widths = [36, 14, 14] } = headline;
  const column = (k: number, rows = results.rows): Place => ({
    sheet: name,
    row: results.row,
    column: k,
    rows,
    columns: 1,
  });
  const withheld = (cell: Content): Content =>
    isFormula(cell) ? formula(`IF(ChecksPass,${cell.formula},NA())`) : cell;
  return {
    name,
    widths: [...widths, 2],
    frozenRows: 0,
    hideGrid: true,
    patches: [
      ...heading(front.title, ...front.guidance),
      ...verdict(boxName(results), cures),
      ...bar(INPUTS_ROW - 1, ["Inputs", ""]),
      ...inputs.flatMap(({ label, value, note, look }, k) => [
        put({ row: INPUTS_ROW + k, column: 0 }, [[label]]),
        put(inputCell(name, k), [[value]], { ...LOOKS.input, ...RIGHT, ...look }),
        put({ row: INPUTS_ROW + k, column: 2 }, [[padded(note)]], { ...LOOKS.note, ...INDENTED }),
      ]),
      ...bar(countsRow - 1, ["Rows of data", "given", "valued"]),
      put(
        { row: countsRow, column: 0 },
        counts.map(({ sheet, isSample, given, valued }) =>
          [`${quoted(sheet)}&IF(${isSample}," (the sample)","")`, given, valued].map(formula),
        ),
      ),
      paint({ row: countsRow, column: 1, rows: counts.length, columns: 2 }, { ...decimals(0), ...RIGHT }),
      ...bar(results.row - 1, headline.header),
      put(
        results,
        headline.rows.map((row) => row.map(withheld)),
      ),
      paint({ ...results, column: 1, columns: results.columns - 1 }, RIGHT),
      ...headline.looks.map((patch) => ({ ...patch, row: results.row + patch.row })),
    ],
    charts: front.charts(column).map((chart, k) => ({
      ...chart,
      over: { ...CHART, row: countsRow - 1 + k * (CHART.rows + 1), column: widths.length + 1 },
    })),
  };
}
