import { graduationWeights, summationWeights } from "../../core/graduation/summation";
import type { Crude } from "../../read/by-age";
import type { Cell } from "../../sheet/address";
import { type Content, formula, life, quoted } from "../../sheet/formula";
import { paint, type Patch, put } from "../../sheet/plan";
import type { Area } from "../chosen-cells";
import { type Block, blockOf, type Insertion, type Names } from "./insertion";
import { linked, userCell, weightedSum } from "./references";

export interface Experience {
  readonly crude: Crude;
  /** The sample has none. */
  readonly area?: Area;
}

function dataColumns({ crude: { observations, place, isInitial }, area }: Experience): Block["columns"] {
  const link = (row: number, column: number, value: number): Content =>
    linked(area && userCell(area, place.across, place.rows[row], column), value);
  return {
    age: (row) => observations[row].from,
    deaths: (row) => link(row, place.deaths, observations[row].deaths),
    exposure(row, { cell }) {
      const initial = isInitial && area && userCell(area, place.across, place.rows[row], place.exposure);
      return initial
        ? formula(`${initial.address}-${cell("deaths", row)}/2`)
        : link(row, place.exposure, observations[row].exposure);
    },
  };
}

const crudeRate = (row: number, { cell }: Names): Content => formula(`${cell("deaths", row)}/${cell("exposure", row)}`);

/** A column that one formula fills by spilling. */
const spilled = (text: (names: Names) => string) => (row: number, names: Names) => (row ? "" : formula(text(names)));

/** The graduation by our functions, with its tests to the right. `how` is Whittaker's λ, or a summation formula. */
export function liveGraduation(experience: Experience, how: number | string, parameters: number): Insertion {
  const columns: Block["columns"] =
    typeof how === "number"
      ? {
          "ln crude": (row, { cell }) =>
            formula(`IF(${cell("deaths", row)}>0,LN(${cell("deaths", row)}/${cell("exposure", row)}),"")`),
          mx: spilled(
            ({ all, setting }) => `EXP(${life("WHITTAKER", all("ln crude"), all("deaths"), setting("lambda"))})`,
          ),
        }
      : { crude: crudeRate, mx: spilled(({ all }) => life("GRADUATE", all("crude"), quoted(how))) };
  const settings = { ...(typeof how === "number" && { lambda: () => how }), parameters: () => parameters };
  const at = (origin: Cell): Patch[] => {
    let tests = "";
    const remember = (row: number, names: Names): Content => {
      tests = life(
        "GRADUATION_TESTS",
        names.all("deaths"),
        names.all("exposure"),
        names.all("mx"),
        names.setting("parameters"),
      );
      return columns.mx(row, names);
    };
    const block = blockOf({
      settings,
      rows: experience.crude.observations.length,
      columns: { ...dataColumns(experience), ...columns, mx: remember },
    })(origin);
    const corner = { row: origin.row + Object.keys(settings).length, column: origin.column + 6 };
    return [...block, put(corner, [[formula(tests)]]), paint({ ...corner, rows: 8, columns: 4 })];
  };
  return { name: "Graduation", reads: [experience.area?.place], at };
}

export function nativeGraduation(experience: Experience, name: string): Insertion {
  const rows = experience.crude.observations.length;
  const stencils = graduationWeights(summationWeights(name), rows);
  const mx = (row: number, { cell }: Names): Content =>
    formula(
      weightedSum(
        stencils[row].weights,
        stencils[row].rows.map((k) => cell("crude", k)),
      ),
    );
  return {
    name: "Graduation",
    reads: [experience.area?.place],
    at: blockOf({ rows, columns: { ...dataColumns(experience), crude: crudeRate, mx } }),
  };
}
