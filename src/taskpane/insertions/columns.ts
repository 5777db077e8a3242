// The columns that the Tables view can put beside a table.
import { namesOf } from "../../core/checks";
import { spacingOf } from "../../core/cubature/grid";
import { carriedOn } from "../../core/table/continuation";
import { life } from "../../sheet/formula";
import type { Source } from "../source";
import { type Insertion, spillOf } from "./insertion";
import { nativeCommutation, nativeMu, nativeSchedule, nativeYearsLived } from "./native-table";

export interface ColumnsEntry {
  readonly label: string;
  readonly needs: readonly ("interest" | "spacing")[];
  live(source: Source, i: number, n: number): Insertion;
  native?(source: Source, i: number, n: number): Insertion;
}

function spilled(
  { reference, range }: Source,
  title: string,
  size: [number, number],
  name: string,
  ...args: number[]
): Insertion {
  return spillOf(title, life(name, reference, ...args), size, range?.area.place);
}

const lagrange = (points: number): ColumnsEntry => ({
  label: `μ by Lagrange, ${points} points`,
  needs: [],
  live: (source) => spilled(source, "Force of mortality", source.byRow, "MU_LAGRANGE", points),
  native: (source) => nativeMu(source, points),
});

const ENTRIES = {
  life: {
    label: "The full life table",
    needs: [],
    live: (source) => spilled(source, "Life table", [source.table.ages.length + 1, 9], "COLUMNS"),
  },
  mu3: lagrange(3),
  mu5: lagrange(5),
  mu7: lagrange(7),
  lived: {
    label: "L by Wickens",
    needs: [],
    live: (source) => spilled(source, "Years lived", source.byRow, "YEARS_LIVED"),
    native: nativeYearsLived,
  },
  commutation: {
    label: "Commutation columns",
    needs: ["interest"],
    live: (source, i) =>
      spilled(
        source,
        "Commutation",
        [Math.floor(source.table.lastAge - source.table.firstAge) + 2, 7],
        "COMMUTATION",
        i,
      ),
    native: nativeCommutation,
  },
  schedule: {
    label: "Phillips's cubature schedule",
    needs: ["interest", "spacing"],
    live: (source, i, n) =>
      spilled(
        source,
        "Cubature schedule",
        [Math.floor((carriedOn(source.table).lastAge - source.table.firstAge) / n) + 2, 8],
        "CUBATURE_SCHEDULE",
        i,
        n,
      ),
    native: (source, i, n) => nativeSchedule(source, i, spacingOf(source.table, n)),
  },
  describe: {
    label: "How it was read",
    needs: [],
    live: (source) => spilled(source, "Reading", [source.account().length + 1, 2], "DESCRIBE"),
  },
  check: { label: "The check for misprints", needs: [], live: (source) => spilled(source, "Check", [10, 4], "CHECK") },
} satisfies Record<string, ColumnsEntry>;

export const COLUMNS: Readonly<Record<string, ColumnsEntry>> = ENTRIES;
export const COLUMN_NAMES = namesOf(ENTRIES);
