// The ways in which a total could be of part of the data, or of the wrong data. Each must withhold it, and say why.
import { range } from "../support/life";
import { lawTable } from "../support/plain-sums";
import { PASSES, says, useTemplate } from "./preview";

const template = useTemplate();

test("a table must be read whole, and may have other columns or be select", async () => {
  const book = await template("life-table.xlsx");
  const table = lawTable(1);
  const rates = table.slice(1, -1).map(([age, l], k) => [age, 1 - table[k + 2][1] / l]);
  await book.replace("Table", [["age", "qx"], ...rates.filter(([age]) => age !== 50)]);
  await book.expectFront({ verdict: says(/‘Table’ cannot be read.*At age 50: Missing age/) });
  await book.replace("Table", [...table, ["Total", 5]]);
  await book.expectFront({ verdict: says(/Not every row of the sheet ‘Table’ was read/), "Survivors, l": ["#N/A"] });
  await book.replace("Table", [["age", "note", "qx"], ...rates.map(([age, q]) => [age, "a", q])]);
  await book.expectFront({ verdict: PASSES, Table: [100, 100] });
  await book.replace("Table", [
    ["Age", "Duration 0", "Durations 1+"],
    ...rates.map(([age, q], k) => [age, k < 70 ? 0.8 * q : "", k ? q : ""]),
  ]);
  await book.expectFront({ verdict: PASSES, Table: [100, 100] });
});

test("a graduation needs every age, and three numbers at each", async () => {
  const book = await template("graduation.xlsx");
  await book.set("KeepSample", "yes");
  await book.write("Experience", "B10", [[""]]);
  await book.expectFront({
    verdict: says(/needs three numbers.*See row 10/),
    Experience: [41, 40],
    "Actual deaths": ["#N/A"],
  });
  await book.write("Experience", "B10", [[0]]);
  await book.expectFront({ verdict: PASSES, caution: says(/no deaths has no weight/) });
  await book.deleteRows("Experience", 10, 1);
  await book.expectFront({ verdict: says(/must rise in even steps/) });
});

test("a true value at an age that the table lacks is not passed over in silence", async () => {
  const book = await template("compare-rules.xlsx");
  await book.set("KeepSample", "yes");
  await book.write("True values", "A11", [[65, 0.73]]);
  await book.expectFront({ verdict: says(/Not every true value was compared/), "True values": [6, 5] });
  await book.set("Reference", "full table");
  await book.expectFront({ verdict: says(/compared with itself/), "True values": ["not used", "not used"] });
  await book.replace("Table", lawTable(1));
  await book.expectFront({ verdict: PASSES, caution: "" });
});

test("the ranking has a span and ties, and does not rank smooth against a reference like itself", async () => {
  const book = await template("compare-rules.xlsx");
  const tied = expect.arrayContaining(["tied 1"]);
  await book.expectFront({ phillips: tied, smooth: tied, "Against the tabulated values": [] });
  await book.set("KeepSample", "yes");
  await book.set("LastAge", 40);
  await book.expectFront({ verdict: PASSES, caution: says(/Some true values are outside/) });
  expect((await book.cells("Ranking", 5, 12))[4].slice(8)).toEqual([20, 30, 40, ""]);
  await book.set("Reference", "full table");
  await book.replace("Table", lawTable(5));
  await book.expectFront({ caution: says(/smooth is not ranked/), "Against the smooth model on every row": [] });
  expect(await book.front()).not.toHaveProperty("smooth");
  const ranks = (await book.cells("Compare rules")).slice(19, 29).map((row) => row[2]);
  expect(ranks.filter((rank) => typeof rank !== "number" && !/^tied \d+$/.test(rank))).toEqual([]);
  expect(ranks).toContainEqual(expect.any(Number));
});

test("true values of another kind are refused, and those of another rate are doubted", async () => {
  const book = await template("compare-rules.xlsx");
  await book.set("Interest", 0.05);
  await book.expectFront({ verdict: says(/far from this table/), caution: "" });
  await book.set("LastAge", 40);
  await book.expectFront({ verdict: says(/far from this table/), caution: says(/Some true values are outside/) });
  await book.set("Spacing", 7);
  await book.expectFront({ verdict: says(/^Change “Spacing”/) });
  await book.set("Spacing", 10);
  await book.replace("True values", [
    ["age", "Abar"],
    [20, 24],
    [30, 21.7],
  ]);
  await book.expectFront({ verdict: says(/figures above 1/) });
});

test("a graduation whose tests cannot be made shows no chi-squared", async () => {
  const book = await template("graduation.xlsx");
  const withheld = (words) => book.expectFront({ verdict: says(words), "Chi-squared": ["#N/A"] });
  await book.set("Parameters", 60);
  await withheld(/more ages than parameters/);
  await book.set("Parameters", -3);
  await withheld(/Type a number, 0 or more/);
  await book.set("Parameters", 5);
  await book.set("Smoothing", 1000);
  await book.expectFront({ verdict: PASSES, caution: says(/still the sample's/) });
  await book.write("Tests", "B5", [[{ formula: "NA()" }]]);
  await withheld(/The sheet ‘Tests’ has an error/);
  await book.replace("Experience", [["age", "deaths", "exposure"], ...range(9, (k) => [60 + k, 1000, 10 + k])]);
  await withheld(/columns are swapped/);
  await book.replace("Experience", [["age", "deaths", "exposure"], ...range(30, (k) => [40 + k, k % 3, 500])]);
  await withheld(/overstates the rates/);
});

test("an error on a sheet that the headline does not use is a caution", async () => {
  const book = await template("two-lives.xlsx");
  await book.set("FitFrom", 200);
  await book.expectFront({ verdict: PASSES, caution: says(/‘Equal age’ has an error/) });
});

test("a misprint in one table comes before a milder finding in another, which is counted", async () => {
  const book = await template("two-lives.xlsx");
  await book.replace(
    "First life",
    lawTable(1).filter(([age]) => !(age > 80)),
  );
  await book.replace(
    "Second life",
    lawTable(1).map(([age, l]) => [age, age === 70 ? 1.005 * l : l]),
  );
  await book.expectFront({ caution: says(/‘Second life’. At age 70: Probable misprint.*See ‘Checks’ for \d more/) });
});

test("a result that is an error is never under a verdict that all is well", async () => {
  const book = await template("two-lives.xlsx");
  await book.set("SecondAge", 10);
  await book.expectFront({ verdict: says(/^Change “Age of the second life”.*ages are 20 to/) });
  await book.set("SecondAge", 62);
  await book.write("Two lives", "B23", [[{ formula: "NA()" }]]);
  await book.expectFront({ verdict: says(/^A result below is an error/) });
});
