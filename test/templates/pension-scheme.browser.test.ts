// The scheme's figures against a sum of every monthly payment, made without Woolhouse.
import { makeham, range, total } from "../support/life";
import { PASSES, says, useTemplate } from "./preview";

const template = useTemplate();
const PATIENCE = 240;

const HEADER = ["Ref", "Gender", "Age", "Annual pension", "increase", "revaluation"];
const members = (count) =>
  range(count, (k) => [`R${k}`, k % 3 ? "Male" : "Female", 41.3 + (k % 47), 1000 + k, 0.03 * (k % 2), 0.02]);

const baseRate = (sex, age) => (age < 115 ? 1 - makeham.p(sex === "Male" ? age : age - 4, 1) : 1);
const tableOf = (sex) => [["age", "qx"], ...range(96, (k) => [20 + k, baseRate(sex, 20 + k)])];

/** The chance of living t years from the end of 2026, with deaths spread evenly over each year of age. */
function survival(sex, age, improvement) {
  const first = Math.floor(age);
  const q = range(100, (k) => {
    const rate = baseRate(sex, first + k);
    return rate < 1 ? range(3 + k, (j) => 1 - improvement(sex, 2024 + j)).reduce((a, b) => a * b, rate) : 1;
  });
  const lx = q.reduce((l, rate) => [...l, l.at(-1) * (1 - rate)], [1]);
  const l = (x, k = Math.floor(x - first)) => (k < 100 ? lx[k] * (1 - (x - first - k) * q[k]) : 0);
  return (t) => l(age + t) / l(age);
}

/** On the sample's defaults: monthly from 65, and half to a spouse three years apart, whom four in five have. */
function valueOf([, sex, age, pension, increase, revaluation], v, improvement) {
  const member = survival(sex, age, improvement);
  const spouse = sex === "Male" ? survival("Female", age - 3, improvement) : survival("Male", age + 3, improvement);
  const wait = Math.max(0, 65 - age);
  const payments = range(12 * 60, (k) => {
    const t = wait + k / 12;
    return (1 + increase) ** Math.floor(k / 12) * v(t) * (member(t) + 0.4 * (member(wait) - member(t)) * spouse(t));
  });
  return (pension * (1 + revaluation) ** wait * total(payments)) / 12;
}

const liability = (rows, v, improvement: (sex, year) => number = () => 0.0125) =>
  total(rows.map((row) => valueOf(row, v, improvement)));
const flat = (i) => (t) => (1 + i) ** -t;
const near = (value) => expect.closeTo(value, 1);

async function scheme(rows, asDesktop = false) {
  const book = await template("pension-scheme.xlsx", { asDesktop });
  await book.write("Defaults", "A11", [["method", "udd"]]);
  for (const sex of ["Male", "Female"]) await book.replace(`${sex} table`, tableOf(sex));
  await book.set("DiscountOn", "rate");
  await book.replace("Members", [HEADER, ...rows]);
  return book;
}

test(
  "2,000 members under their own headers, with empty rows among them, are all in the liability",
  async () => {
    const rows = members(2000);
    const book = await scheme(rows, true);
    for (const row of [8, 5]) await book.insertRow("Members", row);
    const [value, higher] = [0.045, 0.055].map((i) => liability(rows, flat(i)));
    await book.expectFront(
      {
        verdict: PASSES,
        caution: "",
        Members: [2000, 2000],
        Liability: [near(value)],
        "With interest 1% higher": [near(higher), expect.closeTo(higher / value - 1, 7)],
        "The one rate that gives the same liability": [expect.closeTo(0.045, 8)],
        "Columns not used": ["Ref"],
      },
      PATIENCE,
    );
  },
  2000 * PATIENCE,
);

test("a curve, and a scale of ninety years for each sex", async () => {
  const rows = members(3);
  const book = await scheme(rows);
  const improvement = (sex, year) => (sex === "Male" ? 0.02 : 0.01) - (Math.min(year, 2040) - 2024) / 2000;
  const years = range(90, (k) => 1951 + k);
  for (const sex of ["Male", "Female"]) {
    const rates = years.map((year) => improvement(sex, year));
    await book.replace(`${sex} scale`, [["age", ...years], ...range(101, (k) => [20 + k, ...rates])]);
  }
  await book.replace("Curve", [
    ["Maturity", "Forward (%)"],
    ["10Y", 3],
    ["30Y", 5],
  ]);
  await book.set("ImproveBy", "scales");
  await book.set("DiscountOn", "curve");
  const v = (t) => 1.03 ** -Math.min(t, 10) * 1.05 ** -Math.max(0, t - 10);
  await book.expectFront({ verdict: PASSES, Curve: [2, 2], Liability: [near(liability(rows, v, improvement))] });

  await book.write("Curve", "B5", [["Par yield"]]);
  await book.expectFront({ verdict: says(/‘Curve’ cannot be read/), Liability: ["#N/A"] });
  await book.write("Female scale", "C8", [["tbc"]]);
  await book.expectFront({ verdict: says(/‘Female table’ cannot be improved/) });
});

test("a bad member withholds the liability and is named, and a column that is passed over is noticed", async () => {
  const rows = members(4);
  const book = await scheme(rows.with(2, rows[2].with(1, "?")));
  await book.expectFront({ verdict: says(/not valued.*first is in row 8\./), Members: [4, 3], Liability: ["#N/A"] });
  await book.replace("Members", [HEADER, ...rows.with(1, rows[1].with(3, "-"))]);
  await book.expectFront({ verdict: PASSES, caution: says(/worth 0.*first is in row 7\./) });
  await book.replace("Members", [[...HEADER, "Section"], ...rows.map((row) => [...row, "Staff"]).toSpliced(2, 0, [])]);
  await book.expectFront({ verdict: PASSES, caution: says(/passed over/), "Columns not used": ["Ref, Section"] });
  await book.write("Defaults", "A12", [["retirment", 60]]);
  await book.expectFront({ verdict: says(/‘Defaults’/), Liability: ["#N/A"] });
});

test("a longer, narrower list that is pasted over the sample does not take the sample's increases", async () => {
  const rows = members(80).map((row) => [...row.slice(0, 4), 0, 0]);
  const book = await template("pension-scheme.xlsx");
  const narrow = [[...HEADER.slice(0, 4), "status"], ...rows.map((row) => [...row.slice(0, 4), "in force"])];
  await book.write("Members", "A5", narrow);
  await book.expectFront({
    verdict: says(/Column G of the sheet ‘Members’ is still the sample's/),
    Liability: ["#N/A"],
  });
  await book.replace("Members", narrow);
  await book.expectFront({ verdict: PASSES, Members: [80, 80] });
});

test("nor does a shorter one, once the sample's rows under it are cleared, until each such column is", async () => {
  const rows = members(3).map((row) => [...row.slice(0, 4), "in force"]);
  const book = await template("pension-scheme.xlsx");
  await book.write("Members", "A5", [[...HEADER.slice(0, 4), "status"], ...rows]);
  await book.clear("Members", "A9:G65");
  for (const column of "GF") {
    await book.expectFront({ verdict: says(`Column ${column} of the sheet ‘Members’`), Liability: ["#N/A"] });
    await book.clear("Members", `${column}5:${column}8`);
  }
  await book.expectFront({ verdict: PASSES, Members: [3, 3] });
});
