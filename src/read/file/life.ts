// The columns that a file prints for one population, into one table.
import { refuse, show } from "../../core/errors";
import { differences, largest, median } from "../../core/numeric/arrays";
import { checkValues, type Kind, KINDS, missingRow, tableFromColumn } from "../../core/table/from-column";
import { lastDigit } from "../../core/numeric/last-digit";
import { type AgeLabel, endOf } from "../age";
import type { Plain } from "../cells";
import { withoutBlankRates } from "../values";
import type { FoundTable } from "./found";

export interface Printed {
  readonly kind: Kind;
  readonly labels: readonly AgeLabel[];
  readonly values: readonly number[];
  /** The "per 1,000" that the file announces for it. */
  readonly scale?: number;
}

const SCALES = [1, 100, 1000, 10_000, 100_000, 1_000_000];
/** Beyond rounding, publishers' l and q differ by up to this share, as when each is averaged over several years. */
const LEEWAY = 0.02;

/** What q is printed per. l and q must agree, and that settles it. */
function scaleByAgreement(l: Printed, q: Printed): number {
  const rates = new Map(q.labels.map(({ age }, k) => [age, q.values[k]]));
  const pairs = l.labels.slice(0, -1).flatMap(({ age }, k) => {
    const printed = rates.get(age);
    const [now, next] = [l.values[k], l.values[k + 1]];
    return printed !== undefined && now > 0
      ? [{ age, printed, now, implied: (now - next) / now, unit: Math.max(lastDigit(now), lastDigit(next)) }]
      : [];
  });
  const ratio = median(pairs.filter(({ implied }) => implied > 0).map(({ printed, implied }) => printed / implied));
  const scale = SCALES.find((one) => Math.abs(Math.log10(ratio / one)) < 0.5) ?? q.scale ?? 1;
  const rateUnit = median(q.values.map(lastDigit)) / scale;
  const fault = pairs.find(
    ({ printed, now, implied, unit }) =>
      Math.abs(printed / scale - implied) > (1.5 * unit) / now + rateUnit + LEEWAY * implied + 1e-6,
  );
  if (!fault) return scale;
  return refuse(
    `l and q disagree at age ${show(fault.age)}: l implies q = ${fault.implied.toPrecision(4)}, and the file has ${show(fault.printed / scale)}. Correct or delete one column.`,
  );
}

function perUnit(column: Printed, scale = column.scale ?? 1): Printed {
  if (column.kind === "lx" || column.kind === "dx") return column;
  const rates = column.values.map((value) => (scale === 1 ? value : Number((value / scale).toPrecision(15))));
  const values = column.kind === "px" ? rates : withoutBlankRates(rates);
  return { kind: column.kind, labels: column.labels.slice(0, values.length), values };
}

export function foundLife(columns: readonly Printed[], notes: readonly string[] = []): Omit<FoundTable, "name"> {
  const [l, printedQ] = KINDS.map((kind) => columns.find((column) => column.kind === kind));
  const q = printedQ && perUnit(printedQ, l ? scaleByAgreement(l, printedQ) : printedQ.scale);
  if (q) checkValues({ ...q, ages: q.labels.map(({ age }) => age) });
  const main = l ?? q ?? perUnit(KINDS.flatMap((kind) => columns.filter((column) => column.kind === kind))[0]);
  const { kind, labels, values } = main;
  if (!labels.length) refuse(`Every ${kind} is 0.`);
  const ages = labels.map(({ age }) => age);
  const rates = new Map(q?.labels.map(({ age }, k) => [age, q.values[k]]));
  const remarks = [...notes];

  const { openGroup: labelled, end } = endOf(labels);
  const [lastAge, lastRate] = [ages[ages.length - 1], rates.get(ages[ages.length - 1])];
  const unlabelled = !labelled && lastRate === 1 && largest(differences(ages.slice(-2))) > 1;
  if (unlabelled) remarks.push(`The last group, from age ${show(lastAge)}, has q = 1, so it is taken to be open.`);
  if (kind === "lx" && missingRow(ages) >= 0)
    remarks.push(`There is no row between ages ${ages.slice(missingRow(ages)).slice(0, 2).join(" and ")}.`);
  const openGroup = labelled || unlabelled;

  const table = tableFromColumn({ kind, ages, values, openGroup, end });
  const lx = ages.map((_, k) => table.lx[k] ?? 0);
  const next = (k: number): number | undefined =>
    k + 1 < ages.length || table.ages.length > ages.length ? (table.lx[k + 1] ?? 0) : undefined;
  const qx = ages.map((age, k) => rates.get(age) ?? (lx[k] > 0 ? 1 - (next(k) ?? 0) / lx[k] : 1));
  const last = ages.length - 1;
  const open = lx[last] > 0 && (openGroup || (next(last) === undefined && lastRate === undefined));

  const rows: Plain[][] = table.ages.map((age, k) => [
    age,
    table.lx[k],
    k < ages.length && table.lx[k] > 0 && !(open && k === last) ? qx[k] : "",
  ]);
  return { kind: "life", ages, lx, qx, open, notes: remarks, cells: [["age", "lx", "qx"], ...rows] };
}
