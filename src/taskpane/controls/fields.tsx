import { Button, Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { nameCells, type Role } from "../chosen-cells";
import { usePane } from "../context";
import { chosen, type TextSetting } from "../settings";
import { checkReadable } from "../workbook";
import { placeName } from "../../sheet/address";

export function TextField({
  label,
  name,
  placeholder,
}: {
  label: string;
  name: TextSetting;
  placeholder?: string;
}): ReactElement {
  const { settings, update } = usePane();
  return (
    <Field label={label} size="small">
      <Input value={settings[name]} placeholder={placeholder} onChange={(_, { value }) => update({ [name]: value })} />
    </Field>
  );
}

/** `choices` are values, or values with their labels. */
export function ChoiceField({
  label,
  name,
  choices,
}: {
  label: string;
  name: TextSetting;
  choices: readonly string[] | Record<string, string>;
}): ReactElement {
  const { settings, update } = usePane();
  const entries: string[][] = Array.isArray(choices)
    ? choices.map((choice: string) => [choice, choice])
    : Object.entries(choices);
  return (
    <Field label={label} size="small">
      <Select
        value={chosen(
          settings[name],
          entries.map(([value]) => value),
        )}
        onChange={(_, { value }) => update({ [name]: value })}
      >
        {entries.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface PlaceProps {
  readonly label: string;
  readonly name: Role;
  /** What can be used in place of cells, by value and label. */
  readonly others: Record<string, string>;
  readonly other?: string;
  readonly onOther?: (value: string) => void;
}

/** Cells taken from the selection, or something else from a list. */
export function PlaceField({ label, name, others, other, onOther }: PlaceProps): ReactElement {
  const { settings, update, workbook, act } = usePane();
  const cells = settings[name];
  const take = async (): Promise<string | undefined> => {
    const place = checkReadable(await workbook.selection());
    const named = await nameCells(workbook, place, name);
    update({ [name]: named });
    return typeof named === "string" ? `Using ${placeName(place)}, by the name ${named}.` : undefined;
  };
  const choose = (value: string): void => {
    update({ [name]: null });
    onOther?.(value);
  };
  return (
    <>
      <div className="row with-button">
        <Field label={label} size="small">
          <Select
            value={cells ? "cells" : (other ?? Object.keys(others)[0])}
            onChange={(_, { value }) => choose(value)}
          >
            {cells && <option value="cells">{typeof cells === "string" ? cells : placeName(cells)}</option>}
            {Object.entries(others).map(([value, text]) => (
              <option key={value} value={value}>
                {text}
              </option>
            ))}
          </Select>
        </Field>
        <Button size="small" aria-label={`Use selection for ${label.toLowerCase()}`} onClick={() => act(take)}>
          Use selection
        </Button>
      </div>
      {cells && typeof cells === "object" && (
        <p className="hint">
          These cells could not be given a name, so the pane has only their address. Select them again if they move.
        </p>
      )}
    </>
  );
}
