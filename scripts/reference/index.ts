// Writes the reference from the doc comments.
import { mkdirSync, writeFileSync } from "node:fs";
import { referencePages } from "./pages";

mkdirSync("docs/reference", { recursive: true });
for (const [path, text] of referencePages()) writeFileSync(path, text);
