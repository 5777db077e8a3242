// Phillips's own comparison as a block: his data, each method as live formulas on them, and what he printed.
import type { Judged } from "../../core/compare/standings";
import { type Content, formula, life, quoted } from "../../sheet/formula";
import { decimals, LEFT, LOOKS, RIGHT } from "../../sheet/looks";
import {
  CUBATURES,
  DEATHS,
  INTEREST,
  ordinateAt,
  PRINTED,
  printedError,
  SPACING,
  SURVIVORS,
  TRUE_VALUES,
} from "../compare/phillips";
import { type Block, builtIn, fact, type Line, type Names, type Table } from "./block";
import { marginLine } from "./comparison";

const ofRows =
  (rows: readonly (readonly Content[])[], column: number) =>
  (row: number): Content =>
    rows[row]?.[column] ?? "";

const ORDINATES = DEATHS.ordinates.map((phi, k) => [SURVIVORS[0][0] + k * DEATHS.step, phi]);

/** Three lists side by side, each with its own ages. */
const DATA: Table["columns"] = {
  "age of l": ofRows(SURVIVORS, 0),
  l: ofRows(SURVIVORS, 1),
  "age of φ": ofRows(ORDINATES, 0),
  φ: ofRows(ORDINATES, 1),
  age: ofRows(TRUE_VALUES, 0),
  "true Ā": ofRows(TRUE_VALUES, 1),
};

const survivors = ({ cell }: Names): string => `${cell("age of l", 0)}:${cell("l", SURVIVORS.length - 1)}`;
const byAge = ({ cell }: Names, column: string, from = column): string =>
  `${cell(from, 0)}:${cell(column, TRUE_VALUES.length - 1)}`;

function estimate(method: string, row: number, names: Names): string {
  const { cell } = names;
  if (CUBATURES.includes(method))
    return life("CUBATURE_ABAR", survivors(names), INTEREST, SPACING, quoted(method), undefined, cell("age", row));
  const ordinates = `${cell("φ", ordinateAt(TRUE_VALUES[row][0]))}:${cell("φ", ORDINATES.length - 1)}`;
  return `${life("QUAD", ordinates, DEATHS.step, quoted(method), quoted("zero"), INTEREST)}/(${DEATHS.scale}*${cell("l", row)})`;
}

function columnsOf(method: string): Table["columns"] {
  const printed = PRINTED[method]?.values;
  return {
    [method]: (row, names) => (row < TRUE_VALUES.length ? formula(estimate(method, row, names)) : ""),
    ...(printed && { [`${method} 1951`]: (row) => printed[row] ?? "" }),
  };
}

function meanErrorOf(method: string): Line {
  const printed = printedError(method);
  return {
    label: `Mean error of ${method}`,
    role: "step",
    content: (names) =>
      formula(`SUMPRODUCT(ABS(${byAge(names, method)}-${byAge(names, "true Ā")}))/${TRUE_VALUES.length}`),
    look: decimals(5),
    hint: `From ${CUBATURES.includes(method) ? "l" : "φ"}. ${printed ? `As printed, ${printed.toFixed(5)}` : "It is not in the paper"}`,
  };
}

export function phillipsBlock({ scores }: Judged): Block {
  const methods = scores.map(({ name }) => name);
  const errors = methods.map(meanErrorOf);
  const margin = marginLine((names) => {
    const [truth, cubatures] = [byAge(names, "true Ā", "age"), quoted(CUBATURES.join())];
    return life(
      "COMPARE",
      survivors(names),
      INTEREST,
      SPACING,
      truth,
      cubatures,
      undefined,
      undefined,
      quoted("reference"),
    );
  });
  const tied: Line = {
    label: "Tied as closest",
    role: "result",
    content({ of }) {
      const limit = `MIN(${of(errors[0])}:${of(errors[errors.length - 1])})+${of(margin)}`;
      return formula(
        `TRIM(${methods.map((name, k) => `IF(${of(errors[k])}<=${limit},${quoted(`${name} `)},"")`).join("&")})`,
      );
    },
    look: LEFT,
  };
  return {
    name: "Phillips",
    title: "Phillips's comparison of methods for Ā",
    inputs: [
      fact("Source", "W. Phillips, “Approximate integration”, 1951, §§27, 29 and 38, and the discussion"),
      fact("Table", "AM(5), to three figures"),
      builtIn("Interest", `${100 * INTEREST}% a year`),
      builtIn("Spacing of l", `${SPACING} years`),
      builtIn("Spacing of φ", `${DEATHS.step} years`),
    ],
    results: [...errors, margin, tied],
    table: {
      rows: ORDINATES.length,
      note: "His data, then each method's Ā beside what was printed. φ is lμ, for a radix ten times that of l.",
      columns: Object.assign({ ...DATA }, ...methods.map(columnsOf)),
      look(column) {
        if (methods.includes(column)) return decimals(5);
        if (column === "true Ā") return { ...LOOKS.data, ...decimals(4) };
        return column in DATA ? { ...LOOKS.data, ...RIGHT } : decimals(4);
      },
    },
  };
}
