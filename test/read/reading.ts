import { readTables } from "../../src";
import { csv } from "../support/csv";

export const read = (content, name?) => readTables(typeof content === "string" ? Buffer.from(content) : content, name);

export const only = (content, name) => read(content, name).tables[0];

export const tablesIn = (rows, name?) => readTables(Buffer.from(csv(rows)), name).tables;
