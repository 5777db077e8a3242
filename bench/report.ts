export function printTable(
  title: string,
  header: readonly string[],
  rows: readonly (readonly (string | number)[])[],
): void {
  const line = (cells: readonly (string | number)[]): string => `| ${cells.join(" | ")} |`;
  console.log(`\n## ${title}\n\n${[header, header.map(() => "---"), ...rows].map(line).join("\n")}`);
}

export const percent = (part: number, whole: number): string => `${((100 * part) / whole).toFixed(1)}%`;
