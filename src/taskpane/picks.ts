// A column, its kind and its units, as picked by hand.
import { KINDS } from "../core/table/from-column";
import type { Insistence } from "../read/meaning/context";

/** As the drop-downs hold them. Each is empty until it is picked. */
export interface Picks {
  readonly pickedColumn: string;
  readonly pickedKind: string;
  readonly pickedPer: string;
}

export const NO_PICKS: Picks = { pickedColumn: "", pickedKind: "", pickedPer: "" };

export const hasPicks = ({ pickedColumn, pickedKind, pickedPer }: Picks): boolean =>
  Boolean(pickedColumn || pickedKind || pickedPer);

export const insistenceOf = ({ pickedColumn, pickedKind, pickedPer }: Picks): Insistence => ({
  column: /^\d{1,3}$/.test(pickedColumn) ? Number(pickedColumn) : pickedColumn || undefined,
  kind: KINDS.find((kind) => kind === pickedKind),
  per: Number(pickedPer) > 0 ? Number(pickedPer) : undefined,
});
