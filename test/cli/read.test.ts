import { HE } from "../support/population";
import { AGES, MEN, WOMEN } from "../support/short-tables";
import { woolhouse } from "./command";

describe("read", () => {
  test("lists several tables", () =>
    expect(woolhouse("read", "two.csv").stdout).toBe(
      "table,name,kind,first age,last age\n1,Males,life table,60,71\n2,Females,life table,60,71\n",
    ));

  test.each([
    ["2", WOMEN],
    ["male", MEN],
    ["FEMALES", WOMEN],
  ])("prints the table picked by %s", (which, { q }) => {
    expect(woolhouse("read", "two.csv", "--table", which).stdout.split("\n").slice(0, 2)).toEqual([
      "age,lx,qx",
      `60,100000,${q[0]}`,
    ]);
  });

  test("falls back on a table's titles", () =>
    expect(woolhouse("read", "two.csv", "--table", "life females").stdout).toContain(`60,100000,${WOMEN.q[0]}`));

  test("prints them all as JSON", () => {
    expect(JSON.parse(woolhouse("read", "two.csv", "--json").stdout)).toMatchObject([
      { name: "Males", ages: AGES, qx: MEN.q },
      { name: "Females", qx: WOMEN.q },
    ]);
  });

  test("prints only age, l and q of the one life table, and counts only when asked", () => {
    const { stdout, stderr } = woolhouse("read", "full.csv");
    const lines = stdout.trimEnd().split("\n");
    expect([lines[0], lines.at(-1), stderr]).toEqual([
      "age,lx,qx",
      `85,${Math.round(HE.l(85))},`,
      expect.stringContaining("--all"),
    ]);
    expect(woolhouse("read", "full.csv", "--all").stdout).toMatch(/1,.*life table.*\n2,.*table of counts/);
  });

  test("prints the life table of a file that has a curve too", () => {
    expect(woolhouse("read", "basis.csv").stdout).toMatch(/^age,lx,qx\n10,100000,/);
    expect(woolhouse("read", "basis.csv", "--all").stdout).toMatch(/1,.*life table.*\n2,.*interest curve/);
  });

  test("takes a column, its kind and its units by hand, and says how it read them", () => {
    const flags = ["read", "sexes.csv", "--column", "f", "--kind", "qx", "--per", "1000"];
    expect(woolhouse(...flags).stdout).toContain(`\n60,100000,${WOMEN.q[0]}\n`);
    expect(woolhouse(...flags, "--describe").stdout).toMatch(/going by your choice[^]*units,"per 1,000"/);
  });

  test("keeps a name from becoming a formula or a terminal's command", () => {
    const { stdout } = woolhouse("read", "names.csv");
    expect(stdout).toContain(`1,"'=1+1",`);
    expect(stdout).not.toContain("\x1b");
  });
});
