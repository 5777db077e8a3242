// A table given as arrays. Nothing in them is a blank cell, so they are taken as they stand.
import { refuse, show } from "../../core/errors";
import { type Column, type Kind, KINDS } from "../../core/table/from-column";
import type { LifeTable } from "../../core/table/life-table";
import { LIVED_COLUMNS, printedOf } from "../../core/table/lived/printed";
import { numberIn, numbersIn } from "../../read/number";
import { has, isList } from "../define/parameter";
import { checkList, checkTogether } from "./series";

/** Text is read as a number, since a parser of CSV leaves it so. */
function numbersOf(name: string, value: unknown): number[] {
  const list = checkList(name, value);
  return numbersIn(list, name === "lx" || name === "dx").map(
    (number, k) => number ?? refuse(`${name}[${k}] is ${show(list[k])}. Give a number.`),
  );
}

/** The columns that `source` has, the preferred first. */
export function kindsIn(name: string, source: unknown): Kind[] {
  const kinds = has(source, "ages") ? KINDS.filter((kind) => source[kind]) : [];
  return kinds.length
    ? kinds
    : refuse(
        `${name} is not a table. Give a built-in table's name, rows of cells, or an object with ages and one of: ${KINDS.join(", ")}.`,
      );
}

export function columnIn(source: unknown, kind: Kind): Column {
  if (!has(source, "ages") || !has(source, kind))
    refuse(`kind is ${kind}, and source has no such column. Leave kind out.`);
  const [ages, values] = [numbersOf("ages", source.ages), numbersOf(kind, source[kind])];
  checkTogether({ ages, [kind]: values });
  return { kind, ages, values };
}

/** The table with any L, T and e that stand beside its l. They were once passed over, so no fault in them is refused. */
export function withYearsLived(table: LifeTable, source: unknown): LifeTable {
  const columns = LIVED_COLUMNS.flatMap((name) => {
    const column = has(source, name) && source[name];
    return isList(column) ? [[name, table.ages.map((_, k) => numberIn(column[k]) ?? NaN)]] : [];
  });
  return table.withPrinted(
    columns.length ? printedOf({ ...Object.fromEntries(columns), ages: table.ages, lx: table.lx }) : undefined,
  );
}
