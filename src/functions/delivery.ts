// Results and errors on their way to Excel, which takes each result as one message of JSON.
import { InputError, refuse, UndefinedError } from "../core/errors";

/** A message adds half as much again to an error's size, so only this many in one result carry theirs. */
const EXPLAINED = 100;

/** Excel on the web leaves the cell at #BUSY! for good if its result is larger (OfficeDev/office-js#2786). */
const WEB_BYTES = 5_000_000;

/** Only #VALUE! and #N/A can carry a message. */
const codeOf = (error: unknown): CustomFunctions.ErrorCode =>
  error instanceof UndefinedError ? CustomFunctions.ErrorCode.notAvailable : CustomFunctions.ErrorCode.invalidValue;

export const cellError = (error: unknown): CustomFunctions.Error =>
  new CustomFunctions.Error(
    codeOf(error),
    error instanceof InputError
      ? error.message
      : `Woolhouse failed; please report this with your formula. ${String(error)}`,
  );

/** Makes the error cells of one result: the first with their messages, and the rest without. */
export function rowErrors(): (error: InputError) => CustomFunctions.Error {
  const bare: Partial<Record<CustomFunctions.ErrorCode, CustomFunctions.Error>> = {};
  let count = 0;
  return (error) =>
    ++count <= EXPLAINED ? cellError(error) : (bare[codeOf(error)] ??= new CustomFunctions.Error(codeOf(error)));
}

const isOnTheWeb = (): boolean => typeof Office !== "undefined" && String(Office.context?.platform) === "OfficeOnline";

/** The result, unless this Excel would never show it. */
export function checkDeliverable(result: unknown[][]): unknown[][] {
  const bytes = isOnTheWeb() ? JSON.stringify(result).length : 0;
  if (bytes <= WEB_BYTES) return result;
  const errors = result.flat().filter((cell) => cell instanceof CustomFunctions.Error);
  const size = `The result is ${(bytes / 1e6).toFixed(1)} MB, and Excel on the web takes 5.`;
  if (errors.length < 10_000) return refuse(`${size} Split the rows over several formulas, or use desktop Excel.`);
  const row = result.findIndex((cells) => cells.includes(errors[0])) + 1;
  return refuse(`${size} Mend its ${errors.length} errors, from row ${row}: ${errors[0].message}`);
}
