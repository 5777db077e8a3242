// Data that may come as cells, which the one reader then reads.
import { refuse } from "../../core/errors";
import type { Grid } from "../../read/cells";
import { type FoundTable, KIND_WORDS } from "../../read/found/table";
import { has } from "../define/parameter";

type Sort = FoundTable["kind"];

const isGrid = (value: unknown): value is Grid =>
  Array.isArray(value) && value.length > 0 && value.every(Array.isArray);

const named = (sort: Sort): string => `${/^i/.test(KIND_WORDS[sort]) ? "an" : "a"} ${KIND_WORDS[sort]}`;

/** The cells of a `Sheet`; undefined for anything else. One that `readTables` found must be of a sort that is `wanted`. */
export function cellsOf(value: unknown, ...wanted: Sort[]): Grid | undefined {
  if (!has(value, "cells")) return isGrid(value) ? value : undefined;
  const sort = String(value.kind) as Sort;
  if (wanted.length && sort in KIND_WORDS && !wanted.includes(sort))
    refuse(`That is ${named(sort)}, not ${named(wanted[0])}.`);
  return isGrid(value.cells) ? value.cells : undefined;
}

/** The same for a life table, whose name is a range of one cell. */
export const tableCellsOf = (value: unknown): Grid | undefined =>
  typeof value === "string" ? [[value]] : cellsOf(value, "life", "select", "generational");
