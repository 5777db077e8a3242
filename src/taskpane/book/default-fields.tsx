import { Button, Field, Input, Select } from "@fluentui/react-components";
import { type ReactElement, useRef } from "react";
import { FIELDS, type ListColumn, OF_SPOUSE } from "../../library/book/list";
import { usePane } from "../context";
import { Message } from "../controls/display";
import { capitalised } from "../typed";

/**
 * A value for each field that the list lacks, or leaves blank. They are never folded away, since each changes the answer.
 * The list holds its choice until a value is typed, so that the arrow keys can go through it. Only a field that they
 * pass over is taken away again.
 */
export function DefaultFields({ columns }: { columns: readonly ListColumn[] }): ReactElement {
  const { settings, update } = usePane();
  const entries = Object.entries(settings.bookDefaults);
  const [draft = ""] = entries.findLast(([, text]) => !text) ?? [];
  const others = (field: string): typeof entries => entries.filter(([other]) => other !== field);
  const store = (kept: typeof entries): void => update({ bookDefaults: Object.fromEntries(kept) });
  const [isKeyed, passing] = [useRef(false), useRef("")];
  const adder = useRef<HTMLSelectElement>(null);
  const remove = (field: string): void => {
    adder.current?.focus();
    store(others(field));
  };
  // A key changes a closed list at once. A choice from an open one comes later.
  const onKeyDown = (): void => {
    isKeyed.current = true;
    setTimeout(() => (isKeyed.current = false));
  };
  const add = (field: string): void => {
    const kept = entries.filter(([other, text]) => text || !isKeyed.current || other !== passing.current);
    passing.current = isKeyed.current && !kept.some(([other]) => other === field) ? field : "";
    store(field ? [...kept.filter(([other]) => other !== field), [field, ""]] : kept);
  };
  const isInList = (name: string): boolean => columns.some(({ field }) => field === name);
  const idle = FIELDS.filter(({ name, fillsBlanks }) => isInList(name) && !fillsBlanks);
  const isGiven = (name: string): boolean => isInList(name) || Boolean(settings.bookDefaults[name]?.trim());
  const areSpousesUnpaid = OF_SPOUSE.some(isGiven) && !["spouse fraction", "spouse amount"].some(isGiven);
  const offered = (areInList: boolean): ReactElement[] =>
    FIELDS.filter(
      (one) => !settings.bookDefaults[one.name] && isInList(one.name) === areInList && !idle.includes(one),
    ).map(({ name }) => (
      <option key={name} value={name}>
        {capitalised(name)}
      </option>
    ));
  return (
    <>
      <Field label="Add a default" size="small" hint={FIELDS.find(({ name }) => name === draft)?.about}>
        <Select
          ref={adder}
          value={draft}
          onKeyDown={onKeyDown}
          onBlur={() => (passing.current = "")}
          onChange={(_, { value }) => add(value)}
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
                  onClick={() => remove(field)}
                />
              }
            />
          </Field>
        ))}
      </div>
      {areSpousesUnpaid && (
        <Message intent="info">
          No spouse's pension is valued, since nothing gives its size. For one, add a default for the spouse fraction.
        </Message>
      )}
      {idle.map(
        ({ name }) =>
          settings.bookDefaults[name] && (
            <Message key={name} intent="warning">
              The default for {name} is not used, since the list has that column. A blank there is 0, so fill in any
              that should not be.
            </Message>
          ),
      )}
    </>
  );
}
