import { Link } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import { InputError } from "../../core/errors";
import { GenerationalTable } from "../../core/table/generational";
import { referenceOf } from "../chosen-cells";
import { usePane } from "../context";
import { CurveField } from "../controls/curve-field";
import { Fold } from "../controls/display";
import { NumberField } from "../controls/fields";
import { Findings } from "../controls/findings";
import { ImportButton } from "../controls/import-button";
import { PlaceField } from "../controls/place-field";
import { TableField } from "../controls/table-field";
import { misprintsIn } from "../findings";
import { allOf, type ChosenTable, isReady, type Outcome, useArea, useValuationTable } from "../hooks";
import type { Settings } from "../settings";
import { SLOTS } from "../slots";
import { listed } from "../typed";
import { type Chosen, IMPROVEMENTS, TABLE_LABELS } from "./inputs";

type Tables = Record<"men" | "women" | "menBefore" | "womenBefore", ChosenTable>;

const nameIn = (settings: Settings, slot: keyof Tables): string => {
  const cells = settings[SLOTS[slot].cells];
  return cells === null ? settings[SLOTS[slot].builtIn] : referenceOf(cells);
};

/** The women's table before retirement is offered, and has a say, only beside the men's. */
export function useChosen(): { tables: Tables; chosen: Outcome<Chosen> } {
  const { settings } = usePane();
  const [men, women] = [useValuationTable("men"), useValuationTable("women")];
  const [menBefore, womenBefore] = [useValuationTable("menBefore"), useValuationTable("womenBefore")];
  const [menScale, womenScale] = [useArea(settings.menScale), useArea(settings.womenScale)];
  const curve = useArea(settings.bookCurve);
  return useMemo(() => {
    const hers = menBefore.source === null ? { ...womenBefore, source: null } : womenBefore;
    const sources = { men: men.source, women: women.source, menBefore: menBefore.source, womenBefore: hers.source };
    return {
      tables: { men, women, menBefore, womenBefore: hers },
      chosen: allOf({ ...sources, menScale, womenScale, curve }),
    };
  }, [men, women, menBefore, womenBefore, menScale, womenScale, curve]);
}

const SAME = "The same as the men's";
const RATES = { none: "None", flat: "One rate a year" };

const isImproved = (settings: Settings, sex: keyof typeof IMPROVEMENTS): boolean => {
  const { scale, choice } = IMPROVEMENTS[sex];
  const isOwn = settings[scale.name] !== null || settings[choice] === "flat";
  return isOwn || (sex === "women" && settings[choice] !== "none" && isImproved(settings, "men"));
};

function ImprovementFields({ sex }: { sex: keyof typeof IMPROVEMENTS }): ReactElement {
  const { settings } = usePane();
  const { choice, scale, rate, baseYear } = IMPROVEMENTS[sex];
  const isHers = sex === "women";
  return (
    <>
      <PlaceField {...scale} holds="scale" other={choice} others={isHers ? { same: SAME, ...RATES } : RATES} />
      {isImproved(settings, sex) && (
        <div className="pairs">
          <NumberField
            {...baseYear}
            placeholder={isHers && isImproved(settings, "men") ? "the men's" : "of the table"}
          />
          {!settings[scale.name] && settings[choice] === "flat" && <NumberField {...rate} />}
        </div>
      )}
    </>
  );
}

/** A misprint would pass unseen in a total. */
function CheckedTable(props: { table: ChosenTable; label: string; fallback: string }): ReactElement {
  const { area, picks, source } = props.table;
  const misprints = useMemo(() => {
    const isPeriodic = isReady(source) && !(source?.mortality instanceof GenerationalTable);
    return isPeriodic && isReady(area) && area ? misprintsIn(area, picks) : [];
  }, [area, picks, source]);
  return (
    <>
      <TableField {...props} />
      <Findings findings={misprints}>
        <p>Where two tables were spliced, this may be only their join.</p>
      </Findings>
    </>
  );
}

export function BasisFields({ tables }: { tables: Tables }): ReactElement {
  const { settings } = usePane();
  const before = nameIn(settings, "menBefore") && [nameIn(settings, "menBefore"), nameIn(settings, "womenBefore")];
  return (
    <>
      <div className="row with-button heading">
        <h2>Basis</h2>
        <ImportButton>
          {(ask) => (
            <Link as="button" onClick={ask}>
              Import tables, scales or a curve
            </Link>
          )}
        </ImportButton>
      </div>
      <div className="pairs">
        <NumberField label="Valuation date" name="bookDate" placeholder="yyyy-mm-dd" />
        {!settings.bookCurve && <NumberField label="Interest" name="bookInterest" placeholder="such as 4%" />}
      </div>
      <CurveField name="bookCurve" />
      <CheckedTable table={tables.men} label={TABLE_LABELS.table} fallback="Choose a table" />
      <ImprovementFields sex="men" />
      <CheckedTable table={tables.women} label={TABLE_LABELS.female} fallback={SAME} />
      <ImprovementFields sex="women" />
      <Fold
        title={before ? `Before retirement: ${listed(before.filter(Boolean))}` : "Other tables before retirement"}
        isNeeded={[tables.menBefore, tables.womenBefore].some(({ source }) => source instanceof InputError)}
      >
        <p className="hint">
          These apply to a member and a spouse until the member retires, with the same improvement.
        </p>
        <CheckedTable table={tables.menBefore} label={TABLE_LABELS.before} fallback="The same as after it" />
        {before && (
          <CheckedTable
            table={tables.womenBefore}
            label={TABLE_LABELS.femaleBefore}
            fallback={nameIn(settings, "women") ? "Choose a table" : SAME}
          />
        )}
      </Fold>
    </>
  );
}
