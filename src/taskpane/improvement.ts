// A scale of improvement as the pane asks for it: one rate a year, or cells in the workbook.
import { RATE } from "../library/define/parameter";
import { IMPROVE } from "../library/operations";
import type { Grid } from "../read/cells";
import type { Area } from "./chosen-cells";
import { type Form, type Given, percent } from "./form";
import { type Line, named } from "./insertions/block";
import type { CellsSetting, TextSetting } from "./settings";

interface Labelled<Name> {
  readonly name: Name;
  readonly label: string;
}

export interface ImprovementFields {
  /** It is "flat" for one rate a year. */
  readonly choice: TextSetting;
  readonly scale: Labelled<CellsSetting>;
  readonly rate: Labelled<TextSetting>;
  readonly baseYear: Labelled<TextSetting>;
}

export interface Improvement {
  readonly scale: Line & { readonly value: number | Grid };
  readonly baseYear: Given;
}

export function scaleIn(
  form: Form,
  { choice, scale, rate }: ImprovementFields,
  area: Area | null,
): Improvement["scale"] | undefined {
  if (area) return { ...named(scale.label, area.reference), value: area.values };
  if (form.settings[choice] !== "flat") return undefined;
  return form.number(rate.name, rate.label, { check: RATE.check, look: percent });
}

export const baseYearIn = (form: Form, { baseYear: { name, label } }: ImprovementFields): Given =>
  form.number(name, label, { check: IMPROVE.parameters.baseYear.check });
