import { Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Choice } from "../../read/choices";
import { perName } from "../../read/words/units";
import type { Picks } from "../picks";

const KINDS = {
  lx: "l: survivors",
  qx: "q: chance of dying",
  px: "p: chance of living",
  dx: "d: the table's deaths",
  mx: "m: central rate",
  mu: "μ: force of mortality",
};

const UNITS = [1, 100, 1000, 10_000, 100_000].map((per) => [String(per), perName(per)]);

/** The drop-downs by which a user overrules the reader. */
export function PickByHand({
  choices,
  picks,
  onPick,
}: {
  choices: readonly Choice[];
  picks: Picks;
  onPick: (change: Partial<Picks>) => void;
}): ReactElement {
  const field = (label: string, name: keyof Picks, options: readonly string[][]): ReactElement => (
    <Field label={label} size="small">
      <Select value={picks[name]} onChange={(_, { value }) => onPick({ [name]: value })}>
        <option value="">Automatic</option>
        {picks[name] && !options.some(([value]) => value === picks[name]) && <option>{picks[name]}</option>}
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
  return (
    <div className="stack" role="group" aria-label="Pick by hand">
      {field(
        "Column to use",
        "pickedColumn",
        choices.map(({ column, label }) => [String(column), label]),
      )}
      <div className="row">
        {field("It holds", "pickedKind", Object.entries(KINDS))}
        {field("Units of its rates", "pickedPer", UNITS)}
      </div>
    </div>
  );
}
