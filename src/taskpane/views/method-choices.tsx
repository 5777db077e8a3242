import { Button, Checkbox, Link } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { listsFew, methodsFor } from "../compare/listing";
import { usePane } from "../context";
import { Fold } from "../controls/display";
import { explain } from "../explanations";
import type { QuantityEntry } from "../insertions/comparison";

/** From the main few to all, and back. */
export function MoreMethods({ count }: { count: number }): ReactElement {
  const { settings, update } = usePane();
  const isFew = listsFew(settings);
  return (
    <Link as="button" className="aside" onClick={() => update({ listed: isFew ? "all" : "main", leftOut: [] })}>
      {isFew ? `Show all ${count} methods` : "Show only the main methods"}
    </Link>
  );
}

/** `few` are those that are listed until the user chooses. */
export function MethodChoices({ quantity, few }: { quantity: QuantityEntry; few: readonly string[] }): ReactElement {
  const { settings, update } = usePane();
  const methods = methodsFor(quantity, settings.ownWeights);
  const isOn = (name: string): boolean => (listsFew(settings) ? few.includes(name) : !settings.leftOut.includes(name));
  const choose = (wanted: (name: string) => boolean): void =>
    update({ listed: "all", leftOut: methods.filter((name) => !wanted(name)) });
  return (
    <Fold title={`Methods: ${methods.filter(isOn).length} of ${methods.length}`}>
      <div className="buttons">
        <Button size="small" onClick={() => choose(() => true)}>
          All
        </Button>
        <Button size="small" onClick={() => choose(() => false)}>
          None
        </Button>
      </div>
      {methods.map((name) => (
        <div key={name} className="method">
          <Checkbox
            label={name}
            checked={isOn(name)}
            onChange={(_, { checked }) => choose((one) => (one === name ? checked === true : isOn(one)))}
          />
          <p className="hint">
            {explain(quantity.family, name).title}. {explain(quantity.family, name).about}
          </p>
        </div>
      ))}
    </Fold>
  );
}
