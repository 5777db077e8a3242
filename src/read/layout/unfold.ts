// A table that was printed in parts, side by side or on several pages.
import { sexAndYearsIn } from "../words/people";
import { mentions } from "../words/vocabulary";
import type { Block, Column, Door } from "./block";

const agesOf = ({ lines }: Column): number[] => lines.flatMap(({ age }) => age?.age ?? []);

/** A title that only says the table goes on does not make it another, and nor do notes above a repeated one. */
function isSameTable(early: Block, late: Block): boolean {
  const [before, after] = [early, late].map(({ titles }) => titles.filter((title) => title.length <= 60));
  return (
    after.some((title) => mentions("continued", title)) ||
    before.join() === after.join() ||
    (early.titles.length > 0 && early.titles.at(-1) === late.titles.at(-1))
  );
}

const columnKey = ({ headers, labels }: Column): string[] =>
  [headers[0] ?? "", ...headers.flatMap(sexAndYearsIn), ...labels].map((text) => text.toLowerCase());

const followsOn = (early: Block, late: Block): boolean =>
  early.columns.every((column, k) => agesOf(late.columns[k])[0] > (agesOf(column).at(-1) ?? Infinity));

function joined(early: Block, late: Block): Block {
  return {
    ...early,
    columns: early.columns.map((column, k) => ({
      ...column,
      lines: [...column.lines, ...late.columns[k].lines],
      cells: [...column.cells, ...late.columns[k].cells],
    })),
    footnotes: [...new Set([...early.footnotes, ...late.footnotes])],
    folded: early.folded || early.ageColumn !== late.ageColumn,
  };
}

/**
 * Joins blocks under the same words where one's ages carry on from the other's. In a range, blocks beneath one another
 * are joined even if they do not, so that the refusal can name the age at which the second starts.
 */
export function unfold(blocks: readonly Block[], door: Door): Block[] {
  const whole: Block[] = [];
  const latest = new Map<string, number>();
  for (const block of blocks) {
    const key = JSON.stringify([block.columns.map(columnKey), door === "file" && block.titles.flatMap(sexAndYearsIn)]);
    const place = latest.get(key) ?? -1;
    const early = whole[place];
    const goesOn = early && followsOn(early, block) && (door === "range" || isSameTable(early, block));
    if (goesOn || (early && door === "range" && early.ageColumn === block.ageColumn))
      whole[place] = joined(early, block);
    else latest.set(key, whole.push(block) - 1);
  }
  return whole;
}
