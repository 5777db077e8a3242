// The curves of interest on a sheet of a file.
import { isoDate } from "../../core/book/dates";
import { attempt, InputError, show } from "../../core/errors";
import { tabulate } from "../../core/numeric/arrays";
import { columnName, columnOf, type Grid, isText, textOf, widthOf } from "../cells";
import { groupBy } from "../group-by";
import { type Corner, headedCorners, type Strip, type TermBlock, termBlocksIn } from "../layout/terms";
import { noteOf } from "../meaning/context";
import { looksLikePercent, quoteAmong, type YieldsContent, yieldsOf } from "../meaning/yields";
import { isNumeric, numberIn } from "../number";
import { namesInterest, type Quote, tenorIn } from "../words/interest";
import { isKind, roleOf } from "../words/roles";
import { mentions } from "../words/vocabulary";
import type { Words } from "./names";
import { type Body, bodyOfCells } from "./table";

export interface FoundCurve {
  readonly words: Words;
  readonly body: Body | InputError;
}

/** What a sheet is about is said within this many rows and columns. */
const NEAR = 60;
const FEWEST_TERMS = 4;

const cornerTexts = (grid: Grid): string[] => grid.slice(0, NEAR).flatMap((row) => row.slice(0, NEAR).filter(isText));

const isOfLives = (text: string): boolean =>
  roleOf(text) === "age" || isKind(roleOf(text)) || mentions("mortality", text);

/** Where some terms begin that have no header, by a test of the first few. */
const cornersOver =
  (areTerms: (cells: readonly unknown[]) => boolean) =>
  (grid: Grid): Corner[] => {
    const top = grid.slice(0, NEAR);
    for (let column = 0; column < Math.min(widthOf(top), NEAR); column++) {
      const cells = columnOf(top, column);
      const row = cells.findIndex((_, k) => areTerms(tabulate(FEWEST_TERMS, (j) => cells[k + j])));
      if (row >= 0) return [{ row: row - 1, column }];
    }
    return [];
  };

const areTenors = (cells: readonly unknown[]): boolean => cells.every(tenorIn);

/** 1, 2, 3, as EIOPA's are under its parameters; or the same in half years. */
const areCounted = (cells: readonly unknown[]): boolean =>
  [1, 0.5].some((step) => cells.every((cell, k) => numberIn(cell) === step * (k + 1)));

/** A long list has one curve after another, told apart by the columns before its terms. */
function unstacked(block: TermBlock): TermBlock[] {
  const { terms, strips, column } = block;
  const keys = strips.filter(({ index, headers }) => index < column && !quoteAmong(headers));
  const rows = terms.flatMap((term, row) => (isNumeric(term) || tenorIn(term) ? [row] : []));
  if (!keys.length || new Set(rows.map((row) => terms[row])).size === rows.length) return [block];
  return groupBy(rows, (row) => keys.map(({ cells }) => cells[row])).map((own) => ({
    ...block,
    terms: own.map((row) => terms[row]),
    strips: strips
      .filter((strip) => !keys.includes(strip))
      .map(({ index, headers, cells }) => ({
        index,
        headers: [...headers, ...keys.map((key) => key.cells[own[0]])],
        cells: own.map((row) => cells[row]),
      })),
  }));
}

/** A workbook keeps a date as its serial number. These are the years 1950 to 2100. */
const labelOf = (cell: unknown): string =>
  typeof cell === "number" && cell > 18_263 && cell < 73_416 ? isoDate(Math.floor(cell)) : textOf(cell);

const placeOf = ({ across }: TermBlock, { index }: Strip): string =>
  across ? `row ${index + 1}` : `column ${columnName(index)}`;

const KIND_NAMES = {
  spot: "spot rates",
  discount: "discount factors",
  forward: "forward rates, each up to its own term",
  segment: "segment rates, each from its own term",
};

function curveBody({ yields: { kind, terms, values }, remarks }: YieldsContent, place: string, by: string): Body {
  const cells = [["term", kind], ...terms.map((term, k) => [term, values[k]])];
  return {
    ...bodyOfCells("curve", terms, cells, remarks.map(noteOf)),
    reading: [["column", `${place} holds ${KIND_NAMES[kind]}, going by ${by}`]],
  };
}

const UNSAID =
  "Nothing says whether these rates are spot rates, forward rates or par yields, which are not spot rates. If they are spot or forward, say so in their header or a title.";

function curvesIn(block: TermBlock, sheet: string, file: string): FoundCurve[] {
  const titles = block.titles.toReversed();
  const figures = block.strips.filter(({ cells }) => cells.some(isNumeric));
  const headed = figures.filter(({ headers }) => quoteAmong(headers));
  const strips = headed.length ? headed : figures;
  const said = quoteAmong([...titles, sheet, file]);
  const by = headed.length ? "its header" : quoteAmong(titles) ? "the title" : "the name of the file or sheet";
  const quoteOf = ({ headers }: Strip): Quote | undefined => quoteAmong(headers) ?? said;
  // A day on which every rate was under 1% is in the same units as the days round it.
  const isPercent = strips.some((strip) => quoteOf(strip) !== "discount" && looksLikePercent(strip.cells));
  const curves = strips.map((strip): FoundCurve => {
    const [quote, place] = [quoteOf(strip), placeOf(block, strip)];
    const labels = strip.headers.map(labelOf).toReversed();
    return {
      // EIOPA heads a curve with its country, and then with a long code.
      words: {
        sheet,
        titles: block.titles,
        parts: labels.filter((text, k) => !k || text.length < 25),
        further: [place],
      },
      body: quote
        ? attempt(() =>
            curveBody(
              yieldsOf(block, strip, quote, isPercent),
              labels.length ? `${show(labels[0])} (${place})` : place,
              by,
            ),
          )
        : new InputError(UNSAID),
    };
  });
  // Years of daily par yields are refused once.
  const reasons = new Set(curves.map(({ body }) => body instanceof InputError && body.message));
  return reasons.size === 1 && !reasons.has(false) && curves.length > 1
    ? [{ ...curves[0], words: { ...curves[0].words, parts: [] } }]
    : curves;
}

/** Beside a life table, only terms with a header and the rates next to them are a curve. */
const besideLives = (grid: Grid): TermBlock[] =>
  termBlocksIn(grid).map((block) => ({
    ...block,
    strips: block.strips.filter(({ index, headers }) => index === block.column + 1 && quoteAmong(headers)),
  }));

/** The less that the terms say for themselves, the more the `words` must. */
function blocksOn(grid: Grid, words: readonly string[]): TermBlock[] {
  const searches = [
    words.some(namesInterest) && headedCorners,
    words.some((text) => Number(tenorIn(text)) < 1 || namesInterest(text)) && cornersOver(areTenors),
    quoteAmong(words) && cornersOver(areCounted),
  ];
  return searches.reduce<TermBlock[]>(
    (found, search) => (found.length || !search ? found : termBlocksIn(grid, search)),
    [],
  );
}

/** A sheet that has curves and is not `ofLives` has nothing else: its terms must not be taken for ages. */
export function curvesOn(grid: Grid, sheet: string, file: string): { curves: FoundCurve[]; ofLives: boolean } {
  const texts = cornerTexts(grid);
  const ofLives = texts.some(isOfLives);
  const blocks = !ofLives ? blocksOn(grid, [...texts, sheet, file]) : quoteAmong(texts) ? besideLives(grid) : [];
  return { curves: blocks.flatMap(unstacked).flatMap((block) => curvesIn(block, sheet, file)), ofLives };
}
