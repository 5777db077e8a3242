import { narrowerOf, NO_FILTERS, sexesIn, yearsIn } from "../../../src/taskpane/import/narrowing";
import { MOST_ROWS, selectionOf } from "../../../src/taskpane/import/selection";
import { range } from "../../support/life";
import { bothSexes, byState, listed, longList, pairs, STATES, workbookOf } from "../../support/published-files";

const labels = (tables) => tables.map(({ label }) => label);
const narrowed = (all, filters) => labels(narrowerOf(all)({ ...NO_FILTERS, ...filters }));
const sexesFor = (header: string, ...values: unknown[]) =>
  listed(
    longList(
      [header],
      values.map((value) => [value]),
    ),
  ).map(({ sex }) => sex);

describe("a table's sex", () => {
  test.each([
    ["Sex", "Men", "Women"],
    ["Geschlecht", "männlich", "weiblich"],
    ["Sexe", "Hommes", "Femmes"],
    ["Sexo", "Hombres", "Mujeres"],
    ["Płeć", "Mężczyźni", "Kobiety"],
    ["Пол", "Мужчины", "Женщины"],
    ["Sex", "男", "女"],
    ["Sex", "남자", "여자"],
    ["sex", "M", "F"],
    ["Sexe", "H", "F"],
    ["Sex (1 = male, 2 = female)", 1, 2],
    ["Sex (1 = female, 2 = male)", 2, 1],
    ["Płeć 1-mężcz. 2-kobiety", 1, 2],
  ])("is read under %s from %s and %s", (header, his, hers) =>
    expect(sexesFor(header, his, hers)).toEqual(["Male", "Female"]),
  );

  test("is never guessed from a code or a letter that could mean either", () => {
    expect(sexesFor("sex", 1, 2)).toEqual(["Sex 1", "Sex 2"]);
    expect(sexesFor("Sexo", "H", "M")).toEqual([undefined, undefined]);
  });

  test("is neither for a blend", () =>
    expect(sexesFor("Basis", "Male", "20% Male Blend")).toEqual(["Male", undefined]));

  test("is both for a total, but not for those whose sex is unknown", () =>
    expect(sexesFor("Sex", "Male", "Total", "Unknown")).toEqual(["Male", "Both sexes", undefined]));
});

describe("a file of many years and both sexes", () => {
  const all = listed(longList(["Year", "Sex"], pairs([2019, 2021, 2020], ["Male", "Female"])));

  test("offers each sex, and the years from the latest", () =>
    expect([sexesIn(all), yearsIn(all)]).toEqual([
      ["Female", "Male"],
      ["2021", "2020", "2019"],
    ]));

  test("narrows to the latest life table first, and its grid last", () =>
    expect(narrowed(all, { sex: "Female" })).toEqual([
      "2021, Female",
      "2020, Female",
      "2019, Female",
      "Female, q 2019–2021",
    ]));

  test("narrows by every filter at once, and male does not find female", () => {
    expect(narrowed(all, { year: "2020", words: "MALE" })).toEqual(["2020, Male"]);
    expect(narrowed(all, { sex: "Male", words: "grid" })).toEqual(["Male, q 2019–2021"]);
    expect(narrowed(all, { sex: "Male", words: "fem" })).toEqual([]);
  });
});

test("a span of years is as late as its end, across a century too", () => {
  const spans = ["1997/99", "1998/00", "1990-2001"];
  expect(yearsIn(listed(workbookOf(Object.fromEntries(spans.map((span, k) => ["ABC"[k], bothSexes(span)])))))).toEqual(
    spans.toReversed(),
  );
});

test("a filter is not offered for what all the tables share", () => {
  const all = listed(
    longList(
      ["Year", "Sex", "Plan"],
      [
        [2020, "Female", "Staff"],
        [2020, "Female", "Works"],
      ],
    ),
  );
  expect([sexesIn(all), yearsIn(all)]).toEqual([[], []]);
});

test("numbered sheets are listed by the state in their titles, and dated by their data, not their release", () => {
  const all = listed(byState());
  expect(narrowed(all, { sex: "Male" })).toEqual(STATES.map((state) => `${state}, Males`));
  expect(narrowed(all, { words: "south aus fem" })).toEqual(["South Australia, Females"]);
  expect(new Set(all.map(({ year }) => year))).toEqual(new Set(["2021-2023"]));
});

test("the year of a paper that is cited is not the table's", () => {
  const citation =
    "Graduated by the method that the committee set out in its twenty-third report to the profession, as published in 2009";
  expect(listed(workbookOf({ Pensioners: bothSexes(citation) }))[0].year).toBeUndefined();
});

test("a word that is in no name is looked for in the titles", () => {
  const all = listed(workbookOf({ NI: bothSexes("Northern Ireland"), SC: bothSexes("Scotland") }));
  expect(narrowed(all, { words: "ireland" })).toEqual(["NI, Males", "NI, Females"]);
});

describe("the selection", () => {
  const all = listed(
    longList(
      ["Plan"],
      range(MOST_ROWS + 20, (k) => [`Plan ${k} (closed)`]),
    ),
  );
  const [first, second, third] = all;

  test("is the table on show until one is ticked", () => {
    expect(selectionOf(all, []).chosen).toEqual([first]);
    expect(selectionOf(all, [], third).chosen).toEqual([third]);
    expect(selectionOf(all, [third, second], first).chosen).toEqual([second, third]);
  });

  test("keeps in the list whatever is ticked, past the filters and past the last row", () => {
    expect(selectionOf([second], [third])).toEqual({
      rows: [third, second],
      strays: [third],
      shown: third,
      chosen: [third],
    });
    expect(selectionOf(all, all.slice(-1)).rows.slice(MOST_ROWS)).toEqual(all.slice(-1));
  });

  test("shows only a table that is in the list", () => {
    expect(selectionOf([second], [], third).shown).toBe(second);
    expect(selectionOf([], [], third)).toEqual({ rows: [], strays: [], shown: undefined, chosen: [] });
  });
});
