// The types that several of the package's functions share.

/** An array or a typed array. */
export type Numbers = ArrayLike<number>;

/** One value for all, or an array with one for each. */
export type Many<T = number> = T | ArrayLike<T>;

/** The same options, of which any may be an array with a value for each policy. */
export type Each<Options> = { [K in keyof Options]: Many<Exclude<Options[K], object | undefined>> };

/** A checked table, made by `lifeTable`. For a select table these are the ultimate ages and l. */
export interface Table {
  readonly ages: readonly number[];
  readonly lx: readonly number[];
}

/**
 * q by age and calendar year, for a valuation in `year`, made by `improve` or `generational`. Its ages and l are those
 * of that year alone.
 */
export interface GenerationalTable extends Table {
  readonly year: number;
  readonly firstAge: number;
  /** `rates[k][j]` is q at age `firstAge + k` in `year + j`. The last year's rates continue. */
  readonly rates: readonly (readonly number[])[];
}

/** Rows of cells, as a sheet holds them. They are read as a worksheet's range is. */
export type Cells = readonly (readonly unknown[])[];

/** Rows of cells, or a table that `readTables` found. */
export type Sheet = Cells | { cells: Cells; kind?: string };

/** Excel's serial number, text such as "1960-04-03", or a `Date` at midnight in UTC or at any local time. */
export type Day = number | string | Date;

/**
 * A curve of interest: `terms` in years, with one column of `spot` rates, `discount` factors, `forward` rates or
 * `segment` rates; or rows of cells that are headed so.
 */
export type Curve =
  ({ terms: Numbers } & Partial<Record<"spot" | "discount" | "forward" | "segment", Numbers>>) | Sheet;

/** What a table's column can be. */
export type Kind = "lx" | "qx" | "px" | "dx" | "mx" | "mu";

/**
 * Ages, and a column of l, q, p, d, m or μ. Given several, they are preferred in that order. A column of L, T or
 * e beside l serves `expand`'s method `lived`, and nothing else.
 */
export type Columns = { ages: Numbers } & Partial<Record<Kind | "Lx" | "Tx" | "ex", Numbers>>;

/** What is assumed between tabulated ages. */
export type Assumption = "smooth" | "udd" | "constant" | "balducci";

/** An assumption between ages, or two or three terms of Woolhouse's formula. */
export type ValueMethod = Assumption | "woolhouse2" | "woolhouse3";

export type RuleName =
  | "trapezoid"
  | "simpson"
  | "three-eighths"
  | "boole"
  | "cotes5"
  | "weddle"
  | "hardy"
  | "nugget"
  | "wickens1"
  | "wickens2"
  | "shovelton"
  | "hardy22"
  | "hardy19"
  | "king"
  | "gregory";

/** A rule's name, or one panel's weights in any scale. */
export type Rule = RuleName | Numbers;

export type CubatureName =
  "phillips" | "mean" | "histogram" | "moments" | "central" | "bayley" | "perks" | "perks6" | "smooth" | RuleName;

/** A rule stands for ā by that rule, converted. */
export type CubatureMethod = CubatureName | Numbers;

export interface LifeOptions {
  /** What is assumed between tabulated ages. Default `smooth`. */
  method?: Assumption;
  /** Years since entry, so that the life is now `age + duration`. Default 0. */
  duration?: number;
}
