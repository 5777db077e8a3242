import { Button, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useDeferredValue, useMemo } from "react";
import { checkPositive, namesOf } from "../../core/checks";
import { spacingOf } from "../../core/cubature/grid";
import { readTabulated } from "../../read/by-age";
import { usePane } from "../context";
import { Fold, InsertButton, Show } from "../controls/display";
import { ChoiceField, PlaceField, TextField } from "../controls/fields";
import { chosen } from "../settings";
import { TableField } from "../controls/table-field";
import { andThen, useArea, useTable } from "../hooks";
import {
  QUANTITIES,
  type QuantityEntry,
  type Question,
  rankingInsertion,
  valuesInsertion,
} from "../insertions/comparison";
import { typedNumber, typedRule } from "../typed";
import { Ranking } from "./ranking";

const LABELS = Object.fromEntries(Object.entries(QUANTITIES).map(([name, { label }]) => [name, label]));

function MethodChoices({ methods }: { methods: readonly string[] }): ReactElement {
  const { settings, update } = usePane();
  const others = settings.leftOut.filter((name) => !methods.includes(name));
  const toggle = (name: string, on: boolean): void =>
    update({ leftOut: on ? settings.leftOut.filter((one) => one !== name) : [...settings.leftOut, name] });
  return (
    <Fold title={`Methods: ${methods.filter((name) => !settings.leftOut.includes(name)).length} of ${methods.length}`}>
      <div className="buttons">
        <Button size="small" onClick={() => update({ leftOut: others })}>
          All
        </Button>
        <Button size="small" onClick={() => update({ leftOut: [...others, ...methods] })}>
          None
        </Button>
      </div>
      <div className="choices">
        {methods.map((name) => (
          <Checkbox
            key={name}
            label={name}
            checked={!settings.leftOut.includes(name)}
            onChange={(_, { checked }) => toggle(name, checked === true)}
          />
        ))}
      </div>
    </Fold>
  );
}

const quantityIn = (name: string): QuantityEntry => QUANTITIES[chosen(name, namesOf(QUANTITIES))];
const methodsFor = ({ methods, byRules }: QuantityEntry, ownWeights: string): string[] => [
  ...methods,
  ...(byRules && ownWeights ? ["own"] : []),
];

export function Compare(): ReactElement {
  const { settings } = usePane();
  const [table, tabulated] = [useTable(), useArea(settings.tabulated)];
  const { source } = table;
  // Typing stays quick while the comparison catches up.
  const asked = useDeferredValue(settings);
  const result = useMemo(
    () =>
      andThen(source, (from) =>
        andThen(tabulated, (area) => {
          const quantity = quantityIn(asked.quantity);
          const methods = methodsFor(quantity, asked.ownWeights).filter((name) => !asked.leftOut.includes(name));
          const question: Question = {
            source: from,
            i: quantity.byRules ? typedNumber("Interest", asked.interest) : 0,
            n: spacingOf(from.table, checkPositive("Spacing", typedNumber("Spacing", asked.spacing, from.table.step))),
            methods,
            own: methods.includes("own") ? typedRule(asked.ownWeights) : undefined,
            tabulated: area ? { area, values: readTabulated(area.values) } : undefined,
          };
          return { quantity, question, comparison: quantity.compare(question) };
        }),
      ),
    [source, tabulated, asked],
  );

  const current = quantityIn(settings.quantity);
  return (
    <>
      <ChoiceField label="Quantity" name="quantity" choices={LABELS} />
      <TableField table={table} />
      <div className="row">
        {current.byRules && <TextField label="Interest" name="interest" />}
        <TextField label="Spacing, in years" name="spacing" />
      </div>
      <PlaceField label="True values" name="tabulated" others={{ table: "From the full table" }} />
      <MethodChoices methods={methodsFor(current, settings.ownWeights)} />
      <Show outcome={result}>
        {({ quantity, question, comparison }) => (
          <Ranking symbol={quantity.symbol} question={question} comparison={comparison}>
            <div className="buttons">
              {quantity === QUANTITIES.assurance && (
                <InsertButton primary make={() => rankingInsertion(question, comparison)}>
                  Insert ranking
                </InsertButton>
              )}
              <InsertButton
                primary={quantity !== QUANTITIES.assurance}
                make={() => valuesInsertion(quantity, question, comparison)}
              >
                Insert values by age
              </InsertButton>
            </div>
          </Ranking>
        )}
      </Show>
    </>
  );
}
