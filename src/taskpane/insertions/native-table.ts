// Columns of a life table in Excel's own functions, for auditors with no add-in and for Goal Seek.
import { survivorsEvery } from "../../core/cubature/grid";
import { refuse } from "../../core/errors";
import { differences } from "../../core/numeric/arrays";
import { curveOf } from "../../core/table/curve";
import { checkStencilFits, muWeights, stencil } from "../../core/table/lagrange-mu";
import { refuseOpenEnd } from "../../core/table/life-table";
import { wickensWeights } from "../../core/table/wickens";
import { type Content, formula } from "../../sheet/formula";
import type { Source } from "../source";
import { type Block, blockOf, type Insertion, type Names } from "./insertion";
import { AS_VALUES, linked, userCell, weightedSum } from "./references";

/**
 * l at a row of the table, from the user's own l or q where it can be. `before` is the cell that holds the l above it.
 */
function survivorsAt({ table, range }: Source, row: number, before?: string): Content {
  const l = table.lx[row];
  if (!range) return l;
  const { area, read } = range;
  const cellAt = (k: number): ReturnType<typeof userCell> =>
    userCell(area, read.layout.across, read.layout.rows[k], read.layout.column);
  if (read.kind === "lx") return linked(cellAt(row), l);
  const q = read.kind === "qx" && before ? cellAt(row - 1) : undefined;
  return q && table.lx[row - 1] * (1 - q.value) === l ? formula(`${before}*(1-${q.address})`) : l;
}

/**
 * A block that begins with age and l. Rows past the table's end follow its continuation, in proportion to its last l.
 */
function onTable(source: Source, name: string, block: Omit<Block, "rows">, rows = source.table.ages.length): Insertion {
  const { table } = source;
  const last = table.ages.length - 1;
  const curve = curveOf(table);
  const lx = (row: number, names: Names): Content =>
    row <= last
      ? survivorsAt(source, row, row ? names.cell("lx", row - 1) : undefined)
      : formula(
          `${names.cell("lx", last)}*${(curve.l(table.lastAge + row - last) / table.lx[last]).toExponential(15).toUpperCase()}`,
        );
  const isLinked = typeof survivorsAt(source, 1, "A1") === "object";
  return {
    name,
    reads: [source.range?.area.place],
    remark: source.range && !isLinked ? AS_VALUES : undefined,
    at: blockOf({
      ...block,
      rows,
      columns: { age: (row) => table.ages[row] ?? table.lastAge + row - last, lx, ...block.columns },
    }),
  };
}

const sumOnL = ({ rows, weights }: { rows: readonly number[]; weights: readonly number[] }, names: Names): string =>
  weightedSum(
    weights,
    rows.map((row) => names.cell("lx", row)),
  );

export function nativeMu(source: Source, points: number): Insertion {
  const { table } = source;
  checkStencilFits(table, stencil(points));
  const mu = (row: number, names: Names): Content => {
    const slope = sumOnL(muWeights(table, row, stencil(points)), names);
    return table.lx[row] > 0 ? formula(`IF(${slope}<0,NA(),${slope}/${names.cell("lx", row)})`) : "";
  };
  return onTable(source, "Force of mortality", { columns: { mu } });
}

export function nativeYearsLived(source: Source): Insertion {
  const weights = wickensWeights(source.table);
  return onTable(source, "Years lived", {
    columns: { Lx: (row, names) => (weights[row] ? formula(sumOnL(weights[row], names)) : "") },
  });
}

export function nativeCommutation(source: Source, i: number): Insertion {
  const { table } = source;
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  if (differences(table.ages).some((step) => step !== 1))
    refuse(
      "Native commutation columns need l at every year of age. Fill the table in with LIFE.EXPAND, and select that.",
    );
  const rows = Math.ceil(curveOf(table).limit - table.firstAge) + (table.ending === "closed" ? 1 : 0);
  const sumOf =
    (own: string, of: string) =>
    (row: number, { cell }: Names) =>
      formula(row + 1 < rows ? `${cell(of, row)}+${cell(own, row + 1)}` : cell(of, row));
  const columns: Block["columns"] = {
    Dx: (row, { cell, setting }) => formula(`${cell("lx", row)}/(1+${setting("i")})^${cell("age", row)}`),
    Nx: sumOf("Nx", "Dx"),
    Sx: sumOf("Sx", "Nx"),
    Cx: (row, { cell, setting }) =>
      formula(
        `(${cell("lx", row)}${row + 1 < rows ? `-${cell("lx", row + 1)}` : ""})/(1+${setting("i")})^(${cell("age", row)}+1)`,
      ),
    Mx: sumOf("Mx", "Cx"),
    Rx: sumOf("Rx", "Mx"),
  };
  return onTable(source, "Commutation", { settings: { i: () => i }, columns }, rows);
}

/** Phillips §38, beside every row of the table, with figures on every nth. */
export function nativeSchedule(source: Source, i: number, n: number): Insertion {
  const { table } = source;
  if (table.ending === "open") refuseOpenEnd(table.lastAge);
  if (table.stopsEarly)
    refuse(
      "Native formulas need a row for every age, and the table ends in an open group. Write it out with LIFE.TABLE, and select that.",
    );
  const grid = survivorsEvery(table, 0, n)
    .slice(0, -1)
    .map((_, k) => table.rowOf(table.firstAge + k * n));
  const onGrid =
    (make: (at: (column: string, ahead?: number) => string, names: Names) => string) => (row: number, names: Names) => {
      const k = grid.indexOf(row);
      return k < 0
        ? ""
        : formula(
            make((column, ahead = 0) => (k + ahead < grid.length ? names.cell(column, grid[k + ahead]) : "0"), names),
          );
    };
  return onTable(source, "Cubature schedule", {
    settings: {
      i: () => i,
      "v^n": ({ setting }) => formula(`1/(1+${setting("i")})^${n}`),
      f0: ({ setting }) => formula(`1/2+2/3*${setting("v^n")}-${setting("v^n")}^2/6`),
      fn: ({ setting }) => formula(`-1/6+2/3*${setting("v^n")}+${setting("v^n")}^2/2`),
    },
    columns: {
      deaths: onGrid((at) => `${at("lx")}-${at("lx", 1)}`),
      first: onGrid((at, { setting }) => `${setting("f0")}*${at("deaths")}`),
      second: onGrid((at, { setting }) => `${setting("fn")}*${at("deaths", 1)}`),
      carried: onGrid((at, { setting }) => `${setting("v^n")}^2*${at("lA", 2)}`),
      lA: onGrid((at) => `${at("first")}+${at("second")}+${at("carried")}`),
      Abar: onGrid((at) => `${at("lA")}/${at("lx")}`),
    },
  });
}
