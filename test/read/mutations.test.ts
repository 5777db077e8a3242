import fc from "fast-check";
import { InputError, lifeTable, readTables } from "../../src";
import { SHAPES } from "../support/shapes";
import { AGES, MEN } from "../support/short-tables";
import { workbookParts, zipped } from "../support/xlsx";
import { SELECT_CSV, SELECT_XML } from "../support/xtbml";

test("seeded mutations are read or refused, and nothing else", () => {
  const texts = [...Object.values(SHAPES).map(([, content]) => content), SELECT_XML, SELECT_CSV].map((content) =>
    Buffer.from(content).toString("latin1"),
  );
  const parts = workbookParts({ A: [["age", "qx"], ...AGES.map((x, k) => [x, MEN.q[k]])] });
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(40),
    fc.constantFrom(
      "",
      "\n",
      ",",
      ";",
      '"',
      " ",
      "0",
      "-",
      "1e308",
      "99999",
      "+",
      "<",
      "qx",
      "age",
      "\0",
      "\xff",
      "q[x]",
    ),
  );
  const mutate = (text, edits) =>
    edits.reduce(
      (now, [place, length, put]) =>
        now.slice(0, place % now.length) +
        put +
        now.slice((place % now.length) + (length > 30 ? length * 4 : length % 4)),
      text,
    );
  const files = fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(fc.constantFrom(...texts), fc.array(edit, { minLength: 1, maxLength: 6 }))
        .map(([text, edits]) => Buffer.from(mutate(text, edits), "latin1")),
    },
    {
      weight: 1,
      arbitrary: fc
        .tuple(fc.constantFrom(...Object.keys(parts)), edit)
        .map(([path, one]) => zipped({ ...parts, [path]: mutate(parts[path], [one]) })),
    },
  );
  fc.assert(
    fc.property(files, (bytes) => {
      let tables = [];
      try {
        ({ tables } = readTables(bytes));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
      for (const table of tables.filter(({ kind }) => kind === "life" || kind === "select")) {
        expect([table.lx.length, table.qx.length]).toEqual([table.ages.length, table.ages.length]);
        expect([...table.ages, ...table.lx, ...table.qx].every((value) => value >= 0 && value < Infinity)).toBe(true);
        expect(lifeTable(table).lx[0]).toBeGreaterThan(0);
      }
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 2500) },
  );
});
