// The columns that a user may pick by hand.
import { groupBy } from "./group-by";
import type { Block } from "./layout/block";
import { yearsIn } from "./words/people";

export interface Choice {
  /** As `Insistence.column` takes it: a header where that names just one column, else the column's number. */
  readonly column: string | number;
  readonly label: string;
}

const MOST_CHOICES = 300;

export function choicesIn(blocks: readonly Block[]): Choice[] {
  const columns = blocks.flatMap((block) => block.columns.map((column) => ({ ...column, across: block.across })));
  const places = groupBy(columns, ({ index }) => index)
    .map(([first]) => first)
    .slice(0, MOST_CHOICES);
  // In a long list, the figures are all in one column, and a label says what each row measures.
  const labels = places.length === 1 ? [...new Set(columns.flatMap((column) => column.labels))] : [];
  return [
    ...places.map(({ index, headers, across }) => {
      const header = headers.toReversed().join(", ");
      const isSole =
        header &&
        !/^\d{1,3}$/.test(header) &&
        header.length <= 60 &&
        places.every(
          (other) =>
            other.index === index || ![...other.headers, other.headers.toReversed().join(", ")].includes(header),
        );
      return {
        column: isSole ? header : index + 1,
        label: `${across ? "Row" : "Column"} ${index + 1}${header && `: ${header}`}`,
      };
    }),
    ...labels
      .filter((label) => label && !yearsIn(label))
      .slice(0, MOST_CHOICES)
      .map((label) => ({ column: label, label: `Rows labelled ${label}` })),
  ];
}
