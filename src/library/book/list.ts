// A list of members or policies, as people keep one, read a row at a time.
import type { Policy } from "../../core/book/policy";
import { refuse, show } from "../../core/errors";
import { floorIndex } from "../../core/numeric/arrays";
import type { Grid } from "../../read/cells";
import { wordsOf } from "../../read/records/spelling";
import { unitsOf } from "../../read/records/units";
import { repeatsIn } from "../../read/records/repeats";
import { Kind, kindsOf, type Marks, type Row, widthAllowed } from "../../read/records/rows";
import { ASSURED, IN_PAYMENT, JOINT, OF_PAYMENT, PLANNED, UNPAID } from "../../read/words/policies";
import { CellError } from "./cells/cell-error";
import { sourcesOf } from "./cells/sources";
import type { ListColumn } from "./columns/column";
import { isFieldName } from "./columns/signs";
import { surveyWith } from "./columns/survey";
import { defaultsIn } from "./defaults";
import { type Field, OF_SPOUSE } from "./fields";
import { wereRecords } from "./records";
import { policyOf } from "./rows/policy";
import { isPaidYoung } from "./rows/retirement";
import type { Setting } from "./rows/setting";
import { checkUnder, isHeading, sectionsOf } from "./sections";

export { CellError } from "./cells/cell-error";
export type { ListColumn } from "./columns/column";
export { isFieldName } from "./columns/signs";
export { type Survey, surveyList } from "./columns/survey";
export { YOUNG } from "./rows/retirement";
export { DATE } from "./date";
export { IGNORE } from "./defaults";
export { type Field, FIELDS, OF_SPOUSE } from "./fields";

export interface PolicyList {
  /** The range's rows. */
  readonly length: number;
  /** From 0. */
  readonly headerRow: number;
  readonly columns: readonly ListColumn[];
  /** The headers of the columns that are passed over, or have no say. */
  readonly unused: readonly string[];
  /** The rows that are the same as an earlier one in every cell, the member's number or name among them. */
  repeats(): number[];
  /** Undefined for a title, the header, a blank row, totals or a note. A bad row throws a `CellError`. */
  policyAt(row: number): Policy | undefined;
  /** Whether a row's annuity is paid from now, to a life so young that its retirement age may have been lost. */
  isPaidYoung(row: number, policy: Policy): boolean;
}

/** Refuses a list that lacks what every row would need. */
function checkComplete({ sources, needsSex, benefit }: Setting, columns: readonly ListColumn[]): void {
  const lacks = (what: string, field: string): never => {
    // A real header would be taken for advice, and the first spare one is usually the member's number.
    const hasSpare = columns.some((column) => !column.field);
    const pick = hasSpare ? `, or name its column in defaults, with a row such as ${field}, [its header]` : "";
    return refuse(
      `policies has no column for ${what}. Select the list with its header row, and head a column ${field}${pick}.`,
    );
  };
  if (!(sources["date of birth"].isGiven || sources.age.isGiven || sources["entry age"].isGiven))
    lacks("the date of birth, age or entry age", "date of birth");
  if (!sources.amount.isGiven) lacks("the amount, such as a pension or a sum assured", "amount");
  for (const { name, column, fallback } of [sources.amount, sources.count])
    if (column === undefined && fallback === 0)
      refuse(`In defaults, ${name} is blank or 0, which would make every value 0. Fill it in, or remove its row.`);
  if (needsSex && !sources.sex.isGiven) lacks("the sex, which is needed since female is given", "sex");
  if (!benefit && !sources.benefit.isGiven)
    refuse(
      "The amount is a sum assured, and nothing gives the benefit. Add a column benefit, or a row of defaults, with term, whole life, endowment or pure.",
    );
  const paying = columns.find(({ field, header }) => field === "pay term" && /payment/i.test(header));
  if (paying && !sources.premium.isGiven && !sources.term.isGiven)
    refuse(
      `${show(paying.header)} is taken as the years of premiums, and the list has none. If it is the benefit's term, add a row to defaults: term, ${paying.reference}.`,
    );
  const periodic = columns.find(
    ({ field, header }) => (field === "amount" || field === "premium") && unitsOf(header).frequency > 1,
  );
  if (periodic && !sources.frequency.isGiven) {
    const { perYear, frequency } = unitsOf(periodic.header);
    const sign =
      perYear > 1 ? `taken ${perYear} times for a year's ${periodic.field}` : `paid ${frequency} times a year`;
    refuse(
      `${show(periodic.header)} is ${sign}, but nothing gives the frequency. Add a row to defaults: frequency, ${frequency}.`,
    );
  }
}

/** Who the spouse is makes no difference where nothing gives the spouse a pension. */
const hasSay = (field: Field, sources: Setting["sources"]): boolean =>
  !OF_SPOUSE.includes(field) || sources["spouse fraction"].isGiven || sources["spouse amount"].isGiven;

/** In days. */
const LIFETIME = 110 * 365;

function marksOf({ sources, date }: Setting, columns: readonly ListColumn[], areRecords: boolean): Marks {
  const { "date of birth": birth, age, "entry age": entry, amount, sex, benefit } = sources;
  const hasAges = [birth, age, entry].some(({ column }) => column !== undefined);
  // A sum of dates is far ahead, a count of them is long ago, and their mean is seldom a whole day.
  const isBirthday = (row: Row): boolean => {
    const [born, cell] = [birth.figure(row), row[birth.column ?? 0]];
    return born <= date && born > Math.max(0, date - LIFETIME) && (typeof cell !== "number" || Number.isInteger(cell));
  };
  return {
    used: columns.flatMap(({ field, index }) => (field ? index : [])),
    isName: isFieldName,
    isTitle: isHeading,
    identifier: columns.find(({ field }) => !field)?.index,
    areRecords,
    keyOf: (row) => (hasAges ? birth.figure(row) || age.figure(row) || entry.figure(row) : amount.figure(row)),
    hasTrait: (row) => typeof sex.tried(row) === "string" || typeof benefit.tried(row) === "string" || isBirthday(row),
    summed: [amount, sources["spouse amount"], sources.premium, sources.count].flatMap(({ column }) => column ?? []),
    amountOf: (row) => (amount.column === undefined ? NaN : amount.figure(row)),
  };
}

/** Reads a list for a valuation on `date`, and refuses any fault of the whole of it. */
export function policyList(cells: Grid, date: number, defaults: Grid | undefined, needsSex: boolean): PolicyList {
  const given = defaultsIn(defaults);
  const survey = surveyWith(cells, given);
  const { headerRow, columns, faults } = survey;
  if (faults.length) refuse(faults[0]);
  const sources = sourcesOf(cells, survey, given);
  const wordsFor = (name: Field): string =>
    wordsOf(columns.find(({ field }) => field === name)?.header ?? given.values.get(name)?.name ?? "");
  const setting: Setting = {
    sources,
    date,
    needsSex,
    benefit: ASSURED.test(wordsFor("amount")) ? undefined : "annuity",
    isRetirementPlanned: PLANNED.test(wordsFor("retirement date")),
    isUnpaid: UNPAID.test(wordsFor("amount")),
    isInPayment: IN_PAYMENT.test(wordsFor("amount")),
    isMonthly: columns.some(({ field, header }) => field === "amount" && unitsOf(header).perYear === 12),
    isScheme: wordsFor("amount").includes("pension"),
    isJoint: JOINT.test(`${wordsFor("spouse date of birth")} ${wordsFor("spouse age")}`),
    isEntryOfPayment: OF_PAYMENT.test(wordsFor("entry date")),
  };
  checkComplete(setting, columns);
  const marks = marksOf(setting, columns, wereRecords(cells));
  const kinds = kindsOf(cells, headerRow, survey.firstRow, marks);
  const sections = sectionsOf(cells, kinds, headerRow);
  const starts = sections.map(({ row }) => row);
  const width = widthAllowed(cells, headerRow, kinds);
  return {
    length: cells.length,
    headerRow,
    columns,
    unused: columns.flatMap(({ field, header }) => (field && hasSay(field, sources) ? [] : header)),
    isPaidYoung: (row, policy) => isPaidYoung(setting, cells[row], policy),
    repeats: () => repeatsIn(cells, kinds, marks.identifier),
    policyAt(row) {
      if ((kinds[row] ?? Kind.Other) === Kind.Other) return undefined;
      if (cells[row].length > width)
        throw new CellError(
          `The row has ${cells[row].length} cells, and the header ${cells[headerRow].length}. Put quotes round any cell that holds the separator, such as "1,200".`,
          width,
        );
      if (kinds[row] === Kind.Doubtful)
        sources.amount.refuse(
          "may be a total or the like here, but the row has an age. For totals, label the row Total and clear its age; for a member, move it or change its label.",
        );
      const policy = policyOf(setting, cells[row]);
      if (row > starts[0]) checkUnder(sections[floorIndex(starts, row)], setting, cells[row], policy);
      return policy;
    },
  };
}
