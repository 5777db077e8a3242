import { Button, Field, Input, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { FIELDS, type ListColumn } from "../../library/book/list";
import { usePane } from "../context";
import { capitalised } from "../typed";

/**
 * A value for each field that the list lacks, or leaves blank. They are never folded away, since each changes the answer.
 * The list holds its choice until a value is typed, so that the arrow keys can go through it.
 */
export function DefaultFields({ columns }: { columns: readonly ListColumn[] }): ReactElement {
  const { settings, update } = usePane();
  const entries = Object.entries(settings.bookDefaults);
  const [draft = ""] = entries.findLast(([, text]) => !text) ?? [];
  const others = (field: string): typeof entries => entries.filter(([other]) => other !== field);
  const store = (kept: typeof entries): void => update({ bookDefaults: Object.fromEntries(kept) });
  const offered = (areInList: boolean): ReactElement[] =>
    FIELDS.filter(
      ({ name }) => !settings.bookDefaults[name] && columns.some(({ field }) => field === name) === areInList,
    ).map(({ name }) => (
      <option key={name} value={name}>
        {capitalised(name)}
      </option>
    ));
  return (
    <>
      <Field label="Add a default" size="small" hint={FIELDS.find(({ name }) => name === draft)?.about}>
        <Select
          value={draft}
          onChange={(_, { value }) => store(value ? [...others(draft), [value, ""]] : others(draft))}
        >
          <option value="">Such as the frequency, or the age gap</option>
          <optgroup label="For a missing column">{offered(false)}</optgroup>
          <optgroup label="For a column's blanks">{offered(true)}</optgroup>
        </Select>
      </Field>
      <div className="pairs">
        {entries.map(([field, text]) => (
          <Field key={field} label={capitalised(field)} size="small">
            <Input
              value={text}
              onChange={(_, { value }) => store([...entries, [field, value]])}
              contentAfter={
                <Button
                  appearance="transparent"
                  size="small"
                  icon={<span aria-hidden>×</span>}
                  title="Remove this default"
                  aria-label={`Remove the default for ${field}`}
                  onClick={() => store(others(field))}
                />
              }
            />
          </Field>
        ))}
      </div>
    </>
  );
}
