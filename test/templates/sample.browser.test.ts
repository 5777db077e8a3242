// What is left of a sample must never be valued as if it were the user's.
import { lawTable, policies } from "../support/plain-sums";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
const mixed = (rows) => expect.stringMatching(`Rows of the sample are among yours.*They number ${rows}\\.`);

test("policies among the sample's are noticed, however rows are then inserted or deleted", async () => {
  const book = await template("portfolio.xlsx");
  await book.expectFront({ verdict: PASSES, "Policies (the sample)": [8, 8] });
  await book.write("Policies", "A14", policies(2));
  await book.expectFront({ verdict: mixed(8), Policies: [10, 10], Total: ["#N/A", "#N/A", "#N/A", "#N/A"] });
  await book.deleteRows("Policies", 14, 2);
  await book.write("Policies", "A6", policies(6));
  await book.expectFront({ verdict: mixed(2) });
  await book.insertRow("Policies", 7);
  await book.deleteRows("Policies", 14, 1);
  await book.expectFront({ verdict: mixed(1) });
  await book.set("KeepSample", "yes");
  await book.expectFront({ verdict: PASSES, Policies: [7, 7], "Table (the sample)": [101, 101] });
});

test("a shorter table with the sample's radix is noticed, and the radix alone is not", async () => {
  const book = await template("abridged-table.xlsx");
  const rows = lawTable(5, 10).slice(1);
  const scaled = rows.map(([age, l]) => [age, (l / rows[0][1]) * 100_000]);
  await book.write("Table", "A6", scaled.slice(0, 15));
  await book.expectFront({ verdict: mixed(4) });
  await book.write("Table", "A6", scaled);
  await book.expectFront({ verdict: PASSES, Table: [scaled.length, scaled.length] });
});
