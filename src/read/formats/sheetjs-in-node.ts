import type { SheetJs } from "./workbook";

/** `readTables` returns at once, so it cannot await an import. The build keeps the library in a file of its own. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
export const sheetJsInNode = (): SheetJs => require("@e965/xlsx");
