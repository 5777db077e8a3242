import { Fragment, type ReactElement } from "react";
import type { Item } from "../../read/found/table";
import { capitalised } from "../typed";
import { Figures } from "./display";

/** How a table was read, in the words of LIFE.DESCRIBE. Its figures, such as "q at 65", are gathered by age. */
export function Account({ items }: { items: readonly Item[] }): ReactElement {
  const figures = new Map(items.flatMap(([item, value]) => (typeof value === "number" ? [[item, value]] : [])));
  const ages = [...new Set([...figures.keys()].map((item) => item.split(" at ")[1]))];
  const cell = (name: string, age: string, text: (value: number) => string): string => {
    const value = figures.get(`${name} at ${age}`);
    return value === undefined ? "" : text(value);
  };
  // A generational table has no one line of survivors.
  const width = [...figures.keys()].some((item) => item.startsWith("alive")) ? 4 : 3;
  return (
    <div className="card stack">
      <dl className="account">
        {items.map(
          ([item, value], k) =>
            typeof value === "string" && (
              <Fragment key={k}>
                <dt>{capitalised(item)}</dt>
                <dd>{value}</dd>
              </Fragment>
            ),
        )}
      </dl>
      {ages.length > 0 && (
        <Figures
          label="Figures to check by eye"
          header={["Age", "q", "e", "Alive"].slice(0, width)}
          rows={ages.map((age) =>
            [
              age,
              cell("q", age, String),
              cell("e", age, (years) => years.toFixed(2)),
              cell("alive", age, (share) => `${Number((100 * share).toPrecision(3))}%`),
            ].slice(0, width),
          )}
        />
      )}
    </div>
  );
}
