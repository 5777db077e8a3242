// Excel.Range over the model. Members have the names that they have on the wire.
import { COLUMNS, fail, ROWS } from "./model";

const COLOUR = /^#[\dA-F]{6}$/i;
const USUAL_WIDTH = 48;
const MOST_CELLS = 5_000_000;

/** An object whose properties can only be set, each to what its test allows. */
export function settable(tests, keep, members = {}) {
  for (const [name, isAllowed] of Object.entries(tests))
    Object.defineProperty(members, name, {
      configurable: true,
      set: (value) => (isAllowed(value) ? keep(name, value) : fail("InvalidArgument", `${name}: ${value}`)),
    });
  return members;
}

export const is = {
  flag: (value) => typeof value === "boolean",
  text: (value) => typeof value === "string",
  positive: (value) => value > 0,
  colour: (value) => COLOUR.test(value),
  oneOf:
    (...choices) =>
    (value) =>
      choices.includes(value),
  /** With a decimal point, and English words. */
  numberFormat: (value) => /^(General|yyyy-mm-dd|(#,##)?0(\.0+)?(%|E\+00)?)$/.test(value),
};

function bounds(cells) {
  const [top, left, bottom, right] = [Math.min, Math.max].flatMap((edge) =>
    [0, 1].map((k) => cells.reduce((most, cell) => edge(most, cell[k]), cells[0][k])),
  );
  return [top, left, bottom - top + 1, right - left + 1];
}

export function rangeOf(model, sheet, box, sheetOf) {
  const [row, column, rows, columns] = box;
  if (!(row >= 0 && column >= 0 && rows >= 1 && columns >= 1 && row + rows <= ROWS && column + columns <= COLUMNS))
    fail("InvalidArgument");
  const other = (place) => rangeOf(model, sheet, place, sheetOf);
  const isUnbounded = rows === ROWS || columns === COLUMNS;
  const within = ([top, left, height, width], margin = 0) =>
    sheet
      .filled()
      .filter(
        ([r, c]) => r >= top - margin && r < top + height + margin && c >= left - margin && c < left + width + margin,
      );
  const read = (what) => {
    if (rows * columns > MOST_CELLS) fail("RangeExceedsLimit");
    return Array.from({ length: rows }, (_, r) =>
      Array.from({ length: columns }, (_, c) => what(sheet.at(row + r, column + c))),
    );
  };
  const checkOpen = () => (sheet.isProtected || model.isReadOnly) && fail("AccessDenied");
  const keep = (property, value) => (checkOpen(), sheet.formats.push({ box, property, value }));

  const range = {
    place: { sheet, box },
    RowIndex: row,
    ColumnIndex: column,
    RowCount: rows,
    ColumnCount: columns,
    CellCount: rows * columns < 2 ** 31 ? rows * columns : -1,
    get Worksheet() {
      return sheetOf(model, sheet);
    },
    get Values() {
      return isUnbounded ? null : read(({ value }) => value);
    },
    get Formulas() {
      return isUnbounded ? null : read(({ formula }) => formula);
    },
    get FormulasLocal() {
      return read(({ formula }) => model.toLocal(formula));
    },
    set Formulas(grid) {
      checkOpen();
      if (grid.length !== rows || grid.some((line) => line.length !== columns)) fail("InvalidArgument");
      grid.forEach((line, r) =>
        line.forEach((typed, c) => {
          const key = `${row + r},${column + c}`;
          if (typed === "") sheet.cells.delete(key);
          else if (typed !== null) sheet.cells.set(key, model.entered(typed));
        }),
      );
    },
    Clear(what) {
      checkOpen();
      if (!is.oneOf("All", "Contents")(what)) fail("InvalidArgument");
      for (const cell of within(box)) sheet.cells.delete(cell.join());
    },
    CopyFrom(source, what) {
      if (what !== "Formats") fail("InvalidArgument");
      for (const one of sheet.formats.filter((format) => format.box.join() === source.place.box.join()))
        keep(one.property, one.value);
    },
    // office.js sends a large array in slices.
    _ValidateArraySize: (...size) => size.join() === [rows, columns].join() || fail("InvalidArgument"),
    Select: () => Object.assign(model, { active: sheet, selection: box }),
    GetRow: (r) => other([row + r, column, 1, columns]),
    GetBoundingRect: ({
      place: {
        box: [top, left, height, width],
      },
    }) =>
      other(
        bounds([
          [row, column],
          [top + height - 1, left + width - 1],
        ]),
      ),
    GetEntireColumn: () => other([0, column, ROWS, columns]),
    GetLastCell: () => other([row + rows - 1, column + columns - 1, 1, 1]),
    GetUsedRangeOrNullObject: () => (within(box).length ? other(bounds(within(box))) : null),
    GetSurroundingRegion() {
      const grown = bounds([[row, column], [row + rows - 1, column + columns - 1], ...within(box, 1)]);
      return grown.join() === box.join() ? range : other(grown).GetSurroundingRegion();
    },
    Format: settable(
      { HorizontalAlignment: is.oneOf("Left", "Right"), ColumnWidth: is.positive, IndentLevel: Number.isInteger },
      keep,
      {
        Font: settable({ Bold: is.flag, Size: is.positive, Color: is.colour }, keep),
        Fill: settable({ Color: is.colour }, keep),
      },
    ),
    DataValidation: settable({ Rule: ({ list }) => list.inCellDropDown && model.fromLocal(list.source) }, keep),
  };
  const widths = () => sheet.formats.filter((one) => one.property === "ColumnWidth" && one.box[1] === column);
  Object.defineProperty(range.Format, "ColumnWidth", { get: () => widths().at(-1)?.value ?? USUAL_WIDTH });
  return settable({ NumberFormat: (format) => !isUnbounded && is.numberFormat(format) }, keep, range);
}
