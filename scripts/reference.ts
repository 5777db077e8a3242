// Writes docs/functions.md from the doc comments.
import { writeFileSync } from "node:fs";
import { functionReference } from "./metadata";

writeFileSync("docs/functions.md", functionReference());
