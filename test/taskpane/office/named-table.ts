// A table on a sheet whose name needs quoting, and what the workbook then holds of it.
import { eventually } from "../../support/browser";
import { rowsOf } from "../../support/life";

export const HM = [["age", "lx"], ...rowsOf("HM")];
export const table = { sheet: "Tom's", row: 0, column: 0, rows: HM.length, columns: 2 };
export const formulasOf = (model) => Object.fromEntries(model.names.map((one) => [one.name, model.formulaOf(one)]));
export const stored = (model, expected) => eventually(() => expect(model.settings.woolhouse).toMatchObject(expected));
