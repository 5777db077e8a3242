import { Button, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { fitted, freeName, legalName } from "../../sheet/names";
import type { BookPlan } from "../../sheet/plan";
import { checkNewName } from "../chosen-cells";
import { usePane } from "../context";

interface Props {
  readonly source: { readonly name: string };
  /** The word that follows its source's name, if the user types no other. */
  readonly suffix: string;
  readonly disabled?: boolean;
  plan(name: string): BookPlan;
  /** Gives the end of the sentence that says where the table is. */
  onMade(name: string): string;
}

/** Names a table that is made from another, and adds its sheet. */
export function NewTableForm({ source, suffix, disabled, plan, onMade }: Props): ReactElement {
  const { workbook, act } = usePane();
  const [typed, setTyped] = useState("");
  const usual = legalName(`${source.name.split(",")[0].slice(0, 30)} ${suffix}`, suffix);
  const save = async (): Promise<string> => {
    const taken = await workbook.inventory();
    const name = typed.trim() ? await checkNewName(workbook, typed) : freeName(usual, taken.names);
    const fit = fitted(plan(name), taken);
    const remark = await workbook.add(fit);
    return `${name} is on the new sheet ${fit.sheets[0].name}${onMade(name)}. ${remark ?? ""}`.trim();
  };
  return (
    <form className="row with-button" onSubmit={(event) => (event.preventDefault(), act(save))}>
      <Field label="Name of the new table" size="small">
        <Input value={typed} placeholder={usual} onChange={(_, { value }) => setTyped(value)} />
      </Field>
      <Button size="small" appearance="primary" type="submit" disabled={disabled}>
        Make the table
      </Button>
    </form>
  );
}
