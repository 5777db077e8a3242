// The templates as .xlsx files.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { sheetJsInNode } from "../../src/read/formats/sheetjs-in-node";
import { readXml } from "../../src/read/formats/xml";
import { TEMPLATES } from "../../src/templates";
import { eventually } from "../support/browser";
import { PASSES, useTemplate } from "./preview";

const template = useTemplate();
const matches = (source, pattern) => [...source.matchAll(pattern)].map((match) => match[1]);
const [id] = matches(readFileSync("manifest.xml", "utf8"), /<Id>(.*)<\/Id>/g);

/** A newer function that is stored with no prefix opens as #NAME?. */
const IN_EXCEL_2007 =
  `ABS AND CHOOSE COLUMN COLUMNS COUNT COUNTA COUNTIF EXP IF IFERROR INDEX INT ISBLANK ISERROR ISNUMBER
  LEFT LN MATCH MAX MIN NA NOT OR ROW ROWS SQRT SUM SUMIF SUMPRODUCT TRIM VLOOKUP YEAR`.split(/\s+/);

test("the released file names stay", () =>
  expect(TEMPLATES.map(({ file }) => file.replace(".xlsx", ""))).toEqual([
    "life-table",
    "abridged-table",
    "compare-rules",
    "graduation",
    "two-lives",
    "portfolio",
    "pension-scheme",
  ]));

describe.each(TEMPLATES)("$file", ({ file, sheets, names }) => {
  const bytes = readFileSync(`dist/templates/${file}`);
  const parts = Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
  const under = (folder) => Object.entries(parts).flatMap(([path, xml]) => (dirname(path) === folder ? [xml] : []));
  const worksheets = under("xl/worksheets").join();
  const book = sheetJsInNode().read(bytes);

  test("is well formed, with every part typed and every link whole", () => {
    for (const xml of Object.values(parts)) readXml([xml], {});
    expect(matches(parts["[Content_Types].xml"], /PartName="\/([^"]+)"/g).sort()).toEqual(
      Object.keys(parts)
        .filter((path) => /^(xl|docProps).*\.xml$/.test(path))
        .sort(),
    );
    for (const [path, xml] of Object.entries(parts))
      for (const target of matches(xml, /Target="([^"]+)"/g))
        expect(parts).toHaveProperty([
          join(target.startsWith("/") ? "." : dirname(dirname(path)), target).replaceAll("\\", "/"),
        ]);
  });

  test("stores its calls as Excel does, and lists each for the add-in", () => {
    const formulas = matches(worksheets, /<f [^>]*>([^<]*)/g);
    expect(matches(worksheets, /cm="1"><f t="array" ref="([A-Z\d:]+)"/g)).toHaveLength(formulas.length);
    const bare = matches(formulas.join(), /(?<![\w.])([A-Z][A-Z.]*)\(/g);
    expect(bare.filter((name) => !IN_EXCEL_2007.includes(name))).toEqual([]);
    const extension = parts["xl/webextensions/webextension1.xml"];
    expect(matches(extension, /<we:customFunctionIds>([^<]*)/g)).toEqual(
      [...new Set(matches(formulas.join(), /(_xldudf_LIFE_\w+)\(/g))].sort(),
    );
    expect(extension).toContain('<we:containsCustomFunctions val="1"/>');
    expect(extension).toMatch(
      new RegExp(`reference id="${id}" version="[\\d.]+" store="developer" storeType="Registry"`),
    );
  });

  test("keeps within Excel's limits on a formula, and its words name only sheets that it has", () => {
    const contents = sheets.flatMap(({ patches }) => patches.flatMap(({ cells = [] }) => cells.flat()));
    const formulas = contents.flatMap((cell) => cell.formula ?? []);
    const texts = formulas.flatMap((text) => matches(text, /"((?:[^"]|"")*)"/g));
    expect([formulas.filter(({ length }) => length > 8192), texts.filter(({ length }) => length > 255)]).toEqual([
      [],
      [],
    ]);
    const words = [...texts, ...contents.filter((cell) => typeof cell === "string")].join();
    expect(sheets.map(({ name }) => name)).toEqual(expect.arrayContaining(matches(words, /‘(.*?)’/g)));
    expect(words).not.toMatch(/sheets? [A-Z]|first sheet/);
  });

  test("has its names, a drop-down and a chart", () => {
    const defined = book.Workbook.Names.filter(({ Name }) => !Name.startsWith("_xlnm"));
    expect(Object.fromEntries(defined.map(({ Name, Ref }) => [Name, Ref]))).toEqual(names);
    expect([/<dataValidation [^>]*type="list"/.test(worksheets), under("xl/charts").length > 0]).toEqual([true, true]);
  });

  test("opens in the preview with no error, and with the values that the file has saved", async () => {
    const { cells, errors, expectFront } = await template(file);
    await expectFront({ verdict: PASSES, caution: "" });
    expect(await errors()).toEqual([]);
    for (const { name } of sheets) {
      const saved = sheetJsInNode().utils.sheet_to_json(book.Sheets[name], { header: 1, range: "A1:K120", defval: "" });
      const expected = saved.map((row) =>
        row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)),
      );
      await eventually(async () => expect(await cells(name, 120, 11)).toEqual(expected));
    }
  });
});
