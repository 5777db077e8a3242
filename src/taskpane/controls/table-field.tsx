import { type ReactElement, type ReactNode, useMemo } from "react";
import { attempt, InputError } from "../../core/errors";
import { BUILT_IN } from "../../core/table/built-in";
import { GenerationalTable } from "../../core/table/generational";
import { choicesIn } from "../../read/choices";
import { Unproven } from "../../read/meaning/context";
import { isDisagreement } from "../../read/meaning/life";
import { HOW_TO_INSIST } from "../../read/range";
import { blocksOf } from "../../read/survey";
import { usePane } from "../context";
import { type ChosenTable, isReady, useFromWorkbook } from "../hooks";
import { originOf } from "../origin";
import { hasPicks, type Picks } from "../picks";
import { repicked, SLOTS } from "../slots";
import { Account } from "./account";
import { Fold, Message } from "./display";
import { PickByHand } from "./pick";
import { PlaceField } from "./place-field";

const TITLES = Object.fromEntries(BUILT_IN.map(({ name, title }) => [name, `${name}: ${title}`]));

const PICK_ABOVE = "Or pick the column and its units above.";

interface Props {
  readonly table: ChosenTable;
  readonly label?: string;
  /** What to call the table that stands in while none is chosen. */
  readonly fallback?: string;
  /** Shows how it was read at once, where that is the view's subject. */
  readonly isOpen?: boolean;
  /** What goes between the choice and the account. */
  readonly children?: ReactNode;
}

/** A table from the one list of them, with its source and how it was read. */
export function TableField({ table, label = "Table", fallback, isOpen, children }: Props): ReactElement {
  const { slot, picks, area, source, mayBeGenerational } = table;
  const { settings, update, workbook, act } = usePane();
  const cells = isReady(area) ? area : null;
  const choices = useMemo(() => {
    const blocks = cells ? attempt(() => blocksOf(cells.values)) : [];
    return blocks instanceof InputError ? [] : choicesIn(blocks);
  }, [cells]);
  const pick = (change: Partial<Picks>): void =>
    act(async () => void update(await repicked(workbook, settings, slot, { ...picks, ...change })));
  const isGenerational = isReady(source) && source?.mortality instanceof GenerationalTable;
  const picker = choices.length > 0 && !isGenerational && <PickByHand choices={choices} picks={picks} onPick={pick} />;
  const isPicking = source instanceof Unproven || hasPicks(picks);

  const origin = useFromWorkbook(cells?.place ?? null, originOf);
  const reading = useMemo(() => (isReady(source) && source ? source.account() : []), [source]);
  const items = [...(isReady(origin) ? origin : []), ...reading];
  const notes = reading.flatMap(([item, text]) => (item === "note" ? [String(text)] : []));
  return (
    <>
      <PlaceField
        label={label}
        name={SLOTS[slot].cells}
        others={fallback ? { "": fallback, ...TITLES } : TITLES}
        other={SLOTS[slot].builtIn}
        othersLabel="Built in"
        holds="table"
        mayBeGenerational={mayBeGenerational}
      />
      {children}
      {isPicking && picker}
      {source instanceof InputError && (
        <Message intent="warning">{source.message.replace(HOW_TO_INSIST, picker ? PICK_ABOVE : "")}</Message>
      )}
      {!isOpen &&
        notes.filter(isDisagreement).map((note) => (
          <Message key={note} intent="warning">
            {note}
          </Message>
        ))}
      {isOpen && items.length > 0 && <Account items={items} />}
      {isOpen && !isPicking && picker && <Fold title="Pick the column by hand">{picker}</Fold>}
      {!isOpen && reading.length > 0 && (
        <Fold
          title={`Its source and reading${notes.length ? `, with ${notes.length} ${notes.length > 1 ? "notes" : "note"}` : ""}`}
        >
          <Account items={items} />
          {!isPicking && picker}
        </Fold>
      )}
    </>
  );
}
