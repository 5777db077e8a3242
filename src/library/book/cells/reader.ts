// Reads a field's cells in the units that its header gives.
import type { Mark } from "../../../read/number";
import { type CellReader, type Evidence, isEmpty, lazy } from "../../../read/records/cell";
import { dateReader } from "../../../read/records/date";
import { figureReader, inOneCurrency, ratioIn } from "../../../read/records/figure";
import { unitsOf } from "../../../read/records/units";
import type { Definition } from "../fields";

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

export function readerOf(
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
