import { Button, Field, Select } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { refuse } from "../../core/errors";
import { isBlank } from "../../read/cells";
import { type Place, placeName } from "../../sheet/address";
import { formerPlace, leftBehind, nameCells, referenceOf, type Role } from "../chosen-cells";
import { usePane } from "../context";
import { isReady, useFromWorkbook } from "../hooks";
import type { CellsSetting, TextSetting } from "../settings";
import { shelfOf, type Shelved } from "../shelf";
import { RowsUnder } from "./rows-under";

interface PlaceProps {
  readonly label: string;
  readonly name: CellsSetting;
  /** What can be used in place of cells, by value and label, and the setting that holds which. */
  readonly others: Record<string, string>;
  readonly other?: TextSetting;
  readonly othersLabel?: string;
  /** The workbook's cells that are listed, and what a new name for a selection says. */
  readonly holds: Role;
  readonly mayBeGenerational?: boolean;
  /** Takes the selection or a name, where there is more to that than storing it. It may answer with a message. */
  readonly adopt?: (cells: Place | string) => Promise<string | undefined>;
}

const UNLISTED = ["tabulated", "series", "input"] as const satisfies Role[];

const isListed = (role: Role): role is Role & Shelved => !UNLISTED.some((one) => one === role);

/** No built-in choice starts so. */
const NAMED = "=";

/** A list of members may be too long to read at once. */
const HEAD_ROWS = 100;

const optionsOf = (entries: string[][]): ReactElement[] =>
  entries.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));

/** One of the workbook's named ranges, the selection, or something else from a list. */
export function PlaceField({
  label,
  name,
  others,
  other,
  othersLabel,
  holds: role,
  mayBeGenerational,
  adopt,
}: PlaceProps): ReactElement {
  const { settings, update, workbook, act } = usePane();
  const cells = settings[name];
  const kinds: Shelved[] = isListed(role) ? [role, ...(mayBeGenerational ? ["generational" as const] : [])] : [];
  const current = cells === null ? [] : [referenceOf(cells)];
  const inUse = [...current, ...(role === "table" ? Object.keys(settings.picks) : [])];
  const shelf = useFromWorkbook({ kinds, inUse }, shelfOf);
  const names = [...new Set([...(isReady(shelf) ? shelf : []), ...current])];

  const take = async (): Promise<string | undefined> => {
    const place = await workbook.selection();
    const head = role === "members" ? { ...place, rows: Math.min(place.rows, HEAD_ROWS) } : place;
    if ((await workbook.values(head)).flat().every(isBlank))
      refuse(`There is nothing in ${placeName(place)}. Select the figures, or one cell among them, and try again.`);
    if (adopt) return adopt(place);
    const named = await nameCells(workbook, place, role);
    update({ [name]: named });
    const naming = typeof named === "string" ? `Using ${placeName(place)}, by the name ${named}.` : "";
    const left = (await formerPlace(workbook, cells, place)) ? leftBehind(cells, named) : "";
    return `${naming} ${left}`.trim() || undefined;
  };
  const choose = (value: string): void => {
    if (!value.startsWith(NAMED)) update({ [name]: null, ...(other && { [other]: value }) });
    else if (adopt) act(() => adopt(value.slice(1)));
    else update({ [name]: value.slice(1) });
  };

  const [own, rest] = [names.map((one) => [NAMED + one, one]), Object.entries(others)].map(optionsOf);
  return (
    <>
      <div className="row with-button">
        <Field label={label} size="small">
          <Select
            value={current.length ? NAMED + current[0] : other ? settings[other] : Object.keys(others)[0]}
            onChange={(_, { value }) => choose(value)}
          >
            {!othersLabel && rest}
            {own.length > 0 && <optgroup label="In this workbook">{own}</optgroup>}
            {othersLabel && <optgroup label={othersLabel}>{rest}</optgroup>}
          </Select>
        </Field>
        <Button size="small" aria-label={`Use selection for ${label.toLowerCase()}`} onClick={() => act(take)}>
          Use selection
        </Button>
      </div>
      {cells && (role === "curve" || role === "scale") && <RowsUnder cells={cells} />}
      {cells && typeof cells === "object" && (
        <p className="hint">
          These cells could not be given a name, so the pane has only their address. Select them again if they move.
        </p>
      )}
    </>
  );
}
