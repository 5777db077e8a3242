// Each kind of table as cells that the worksheet functions read back as the same table.
import { tabulate } from "../../core/numeric/arrays";
import type { GenerationalTable } from "../../core/table/generational";
import type { AgeLabel } from "../age";
import type { Plain } from "../cells";
import type { Content } from "../meaning";
import { noteOf } from "../meaning/context";
import type { Counts } from "../meaning/counts";
import type { Generational } from "../meaning/grid";
import { type Life, perUnit } from "../meaning/life";
import type { ScaleContent } from "../meaning/scale";
import type { Select } from "../meaning/select";
import type { Part } from "../meaning/parts";
import { readMortality } from "../range";
import { type Body, bodyOfCells } from "./table";

/** Another column's printed figures by age. Rates are per unit, and are left out where they contradict the table. */
function printed({ reading }: Life, part: Part): Map<number, number> | undefined {
  const witness = reading.witnesses.find((one) => one.part === part);
  if (!witness) return undefined;
  const isRate = part === "qx";
  const faults = new Set(witness.faults.map(({ age }) => age));
  const { entries } = witness.exhibit;
  return new Map(
    entries.flatMap(({ label: { age }, value }, k) => {
      if (typeof value !== "number") return [];
      const isTrusted = witness.agrees ? !faults.has(age) : k === entries.length - 1 && value === witness.scale;
      return !isRate
        ? [[age, value]]
        : isTrusted && value > 0 && value <= witness.scale
          ? [[age, perUnit(value, witness.scale)]]
          : [];
    }),
  );
}

/** The printed L, T and e; and an e for the open group, if those would not give it back. */
function extraColumns(life: Life): [string, Map<number, number>][] {
  const { table, remainingFrom, reading } = life;
  const columns = new Map(
    (["Lx", "Tx", "ex"] as const).flatMap((part) => {
      const figures = printed(life, part);
      return figures ? [[part, figures] as const] : [];
    }),
  );
  if (table.remaining && remainingFrom !== "ex" && (remainingFrom === "mx" || reading.kind !== "lx"))
    columns.set("ex", new Map([[table.lastAge, table.remaining]]));
  return [...columns];
}

function lifeBody(life: Life): Omit<Body, "notes" | "reading"> {
  const { table, entries, openGroup, reading } = life;
  const ages = entries.map(({ label }) => label.age);
  const rates =
    reading.kind === "qx"
      ? new Map(entries.map(({ label, value }) => [label.age, Number(value)]))
      : printed(life, "qx");
  const last = ages.length - 1;
  const lx = ages.map((_, k) => table.lx[k] ?? 0);
  const qx = ages.map((age, k) => rates?.get(age) ?? (lx[k] > 0 ? 1 - (table.lx[k + 1] ?? 0) / lx[k] : 1));
  const open = lx[last] > 0 && (openGroup || (table.ages.length === ages.length && !rates?.has(ages[last])));

  // A last yearly q of 1 says by itself that nobody is left.
  const closesItself = reading.kind === "lx" && table.lastAge === ages[last] + 1;
  const extras = extraColumns(life);
  const rows = table.ages
    .slice(0, closesItself ? -1 : undefined)
    .map((age, k): Plain[] => [
      open && openGroup && k === last ? `${age}+` : age,
      table.lx[k],
      k <= last && table.lx[k] > 0 && !(open && k === last) ? qx[k] : "",
      ...extras.map(([, figures]) => figures.get(age) ?? ""),
    ]);
  return { kind: "life", ages, lx, qx, open, cells: [["age", "lx", "qx", ...extras.map(([name]) => name)], ...rows] };
}

/** Laid out by attained age, which holds every rate whatever the ages at entry. */
function selectBody({ table: { entryAges, rates, ultimate }, values }: Select): Omit<Body, "notes" | "reading"> {
  const ages = ultimate.ages.slice(0, -1);
  const qx = ages.map(
    (age, k) =>
      (values.letter === "q" ? values.ultimate.get(age) : undefined) ?? 1 - ultimate.lx[k + 1] / ultimate.lx[k],
  );
  const years = values.select.length;
  const rows = new Map<number, Plain[]>();
  const put = (age: number, column: number, q: number): void => {
    const row = rows.get(age) ?? [age, ...tabulate(years + 1, () => "")];
    row[column + 1] = q;
    rows.set(age, row);
  };
  entryAges.forEach((age, k) => rates[k].forEach((q, year) => put(age + year, year, q)));
  ages.forEach((age, k) => put(age, years, qx[k]));
  const header = ["x", "q[x]", ...tabulate(years - 1, (k) => `q[x-${k + 1}]+${k + 1}`), "qx"];
  const cells = [header, ...[...rows].sort(([a], [b]) => a - b).map(([, row]) => row)];
  // Zeros at the ends of a column read as blanks, so the layout is tried before it is handed out.
  readMortality(cells);
  return { kind: "select", ages, lx: ultimate.lx.slice(0, -1), qx, open: false, cells };
}

/** A scale with one column is the same in every year. */
function scaleBody({ scale: { ages, years, rates } }: ScaleContent): Body {
  const header = ["age", ...(years.length > 1 ? years : ["improvement"])];
  return bodyOfCells("scale", ages, [header, ...ages.map((age, k) => [age, ...rates[k]])]);
}

const labelText = ({ age, upper, open }: AgeLabel): Plain =>
  open ? `${age}+` : upper === undefined ? age : `${age}–${upper}`;

function countsBody({ labels, columns }: Counts): Body {
  const rows = labels.map((label, k) => [labelText(label), ...columns.map(({ values }) => values[k])]);
  const ages = labels.map(({ age }) => age);
  const body = bodyOfCells("counts", ages, [["age", ...columns.map(({ measure }) => measure)], ...rows]);
  return { ...body, open: labels.at(-1)?.open === true };
}

/** The table as a range holds it. Where it has no rates for a year of birth, there is a dash. */
export const generationalCells = ({ year, firstAge, rates, oldest }: GenerationalTable): Plain[][] => [
  [`age (valued in ${year})`, ...rates[0].map((_, j) => year + j)],
  ...rates.map((row, k) => [firstAge + k, ...row.map((q, j) => (firstAge + k - j > oldest ? "–" : q))]),
];

function generationalBody({ table }: Generational): Body {
  const ages = table.rates.map((_, k) => table.firstAge + k);
  return bodyOfCells("generational", ages, generationalCells(table));
}

export function bodyOf(content: Content, reading: Body["reading"]): Body {
  const body =
    content.type === "life"
      ? lifeBody(content)
      : content.type === "select"
        ? selectBody(content)
        : content.type === "scale"
          ? scaleBody(content)
          : content.type === "counts"
            ? countsBody(content)
            : generationalBody(content);
  const { kind, ages, lx, qx, open, cells } = body;
  return { kind, ages, lx, qx, open, notes: content.remarks.map(noteOf), cells, reading };
}
