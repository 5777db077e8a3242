// One column of a table, with no ages beside it.
import { refuse, show } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import { type Kind, tableFromColumn } from "../../core/table/from-column";
import { checkSurvivors, isFinished, type LifeTable, tidyAge } from "../../core/table/life-table";
import { flip, type Grid, isBlank, isErrorText, isText, mayBeBlank, textOf, widthOf } from "../cells";
import { liesAcross } from "../layout";
import { figureColumns } from "../layout/axes";
import type { Block } from "../layout/block";
import { withoutBlankZeros } from "../layout/zeros";
import { type Insistence, unproven } from "../meaning/context";
import { exhibitsIn } from "../meaning/exhibit";
import { settingOf } from "../meaning/setting";
import { entriesOf } from "../meaning/life";
import { isShapedLikeL, isShapedLikeQ } from "../meaning/shape";
import { readingOf } from "../meaning/reading";
import { tryReading } from "../meaning/trial";
import { isNumeric, numbersIn } from "../number";
import { isKind, roleOf } from "../words/roles";
import type { Layout } from "./series";

export const refuseBare = (): never =>
  refuse(
    'table is one column with no ages. Select the ages too, or say where it starts, as in LIFE.TABLE(range, "lx", 20) or "qx".',
  );

export const refuseNoAges = (): never => refuse("source has no ages. Give first_age: it is never assumed to be 0.");

interface Bare {
  readonly cells: readonly unknown[];
  /** The text above them, nearest first. */
  readonly headers: string[];
  readonly layout: Omit<Layout, "rows">;
}

/** `filled` is the range without its empty ends. */
function bareIn(range: Grid, filled: Grid): Bare {
  const across = liesAcross(filled) || (filled.length === 1 && filled[0].length > 1);
  const grid = across ? flip(filled) : filled;
  const [column, ...more] = figureColumns(withoutBlankZeros(grid));
  if (more.length) refuse('No column of the range rises as ages do. Select the ages too, and head them "age".');
  const corner = textOf(filled[0]?.[0]);
  if (column === undefined && corner.startsWith("#"))
    refuse(`table holds only ${corner}, so the formula that makes it has failed. Select that cell to see why.`);
  if (column === undefined)
    refuse(
      "table has no numbers. Select a column of ages and a column of l or q, or name a built-in table such as SULT.",
    );
  const cells = grid.map((row) => row[column]);
  const first = cells.findIndex((cell) => cell !== 0 && isNumeric(cell));
  const isHeader = (cell: unknown, row: number): boolean =>
    row < first && isText(cell) && !isErrorText(cell) && !isNumeric(cell);
  const headers = cells.filter(isHeader).map(textOf).reverse();
  if (roleOf(headers[0]) === "age" && headers[0].length < 16)
    refuse("The range has ages but no values. Select a column of l or q as well.");
  const headerRow = headers.length ? cells.findLastIndex(isHeader) : undefined;
  return { cells, headers, layout: { across, column, headerRow, length: across ? widthOf(range) : range.length } };
}

/** The rows of its figures. A leading 0 is a blank above l, but may be a true rate. Text just below is a note. */
function rowsOf({ cells, layout }: Bare, zeroIsBlank: boolean): number[] {
  const first = cells.findIndex(
    (cell, row) => row > (layout.headerRow ?? -1) && !(zeroIsBlank ? mayBeBlank : isBlank)(cell),
  );
  let last = cells.findLastIndex(isNumeric);
  if (!isBlank(cells[last + 1]) && (!isText(cells[last + 1]) || isErrorText(String(cells[last + 1])))) last++;
  return tabulate(last - first + 1, (k) => first + k);
}

const placeOf = ({ layout }: Bare, row: number): string =>
  `${layout.across ? "column" : "row"} ${row + 1} of the range`;

function numbersAt(bare: Bare, rows: readonly number[], name: string, counts: boolean): number[] {
  const cells = rows.map((row) => bare.cells[row]);
  return numbersIn(cells, counts).map(
    (value, k) =>
      value ?? refuse(`${name} is ${show(textOf(cells[k]))} at ${placeOf(bare, rows[k])}. Replace it with a number.`),
  );
}

/** Several zeros after an open end are blanks. */
function withoutBlankSurvivors(values: number[]): number[] {
  const last = values.findLastIndex(Boolean);
  return values.length - last > 2 && !isFinished(values[0], values[last]) ? values.slice(0, last + 1) : values;
}

/** A bare column as l, for the functions that need no ages. */
export function bareSurvivors(range: Grid, filled: Grid): { bare: number[]; layout: Layout } {
  const bare = bareIn(range, filled);
  const role = bare.headers.map(roleOf).find(Boolean);
  if (role === "Lx" || role === "Tx" || role === "ex")
    refuse(`The column ${show(bare.headers[0])} is not l. Note that lx is survivors and Lx is years lived.`);
  if (role && role !== "lx" && role !== "age") refuseBare();
  const rows = rowsOf(bare, true);
  const values = withoutBlankSurvivors(numbersAt(bare, rows, "lx", true));
  if (values.every((value) => value < 1)) refuseBare();
  return {
    bare: checkSurvivors(values, (k) => placeOf(bare, rows[k])),
    layout: { ...bare.layout, rows: rows.slice(0, values.length) },
  };
}

function kindOf(bare: Bare): Kind {
  const role = bare.headers.map(roleOf).find(Boolean);
  if (isKind(role)) return role;
  const values = numbersIn(bare.cells).filter((value) => value !== undefined);
  if (role && role !== "age") unproven(`The column ${show(bare.headers[0])} is not l, q, p, d, m or μ.`);
  return isShapedLikeL(values)
    ? "lx"
    : isShapedLikeQ(values)
      ? "qx"
      : refuse("source has no header, and is not plainly l or q. Give kind.");
}

/** A bare column of any kind, given its ages. It then goes through the same trial as a column that had them. */
export function bareTableFrom(
  range: Grid,
  filled: Grid,
  firstAge: number | undefined,
  step: number,
  insist: Insistence,
): LifeTable {
  const bare = bareIn(range, filled);
  if (firstAge === undefined) return refuseNoAges();
  const kind = insist.kind ?? kindOf(bare);
  const rows = rowsOf(bare, kind === "lx");
  if (rows[0] > (bare.layout.headerRow ?? Infinity) + 1)
    refuse(
      `source is empty in the cell after its header, which is the one for age ${show(firstAge)}. Fill it in, or select from the first number and give its age.`,
    );
  const numbers = numbersAt(bare, rows, kind, kind === "lx" || kind === "dx");
  const lines = (kind === "lx" ? withoutBlankSurvivors(numbers) : numbers).map((_, k) => {
    const age = tidyAge(firstAge + k * step);
    return { row: rows[k], label: age, age: { age } };
  });
  const column = {
    index: 0,
    headers: bare.headers.slice(0, 1),
    labels: [],
    lines,
    cells: lines.map(({ row }) => bare.cells[row]),
  };
  const block: Block = {
    columns: [column],
    titles: bare.headers.slice(1),
    footnotes: [],
    corner: [],
    ageColumn: 0,
    across: false,
  };
  const context = { door: "range", sources: [], insist: { kind, per: insist.per } } as const;
  const [[exhibit], setting] = [exhibitsIn(block, context), settingOf(block, context)];
  const reading = readingOf({ exhibit, kind, by: insist.kind ? "hand" : "header" }, [], setting);
  tryReading(reading, [], setting, true);
  const { entries } = entriesOf(reading);
  const ages = entries.map(({ label }) => label.age);
  return tableFromColumn({
    kind,
    ages,
    values: entries.map(({ value }) => Number(value)),
    end: tidyAge(ages[ages.length - 1] + step),
  });
}
