// What LIFE.CHECK finds in a table, in sentences.
import { attempt, InputError, show } from "../core/errors";
import type { Finding } from "../core/graduation/check";
import type { Grid } from "../read/cells";
import { findingsOn } from "../read/findings";
import type { Insistence } from "../read/meaning/context";
import type { Area } from "./chosen-cells";
import { fact, type Line } from "./insertions/block";
import { insistenceOf, type Picks } from "./picks";

/** The reason for a refusal is left out, since the table's field gives it. */
export function findingsIn(cells: Grid, insist?: Insistence): Finding[] {
  const checked = attempt(() => findingsOn(cells, insist));
  return checked instanceof InputError ? [] : checked.filter(({ finding }) => !finding.startsWith("Refused"));
}

export const isMisprint = ({ finding }: Finding): boolean => /probable misprint/i.test(finding);

export const misprintsIn = ({ values }: Area, picks: Picks): Finding[] =>
  findingsIn(values, insistenceOf(picks)).filter(isMisprint);

export function findingInWords({ age, finding, value, suggested }: Finding): string {
  if (suggested === undefined) return `Age ${age}: ${finding}.`;
  const by = finding.startsWith("Columns") ? "the table implies" : "its neighbours suggest";
  return `Age ${age}: ${finding}. It is ${show(value)}; ${by} ${Number(suggested.toPrecision(suggested > 100 ? 6 : 4))}.`;
}

/** For a block that is worked from the table. */
export function misprintLines(misprints: readonly Finding[]): Line[] {
  const ages = [...new Set(misprints.map(({ age }) => show(age)))];
  const where =
    ages.length > 1 ? `probable misprints at ages ${ages.join(", ")}` : `a probable misprint at age ${ages[0]}`;
  return ages.length
    ? [
        fact(
          "Warning",
          `When this was inserted the table had ${where}. Trust nothing below until LIFE.CHECK finds none`,
        ),
      ]
    : [];
}
