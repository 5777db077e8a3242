// Sheets that once gave a wrong number in silence. Each gives its table's own values, or a refusal with a cure that works.
import { lifeTable, readTables, survival } from "../../../src";
import { csv } from "../../support/csv";
import { LIFE } from "../../support/life";
import { ADULT, HE } from "../../support/population";
import { chance, fifths, he, he5, she, sheet, titled, TRUTH } from "../sheets";

test.each(
  Object.entries({
    "plain q under a title about premiums per 1000": titled(
      "Premium rates per 1000 sum assured",
      sheet(["age", "qx"], ({ q }) => [q]),
    ),
    "plain q beside another column's units": sheet(["age", "qx", "premium per 1000"], ({ q }) => [q, 1 + 1200 * q]),
    "q per 1000 under a title that says so": titled(
      "Mortality per 1000",
      sheet(["age", "qx"], ({ q }) => [1000 * q]),
    ),
    "q whose header says % over cells that are formatted so": sheet(["age", "qx (%)"], ({ q }) => [q]),
    "q per 1000 that only its e announces": sheet(["age", "qx", "ex"], ({ q, e }) => [1000 * q, e]),
    "a survival probability that is l": sheet(["age", "Survival probability"], ({ l }) => [l / he[0].l]),
    "a survival probability that is p": sheet(["age", "Survival probability"], ({ p }) => [p]),
    "a mortality rate that its L shows to be central": sheet(
      ["age", "Mortality rate", "Lx"],
      ({ m, L }) => [m, L],
      he5,
    ),
    "d beside its own L": sheet(
      ["age", "dx", "Lx"],
      ({ d, L }) => [d, L],
      HE.rows([...ADULT, 106, 107, 108, 109, 110], true),
    ),
    "l beside a q that is another table's": sheet(["age", "lx", "qx"], ({ l }, k) => [l, she[k].q]),
    "q beside l(x+1)": sheet(["age", "qx", "l(x+1)"], ({ q, l, d }) => [q, l - d]),
    "l(x+1) alone": sheet(["age", "lx+1"], ({ l, d }) => [l - d]),
    "q beside discounted l": sheet(["age", "qx", "v^x lx"], ({ x, q, l }) => [q, l / 1.03 ** x]),
    "q beside its logarithm": sheet(["age", "ln qx", "qx"], ({ q }) => [Math.log(q), q]),
    "the force at the middle of each year": sheet(["age", "mu(x+1/2)"], ({ m }) => [m]),
    "q after a name that ends in figures": sheet(["age", "TH00_05_qx"], ({ q }) => [q]),
    "death rates by their title, that end at 1": titled("Death rates", [
      ...sheet(["age", "Males"], ({ q }) => [q]),
      [106, 1],
    ]),
    "q in basis points": sheet(["age", "qx (bps)"], ({ q }) => [1e4 * q]),
    "a spouse's ages before the table's own": [["Spouse age", "Age", "qx"], ...he.map(({ x, q }) => [x - 3, x, q])],
    "a mortality rate per head": sheet(["age", "Mortality rate per 1000 population"], ({ m }) => [1000 * m], he5),
    "a mortality rate whose open group's is not 1": [
      ["age", "Mortality rate"],
      ...he5.map(({ group, m }) => [group, m]),
    ],
    "m, q and p with no headers": he.map(({ x, m, q, p }) => [x, m, q, p]),
    "L before l with no headers": he.map(({ x, L, l, d }) => [x, L, l, d]),
  }),
)("%s is read, from a range as from a file", (_name, cells) => {
  expect(chance(cells)).toBeNear(TRUTH, 2e-4);
  const [found, ...more] = readTables(Buffer.from(csv(cells))).tables;
  expect([survival(lifeTable(found), 50, 30), more.length]).toBeNear([chance(cells), 0], 1e-12);
});

const withRate = (age, rate) => sheet(["age", "qx"], ({ x, q }) => [x === age ? rate : q]);

test.each([
  [
    "one-year q at every fifth age",
    sheet(["age", "qx"], ({ q }) => [q], fifths),
    /too low for its groups.*INTERPOLATE/,
  ],
  ["heavy rates that are headed as yearly", sheet(["age", "1qx"], ({ q }) => [Math.min(1, 5 * q)], fifths), /yearly/],
  [
    "deaths beside pops",
    sheet(["age", "deaths", "pops"], ({ d, L }) => [d, Math.round(L * 0.7)]),
    /deaths and exposure/i,
  ],
  ["deaths beside counts of any name", sheet(["age", "deaths", "Z"], ({ d }, k) => [d, 9000 + k * k]), /"Z"/],
  ["deaths that stop while still rising", sheet(["age", "dx"], ({ d }) => [d], he.slice(0, 50)), /stop at age 69/],
  [
    "a nation's one-year q at every fifth age to 85",
    LIFE.COLUMNS("US2023M")
      .filter(([x]) => x === "age" || (x % 5 === 0 && x <= 85))
      .map(([x, , , q]) => [x, q]),
    /too low/,
  ],
  [
    "yearly q that thins out",
    sheet(
      ["age", "qx"],
      ({ q }) => [q],
      he.filter(({ x }) => x < 75 || x % 5 === 0),
    ),
    /5 years from age 75/,
  ],
  [
    "yearly q that closes up",
    sheet(
      ["age", "qx"],
      ({ q }) => [q],
      he.filter(({ x }) => x > 55 || x % 5 === 0),
    ),
    /5 years from age 50/,
  ],
  ["five years' q at every age", sheet(["age", "5qx"], ({ x }) => [1 - HE.l(x + 5) / HE.l(x)]), /over 5 years/],
  ["monthly q at every age", sheet(["age", "Monthly qx"], ({ q }) => [q / 12]), /part of a year/],
  ["a joint l beside q", sheet(["age", "qx", "Joint lx"], ({ q, l }) => [q, (l * l) / 1e5]), /disagree/],
  ["a factor that is headed q", sheet(["age", "Basis", "qx adj"], ({ q }) => [q, 0.95]), /"Basis" would be as q/],
  ["heavy q whose % may be a format", sheet(["age", "qx (%)"], ({ q }) => [8 * q], he.slice(0, 65)), /may be per unit/],
  [
    "young rates in units unknown",
    sheet(["age", "qx"], ({ q }) => [1000 * q], he.slice(0, 21)),
    /per 100 or per 1,000/,
  ],
  ["two empty cells sent as 0", withRate(70, 0).with(52, [71, 0]), /0 at age 70/],
  [
    "d beside q per 1000, neither named",
    titled(
      "Life table per 100,000 born",
      sheet(["age", "A", "B"], ({ d, q }) => [d, 1000 * q], he5),
    ),
    /2 columns/,
  ],
  ["m beside f", sheet(["age", "m", "f"], ({ q }, k) => [q, she[k].q]), /"m" and "f"/],
  ["p headed as q", sheet(["age", "qx"], ({ p }) => [p]), /would be as px/],
  ["q beside another table's e", sheet(["age", "qx", "ex"], ({ q, e }) => [q / 3, e]), /far from what "ex" implies/],
  ["a lone q of 0", withRate(70, 0), /0 at age 70.*empty cell/],
  ["a q of 1 with rates after it", withRate(70, 1), /nobody alive after age 70/],
  ["an error at the top", withRate(20, "#REF!"), /#REF!.*age 20/],
  ["an error at the foot", withRate(105, "#DIV/0!"), /#DIV\/0!.*age 105/],
  ["a first figure with no age", [["age", "qx"], ["", he[0].q], ...withRate().slice(2)], /Row 2 has a value/],
])("%s is refused", (_name, cells, message) => expect(chance(cells)).toBeRefused(message));

test("an empty select rate is not passed over", () => {
  const select = sheet(["x", "q[x]", "qx+1"], ({ x }) => [x === 65 ? "" : HE.q(x) / 2, HE.q(x + 1)]);
  expect(chance(select)).toBeRefused(/"q\[x\]" is empty at age 65/);
});

test("crude rates may have several true zeros", () => {
  const crude = he.slice(0, 50).map(({ x }) => [x, ((x * 7) % 5) / 400]);
  expect(LIFE.SURVIVAL([["age", "qx"], ...crude], 25, 2)).toBeNear(1 - 2 / 400, 1e-15);
});

test("a q of 0 at birth is a rate", () => {
  const cells = [["age", "qx"], ...[0, 0.002, 0.003, 0.5, 1].map((q, x) => [x, q])];
  expect(LIFE.SURVIVAL(cells, 0, [1, 2])).toBeNear([1, 0.998], 1e-15);
  expect(readTables(Buffer.from(csv(cells))).tables[0].qx[0]).toBe(0);
});
