import { lifeTable } from "../../src";
import { csv } from "../support/csv";
import { ADULT, HE } from "../support/population";
import { AGES, MEN, WOMEN } from "../support/short-tables";
import { workbookParts, zipped } from "../support/xlsx";
import { SELECT_XML, ULTIMATE, xtbml } from "../support/xtbml";
import { only, read, tablesIn } from "./reading";

test("one bad table does not hide the good one beside it", () => {
  const { tables, skipped } = read(
    csv([["Age", "Male qx", "Female qx"], ...AGES.map((x, k) => [x, MEN.q[k], k === 4 ? "oops" : WOMEN.q[k]])]),
  );
  expect([tables.map(({ name }) => name), skipped]).toEqual([
    ["Male"],
    [{ name: "Female", reason: expect.stringMatching(/"oops" at age 64/) }],
  ]);
});

const simple = (header, value = (k) => MEN.q[k]) => csv([header, ...AGES.map((x, k) => [x, value(k)])]);

test("crude data is found as counts, and is refused as a life table", () => {
  const found = only(simple("Age,Deaths,Exposure", (k) => `${5 + k},1000`));
  expect(found.kind).toBe("counts");
  expect(() => lifeTable(found)).toThrow(/not a life table/);
});

test("where l and q disagree, l is used and the age is named", () =>
  expect(only(simple("Age,lx,qx", (k) => `${MEN.l[k]},${k === 5 ? 0.16 : MEN.q[k]}`))).toMatchObject({
    lx: MEN.l,
    notes: [expect.stringMatching(/disagree at age 65/)],
  }));

test.each([
  ["lapse rates", simple("Age,Lapse rate"), /lapse/],
  ["lapse rates called q", simple("Withdrawal rates\nAge,qx"), /withdrawal/],
  ["lapse rates in XTbML", xtbml("L", "Termination Voluntary", ULTIMATE), /Termination Voluntary/],
  ["lapse rates with no ages", "Policy year,Lapse\n1,0.1\n2,0.08", /lapse.*no column or row of ages/],
  ["an unknown column", simple("Age,Foo"), /"Foo".*nothing says/],
  ["expectations alone", simple("Age,ex", (k) => 20 - k), /no column of l, q/],
  ["rates per 1,000 unannounced", simple("Age,qx", (k) => 1000 * MEN.q[k]), /per 1,000/],
  ["a lost row", simple("Age,qx").replace(/\n65.*/, ""), /between ages 64 and 66/],
  ["an age twice", simple("Age,qx").replace("\n65", "\n64"), /Age 64 appears twice/],
  ["an open quotation mark", simple("Age,qx").replace("\n65", '\n"65'), /quotation mark/],
  [
    "yearly rates at sample ages",
    xtbml("G", "Group Life", [
      "",
      ["Age"],
      [
        [22, 0.001],
        [27, 0.002],
      ],
    ]),
    /sample ages/,
  ],
  ["XML cut short", SELECT_XML.slice(0, -30), /damaged/],
  ["XML that declares entities", SELECT_XML.replace("<XTbML>", '<!DOCTYPE x [<!ENTITY a "b">]><XTbML>'), /entities/],
  [
    "a workbook that declares them",
    zipped({ ...workbookParts({ A: [[1]] }), "xl/sharedStrings.xml": '<!DOCTYPE x [<!ENTITY a "b">]><sst/>' }),
    /entities/,
  ],
  ["a workbook cut short", zipped(workbookParts({ A: [[1]] })).slice(0, -40), /damaged/],
  ["a zip of something else", zipped({ "a.xml": "<a/>" }), /not an .xlsx/],
  ["an old workbook cut short", Buffer.from("d0cf11e0a1b11ae1", "hex"), /damaged/],
  ["an empty file", "", /empty/],
])("%s is refused, with what was seen", (_name, content, message) => expect(() => read(content)).toThrow(message));

test.each([
  ["Critical illness base table", "Male"],
  ["Tábua de entrada em invalidez", "ix"],
  ["Plan rates", "Disability"],
])('"%s" over "%s" is not a life table, though it rises like one', (title, header) =>
  expect(() => tablesIn([title, ["Age", header], ...ADULT.map((x) => [x, HE.q(x)])])).toThrow(/not mortality/),
);
