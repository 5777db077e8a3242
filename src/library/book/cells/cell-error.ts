import { InputError } from "../../../core/errors";

/** A list may have 100,000 bad rows, and most of an error's cost is its stack. */
export function setStackLimit(frames: unknown): unknown {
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
