// How a table was read, in words. LIFE.DESCRIBE, the pane and an imported sheet all show these.
import { attempt, InputError, show } from "../core/errors";
import { differences } from "../core/numeric/arrays";
import { curveOf } from "../core/table/curve";
import { GenerationalTable } from "../core/table/generational";
import type { LifeTable } from "../core/table/life-table";
import { SelectTable, ultimateOf } from "../core/table/select";
import type { ValuationTable } from "../core/table/valuation-table";
import { expectancy } from "../core/values/expectancy";
import { lifeStatus } from "../core/values/status";
import { livedAccount } from "./describe-lived";
import type { Item } from "./found/table";
import type { Verdict } from "./meaning";
import { type Exhibit, nameOf } from "./meaning/exhibit";
import { perName } from "./words/units";

const KIND_NAMES = {
  lx: "lx, the survivors at each age",
  qx: "qx, the chance of dying before the next age",
  px: "px, the chance of living to the next age",
  dx: "dx, the table's deaths before the next age",
  mx: "mx, the central rate of death",
  mu: "μ, the force of mortality",
};

const BECAUSE = {
  header: "its header",
  hand: "your choice",
  title: "the title",
  name: "the name of the file or sheet",
  witnesses: "the columns that agree with it",
  values: "its values",
};

const MOST_NAMED = 8;

function listed(names: readonly string[]): string {
  const more = names.length - MOST_NAMED;
  return names.slice(0, MOST_NAMED).join(", ") + (more > 0 ? ` and ${more} more` : "");
}

/** What was made of the cells. */
export function howRead({ block, content, exhibits, beside }: Verdict): Item[] {
  if (content instanceof InputError) return [];
  const name = (exhibit: Exhibit): string => nameOf(exhibit, block.across);
  const items: Item[] = [];
  const add = (item: string, texts: readonly string[]): void =>
    void (texts.length && items.push([item, listed(texts)]));
  if (content.type === "life") {
    const { kind, per, lead, witnesses } = content.reading;
    const place = `${block.across ? "row" : "column"} ${lead.exhibit.column.index + 1}`;
    const named = name(lead.exhibit) === place ? place : `${name(lead.exhibit)} (${place})`;
    items.push(["column", `${named} is ${KIND_NAMES[kind]}, going by ${BECAUSE[lead.by]}`]);
    items.push(["units", kind === "lx" || kind === "dx" ? "lives" : perName(per)]);
    const heard = (agrees: boolean): string[] =>
      witnesses
        .filter((one) => one.agrees === agrees && one.compared)
        .map(({ exhibit, part, scale }) => {
          const as = `${part}${/[qpm]x/.test(part) && scale > 1 ? ` ${perName(scale)}` : ""}`;
          return name(exhibit) === show(as) ? name(exhibit) : `${name(exhibit)} as ${as}`;
        });
    add("agrees", heard(true));
    add("disagrees", heard(false));
  } else if (content.type === "generational") items.push(["units", perName(content.per)]);
  else {
    add("columns", exhibits.map(name));
    if (content.type === "select") {
      items.push(["rows", `by ${content.byEntry ? "age at entry" : "attained age"}`]);
      items.push(["units", content.values.letter === "l" ? "lives" : perName(content.per)]);
    }
  }
  add("passed over", [
    ...beside.map(name),
    ...(block.otherAges ?? []).map((header) => `the ages under ${show(header)}`),
    ...[...block.titles, ...block.footnotes].map((text) => `the line ${show(text)}`),
  ]);
  return items;
}

/** Whether an account says that the table was made from its q. */
export const isFromRates = (how: readonly Item[]): boolean =>
  how.some(([item, text]) => item === "column" && String(text).includes(KIND_NAMES.qx));

function agesOf(table: LifeTable): string {
  const { firstAge, lastAge, step, ages } = table;
  const isEven = differences(ages).every((width) => Math.abs(width - step) < 1e-9);
  return `${show(firstAge)} to ${show(lastAge)}, ${isEven ? "" : "mostly "}${step === 1 ? "yearly" : `every ${show(step)} years`}`;
}

function endOf({ ending, remaining, lastAge, lx }: LifeTable): string {
  const left = `${Number(((100 * lx[lx.length - 1]) / lx[0]).toPrecision(2))}% are alive at ${show(lastAge)}`;
  if (remaining)
    return `${left}, in an open group. Gompertz's law continues it at the level that gives back its e of ${Number(remaining.toPrecision(4))}`;
  return {
    closed: `closed: nobody is left at ${show(lastAge)}`,
    continued: `finished: ${left}, and Gompertz's law continues it`,
    cut: `finished: ${left}, and they die within one more interval`,
    open: `open: ${left}, so a value that needs later ages is refused. LIFE.EXPAND can continue it`,
  }[ending];
}

const USUAL_AGES = [40, 65, 85];

function figuresAt(table: LifeTable, age: number, withShare: boolean): Item[] {
  const curve = curveOf(table);
  const life = attempt(() => lifeStatus(curve, age));
  if (life instanceof InputError) return [];
  const figures = {
    [`q at ${show(age)}`]: attempt(() => 1 - life.alive(1)),
    [`e at ${show(age)}`]: attempt(() => expectancy(life, "complete", Infinity)),
    [`alive at ${show(age)}`]: withShare && curve.l(age) / table.lx[0],
  };
  return Object.entries(figures).flatMap(([item, value]): Item[] =>
    typeof value === "number" ? [[item, Number(value.toPrecision(5))]] : [],
  );
}

/** q over one year, e and the share alive, at the first age and a few others. */
function figuresOf(table: LifeTable): Item[] {
  const curve = curveOf(table);
  const { firstAge, lastAge } = table;
  const inside = USUAL_AGES.filter((age) => age > firstAge && age <= lastAge && curve.l(age) > 0);
  const others = inside.length ? inside : [table.ages[table.ages.length >> 1]].filter((age) => curve.l(age) > 0);
  return [firstAge, ...others].flatMap((age) => figuresAt(table, age, age > firstAge));
}

/** Each figure is for a life of that age now, who goes on to later years' rates. */
function describeGenerational(table: GenerationalTable, how: readonly Item[], notes: readonly string[]): Item[] {
  const { year, firstAge, rates, oldest, period } = table;
  const lastAge = firstAge + rates.length - 1;
  const ages = [firstAge, ...USUAL_AGES.filter((age) => age > firstAge && age <= lastAge)];
  const lives: Item[] = oldest < Infinity ? [["lives", `born from ${year - oldest}, so now aged up to ${oldest}`]] : [];
  return [
    ["generational", `valued in ${year}. The figures below are for a life of that age in ${year}`],
    ["ages", `${firstAge} to ${lastAge}, yearly`],
    ["years", `${year} to ${year + rates[0].length - 1}, whose rates then continue`],
    ...lives,
    ["end", endOf(period)],
    ...how,
    ...notes.map((note): Item => ["note", note]),
    ...ages.flatMap((age) => (age > oldest ? [] : figuresAt(table.lifeAged(age), age, false))),
  ];
}

/** The whole account: how the cells were read, the table's ages and its end, any notes, and figures to check by eye. */
export function describe(mortality: ValuationTable, how: readonly Item[], notes: readonly string[]): Item[] {
  if (mortality instanceof GenerationalTable) return describeGenerational(mortality, how, notes);
  const table = ultimateOf(mortality);
  const select: Item[] =
    mortality instanceof SelectTable
      ? [
          [
            "select",
            `${mortality.rates[0].length} years, at entry from ${show(mortality.entryAges[0])} to ${show(mortality.entryAges.at(-1))}. The ages and figures below are the ultimate table's`,
          ],
        ]
      : [];
  const lived: Item[] = table.printed ? [["lived", livedAccount(table).words]] : [];
  const isAside = ([item]: Item): boolean => /agrees|passed over/.test(item);
  return [
    ...how.filter((item) => !isAside(item)),
    ...select,
    ["ages", agesOf(table)],
    ["end", endOf(table)],
    ...how.filter(isAside),
    ...notes.map((note): Item => ["note", note]),
    ...figuresOf(table),
    ...lived,
  ];
}
