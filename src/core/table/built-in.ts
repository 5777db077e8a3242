import { refuse, show } from "../errors";
import { type Kind, tableFromColumn } from "./from-column";
import { lawColumns } from "./laws";
import { LifeTable } from "./life-table";
import published from "./published.json";

export interface BuiltIn {
  readonly name: string;
  readonly title: string;
  readonly source: string;
  readonly table: LifeTable;
}

export const SULT_PARAMETERS = [0.00022, 2.7e-6, 1.124];

export const BUILT_IN: readonly BuiltIn[] = [
  {
    name: "SULT",
    title: "Standard Ultimate Life Table",
    source: "Makeham's law with A = 0.00022, B = 0.0000027, c = 1.124",
    table: new LifeTable(...lawColumns("makeham", SULT_PARAMETERS, 20, 130)),
  },
  ...Object.entries(published).map(([name, { title, source, kind, firstAge, values }]) => ({
    name,
    title,
    source,
    table: tableFromColumn({ kind: kind as Kind, ages: values.map((_, k) => firstAge + k), values }),
  })),
];

export function builtInNamed(name: string): BuiltIn {
  const wanted = name.trim().toUpperCase();
  const found = BUILT_IN.find((one) => one.name === wanted);
  return (
    found ??
    refuse(`table is ${show(name)}. Select a range, or name one of: ${BUILT_IN.map((one) => one.name).join(", ")}.`)
  );
}

export const builtInTable = (name: string): LifeTable => builtInNamed(name).table;
