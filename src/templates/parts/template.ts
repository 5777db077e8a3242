// Puts a workbook together: its first sheet, its data, its results, and then what a reviewer checks them by.
import { type Place, referenceTo, SHEET_ROWS } from "../../sheet/address";
import type { BookPlan, DropDown } from "../../sheet/plan";
import { checksSheet, type Graded, mild } from "./checks";
import { type Choices, choicesSheet, placeOfChoices } from "./choices";
import { type Data, dataSheet, sampleIsNotAlone } from "./data";
import { type Front, frontSheet, inputCell, inputChecks } from "./front";
import { HEADER_ROW } from "./heading";
import { hasNoError, resultNames, type Results, resultsSheet } from "./results";
import { KEEP_SAMPLE } from "./sample";
import { reportSheets } from "./table";

export interface Template extends BookPlan {
  readonly file: string;
  readonly name: string;
  readonly summary: string;
}

export interface Design extends Front, Partial<Graded> {
  readonly file: string;
  readonly summary: string;
  readonly data: readonly Data[];
  readonly results: readonly Results[];
  /** Words that the results use, and that no drop-down offers. */
  readonly explained?: readonly Choices[];
}

export function template(design: Design): Template {
  const { file, name, summary, data, results } = design;
  const inputs = [...design.inputs, KEEP_SAMPLE];
  const front = { ...design, inputs };
  const offered = [...inputs, ...data.flatMap(({ columns }) => columns)].flatMap((one) => one.choices ?? []);
  const lists = [...offered, ...(design.explained ?? [])];
  const choicesAt = (choices: Choices): Place => placeOfChoices(lists, choices);
  const sheets = data.map(dataSheet);
  const checks = checksSheet(
    sheets.map(({ extent }) => extent),
    {
      checks: [
        ...inputChecks(front, choicesAt),
        // One list's rows may go unvalued through another's fault, which is then the one to name.
        ...sheets.flatMap((one) => one.checks),
        ...sheets.map(({ counted }) => counted),
        ...(design.checks ?? []),
        ...results.filter(({ isAside }) => !isAside).map(hasNoError),
      ],
      warnings: design.warnings ?? [],
      cautions: [
        ...(data.length > 1 ? data.map((list, k) => sampleIsNotAlone(list, sheets[k], sheets)) : []),
        ...[...inputs, ...data, design].flatMap(({ cautions = [] }) => cautions),
        ...results
          .filter(({ isAside }) => isAside)
          .map(hasNoError)
          .map(mild),
      ],
    },
  );
  const counts = sheets.map(({ plan, counted, isSample }) => {
    const { found, wanted } = checks.cellsOf(counted);
    return { sheet: plan.name, isSample, given: wanted, valued: found };
  });
  const inputLists = inputs.flatMap(({ choices }, k): DropDown[] =>
    choices ? [{ ...inputCell(name, k), choices: choicesAt(choices) }] : [],
  );
  const columnLists = ({ columns }: Data): DropDown[] =>
    columns.flatMap(({ choices }, column) =>
      choices
        ? [{ row: HEADER_ROW, column, rows: SHEET_ROWS - HEADER_ROW, columns: 1, choices: choicesAt(choices) }]
        : [],
    );
  return {
    file,
    name,
    summary,
    sheets: [
      { ...frontSheet(front, counts, checks), dropDowns: inputLists },
      ...sheets.map(({ plan }, k) => ({ ...plan, dropDowns: columnLists(data[k]) })),
      ...results.map(resultsSheet),
      checks.plan,
      ...reportSheets(data.filter(({ isTable }) => isTable)),
      choicesSheet(lists),
    ],
    names: Object.assign(
      Object.fromEntries(inputs.map((input, k) => [input.name, referenceTo(inputCell(name, k))])),
      checks.names,
      ...sheets.map(({ names }) => names),
      ...results.map(resultNames),
    ),
  };
}
