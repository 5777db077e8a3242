// The package's entry: the library's calculations, and its reader of files.
export * from "./library";
export { readTables } from "./library/read-tables";
export type { FoundTable, Reading } from "./read/found/table";
