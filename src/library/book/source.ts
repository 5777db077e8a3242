// Where one field's values come from: its column, and its default.
import { InputError, placed, show } from "../../core/errors";
import { type Grid, isMissing, textOf } from "../../read/cells";
import type { Mark } from "../../read/number";
import { type CellReader, type Evidence, isEmpty, lazy } from "../../read/records/cell";
import { dateReader, isDateObject } from "../../read/records/date";
import { figureReader, inOneCurrency, ratioIn, usualMark } from "../../read/records/figure";
import { squashed, unitsOf } from "../../read/records/headers";
import type { Row } from "../../read/records/rows";
import { checkNotSwapped } from "./date";
import type { Defaults } from "./defaults";
import { type Definition, DEFINITIONS, type Field, FIELDS, type ValueOf } from "./fields";
import type { Survey } from "./survey";

/** A list may have 100,000 bad rows, and most of an error's cost is its stack. */
function setStackLimit(frames: unknown): unknown {
  const before: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", frames);
  return before;
}

/** A bad row. `column` is the index of the cell at fault, if the list has one. */
export class CellError extends InputError {
  readonly column: number | undefined;

  constructor(message: string, column: number | undefined) {
    const limit = setStackLimit(0);
    super(message);
    setStackLimit(limit);
    this.column = column;
  }
}

const isPercentage = (cell: unknown): boolean => typeof cell === "string" && cell.includes("%");

/** Under a header with %, Excel's 50% is 0.5 and a typed 50 is 50. The most of a column say which it holds. */
function inPoints(read: CellReader, column: Evidence, most: number): CellReader {
  const arePoints = lazy(() => {
    const values = column().flatMap((cell) =>
      isEmpty(cell) || isPercentage(cell) ? [] : Math.abs(Number(read(cell))),
    );
    return values.filter((value) => value > most).length > values.filter((value) => value <= most).length;
  });
  return (cell) => {
    const value = read(cell);
    if (typeof value !== "number" || !value || isPercentage(cell)) return value;
    if (Math.abs(value) > most === arePoints()) return arePoints() ? value / 100 : value;
    return `but the rest of its column is in ${arePoints() ? "percent" : "fractions"}. Write them all in one way.`;
  };
}

/** Reads a column's numbers or dates, in the units that its header gives. */
function readerOf(
  { holds, most, isRatio }: Definition<unknown>,
  header: string,
  column: Evidence,
  mark: () => Mark | undefined,
): CellReader {
  if (holds === "date") return dateReader(column, header);
  const { perYear, scale, percent } = unitsOf(header);
  const figure = figureReader(column, mark, holds === "money" && scale === 1);
  const read = holds === "money" ? inOneCurrency(figure, column) : figure;
  const share = percent && most ? inPoints(read, column, most) : read;
  if (isRatio) return (cell) => ratioIn(cell) ?? share(cell);
  if (holds === "share") return share;
  if (perYear * scale === 1 && holds !== "years") return read;
  return (cell) => {
    const value = read(
      holds === "years" && typeof cell === "string" ? cell.replace(/(?<=\d) ?(?:years?|yrs?)\s*$/i, "") : cell,
    );
    if (typeof value !== "number") return value;
    return holds === "years" ? value / perYear : holds === "money" ? value * perYear * scale : value;
  };
}

/** A long column repeats its words, its mistakes, and even its dates, of which a century has fewer than this. */
const MOST_REMEMBERED = 40_000;

export class Source<T> {
  private readonly known = new Map<unknown, T | undefined | InputError>();
  private readonly check: Definition<T>["check"];
  private readonly zero: T | undefined;
  private hasFailed = false;

  constructor(
    private readonly definition: Definition<T>,
    /** The field, with its header if that differs. */
    readonly name: string,
    readonly column: number | undefined,
    private readonly read: CellReader,
    readonly fallback: T | undefined,
  ) {
    this.check = definition.check;
    this.zero = definition.blank === "zero" ? definition.check(name, 0) : undefined;
  }

  get isGiven(): boolean {
    return this.column !== undefined || this.fallback !== undefined;
  }

  /** Whether the row's cell says anything. */
  isIn(row: Row): boolean {
    return this.column !== undefined && !isEmpty(row[this.column]) && !isMissing(row[this.column]);
  }

  /** The number or the date in the row's cell, unchecked; 0 if there is none. */
  figure(row: Row): number {
    if (this.column === undefined) return 0;
    const value = this.read(row[this.column]);
    return typeof value === "number" ? value : 0;
  }

  /** The row's own value, or the refusal of it. */
  tried(row: Row): T | undefined | InputError {
    if (this.column === undefined) return undefined;
    const cell = row[this.column];
    if (cell === 0) return this.zero;
    const known = this.known.size ? this.known.get(cell) : undefined;
    if (known !== undefined) return known;
    const value = this.fromCell(cell);
    const isCostly = typeof cell === "string" || typeof value === "object";
    if (isCostly && this.known.size < MOST_REMEMBERED) this.known.set(cell, value);
    return value;
  }

  /** The row's own value. */
  own(row: Row): T | undefined {
    const value = this.tried(row);
    if (typeof value === "object" && value instanceof InputError) throw value;
    return value;
  }

  /** The row's own value, or else the default. */
  at(row: Row): T | undefined {
    return this.column === undefined ? this.fallback : (this.own(row) ?? this.fallback);
  }

  /** Refuses a row, in words that follow the field's name. */
  refuse(words: string): never {
    throw new CellError(`${this.name} ${words}`, this.column);
  }

  private fromCell(cell: unknown): T | undefined | InputError {
    if (typeof cell !== "number" && isEmpty(cell)) return this.zero;
    const { holds } = this.definition;
    if (holds === "word") return this.checked(textOf(cell));
    const value = this.read(cell);
    if (typeof value === "number") return value === 0 && holds !== "date" ? this.zero : this.checked(value);
    // A word may stand for a number, as life does for a term.
    const text = textOf(cell);
    if (holds !== "date" && holds !== "money" && !/\d/.test(text)) return this.checked(text);
    return new CellError(
      `${this.name} is ${show(typeof cell === "number" || isDateObject(cell) ? cell : text)}, ${value}`,
      this.column,
    );
  }

  private checked(value: unknown): T | InputError {
    const { hasFailed } = this;
    const limit = hasFailed && setStackLimit(0);
    try {
      return this.check(this.name, value);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.hasFailed = true;
      return new CellError(error.message, this.column);
    } finally {
      if (hasFailed) setStackLimit(limit);
    }
  }
}

/** The value of a row of `defaults`, whose name may give its units. */
export function defaultOf(field: Field, name: string, cell: unknown): unknown {
  const definition: Definition<unknown> = DEFINITIONS[field];
  const read = readerOf(
    definition,
    name,
    () => [cell],
    () => undefined,
  );
  return placed("In defaults", () => new Source(definition, field, 0, read, undefined).own([cell]));
}

export type Sources = { readonly [F in Field]: Source<ValueOf<F>> };

/** So many rows show how a list writes its decimals. */
const SAMPLE = 200;

export function sourcesOf(cells: Grid, { firstRow, columns }: Survey, defaults: Defaults): Sources {
  const under = (index: number, rows = Infinity): unknown[] =>
    cells.slice(firstRow, firstRow + rows).map((row) => row[index]);
  const mark = lazy(() => usualMark(columns.flatMap(({ field, index }) => (field ? under(index, SAMPLE) : []))));

  function sourceOf(field: Field): Source<unknown> {
    const definition: Definition<unknown> = DEFINITIONS[field];
    const { index, header = field } = columns.find((column) => column.field === field) ?? {};
    const name = squashed(header) === squashed(field) ? field : `${field} (column ${show(header)})`;
    const column = (): unknown[] => (index === undefined ? [] : under(index));
    if (definition.holds === "date") checkNotSwapped(name, column());
    return new Source(
      definition,
      name,
      index,
      readerOf(definition, header, column, mark),
      defaults.values.get(field)?.value,
    );
  }

  // Each source has its own field's definition, which the types cannot follow through a list of entries.
  return Object.fromEntries(FIELDS.map(({ name }) => [name, sourceOf(name)])) as Sources;
}
