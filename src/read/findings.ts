// What LIFE.CHECK reports of a range: the faults within each column, and what the reader holds against the whole.
import { attempt, InputError, show } from "../core/errors";
import { checkColumns, type Finding, type Unchecked } from "../core/graduation/check";
import { isFinished } from "../core/table/life-table";
import { type Mortality, ultimateOf } from "../core/table/select";
import { statedEnd } from "./age";
import type { Grid } from "./cells";
import { livedFindings } from "./describe-lived";
import type { Verdict } from "./meaning";
import type { Insistence } from "./meaning/context";
import { nameOf } from "./meaning/exhibit";
import type { Entry } from "./meaning/figures";
import { ENOUGH_TO_JUDGE, isUnlikeLife, NOT_NEAR_ZERO } from "./meaning/human";
import { entriesOf, perUnit } from "./meaning/life";
import { withoutBlankRates } from "./meaning/shape";
import type { Reading } from "./meaning/reading";
import { agedTableOf, pointing, tableIn, theTableIn, withAges } from "./range";
import { survey } from "./survey";

function unchecked(kind: Unchecked["kind"], entries: readonly Entry[], openGroup?: boolean): Unchecked {
  const labels = entries.map(({ label }) => label);
  return {
    kind,
    ages: labels.map(({ age }) => age),
    values: entries.map(({ value }) => value),
    openGroup: openGroup ?? labels.at(-1)?.open,
    end: statedEnd(labels),
  };
}

/** The table's own column as it stands, faults and all; then any column of q or D beside it. */
function columnsOf({ reading, content, exhibits, beside }: Verdict): Unchecked[] {
  const openGroup = !(content instanceof InputError) && content.type === "life" ? content.openGroup : undefined;
  const columns = reading ? [unchecked(reading.kind, entriesOf(reading).entries, openGroup)] : [];
  const rates = reading?.witnesses.find(({ part, exhibit }) => part === "qx" && exhibit.role === "qx");
  if (rates) {
    const all = rates.exhibit.entries.map((entry) => ({
      ...entry,
      value: typeof entry.value === "number" ? perUnit(entry.value, rates.scale) : entry.value,
    }));
    columns.push(unchecked("qx", all.slice(0, withoutBlankRates(all.map(({ value }) => value)).length), openGroup));
  }
  const commutation = [...exhibits, ...beside].filter(({ role }) => role === "Dx");
  return commutation.length === 1 ? [...columns, unchecked("Dx", commutation[0].entries)] : columns;
}

/** A column that is at odds with the table nearly everywhere is reported once. */
function disagreements({ kind, witnesses }: Reading): Finding[] {
  return witnesses.flatMap(({ exhibit, part, faults, agrees, compared }) =>
    faults.slice(0, agrees ? undefined : 1).map(({ age, printed, expected }) => ({
      age,
      finding: `Columns disagree: ${nameOf(exhibit)} does not follow from ${kind}${agrees ? "" : `, at ${faults.length} of ${compared} ages`}`,
      ...(part !== "lx" && part !== "Tx" && { value: printed, suggested: expected }),
    })),
  );
}

/** Zeros at an end of a column are taken as they stand, though desktop Excel may have sent them for empty cells. */
function unbelievable({ course }: Reading): Finding[] {
  if (course.length < ENOUGH_TO_JUDGE) return [];
  const [first, dying, last] = [course[0], course.find(({ q }) => q > 0), course[course.length - 1]];
  const findings: Finding[] = [];
  if (isUnlikeLife(course))
    findings.push({
      age: first.age,
      finding: "Unbelievable: many of the rates are unlike any human table's. Check the column's kind and units",
    });
  if (dying && dying !== first && dying.q > NOT_NEAR_ZERO * dying.width)
    findings.push({
      age: first.age,
      finding: `Unbelievable: nobody dies before age ${show(dying.age)}. If those cells are empty, leave their ages out`,
    });
  if (last.q === 1 && !isFinished(first.l, last.l) && course[course.length - 2].q < 0.5)
    findings.push({
      age: last.age,
      finding:
        "Unbelievable: over 15% are alive, and all die at once. If the cells after this are empty, leave their ages out",
    });
  return findings;
}

function ratesOf(mortality: Mortality): Unchecked {
  const { ages, lx } = ultimateOf(mortality);
  return {
    kind: "qx",
    ages: ages.slice(0, -1),
    values: lx.slice(1).map((next, k) => Number(((lx[k] - next) / lx[k]).toPrecision(9))),
  };
}

/** Findings by age. It reports on a table that is refused, so long as it can tell which column was meant. */
export function findingsOn(range: Grid, insist?: Insistence): Finding[] {
  const found = survey(range, insist);
  if (!found.blocks.length) return checkColumns([ratesOf(withAges(tableIn(found)).mortality)]);
  const verdict = pointing(() => theTableIn(found));
  const columns = columnsOf(verdict);
  if (!columns.length) return checkColumns([ratesOf(pointing(() => agedTableOf(verdict, range)).mortality)]);

  const read = verdict.reading && attempt(() => agedTableOf(verdict, range));
  const table = read && !(read instanceof InputError) ? ultimateOf(read.mortality) : undefined;
  const isEnded = table && table.ending !== "open";
  const within = checkColumns(columns).filter(({ finding }) => !(isEnded && finding.startsWith("Open end")));
  // A misprint in one column also sets it against the others, at its own age and perhaps the one before.
  const { ages } = columns[0];
  const isExplained = ({ age, finding }: Finding): boolean =>
    !finding.includes(" ages") &&
    within.some((one) => one.suggested !== undefined && (one.age === age || one.age === ages[ages.indexOf(age) + 1]));
  const between = verdict.reading ? disagreements(verdict.reading).filter((one) => !isExplained(one)) : [];
  const lived = (table ? livedFindings(table) : []).filter(
    (one) => !isExplained(one) && !between.some(({ age }) => age === one.age),
  );
  const findings = [...within, ...between, ...lived, ...(verdict.reading ? unbelievable(verdict.reading) : [])];
  // No table that the other functions refuse may come out clean.
  if (read instanceof InputError && !within.some(({ finding }) => /^(Impossible|Missing|Probable)/.test(finding)))
    findings.push({ age: columns[0].ages[0], finding: `Refused: ${read.message}` });
  return findings.sort((a, b) => a.age - b.age);
}
