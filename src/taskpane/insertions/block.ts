// What the pane inserts: a title, labelled cells, and a table whose formulas refer to them wherever it is put.
import { show } from "../../core/errors";
import { largest, tabulate } from "../../core/numeric/arrays";
import { a1, type Cell, fixedA1 } from "../../sheet/address";
import { type Content, formula } from "../../sheet/formula";
import { INDENTED, LEFT, type Look, LOOKS, RIGHT } from "../../sheet/looks";
import { paint, type Patch, put } from "../../sheet/plan";

/** Addresses within a block. */
export interface Names {
  of(line: Line): string;
  cell(column: string, row: number): string;
  /** The whole column, under its header. */
  all(column: string): string;
}

/** An `input` may be changed in the sheet. A `fact` only tells, since the block's shape depends on it. */
const ROLES = {
  fact: LEFT,
  input: { ...LOOKS.input, ...RIGHT },
  step: RIGHT,
  result: { ...LOOKS.total, ...RIGHT },
} satisfies Record<string, Look>;

export interface Line {
  readonly label: string;
  readonly role: keyof typeof ROLES;
  readonly content: Content | ((names: Names) => Content);
  readonly look?: Look;
  readonly hint?: string;
  /** What formulas say in place of the line's cell. */
  readonly standsFor?: string;
}

export interface Table {
  readonly rows: number;
  readonly columns: Record<string, (row: number, names: Names) => Content>;
  readonly look: (column: string) => Look | undefined;
  readonly note?: string;
  readonly endsInTotal?: boolean;
}

/** One formula that fills many cells. */
export interface Spill {
  readonly formula: (names: Names) => string;
  /** With its header, if it has one. */
  readonly rows: number;
  /** One for each column. */
  readonly looks: readonly Look[];
  readonly isBare?: boolean;
  /** For columns of words. */
  readonly widths?: readonly number[];
}

export interface Block {
  /** The name of its sheet, if it gets one. */
  readonly name: string;
  /** It quotes no input, since those may be changed. */
  readonly title: string;
  readonly inputs?: readonly Line[];
  readonly results?: readonly Line[];
  readonly table?: Table;
  /** To the right of the table, if there is one. */
  readonly spill?: Spill;
  /** For the user, once it is inserted. */
  readonly remark?: string;
}

export const fact = (label: string, text: string, standsFor?: string): Line => ({
  label,
  role: "fact",
  content: text,
  standsFor,
});

/** Cells elsewhere in the workbook. `text` is how a person names them, if that is not how a formula does. */
export const named = (label: string, reference: string, text = reference): Line => ({
  ...fact(label, text, reference),
  hint: "Named in the formulas, not read from this cell",
});

/** A fact that could be taken for an input. */
export const builtIn = (...told: Parameters<typeof fact>): Line => ({
  ...fact(...told),
  hint: "Built into the formulas, not read from this cell",
});

export const spacingFact = (years: number): Line => builtIn("Spacing", `${show(years)} years`);

export interface Layout {
  readonly patches: Patch[];
  /** In characters. */
  readonly widths: number[];
  /** Where the table's header begins, or the spill. */
  readonly body: Cell;
  readonly names: Names;
}

const FIGURE_WIDTH = 14;

const widthFor = (texts: readonly string[], least: number): number =>
  largest([least, ...texts.map(({ length }) => length + 2)]);

function linePatches({ label, role, content, look, hint }: Line, { row, column }: Cell, names: Names): Patch[] {
  const value = typeof content === "function" ? content(names) : content;
  return [
    put({ row, column }, [[label]], role === "result" ? LOOKS.total : undefined),
    put({ row, column: column + 1 }, [[value]], { ...ROLES[role], ...look }),
    ...(hint ? [put({ row, column: column + 2 }, [[hint]], { ...LOOKS.note, ...INDENTED })] : []),
  ];
}

function tablePatches({ rows, columns, look, note, endsInTotal }: Table, body: Cell, names: Names): Patch[] {
  const header = Object.keys(columns);
  const first = { row: body.row + 1, column: body.column };
  return [
    ...(note ? [put({ ...body, row: body.row - 1 }, [[note]], LOOKS.note)] : []),
    put(body, [header], LOOKS.header),
    put(
      first,
      tabulate(rows, (row) => header.map((column) => columns[column](row, names))),
    ),
    ...header.map((name, k) => paint({ ...first, column: first.column + k, rows, columns: 1 }, look(name))),
    ...(endsInTotal ? [paint({ ...body, row: body.row + rows, rows: 1, columns: header.length }, LOOKS.total)] : []),
  ];
}

const spillPatches = ({ formula: text, rows, looks, isBare }: Spill, corner: Cell, names: Names): Patch[] => [
  put(corner, [[formula(text(names))]]),
  ...looks.flatMap((look, k) => {
    const top = { row: corner.row, column: corner.column + k, columns: 1 };
    if (isBare) return [paint({ ...top, rows }, look)];
    const header = paint({ ...top, rows: 1 }, { ...LOOKS.header, align: look.align ?? "right" });
    return [header, paint({ ...top, row: top.row + 1, rows: rows - 1 }, look)];
  }),
];

/** An empty row parts each section from the next, so that a click in the table selects the table alone. */
export function layOut({ title, inputs = [], results = [], table, spill }: Block, origin: Cell): Layout {
  const cells = new Map<Line, Cell>();
  let row = origin.row + 2;
  for (const section of [inputs, results].filter(({ length }) => length)) {
    for (const line of section) cells.set(line, { row: row++, column: origin.column });
    row++;
  }
  const body = { row: table?.note ? row + 1 : row, column: origin.column };
  const header = Object.keys(table?.columns ?? {});
  const cell: Names["cell"] = (column, k) =>
    a1({ row: body.row + 1 + k, column: body.column + header.indexOf(column) });
  const names: Names = {
    of: (line) => line.standsFor ?? fixedA1({ row: (cells.get(line) as Cell).row, column: origin.column + 1 }),
    cell,
    all: (column) => `${cell(column, 0)}:${cell(column, (table?.rows ?? 1) - 1)}`,
  };

  const before = table && spill ? [...header.map(() => FIGURE_WIDTH), 3] : header.map(() => FIGURE_WIDTH);
  const [first = 0, second = FIGURE_WIDTH, ...rest] = [
    ...before,
    ...(spill?.looks.map((_, k) => spill.widths?.[k] ?? FIGURE_WIDTH) ?? []),
  ];
  const lines = [...cells.keys()];
  // Words with a hint beside them cannot run on into the next cell.
  const words = lines.flatMap(({ content, hint }) => (hint && typeof content === "string" ? [content] : []));
  return {
    patches: [
      put(origin, [[title]], LOOKS.title),
      ...[...cells].flatMap(([line, at]) => linePatches(line, at, names)),
      ...(table ? tablePatches(table, body, names) : []),
      ...(spill ? spillPatches(spill, { ...body, column: body.column + before.length }, names) : []),
    ],
    widths: [
      widthFor(
        lines.map(({ label }) => label),
        first,
      ),
      widthFor(words, second),
      ...rest,
    ],
    body,
    names,
  };
}
