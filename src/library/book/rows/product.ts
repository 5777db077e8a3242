// What kind of policy a row is, and the timing and term that its kind allows.
import type { Policy } from "../../../core/book/policy";
import type { Row } from "../../../read/records/rows";
import type { ValueOf } from "../fields";
import type { Setting } from "./setting";

export type Product = ValueOf<"benefit">;

export const BENEFITS: Record<Product, Policy["benefit"]> = {
  annuity: "annuity",
  "immediate annuity": "annuity",
  "deferred annuity": "annuity",
  "temporary annuity": "annuity",
  assurance: "assurance",
  term: "assurance",
  whole: "assurance",
  endowment: "endowment",
  pure: "pure",
};

/** In a list of several benefits, a default timing is for those that can have it. */
export function timingOf({ sources }: Setting, row: Row, benefit: Policy["benefit"]): Policy["timing"] {
  if (benefit === "pure") return "end";
  const source = sources.timing;
  const usual = benefit === "annuity" ? "due" : "end";
  const own = source.own(row);
  const timing = own ?? source.fallback ?? usual;
  if (timing === "continuous" || (timing === "end") === (usual === "end")) return timing;
  if (!own && sources.benefit.column !== undefined) return usual;
  return source.refuse(
    `is ${timing}, which no ${benefit} has. Choose ${usual === "due" ? "due, arrears" : "end"} or continuous.`,
  );
}

export function termOf({ sources }: Setting, row: Row, product: Product): number {
  const term = product === "whole" ? Infinity : (sources.term.at(row) ?? Infinity);
  if (
    term === Infinity &&
    (product === "term" || product === "endowment" || product === "pure" || product === "temporary annuity")
  )
    sources.term.refuse(`is not given, and the benefit is ${product}, which needs one. Give the years from entry.`);
  return term;
}
