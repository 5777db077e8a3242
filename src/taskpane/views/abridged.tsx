import { Button } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { InputError } from "../../core/errors";
import { addSample } from "../abridged/sample";
import { usePane } from "../context";
import { Message, Show } from "../controls/display";
import { Findings } from "../controls/findings";
import { ImportRow } from "../controls/import-row";
import { TableField } from "../controls/table-field";
import { misprintsIn } from "../findings";
import { isReady, useFilledInFrom, useTable } from "../hooks";
import { hasPicks } from "../picks";
import { isAbridged, type Source } from "../source";
import { PrintedAssurances } from "./assurances";
import { YearlyTable } from "./yearly-table";

/** Nothing in a yearly table says whether it was filled in, so none is given a bound. */
function AlreadyYearly({ source }: { source: Source }): ReactElement {
  const { workbook, act, update } = usePane();
  const abridged = useFilledInFrom(source);
  const trySample = async (): Promise<string> => {
    const name = await addSample(workbook);
    update({ table: name });
    return `The sample is on a new sheet, by the name ${name}.`;
  };
  return (
    <>
      <Message intent="info">
        {source.name} has every age already, so there is nothing to fill in.
        {isReady(abridged) &&
          abridged &&
          ` It was filled in from ${abridged}. An error bound from ages that were filled in would be falsely small, so take Ā and its bound from the abridged table.`}
      </Message>
      <p>
        Select a table that has every fifth or tenth age, with its L, T or e if it prints them, and press{" "}
        <strong>Use selection</strong>. You will get a yearly table, and Ā at each printed age with its error bound.
      </p>
      <div className="buttons">
        <Button size="small" onClick={() => act(trySample)}>
          Try a sample on a new sheet
        </Button>
      </div>
    </>
  );
}

export function Abridged(): ReactElement {
  const table = useTable();
  const { area, source, picks } = table;
  const misprints = useMemo(() => (isReady(area) && area ? misprintsIn(area, picks) : []), [area, picks]);
  return (
    <>
      <ImportRow />
      <TableField table={table}>
        <Findings findings={misprints}>
          <p>
            Check the table against its source first. A misprint spoils the yearly table and Ā, and no bound allows for
            it.
          </p>
        </Findings>
      </TableField>
      {!(source instanceof InputError) && (
        <Show outcome={source}>
          {(read) =>
            isAbridged(read.table) ? (
              <>
                {read.mortality !== read.table && (
                  <Message intent="info">This is a select table, and all below is from its ultimate column.</Message>
                )}
                <YearlyTable key={read.name} source={read} misprints={misprints} isPicked={hasPicks(picks)} />
                <PrintedAssurances source={read} misprints={misprints} />
              </>
            ) : (
              <AlreadyYearly source={read} />
            )
          }
        </Show>
      )}
    </>
  );
}
