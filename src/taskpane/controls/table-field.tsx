import { type ReactElement, useMemo } from "react";
import { attempt, InputError } from "../../core/errors";
import { BUILT_IN } from "../../core/table/built-in";
import { choicesIn } from "../../read/choices";
import { Unproven } from "../../read/meaning/context";
import { blocksOf } from "../../read/range";
import { usePane } from "../context";
import { type ChosenTable, isReady } from "../hooks";
import { hasPicks } from "../picks";
import { Account } from "./account";
import { Fold, Message } from "./display";
import { PlaceField } from "./fields";
import { PickByHand } from "./pick";

const TITLES = Object.fromEntries(BUILT_IN.map(({ name, title }) => [name, `${name}: ${title}`]));

/** The table that the pane uses, with how it was read. `isOpen` shows that at once, where it is the view's subject. */
export function TableField({
  table: { area, source },
  isOpen,
}: {
  table: ChosenTable;
  isOpen?: boolean;
}): ReactElement {
  const { settings, update } = usePane();
  const choices = useMemo(() => {
    const blocks = isReady(area) && area ? attempt(() => blocksOf(area.values)) : [];
    return blocks instanceof InputError ? [] : choicesIn(blocks);
  }, [area]);
  const picker = choices.length > 0 && <PickByHand choices={choices} picks={settings} onPick={update} />;
  const isPicking = source instanceof Unproven || hasPicks(settings);
  const items = useMemo(() => (isReady(source) ? source.account() : []), [source]);
  const notes = items.filter(([item]) => item === "note").length;
  return (
    <>
      <PlaceField
        label="Table"
        name="table"
        others={TITLES}
        other={settings.builtIn}
        onOther={(builtIn) => update({ builtIn })}
      />
      {isPicking && picker}
      {isOpen && source instanceof InputError && <Message intent="warning">{source.message}</Message>}
      {isOpen && items.length > 0 && <Account items={items} />}
      {isOpen && !isPicking && picker && <Fold title="Pick the column by hand">{picker}</Fold>}
      {!isOpen && items.length > 0 && (
        <Fold title={`How the table was read${notes ? `, with ${notes} ${notes > 1 ? "notes" : "note"}` : ""}`}>
          <Account items={items} />
          {!isPicking && picker}
        </Fold>
      )}
    </>
  );
}
