export const csv = (lines, separator = ",") => lines.map((line) => [line].flat().join(separator)).join("\n");
export const comma = (value) => String(value).replace(".", ",");
