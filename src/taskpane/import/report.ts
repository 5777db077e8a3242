// What an import did, in words: which tables came in, where they went, and which did not.
import type { FoundTable } from "../../read/found/table";
import { groupBy } from "../../read/group-by";
import { capitalised, listed } from "../typed";
import { type Arrival, type Delivery, isCrude } from "./bring-in";
import { type Use, wayIntoBook } from "./uses";

/** Each is quoted, since a table's name may have commas. */
const listOf = (names: readonly string[]): string => listed(names.map((name) => `‘${name}’`));

const calledBy = ({ cells, sheet }: Arrival): string => (typeof cells === "string" ? cells : `the sheet ${sheet}`);

const NOUNS: Partial<Record<FoundTable["kind"], string>> = { scale: "scale", curve: "curve", grid: "grid" };

function loneArrival({ one: { table }, sheet, cells }: Arrival, use: Use | undefined, isForBook: boolean): string {
  const [what, it] = isCrude(table) ? ["counts are", "them"] : [`${NOUNS[table.kind] ?? "table"} is`, "it"];
  const where = `The ${what} on the new sheet ${sheet}${typeof cells === "string" ? `, named ${cells}` : ""}`;
  if (use) return `${where}, and ${use.user} is now using ${it}${use.part ? ` as ${use.part}` : ""}.`;
  return table.kind === "scale" && !isForBook ? `${where}, ready for LIFE.IMPROVE.` : `${where}.`;
}

const MOST_NAMED = 6;

const sheetsOf = (names: readonly string[]): string =>
  names.length > MOST_NAMED
    ? `the new sheets from ‘${names[0]}’ to ‘${names.at(-1)}’`
    : `the new sheet${names.length > 1 ? "s" : ""} ${listOf(names)}`;

function manyArrivals({ arrived, failed }: Delivery, uses: readonly Use[]): string[] {
  const count = failed.length ? `${arrived.length} of ${arrived.length + failed.length}` : arrived.length;
  return [
    `Imported ${count} tables, to ${sheetsOf(arrived.map(({ sheet }) => sheet))}.`,
    ...groupBy(uses, ({ user }) => user).map(
      (own) => `${capitalised(own[0].user)} is now using ${listed(own.map(({ arrival }) => calledBy(arrival)))}.`,
    ),
  ];
}

function stillUnused(arrived: readonly Arrival[], uses: readonly Use[]): string[] {
  const idle = arrived.filter((one) => !uses.some(({ arrival }) => arrival === one));
  if (idle.length > MOST_NAMED) return [`${idle.length} are not used yet: choose those that you want under Basis.`];
  return idle.map(
    (one) => `${arrived.length > 1 ? capitalised(calledBy(one)) : "It"} is not used yet: ${wayIntoBook(one)}.`,
  );
}

export function reportOn(delivery: Delivery, uses: readonly Use[], isForBook = false): string {
  const { arrived, failed } = delivery;
  const isLone = arrived.length === 1 && !failed.length;
  const unnamed = arrived.filter(({ cells }) => typeof cells !== "string").map(({ sheet }) => sheet);
  return [
    failed.length > MOST_NAMED
      ? `Not imported: the ${failed.length} that are still ticked.`
      : failed.length && `Not imported: ${listOf(failed.map(({ one }) => one.label))}.`,
    ...new Set(failed.map(({ reason }) => reason)),
    ...(isLone ? [loneArrival(arrived[0], uses.at(0), isForBook)] : arrived.length ? manyArrivals(delivery, uses) : []),
    ...(isForBook ? stillUnused(arrived, uses) : []),
    unnamed.length ? `The workbook would take no name for the cells on ${listOf(unnamed)}.` : "",
    ...arrived.map(({ sheet, remark }) => remark && `${sheet}: ${remark}`),
  ]
    .filter(Boolean)
    .join(" ");
}
