// Every table at every age: no NaN, and no Ā outside A … (1 + i)A.
import { annuity, assurance } from "../src/library";
import { ASSUMPTION_NAMES } from "../src/core/table/curve";
import { printTable } from "./report";
import type { Sample } from "./tables";

const I = 0.05;

export function soundness(samples: readonly Sample[]): void {
  const faults: string[] = [];
  let checked = 0;
  for (const { file, table } of samples) {
    const ages = table.ages.filter((age, k) => table.lx[k] > 0 && Number.isInteger(age) && age <= table.lastAge - 1);
    const term = ages.map((age) => (table.ending === "open" ? Math.floor(table.lastAge - age) : Infinity));
    for (const method of ASSUMPTION_NAMES) {
      const [yearly, continuous] = (["end", "continuous"] as const).map((timing) =>
        assurance(table, ages, I, { term, timing, method }),
      );
      const monthly = annuity(
        table,
        ages.map((age) => age + 0.25),
        I,
        { term: term.map((years) => years - 0.25), frequency: 12, method },
      );
      ages.forEach((age, k) => {
        checked++;
        if (!(continuous[k] >= yearly[k] - 1e-12 && continuous[k] <= (1 + I) * yearly[k] + 1e-12 && monthly[k] > 0))
          faults.push(`${file}, ${method}, age ${age}`);
      });
    }
  }
  printTable(
    `Soundness of ${samples.length} tables`,
    ["ages × assumptions", "faults"],
    [[checked, faults.length ? faults.slice(0, 5).join("; ") : 0]],
  );
}
