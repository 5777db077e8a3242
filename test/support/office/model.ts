// A workbook as Microsoft's documents describe it. It checks formulas and calculates none.

export class ExcelError extends Error {
  constructor(code, message = code) {
    super(message);
    this.code = code;
  }
}

export function fail(code, message) {
  throw new ExcelError(code, message);
}

export const [ROWS, COLUMNS] = [1_048_576, 16_384];

const same = (a, b) => a.toLowerCase() === b.toLowerCase();
const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
const TEXT = /"(?:[^"]|"")*"/g;
const QUOTED = /"(?:[^"]|"")*"|'(?:[^']|'')*'/g;

function isAddress(name) {
  const [, column, row] = /^([A-Z]{1,3})(\d+)$/i.exec(name) ?? [];
  return (
    (column && (column.length < 3 || column.toUpperCase() <= "XFD") && row >= 1 && row <= ROWS) ||
    /^(R\d*)?(C\d*)?$/i.test(name)
  );
}

export class Sheet {
  cells = new Map();
  /** Each is a box, a property and its value. */
  formats = [];
  charts = [];
  names = [];
  isProtected = false;

  constructor(name, rows = []) {
    this.name = name;
    rows.forEach((row, r) =>
      row.forEach((value, c) => value !== "" && this.cells.set(`${r},${c}`, { value, formula: value })),
    );
  }

  at = (row, column) => this.cells.get(`${row},${column}`) ?? { value: "", formula: "" };

  filled = () => [...this.cells.keys()].map((key) => key.split(",").map(Number));
}

export class Model {
  /** Each has a `name`, and a `range` or a `formula`. */
  names = [];
  tables = [];
  /** By a table's name, the name of its `sheet` and its `box`. */
  tableRanges = {};
  settings = {};
  /** A box on the active sheet, or "areas" or "chart". */
  selection = [0, 0, 1, 1];
  isProtected = false;
  isReadOnly = false;
  isEditing = false;
  decimalComma = false;
  /** Members that fail, each with its error's code, and optionally only `after` some calls. */
  faults = {};

  constructor({ sheets = { Sheet1: [] }, ...rest } = {}) {
    this.sheets = Object.entries(sheets).map(([name, rows]) => new Sheet(name, rows));
    this.active = this.sheets[0];
    Object.assign(this, rest);
  }

  sheet = (name) => this.sheets.find((sheet) => same(sheet.name, name));

  named = (name) => this.names.find((one) => same(one.name, name));

  addSheet(name) {
    if (this.isProtected) fail("AccessDenied");
    if (!/^[^\\/?*[\]:]{1,31}$/.test(name) || /^'|'$/.test(name) || same(name, "History")) fail("InvalidArgument");
    if (this.sheet(name)) fail("ItemAlreadyExists");
    this.sheets.push(new Sheet(name));
    return this.sheets.at(-1);
  }

  deleteSheet(sheet) {
    this.sheets = this.sheets.filter((other) => other !== sheet);
    if (this.active === sheet) this.active = this.sheets[0];
  }

  addName(name, meaning) {
    if (!/^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name) || isAddress(name) || /^(TRUE|FALSE)$/i.test(name))
      fail("InvalidArgument");
    if (this.named(name) || this.tables.some((table) => same(table, name))) fail("ItemAlreadyExists");
    this.names.push({ name, ...meaning });
    return this.names.at(-1);
  }

  /** Excel quotes a sheet only where it must. */
  formulaOf({ range, formula }) {
    if (!range) return formula;
    const [row, column, rows, columns] = range.box;
    const { name } = range.sheet;
    const sheet = /^[A-Za-z_]\w*$/.test(name) && !isAddress(name) ? name : `'${name.replaceAll("'", "''")}'`;
    return `=${this.sheets.includes(range.sheet) ? sheet : "#REF"}!$${letters(column)}$${row + 1}:$${letters(column + columns - 1)}$${row + rows}`;
  }

  insertRow(sheet, at) {
    const moved = sheet
      .filled()
      .map(([row, column]) => [`${row < at ? row : row + 1},${column}`, sheet.at(row, column)]);
    sheet.cells = new Map(moved);
    for (const { range } of this.names.filter((one) => one.range?.sheet === sheet)) {
      const [row, column, rows, columns] = range.box;
      range.box = at <= row ? [row + 1, column, rows, columns] : [row, column, rows + Number(at < row + rows), columns];
    }
  }

  /** In English, whatever the user's language. */
  checkFormula(formula) {
    if (formula.length > 8192) fail("FormulaLengthExceedsLimit");
    const bare = formula.replace(QUOTED, "x").replace(/\{[^}]*\}/g, "x");
    const sheets = [...formula.replace(TEXT, "").matchAll(/'((?:[^']|'')+)'!/g)].map(([, name]) =>
      name.replaceAll("''", "'"),
    );
    const isSound =
      !/["';]/.test(bare) &&
      bare.split("(").length === bare.split(")").length &&
      (formula.match(TEXT) ?? []).every((text) => text.length <= 257) &&
      sheets.every(this.sheet);
    return isSound ? formula : fail("InvalidArgument", `Not a formula: ${formula}`);
  }

  toLocal(formula) {
    const swap = (token) => ({ ",": ";", ".": "," })[token] ?? token;
    return this.decimalComma ? formula.replace(new RegExp(`${QUOTED.source}|,|(?<=\\d)\\.`, "g"), swap) : formula;
  }

  fromLocal(formula) {
    if (!this.decimalComma) return this.checkFormula(formula);
    if (/\D,|,\D/.test(formula.replace(QUOTED, "x")))
      fail("InvalidArgument", `Not a formula in this language: ${formula}`);
    const swap = (token) => ({ ";": ",", ",": "." })[token] ?? token;
    return this.checkFormula(formula.replace(new RegExp(`${QUOTED.source}|[;,]`, "g"), swap));
  }

  /** What is set is read as if it had been typed. */
  entered(typed) {
    if (typeof typed !== "string") return { value: typed, formula: typed };
    if (typed.startsWith("'")) return { value: typed.slice(1), formula: typed.slice(1) };
    if (/^[=+\-@]/.test(typed)) return { value: 0, formula: this.checkFormula(typed) };
    const A_DATE = 46026;
    const value = /^\d+[-/]\d+$/.test(typed) ? A_DATE : Number.isNaN(Number(typed)) ? typed : Number(typed);
    return { value, formula: value };
  }
}
