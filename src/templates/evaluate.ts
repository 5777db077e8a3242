// Enough of Excel's formula language to work out the templates' saved values and the manual's examples.
import { sum, tabulate } from "../core/numeric/arrays";
import { boxAt, type Cell } from "./address";

export type Matrix = unknown[][];
export type Functions = Readonly<Record<string, (...args: Matrix[]) => Matrix>>;

const TOKEN =
  /"(?:[^"]|"")*"|(?:'(?:[^']|'')+'!)?\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?(?![\w(])|[A-Z][\w.]*\(|(?:\d+\.?\d*|\.\d+)(?:E[+-]?\d+)?%?|\S/gi;

/** Cell by cell, repeating a single row or column as Excel does. */
const mapped =
  (compute: (...cells: unknown[]) => unknown) =>
  (...args: Matrix[]): Matrix => {
    const [rows, columns] = [Math.max(...args.map((arg) => arg.length)), Math.max(...args.map((arg) => arg[0].length))];
    return tabulate(rows, (r) =>
      tabulate(columns, (c) => compute(...args.map((arg) => arg[arg.length > 1 ? r : 0][arg[0].length > 1 ? c : 0]))),
    );
  };

const numeric = (compute: (...values: number[]) => unknown): ((...args: Matrix[]) => Matrix) =>
  mapped(
    (...cells) => cells.find((cell) => typeof cell === "object" && cell !== null) ?? compute(...cells.map(Number)),
  );

/** From the loosest to the tightest. */
const OPERATORS: Functions[] = [
  { "=": mapped((a, b) => (a ?? "") === (b ?? "")), ">": numeric((a, b) => a > b) },
  { "+": numeric((a, b) => a + b), "-": numeric((a, b) => a - b) },
  { "*": numeric((a, b) => a * b), "/": numeric((a, b) => a / b) },
  { "^": numeric((a, b) => a ** b) },
];

const EXCEL: Functions = {
  IF: mapped((test, yes, no) => (test ? yes : no)),
  ISNUMBER: mapped((cell) => typeof cell === "number"),
  LN: numeric(Math.log),
  EXP: numeric(Math.exp),
  INDEX: (range, row, column) => [[range[Number(row[0][0]) - 1][Number(column[0][0]) - 1]]],
  SUM: (range) => [[sum(range.flat().filter((cell) => typeof cell === "number"))]],
};

/** An argument left out is null, as Excel passes it. A function's error is thrown. */
export function evaluate(formula: string, functions: Functions, valueAt: (cell: Cell) => unknown = () => null): Matrix {
  const tokens = formula.replace(/^=/, "").match(TOKEN) ?? [];
  let place = 0;
  const take = (token: string): boolean => tokens[place] === token && Boolean(++place);
  const fail = (): never => {
    throw new Error(`Cannot read ${tokens[place - 1] ?? "the end"} in ${formula}`);
  };

  function list<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (take(separator)) items.push(item());
    return items;
  }

  const closedBy = <T>(token: string, value: T): T => (take(token) ? value : fail());

  function atom(): Matrix {
    const token = tokens[place++] ?? fail();
    if (token === "-") return numeric((value) => -value)(atom());
    if (token === "(") return closedBy(")", expression(0));
    if (token === "{")
      return closedBy(
        "}",
        list(";", () => list(",", () => atom()[0][0])),
      );
    if (token.startsWith('"')) return [[token.slice(1, -1).replaceAll('""', '"')]];
    if (/^[\d.]/.test(token)) return [[token.endsWith("%") ? Number(`${token.slice(0, -1)}e-2`) : Number(token)]];
    if (token.endsWith("(")) {
      const compute = functions[token.slice(0, -1)] ?? EXCEL[token.slice(0, -1)] ?? fail();
      const args = list(",", () => (tokens[place] === "," || tokens[place] === ")" ? null : expression(0)));
      return compute(...(closedBy(")", args) as Matrix[]));
    }
    if (!/\d$/.test(token)) fail();
    const { row, column, rows, columns } = boxAt(token.replace(/^.*!/, ""));
    return tabulate(rows, (r) => tabulate(columns, (c) => valueAt({ row: row + r, column: column + c }) ?? null));
  }

  function expression(level: number): Matrix {
    if (level === OPERATORS.length) return atom();
    let value = expression(level + 1);
    while (Object.hasOwn(OPERATORS[level], tokens[place] ?? ""))
      value = OPERATORS[level][tokens[place++]](value, expression(level + 1));
    return value;
  }

  const value = expression(0);
  return place === tokens.length ? value : fail();
}
