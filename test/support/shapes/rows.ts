// Making the rows of a shape, and writing its figures as publishers do.
import { AGES, MEN, WOMEN } from "../short-tables";

export const rows = (make) => AGES.map((age, k) => make(age, k));
export const per = (q, unit) => Number((q * unit).toFixed(2));
export const spaced = (l) => l.toLocaleString("en").replace(",", " ");
export const both = (make) => [...rows((age, k) => make(age, k, MEN)), ...rows((age, k) => make(age, k, WOMEN))];
