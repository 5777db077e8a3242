import { expectancy, lifeTable, survival } from "../../src";
import { HE, SHE } from "../support/population";
import { read } from "./fixtures";
import { LAYOUTS, SELECT_LAYOUTS } from "./layouts";
import { RESAVED } from "./resaved";

test.each(Object.entries(LAYOUTS))("%s", (_name, [content, wanted]) => {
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
});

test.each(Object.entries(SELECT_LAYOUTS))("a select table %s", (_name, content) => {
  const [found, ...more] = read(content).tables;
  expect([found.kind, more]).toEqual(["select", []]);
  expect(survival(lifeTable(found), 60, 3)).toBeNear(
    (1 - 0.5 * HE.q(60)) * (1 - 0.75 * HE.q(61)) * (1 - HE.q(62)),
    1e-9,
  );
});

const figuresIn = (content) => read(content).tables.map(({ kind, ages, lx, open }) => ({ kind, ages, lx, open }));
const TEXTS = [
  ...Object.entries(LAYOUTS).map(([name, [content]]) => [name, content]),
  ...Object.entries(SELECT_LAYOUTS),
].filter(([, content]) => typeof content === "string");

test.each(TEXTS)("%s, saved again", (_name, content) => {
  const figures = figuresIn(content);
  const fitsLatin = /^[\0-\xff–]*$/.test(content);
  for (const [how, resave] of Object.entries({ ...RESAVED, capitals: (text) => text.toUpperCase() }))
    if (fitsLatin || how !== "Windows-1252") expect([how, figuresIn(resave(content))]).toEqual([how, figures]);
});
