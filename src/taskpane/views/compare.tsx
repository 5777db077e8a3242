import { Button, Link } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useEffect, useMemo } from "react";
import { InputError, show } from "../../core/errors";
import { listingOf, methodsFor, quantityIn } from "../compare/listing";
import { usePane } from "../context";
import { InsertButton, Message, Show } from "../controls/display";
import { ChoiceField, NumberField } from "../controls/fields";
import { PlaceField } from "../controls/place-field";
import { TableField } from "../controls/table-field";
import { type Form, interestIn } from "../form";
import { andThen, isReady, type Outcome, useArea, useFilledInFrom, useForm, useTable } from "../hooks";
import { QUANTITIES, rankingBlock, valuesBlock } from "../insertions/comparison";
import { MethodChoices, MoreMethods } from "./method-choices";
import { Phillips } from "./phillips";
import { Ranking } from "./ranking";

const LABELS = Object.fromEntries(Object.entries(QUANTITIES).map(([name, { label }]) => [name, label]));

/** True values hold at one rate, which may change in a cell as well as in the pane. This gives the rate if it has. */
function useOtherRate(form: Outcome<Form>): number | undefined {
  const { settings, update } = usePane();
  const { tabulated, tabulatedAt, quantity } = settings;
  const rate =
    tabulated && quantityIn(quantity).byRules ? andThen(form, (fields) => interestIn(fields).value) : undefined;
  useEffect(() => {
    if (isReady(rate) && !tabulatedAt) update({ tabulatedAt: String(rate) });
  }, [rate, tabulatedAt, update]);
  return isReady(rate) && tabulatedAt && Number(tabulatedAt) !== rate ? rate : undefined;
}

function OtherRate({ rate }: { rate: number }): ReactElement {
  const { settings, update } = usePane();
  const [before, now] = [Number(settings.tabulatedAt), rate].map((value) => `${show(100 * value)}%`);
  return (
    <>
      <Message intent="warning">
        The true values were chosen when interest was {before}, and it is now {now}. Nothing is ranked against values at
        another rate.
      </Message>
      <div className="buttons">
        <Button size="small" onClick={() => update({ tabulatedAt: String(rate) })}>
          They are at {now}
        </Button>
        <Button size="small" onClick={() => update({ tabulated: null })}>
          Use the full table
        </Button>
      </div>
    </>
  );
}

/** An empty field shows the age that stands in for it. */
function SpanFields({ ages }: { ages?: readonly number[] }): ReactElement {
  const { firstAge, lastAge, tabulated } = usePane().settings;
  const [first, last] = ages ? [ages[0], ages.at(-1)].map(show) : [];
  return (
    <>
      <div className="pairs">
        <NumberField label="From age" name="firstAge" placeholder={first} />
        <NumberField label="To age" name="lastAge" placeholder={last} />
      </div>
      {ages && !tabulated && !(firstAge + lastAge).trim() && (
        <p className="hint">
          Unless you choose, the ages are {first} to {last}: birth or a very old age can outweigh all the rest.
        </p>
      )}
    </>
  );
}

function OwnTable(): ReactElement {
  const { settings, update } = usePane();
  const [table, tabulated, form] = [useTable(), useArea(settings.tabulated), useForm()];
  const { source } = table;
  const filledFrom = useFilledInFrom(source);
  const asked = useMemo(() => ({ source, filledFrom, tabulated, form }), [source, filledFrom, tabulated, form]);
  // Typing stays quick while the comparison catches up. Its parts are put off together, so that they always match.
  const shown = useDeferredValue(asked);
  const result = useMemo(
    () =>
      andThen(shown.source, (from) =>
        andThen(shown.filledFrom, (abridged) =>
          andThen(shown.tabulated, (area) => andThen(shown.form, (fields) => listingOf(fields, from, area, abridged))),
        ),
      ),
    [shown],
  );

  const [current, otherRate, isBehind] = [quantityIn(settings.quantity), useOtherRate(form), shown !== asked];
  const listing = isReady(result) ? result : undefined;
  return (
    <>
      <Link as="button" className="aside" onClick={() => update({ comparing: "phillips" })}>
        See Phillips's own comparison, of 1951
      </Link>
      <ChoiceField label="Quantity" name="quantity" choices={LABELS} />
      <TableField table={table} />
      <div className="pairs">
        {current.byRules && <NumberField label="Interest" name="interest" />}
        <NumberField label="Spacing, in years" name="spacing" />
      </div>
      <SpanFields ages={listing?.judged.ages} />
      <PlaceField label="True values" name="tabulated" holds="tabulated" others={{ table: "From the full table" }} />
      {current.byRules && settings.ownWeights && <p className="hint">Your own weights are {settings.ownWeights}.</p>}
      {otherRate !== undefined && <OtherRate rate={otherRate} />}
      {otherRate === undefined && !(source instanceof InputError) && (
        <Show outcome={result}>
          {({ quantity, question, judged, ...places }) => (
            <div className="stack" aria-busy={isBehind}>
              <Ranking quantity={quantity} question={question} judged={judged} {...places}>
                <MoreMethods count={methodsFor(quantity, settings.ownWeights).length} />
                <div className="buttons">
                  <InsertButton primary disabled={isBehind} make={() => rankingBlock(quantity, question, judged)}>
                    Insert ranking
                  </InsertButton>
                  <InsertButton disabled={isBehind} make={() => valuesBlock(quantity, question, judged)}>
                    Insert values by age
                  </InsertButton>
                </div>
              </Ranking>
            </div>
          )}
        </Show>
      )}
      <MethodChoices quantity={current} few={listing?.question.methods ?? current.main} />
    </>
  );
}

export const Compare = (): ReactElement => (usePane().settings.comparing === "phillips" ? <Phillips /> : <OwnTable />);
