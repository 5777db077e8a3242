import fc from "fast-check";
import { POLICIES } from "../../../src/library/book/records";
import { range, total } from "../../support/life";
import { listOf, rowsOf, TODAY } from "./lists";

/** A letter for each row: Policy, Error, or a dot for one that is passed over. */
const kindsOf = (cells, defaults = undefined) =>
  rowsOf(cells, defaults)
    .map((row) => (row instanceof Error ? "E" : row ? "P" : "."))
    .join("");

const HEADER = ["Name", "Sex", "Age", "Pension"];
const MEMBERS = [
  ["Ames", "M", 70, 1000],
  ["Bell", "F", 66, 2000],
  ["Cole", "F", 80, 4500],
];
const after = (...rows) => kindsOf([HEADER, ...MEMBERS, ...rows]).slice(4);
const BLANK = ["", "", "", ""];

test("the header is found under titles, even those that use its words", () => {
  const titles = [
    ["Acme scheme", 0, 0, 0],
    ["Status", "Pensioners", 0, 0],
    ["Valuation date", TODAY, 0, 0],
    [0, 0, 0, 0],
  ];
  expect(listOf([...titles, HEADER, ...MEMBERS])).toMatchObject({ headerRow: 4, length: 8, unused: ["Name"] });
  expect(kindsOf([...titles, HEADER, ...MEMBERS])).toBe(".....PPP");
});

test.each([
  [["Total", "", "", 7500]],
  [["TOTAL:", 0, 0, "£7,500.00"]],
  [["Grand total", "", "", 9999]],
  [["Total pensions", "", "", 7501]],
  [["", "", "Total", 7500]],
  [["Sum", "", "", 7500]],
  [["", "", "", 7500]],
  [["Total", 3, 216, 7500]],
  [["Total", "", 72, 7500]],
  [["Average", "", 72, 2500]],
  [["Number of members", "", 3, ""]],
  [["Source: the administrator", "", "", ""]],
  [["These figures exclude any discretionary increases", 0, 0, 0]],
])("%j at the foot is no member", (row) => expect([after(row), after(BLANK, row, BLANK)]).toEqual([".", "..."]));

test.each([
  [["Sum", "M", 60, 7500], "P"],
  [["Total", "F", 60, 100], "P"],
  [["Total Energies", "", 60, 100], "P"],
  [["", "", 60, 7500], "P"],
  [["Dunn", "M", "", 7500], "E"],
  [["Dunn", "", "", 7500], "E"],
  [["Sum", "", "", 100], "E"],
  [["", "", "", 100], "E"],
  [["Dunn", "", "", ""], "E"],
  [["Total", "", 72, 9999], "E"],
  [["Total", "M", 72, 7500], "E"],
])("%j at the foot is never dropped", (row, kind) => expect(after(row)).toBe(kind));

test("a date of birth shows that a row is a member, and a count or a sum of dates does not", () => {
  const top = [
    ["name", "DOB", "amount"],
    ["A", 20_000, 100],
    ["B", 30_000, 200],
  ];
  const feet = [
    ["Total", 22_009, 50],
    ["Total", 2, 300],
    ["Total", 50_000, 300],
  ];
  expect(feet.map((row) => kindsOf([...top, row]))).toEqual([".PPP", ".PP.", ".PP."]);
});

test("Total or Average as a member's grade is no label", () => {
  const rows = [
    [1, 70, 100, "Average"],
    [2, 70, 100, "Total"],
    [3, 70, 100, "Average"],
    [4, "", 100, "Total"],
  ];
  expect(kindsOf([["id", "age", "amount", "Grade"], ...rows])).toBe(".PPPE");
});

test("a member with a number and no age is not a total, even with the sum of those above", () =>
  expect(
    kindsOf([
      ["id", "age", "amount"],
      [1, 70, 100],
      [2, 70, 200],
      [3, "", 300],
    ]),
  ).toBe(".PPE"));

test("an unlabelled row with the mean age and the sum of many amounts is refused", () =>
  expect(kindsOf([["age", "amount"], ...range(6, (k) => [60 + k, 100]), [62.5, 600]])).toBe(".PPPPPPE"));

describe("under named members with no sex", () => {
  const top = [
    ["Name", "Age", "Pension"],
    ["A", 70, 1000],
    ["B", 72, 3000],
  ];

  test.each([
    [["", 71, 4000], "E"],
    [["Overall", 71, 4000], "E"],
    [["Overall", 71, 2000], "E"],
    [["Max", 72, 3000], "E"],
    [["Min", 70, 1000], "E"],
    [["Median", 71, 2000], "E"],
    [["Maximum", 72, 3000], "E"],
    [["Maximum", 71, 2500], "P"],
    [["Max", 75, 3000], "P"],
    [["Min", 70, 1500], "P"],
    [["Overall", 71, 500], "P"],
    [["C", 71, 4000], "P"],
  ])("%j is %s", (row, kind) => expect(kindsOf([...top, row])).toBe(`.PP${kind}`));
});

test("random members with names all stay, however their amounts add up", () => {
  const member = fc.tuple(
    fc.constantFrom("Ames", "Bell", 17),
    fc.integer({ min: 60, max: 63 }),
    fc.constantFrom(100, 200, 300),
  );
  const holds = (members) =>
    expect(kindsOf([["Name", "Age", "Pension"], ...members])).toBe(`.${"P".repeat(members.length)}`);
  fc.assert(fc.property(fc.array(member), holds), { seed: 2026, numRuns: 200 });
});

test("a short list with no names keeps a member whose amount is the sum of the others", () =>
  expect(
    kindsOf([
      ["Age", "Pension"],
      [70, 1000],
      [72, 3000],
      [71, 4000],
    ]),
  ).toBe(".PPP"));

test("a program's record with no age is never taken for totals", () => {
  const records = [{ age: 70, pension: 500 }, { age: 72, pension: 1500 }, { pension: 2000 }];
  expect(kindsOf(POLICIES.check("policies", records))).toBe(".PPE");
});

test("a column has one currency", () => {
  const kindsIn = (...amounts) => kindsOf([["age", "amount"], ...amounts.map((amount) => [70, amount])]);
  expect(kindsIn(5, "£100", "GBP 7", "€100", "$100")).toBe(".PPPEE");
  expect(kindsIn("USD 100", "$5", "US$7", "CAD 9")).toBe(".PPPE");
});

test("sections may have headings, subtotals and the header again", () => {
  const section = (name) => [[name], HEADER, ...MEMBERS, [`${name} total`, "", "", 7500], BLANK];
  const foot = [
    ["Total", "", "", 15_000],
    ["Prepared by", "J Smith"],
  ];
  expect(kindsOf([...section("Staff"), ...section("Works"), ...foot])).toBe("..PPP....PPP....");
});

test("a subtotal for one sex is no member", () =>
  expect(kindsOf([HEADER, MEMBERS[0], ["Total", "M", "", 1000], ...MEMBERS.slice(1), ["Total", "F", "", 6500]])).toBe(
    ".P.PP.",
  ));

test("a second header in another order is refused", () => {
  expect(() => after(["Name", "Sex", "Pension", "Age"], ["Dunn", "M", 90, 70])).toThrow(/Row 5 is a second header/);
});

test("a row with more cells than the header is refused, unless every row ends in a separator", () => {
  expect(after(["Dunn", "M", 70, 1, 200])).toBe("E");
  expect(kindsOf([HEADER, ...MEMBERS.map((row) => [...row, ""])])).toBe(".PPP");
});

test("a column whose days and months a spreadsheet has swapped is refused whole", () =>
  expect(() => listOf([["DOB", "amount"], ...range(12, (k) => [22_007 + k, 1]), ["25/04/1960", 1]])).toThrow(
    /swapped/,
  ));

test("an untidy list gives the policies of the tidy one", () => {
  const member = fc.record({
    isMale: fc.boolean(),
    born: fc.integer({ min: 11_000, max: 36_000 }),
    pence: fc.integer({ min: 1, max: 9_000_000 }),
    increase: fc.constantFrom(0, 2.5, 3),
  });
  const style = fc.record({
    locale: fc.constantFrom("en-GB", "en-US", "de-DE", "fr-FR"),
    blank: fc.constantFrom(0, "", null),
    order: fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }),
    label: fc.constantFrom("Total", "Grand total", "TOTALS:"),
  });
  const holds = (some, { locale, blank, order, label }) => {
    const members = [{ isMale: true, born: 22_031, pence: 123_456, increase: 0 }, ...some];
    const money = (pence) => (pence / 100).toLocaleString(locale, { style: "currency", currency: "EUR" });
    const date = (serial) => new Date(Date.UTC(1899, 11, 30 + serial)).toLocaleDateString(locale, { timeZone: "UTC" });
    const percent = (rate) => (rate / 100).toLocaleString(locale, { style: "percent", minimumFractionDigits: 1 });
    const row = (first, cells = []) => [first, ...order.map((k) => cells[k] ?? blank)];
    const untidy = [
      row("Members at the year's end"),
      row("Ref", ["GENDER", "Birth_Date", "Pension p.a.", "Escalation"]),
      ...members.flatMap(({ isMale, born, pence, increase }, k) => [
        row(`M${k}`, [isMale ? "Male" : " f", date(born), money(pence), increase ? percent(increase) : blank]),
        ...(born % 3 ? [] : [row(blank)]),
      ]),
      row(label, [blank, blank, money(total(members.map(({ pence }) => pence)))]),
    ];
    const tidy = [
      ["sex", "date of birth", "amount", "increase"],
      ...members.map(({ isMale, born, pence, increase }) => [isMale ? "M" : "F", born, pence / 100, increase / 100]),
    ];
    expect(rowsOf(untidy, undefined, true).filter(Boolean)).toEqual(rowsOf(tidy, undefined, true).slice(1));
  };
  fc.assert(fc.property(fc.array(member), style, holds), { seed: 2026, numRuns: 60 });
});
