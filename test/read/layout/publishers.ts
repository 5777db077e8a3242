// Layouts in the manner of publishers whose files the reader was not built on. The figures are invented.
import { expectancy, lifeTable, survival } from "../../../src";
import { ABRIDGED, ADULT, HE, SHE, YEARLY } from "../../support/population";
import { workbookParts, zipped } from "../../support/xlsx";
import { read } from "../reading";
import { RESAVED } from "../resaved";

export const times = (value, per) => Number((value * per).toPrecision(12));
export const grouped = (value, locale = "en") => value.toLocaleString(locale);
export const book = (sheets) => zipped(workbookParts(sheets));

export const [he, she] = [HE.rows(YEARLY, true), SHE.rows(YEARLY, true)];
export const [he5, she5] = [HE.rows(ABRIDGED, true), SHE.rows(ABRIDGED, true)];
export const [heAdult, sheAdult] = [HE.rows(ADULT), SHE.rows(ADULT)];
export const pairs = (men, women, make) => men.map((row, k) => make(row, women[k], k));
export const each = (men, women, labels, make) =>
  [men, women].flatMap((rows, k) => rows.flatMap((row) => make(row, labels[k])));

function expectLives(content, wanted) {
  const lives = read(content).tables.filter(({ kind }) => kind === "life");
  const whose = lives.map((found) => {
    const table = lifeTable(found);
    const fits = ({ l }) => Math.abs(survival(table, 50, 30) - l(80) / l(50)) < 3e-4;
    const sex = fits(HE) ? "M" : fits(SHE) ? "F" : "?";
    return found.ages.length < 25 ? `${sex}5` : sex;
  });
  expect(whose.join(" ")).toBe(wanted);
  expect(new Set(lives.map(({ name }) => name)).size).toBe(lives.length);
  // An open group that has its e, or can work it out, gives the whole of life.
  lives.forEach((found, k) => {
    if (found.cells[0].length > 3 && found.open)
      expect(expectancy(lifeTable(found), 65)).toBeNear((whose[k][0] === "M" ? HE : SHE).e(65), 0.02);
  });
}

const figuresIn = (content) => read(content).tables.map(({ kind, ages, lx, open }) => ({ kind, ages, lx, open }));

/** `layouts` are [name, content]. Those that are text must give the same figures however they are saved again. */
export function testSavedAgain(layouts) {
  test.each(layouts.filter(([, content]) => typeof content === "string"))("%s, saved again", (_name, content) => {
    const figures = figuresIn(content);
    const fitsLatin = /^[\0-\xff–]*$/.test(content);
    for (const [how, resave] of Object.entries({ ...RESAVED, capitals: (text) => text.toUpperCase() }))
      if (fitsLatin || how !== "Windows-1252") expect([how, figuresIn(resave(content))]).toEqual([how, figures]);
  });
}

/** Each is [content, the life tables in it]. A table is M or F; with a 5 it is abridged; `?` is some other table. */
export function testLayouts(layouts) {
  test.each(Object.entries(layouts))("%s", (_name, [content, wanted]) => expectLives(content, wanted));
  testSavedAgain(Object.entries(layouts).map(([name, [content]]) => [name, content]));
}
