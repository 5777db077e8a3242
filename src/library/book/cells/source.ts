// Where one field's values come from: its column, and its default.
import { InputError, placed, show } from "../../../core/errors";
import { isMissing, textOf } from "../../../read/cells";
import { type CellReader, isEmpty } from "../../../read/records/cell";
import { isDateObject } from "../../../read/records/date";
import type { Row } from "../../../read/records/rows";
import { type Definition, DEFINITIONS, type Field } from "../fields";
import { CellError, setStackLimit } from "./cell-error";
import { readerOf } from "./reader";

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
    // A word may stand for a number, as life does for a term, and 4-weekly for a frequency.
    const text = textOf(cell);
    if (holds !== "date" && holds !== "money" && !/\d(?!.*ly$)/.test(text)) return this.checked(text);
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
