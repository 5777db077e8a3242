// The reading that survived, as a checked table.
import { show } from "../../core/errors";
import { missingRow, tableFromColumn } from "../../core/table/from-column";
import { ageAfter, LifeTable } from "../../core/table/life-table";
import { MOST_REMAINING } from "../../core/table/lived/printed";
import { type AgeLabel, statedEnd } from "../age";
import { isRate } from "../words/roles";
import type { Remark } from "./context";
import { nameOf } from "./exhibit";
import { type Entry, everyNumber, isGap } from "./figures";
import { isUnlikeLife, NOT_NEAR_ZERO } from "./human";
import { withoutBlankRates, withoutLeadingZeros } from "./shape";
import type { Reading } from "./reading";
import type { Part } from "./parts";
import { printedBeside } from "./printed";
import type { Testimony } from "./witness";

export interface Life {
  readonly type: "life";
  readonly table: LifeTable;
  readonly reading: Reading;
  /** The rows that were used, with rates per unit. */
  readonly entries: readonly Entry[];
  /** The last row is an open group. */
  readonly openGroup: boolean;
  /** The column that gave the open group's expectation of life. */
  readonly remainingFrom?: Part;
  readonly remarks: readonly Remark[];
}

export const perUnit = (value: number, per: number): number =>
  per === 1 ? value : Number((value / per).toPrecision(15));

/** From here on a year may have nobody exposed, and so no rate. */
const SPARSE_FROM = 90;

const ageOf = (entry: Entry | undefined): string => show(entry?.label.age);

/** The column per unit, without the zeros at its ends that are blanks. An open group with no rate is given one. */
export function entriesOf({ lead: { exhibit }, kind, per }: Reading): { entries: Entry[]; remarks: Remark[] } {
  const all = exhibit.entries.map((entry) =>
    typeof entry.value === "number" ? { ...entry, value: perUnit(entry.value, per) } : entry,
  );
  if (kind === "lx") {
    const entries = withoutLeadingZeros(all, ({ value }) => value);
    const remark = { cause: `l is 0 before age ${ageOf(entries[0])}`, done: "the table starts there" };
    return { entries, remarks: entries.length < all.length ? [remark] : [] };
  }
  if (kind === "dx") return { entries: all, remarks: [] };
  const entries = kind === "px" ? all : all.slice(0, withoutBlankRates(all.map(({ value }) => value)).length);
  const first = entries.findIndex(({ value }) => value !== 0);
  const cause = `${kind} is 0 before age ${ageOf(entries[first])}, and is taken as it stands: nobody dies at those ages`;
  const remarks = first > 1 && Number(entries[first].value) > NOT_NEAR_ZERO ? [{ cause }] : [];
  const next = all[entries.length]?.label ?? exhibit.next;
  if (next?.open && kind !== "mu")
    return { entries: [...entries, { label: next, row: -1, value: kind === "qx" ? 1 : 0 }], remarks };
  const remark = {
    cause: `${kind} is 0 after age ${ageOf(entries.at(-1))}`,
    done: "those cells are taken to be blank",
  };
  return {
    entries,
    remarks: entries.length < all.length && entries.at(-1)?.value !== 1 ? [...remarks, remark] : remarks,
  };
}

/** l can do without an age. Rates cannot, so they end at a gap among the oldest ages, and any other is a fault. */
function withoutGaps(all: readonly Entry[], { kind }: Reading): { entries: readonly Entry[]; remarks: Remark[] } {
  const gap = all.findIndex(isGap);
  if (gap < 1 || (kind !== "lx" && !(isRate(kind) && all[gap].label.age >= SPARSE_FROM)))
    return { entries: all, remarks: [] };
  const cause = `${kind} is ${show(all[gap].value)} at age ${ageOf(all[gap])}`;
  const cure = "Replace it with a number.";
  return kind === "lx"
    ? { entries: all.filter((entry) => !isGap(entry)), remarks: [{ cause, done: "that age is left out", cure }] }
    : { entries: all.slice(0, gap), remarks: [{ cause, done: "the table stops before it", cure }] };
}

/** A witness's figure at an age, in the reading's own units. */
function figureAt(testimony: Testimony | undefined, age: number): number | undefined {
  const value = testimony?.exhibit.entries.find(({ label }) => label.age === age)?.value;
  return testimony && typeof value === "number" ? perUnit(value, testimony.scale) : undefined;
}

/** The last row, as the column itself and those that agree with it have it. */
function lastRowOf({ kind, witnesses, course }: Reading, { label, value }: Entry): Partial<Record<Part, number>> {
  const row: Partial<Record<Part, number>> = {};
  for (const one of witnesses) if (one.agrees || one.part === "qx") row[one.part] = figureAt(one, label.age);
  const before = course.findLast(({ age }) => age < label.age);
  const l = kind === "lx" || kind === "dx" ? Number(value) : before && before.l * (1 - before.q);
  return { ...row, ...(kind !== "mu" && { [kind]: Number(value) }), lx: l };
}

/** The expectation of life of an open group, from the most direct of the columns that give it. */
function remainingIn({ ex, Tx, Lx, mx, lx }: Partial<Record<Part, number>>): [Part, number] | undefined {
  const ways: [Part, number | undefined][] = [
    ["ex", ex],
    ["Tx", Tx && lx && Tx / lx],
    ["Lx", Lx && lx && Lx / lx],
    ["mx", mx && 1 / mx],
  ];
  return ways.find((way): way is [Part, number] => way[1] !== undefined && way[1] > 0 && way[1] < MOST_REMAINING);
}

/** Whether a note says that another column contradicts the one that is used. */
export const isDisagreement = (note: string): boolean => note.includes(" disagree at age ");

function disagreementOf({ exhibit, part, faults, compared }: Testimony, kind: string): Remark {
  const [{ age, printed, expected }] = faults;
  const more = faults.length > 1 ? ` (and at ${faults.length - 1} more of ${compared} ages)` : "";
  const what = { lx: "gives q =", Tx: "gives L =" }[part as string] ?? "has";
  return {
    cause: `${kind} and ${nameOf(exhibit)} disagree at age ${show(age)}${more}: ${kind} implies ${Number(expected.toPrecision(5))}, and that column ${what} ${Number(printed.toPrecision(7))}`,
    done: `only ${kind} is used`,
  };
}

/** Without a label, a last row in which all die is open if the groups are wide, or if its lives outlast a step. */
function isOpenUnlabelled(labels: readonly AgeLabel[], row: Partial<Record<Part, number>>): boolean {
  const [before, last] = labels.slice(-2);
  if (!last || last.upper !== undefined) return false;
  const step = last.age - before.age;
  const allDie = row.qx === 1 || row.px === 0;
  const isAll = (part?: number, whole?: number): boolean => Boolean(part) && part === whole;
  if (step > 1) return allDie || (row.qx === undefined && isAll(row.Lx, row.Tx));
  return allDie && (remainingIn({ ...row, mx: undefined })?.[1] ?? 0) > 1.05 * step;
}

export function lifeOf(reading: Reading): Life {
  const { kind, lead, witnesses, course } = reading;
  const whole = entriesOf(reading);
  const { entries, remarks: gaps } = withoutGaps(whole.entries, reading);
  const values = everyNumber(kind, { entries, fault: lead.exhibit.fault });
  const labels = entries.map(({ label }) => label);
  const ages = labels.map(({ age }) => age);
  const last = entries[entries.length - 1];
  const row = lastRowOf(reading, last);
  const isUnlabelled = !last.label.open && isOpenUnlabelled(labels, row);
  const openGroup = last.label.open === true || isUnlabelled;
  const end = statedEnd(labels);

  let table = tableFromColumn({ kind, ages, values, openGroup, end });
  const [remainingFrom, remaining] = (openGroup && table.ending !== "closed" && remainingIn(row)) || [];
  if (remaining) table = new LifeTable(table.ages, table.lx, undefined, remaining);
  else if (kind === "lx" && row.qx === 1 && !openGroup && table.ending !== "closed")
    table = new LifeTable([...ages, end ?? ageAfter(ages)], [...table.lx, 0]);
  table = table.withPrinted(printedBeside(table, kind, values, witnesses, openGroup));

  const gap = kind === "lx" && !gaps.length ? missingRow(ages) : -1;
  const remarks = [
    ...reading.remarks,
    ...lead.exhibit.remarks,
    ...whole.remarks,
    ...gaps,
    ...(isUnlabelled
      ? [{ cause: `The last group, from age ${ageOf(last)}, has q = 1`, done: "it is taken to be open" }]
      : []),
    ...(gap < 0 ? [] : [{ cause: `There is no row between ages ${ages[gap]} and ${ages[gap + 1]}` }]),
    ...witnesses.filter(({ faults, exhibit }) => faults.length && exhibit.role).map((one) => disagreementOf(one, kind)),
    ...(isUnlikeLife(course) ? [{ cause: "Its rates are unlike those of any human table" }] : []),
  ];
  return { type: "life", table, reading, entries, openGroup, remainingFrom, remarks };
}
