// Ranges by age that are not life tables: crude data, improvement scales and tabulated values.
import { InputError, refuse, show } from "../core/errors";
import { type Observation, observationsIn } from "../core/graduation/observations";
import { checkImprovement, type Scale } from "../core/table/adjust";
import type { GenerationalTable } from "../core/table/generational";
import type { Across } from "../core/table/projected";
import type { Mortality } from "../core/table/select";
import { statedEnd } from "./age";
import type { Grid } from "./cells";
import type { Block } from "./layout/block";
import type { Counts } from "./meaning/counts";
import { type Exhibit, exhibitsIn } from "./meaning/exhibit";
import { everyNumber } from "./meaning/figures";
import { acrossIn, acrossInCorner, generationalOf, valuationYearOf } from "./meaning/grid";
import { settingOf } from "./meaning/setting";
import { scaleOf } from "./meaning/scale";
import { isNumeric, numberIn } from "./number";
import { refuseDoubts, tableIn, withAges } from "./range";
import { blocksOf, type Survey, survey } from "./survey";

const AS_RANGE = { door: "range", sources: [] } as const;

export interface Crude {
  /** With central exposure. */
  readonly observations: Observation[];
  /** The range has initial exposure, from which half the deaths have been taken. */
  readonly isInitial: boolean;
  /** Where they stand in the range. */
  readonly place: {
    readonly across: boolean;
    readonly rows: number[];
    readonly deaths: number;
    readonly exposure: number;
  };
}

function crudeOf({ labels, rows, columns: [deaths, exposure], remarks }: Counts, across: boolean): Crude {
  refuseDoubts(remarks);
  const ages = labels.map(({ age }) => age);
  const isInitial = exposure.measure === "initial exposure";
  const observations = observationsIn({
    ages,
    deaths: deaths.values,
    exposure: exposure.values,
    isInitial,
    openGroup: labels[labels.length - 1].open,
    end: statedEnd(labels),
  });
  const [deathsAt, exposureAt] = [deaths, exposure].map(({ exhibit }) => exhibit.column.index);
  return {
    observations,
    isInitial,
    place: { across, rows: rows.slice(0, observations.length), deaths: deathsAt, exposure: exposureAt },
  };
}

/** Deaths and exposure, if the range is headed so. */
export function crudeIn({ verdicts }: Survey): Crude | undefined {
  const counts = verdicts.filter(({ sort }) => sort === "counts");
  if (counts.length > 1) refuse("The range has more than one column of deaths or of exposure. Select one of each.");
  if (counts[0]?.exhibits.length !== 2) return undefined;
  const [{ content, block }] = counts;
  if (content instanceof InputError) throw content;
  return content.type === "counts" ? crudeOf(content, block.across) : undefined;
}

export const readCrude = (range: Grid): Crude | undefined => crudeIn(survey(range));

export function readCrudeOrTable(range: Grid): Crude | Mortality {
  const found = survey(range);
  return crudeIn(found) ?? withAges(tableIn(found)).mortality;
}

function columnsIn(range: Grid, name: string): { block: Block; exhibits: Exhibit[] } {
  const [block, ...more] = blocksOf(range.length === 1 ? [["age"], ...range] : range);
  if (!block || more.length)
    refuse(`${name} is not one column of ages with values beside it. Select the ages and the values.`);
  const exhibits = exhibitsIn(block, AS_RANGE);
  for (const { remarks } of exhibits) refuseDoubts(remarks);
  return { block, exhibits };
}

/** A value of 0 is an empty cell: no age has an assurance, an annuity or a force of mortality of nothing. */
export function readTabulated(range: Grid, name = "tabulated"): Map<number, number> {
  const { exhibits } = columnsIn(range, name);
  if (exhibits.length > 1)
    refuse(`${name} has ${exhibits.length + 1} columns of numbers. Select two: the ages and the values.`);
  const entries = exhibits[0].entries.filter(({ value }) => value !== 0 && value !== "");
  const values = everyNumber(name, { ...exhibits[0], entries });
  return new Map(entries.map(({ label }, k) => [label.age, values[k]]));
}

/** A grid of q, or of l by year of birth, for a valuation in `year`. `across` overrules its titles, but not its corner. */
export function readGenerational(range: Grid, year: number, across?: Across): GenerationalTable {
  const [block, ...more] = blocksOf(range);
  if (!block || more.length) refuse("grid is not one block of ages and years. Select ages down and years across.");
  const cornered = valuationYearOf(block) ? "year" : acrossInCorner(block.corner);
  if (across && cornered && across !== cornered)
    refuse(`across is ${show(across)}, but the grid's corner says ${show(cornered)}. Correct one of them.`);
  const { table, remarks } = generationalOf(
    exhibitsIn(block, AS_RANGE),
    settingOf(block, AS_RANGE),
    across ?? cornered ?? acrossIn([...block.corner, ...block.titles]),
    year,
  );
  refuseDoubts(remarks);
  return table;
}

/** One rate; ages and rates; or ages down the side and calendar years across the top. */
export function readScale(range: Grid): Scale {
  const figures = range.flat().filter(isNumeric);
  if (figures.length <= 1) {
    const rate = numberIn(figures[0]) ?? refuse("scale has no numbers. Give a rate, such as 1.5%, or a range.");
    return checkImprovement({ ages: [0], years: [0], rates: [[rate]] });
  }
  const { block, exhibits } = columnsIn(range, "scale");
  return checkImprovement(scaleOf(exhibits, settingOf(block, AS_RANGE)).scale);
}
