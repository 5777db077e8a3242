// Polynomials with whole coefficients, lowest power first, and their exact areas from 0 to 1.
import fc from "fast-check";
import { total } from "../support/life";

export const coefficients = (degree) =>
  fc.array(fc.integer({ min: -9, max: 9 }), { minLength: degree + 1, maxLength: degree + 1 });
export const polynomial = (c) => (x) => c.reduceRight((value, term) => value * x + term, 0);
export const area = (c) => total(c.map((term, power) => term / (power + 1)));
