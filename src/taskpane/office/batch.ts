// One batch of calls to Excel, with its failures in plain words. The codes are Microsoft's, and are never translated.
import { InputError, refuse } from "../../core/errors";
import type { Box } from "../../sheet/address";
import { refuseMissingSheet } from "../workbook";

const TOO_LARGE = "That is more than Excel will pass to an add-in at once. Use fewer cells, or desktop Excel.";
const BUSY = "Excel is busy, or cannot be reached. Wait a moment, and try again.";
const GONE = "A sheet or name that the pane was using has been deleted. Select the cells again.";

const PLAIN_WORDS: Record<string, string | undefined> = {
  AccessDenied:
    "The sheet or the workbook is protected, or open only for reading. Unprotect it on the Review tab, or save a copy to edit.",
  ItemNotFound: GONE,
  InvalidReference: GONE,
  ItemAlreadyExists: "A sheet or name of that name has just been added. Try again, and another will be chosen.",
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc, and try again.",
  InactiveWorkbook: "Another workbook has the focus. Click in this one, and try again.",
  UnsupportedSheet: "This is a chart sheet or a macro sheet. Go to a worksheet.",
  FilteredRangeConflict: "Those cells are in a filtered list. Clear the filter, or choose other cells.",
  MergedRangeConflict: "Some of those cells are merged. Unmerge them, or choose other cells.",
  PivotTableRangeConflict: "Those cells are in a PivotTable. Choose cells outside it.",
  FormulaLengthExceedsLimit: "A formula would be longer than Excel allows. Use fewer ages or weights.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
  OperationCellsExceedLimit: TOO_LARGE,
  MemoryLimitReached: "Excel is out of memory. Close other workbooks, and try again.",
  ApiNotFound: "This Excel is too old for that. Update it under File > Account.",
  ActivityLimitReached: BUSY,
  Conflict: BUSY,
  ConnectionFailure: BUSY,
  RequestAborted: BUSY,
  ServiceNotAvailable: BUSY,
  Timeout: BUSY,
};

export const codeOf = (error: unknown): string => (error instanceof OfficeExtension.Error ? error.code : "");

/** `words` are for codes that mean something particular in this batch. */
export async function run<T>(
  batch: (context: Excel.RequestContext) => Promise<T>,
  words: typeof PLAIN_WORDS = {},
): Promise<T> {
  try {
    // While a cell is being edited Excel would reject the batch, so it is told to wait.
    return await Excel.run({ delayForCellEdit: true }, batch);
  } catch (error) {
    const code = codeOf(error);
    if (!code) throw error;
    const unknown = `Excel refused that, and gave only the code ${code}. Close any open dialog, select an empty cell on an unprotected sheet, and try again.`;
    throw new InputError(words[code] ?? PLAIN_WORDS[code] ?? unknown, { cause: error });
  }
}

export const rangeAt = (sheet: Excel.Worksheet, { row, column, rows, columns }: Box): Excel.Range =>
  sheet.getRangeByIndexes(row, column, rows, columns);

export async function sheetNamed(context: Excel.RequestContext, name: string): Promise<Excel.Worksheet> {
  const sheet = context.workbook.worksheets.getItemOrNullObject(name);
  await context.sync();
  return sheet.isNullObject ? refuseMissingSheet(name) : sheet;
}

/** Asked first, since a batch that fails part of the way through is not undone. */
export async function refuseIfProtected(
  { protection, context }: Excel.Worksheet | Excel.Workbook,
  message: string,
): Promise<void> {
  protection.load("protected");
  await context.sync();
  if (protection.protected) refuse(message);
}
