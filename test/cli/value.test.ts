import { writeFileSync } from "node:fs";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import Papa from "papaparse";
import { LIFE, makeham, range, total } from "../support/life";
import { folder, woolhouse } from "./command";

const save = (name, content) => (writeFileSync(join(folder, name), content), name);
const text = (rows, delimiter = ",") => Papa.unparse(rows, { delimiter });
const parsed = ({ stdout }) => Papa.parse<string[]>(stdout.trimEnd()).data;
const valuesIn = (result) =>
  parsed(result)
    .slice(1)
    .map((row) => Number(row.at(-2)));

const BASIS = ["--date", "2026-12-31", "--interest", "5%", "--table", "SULT"];
const value = (file, ...flags) => woolhouse("value", file, ...BASIS, ...flags);

/** A yearly annuity in advance at 5%, from the SULT's own law. */
const annuity = (age) => total(range(70, (t) => 1.05 ** -t * makeham.p(age, t)));
const EXPECTED = [1200.5 * annuity(65), 800 * annuity(70)].map((one) => expect.closeTo(one, 3));

const MEMBERS = [
  ["Name", "Sex", "DOB", "Pension"],
  ["Ames, J", "M", "1961-12-31", 1200.5],
  ["Bell", "F", "1956-12-31", 800],
];
save("members.csv", text(MEMBERS));

function workbook(sheets, date1904 = false) {
  const book = { ...XLSX.utils.book_new(), Workbook: { WBProps: { date1904 } } };
  for (const name in sheets) XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(sheets[name]), name);
  return XLSX.write(book, { type: "buffer", bookType: "xlsx" });
}
const serials = (shift) => MEMBERS.map((row, k) => (k ? row.with(2, [22_646, 20_820][k - 1] - shift) : row));

test("each row's value is printed beside its own cells, and the columns are accounted for", () => {
  const result = value("members.csv");
  expect(parsed(result).map((row) => row.toSpliced(-2, 1))).toEqual([
    ["row", "Name", "Sex", "DOB", "Pension", "error"],
    ["2", "Ames, J", "M", "1961-12-31", "1200.5", ""],
    ["3", "Bell", "F", "1956-12-31", "800", ""],
  ]);
  expect([result.status, valuesIn(result)]).toEqual([0, EXPECTED]);
  expect(result.stderr).toMatch(/DOB as date of birth.*\nColumns not used: Name/);
});

test.each([
  [
    "euro.csv",
    "sep=;\r\nBestand;;\r\n\r\nDOB;Pension;Name\r\n31.12.1961;1.200,50 €;A\r\n31.12.1956;800,00 €;B\r\nSumme;2.000,50 €;\r\n",
  ],
  [
    "windows.csv",
    Buffer.from('DOB,Pension,Address\n31 Dec 1961,"£1,200.50","Flat 2\n1 High St"\n31 Dec 1956,£800,\n', "latin1"),
  ],
  ["unicode.txt", Buffer.from(`\ufeff${text(MEMBERS, "\t")}`, "utf16le")],
  ["notes.xlsx", workbook({ Notes: [["Members at the year's end"]], Data: serials(0) })],
  ["mac.xlsx", workbook({ Data: serials(1462) }, true)],
])("%s gives the same values", (name, content) => expect(valuesIn(value(save(name, content)))).toEqual(EXPECTED));

test("rows that add nothing are pointed out", () =>
  expect(value(save("nil.csv", "name,age,pension\nA,65,\nB,70,5\n\nTotal,,5\n"))).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/totals, headers or notes: 5\nRows whose value is 0: 2\n/),
  }));

test("a member who is listed twice is pointed out, and is still valued", () => {
  const result = value(save("twice.csv", "name,age,pension\nA,65,5\nB,65,5\nA,65,5\n"));
  expect(result.stderr).toMatch("Rows that repeat an earlier one, and are valued again: 4\n");
  expect(valuesIn(result)).toHaveLength(3);
});

test("of two sheets that could be the list, one must be named", () => {
  save("two.xlsx", workbook({ Staff: serials(0), Works: serials(0).slice(0, 2) }));
  expect(value("two.xlsx")).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringMatching(/"Staff", "Works".*--sheet/),
  });
  expect(parsed(value("two.xlsx", "--sheet", "works"))[1].slice(0, 4)).toEqual(["2", "Ames, J", "M", "1961-12-31"]);
});

describe("a bad row", () => {
  save("bad.csv", `Scheme\n${"\n".repeat(150)}age,pension\n65,1200.5\n70,1,200\nold,5\n70,800\n`);

  test("is named as the file numbers it, has its own error, and makes the exit status 1", () => {
    const result = value("bad.csv", "--json");
    expect(JSON.parse(result.stdout)).toEqual([
      { row: 153, value: EXPECTED[0], error: null, cells: { age: 65, pension: "1200.5", "column 3": "" } },
      expect.objectContaining({ row: 154, value: null, error: expect.stringMatching(/3 cells.*quotes/) }),
      expect.objectContaining({ row: 155, value: null, error: expect.stringMatching(/age is "old"/) }),
      expect.objectContaining({ row: 156, value: EXPECTED[1] }),
    ]);
    expect(result).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Row 154: .*\nRow 155: .*\n.*2 of 4 rows/),
    });
  });

  test("leaves no total", () => {
    expect(value("bad.csv", "--cash-flows")).toMatchObject({ status: 1, stdout: "" });
    const { status, stdout } = value("bad.csv", "--summary", "--json");
    expect([status, JSON.parse(stdout)]).toMatchObject([
      1,
      { policies: 4, rejected: 2, value: null, interestUp: null },
    ]);
  });
});

test("text from the file cannot become a formula, or steer a terminal", () => {
  const names = ["=1+1", " +A1", "-2+3", "@SUM(A1)", "=1\n+1", "\x1b[31m=1"];
  save("formulas.csv", text([["=name", "age", "pension", "age rating"], ...names.map((name) => [name, 65, 1, -1.5])]));
  const rows = parsed(value("formulas.csv"));
  const defused = names.slice(0, -1).map((name) => `'${name.replace("\n", "\n'")}`);
  expect(rows.map((row) => row[1])).toEqual(["'=name", ...defused, " [31m=1"]);
  expect(rows[1][4]).toBe("-1.5");
  expect(parsed(value("formulas.csv", "--summary")).at(-1)).toEqual(["columns not used", "'=name"]);
});

test("a basis from files gives the worksheet's cash flows and summary", () => {
  const rates = (factor) => range(81, (k) => (k < 80 ? factor * (1 - makeham.p(40 + k, 1)) : 1));
  const [men, women] = [1, 0.7].map((factor) => [["age", "qx"], ...rates(factor).map((q, k) => [40 + k, q])]);
  const scale = [["age", "improvement"], ...range(81, (k) => [40 + k, 0.02 - k / 5000])];
  const curve = [
    ["term", "spot"],
    [1, 0.02],
    [10, 0.035],
    [30, 0.04],
  ];
  const defaults = [
    ["frequency", 12],
    ["spouse fraction", "50%"],
    ["age gap", 3],
    ["NRA", 68],
  ];
  save(
    "tables.csv",
    text([["age", "male qx", "female qx"], ...men.slice(1).map((row, k) => [...row, women[k + 1][1]])]),
  );
  const flags =
    `--date 2026-12-31 --interest ${save("curve.csv", text(curve))} --table tables.csv#male --female tables.csv#2
    --before SULT --female-before sult --scale ${save("scale.csv", text(scale))} --female-scale 1% --base-year 2020
    --defaults ${save("defaults.csv", text(defaults.slice(1)))} --set frequency=12`.split(/\s+/);
  const improved = (table, by) => LIFE.IMPROVE(table, by, 2020, 2026, "generational");
  const args = [
    MEMBERS,
    "2026-12-31",
    curve,
    improved(men, scale),
    improved(women, 0.01),
    defaults,
    improved("SULT", scale),
    improved("SULT", 0.01),
  ];
  const near = (rows) =>
    rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 6) : cell)));
  const printed = (flag) =>
    Papa.parse(woolhouse("value", "members.csv", ...flags, flag).stdout.trimEnd(), { dynamicTyping: true }).data;
  expect(printed("--cash-flows")).toEqual(near(LIFE.CASH_FLOWS(...args)));
  expect(printed("--summary")).toEqual(near(LIFE.BOOK_SUMMARY(...args)));
});

test("a file of several chunks, with line breaks in its cells, keeps every row", () => {
  const note = `"${"a, ".repeat(60)}\n""b"" "`;
  save("long.csv", `note,age,pension\n${range(12_000, (k) => `${note},65,${k}`).join("\n")}`);
  const summary = JSON.parse(value("long.csv", "--summary", "--json").stdout);
  expect([summary.policies, summary.value / annuity(65)]).toEqual([12_000, expect.closeTo(6000 * 11_999, -1)]);
});

test.each([
  [["none.csv"], /no file/],
  [[save("empty.csv", "\n")], /is empty/],
  [[save("header.csv", "age,pension\n")], /no rows/],
  [[save("quote.csv", 'name,age,pension\n"Ames,65,1\n"Bell",70,1\n')], /quotation mark in row 2/],
  [[save("spaces.txt", "sex   age   pension\nM      65      1000\nF      70       800\n")], /lined up with spaces/],
  [["members.csv", "--date", "03/04/2026"], /--date.*which is the day/],
  [["members.csv", "--interest", "5"], /5%/],
  [["members.csv", "--interest", "hm.csv"], /--interest: .*no interest curve/],
  [["members.csv", "--table", "AM92"], /--table: "AM92" is neither.*SULT/],
  [["members.csv", "--female", "two.csv"], /--female: .*two.csv#2/],
  [["members.csv", "--female", "HM", "--before", "HM"], /--female-before/],
  [["members.csv", "--scale", "1%"], /needs --base-year/],
  [["members.csv", "--base-year", "2012"], /without --scale/],
  [["members.csv", "--female", "HM", "--scale", "scale.csv", "--base-year", "2012"], /--female-scale/],
  [["members.csv", "--set", "frequency"], /frequency=12/],
  [["members.csv", "--summary", "--cash-flows"], /cannot be used with/],
])("%j is refused", ([file, ...flags], message) =>
  expect(value(file, ...flags)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringMatching(message) }),
);
