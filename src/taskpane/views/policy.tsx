import { type ReactElement, useDeferredValue, useMemo } from "react";
import { attempt, InputError } from "../../core/errors";
import { VALUE_METHODS } from "../../core/values/terms";
import { usePane } from "../context";
import { CurveField } from "../controls/curve-field";
import { Fold, Message, Show } from "../controls/display";
import { ChoiceField, MethodField, NumberField } from "../controls/fields";
import { TableField } from "../controls/table-field";
import { explain } from "../explanations";
import { linkIn } from "../form";
import { allOf, andThen, useArea, useForm, useValuationTable } from "../hooks";
import { chosen, type Settings, type TextSetting } from "../settings";
import { typedShare } from "../typed";
import { contractIn } from "../value/contract";
import { isSet, leftOutOf, type Offer, offerFor, PRODUCTS } from "../value/offer";
import { Valuation } from "../value/payments";
import { resultsOf } from "../value/results";
import { FREQUENCIES, shareWords } from "../value/words";
import { workingOf } from "../value/working";
import { Answer } from "./answer";

const ANNUITY_TIMINGS = { due: "In advance", arrears: "In arrears", continuous: "Continuously" };
const ASSURANCE_TIMINGS = { end: "At the year's end", continuous: "At once" };

/** Any other count that has been stored is offered too. */
function frequenciesWith(stored: string): [string, string][] {
  const isOther = stored.trim() && linkIn(stored) === null && !(stored in FREQUENCIES) && stored !== "continuous";
  return [...Object.entries(FREQUENCIES), ...(isOther ? [[stored, `${stored} a year`] as [string, string]] : [])];
}

/** The spouse's share is said in words, where it is known. */
function statusesWith({ statuses }: Offer, typed: string): Offer["statuses"] {
  const share = attempt(() => typedShare("", typed));
  return statuses.survivor && typeof share === "number"
    ? { ...statuses, survivor: `Then ${shareWords(share)} to a spouse` }
    : statuses;
}

/** The fields that are folded away. The fold's title names any that has a say, so that none acts unseen. */
function foldedIn({ product, find, labels }: Offer): TextSetting[] {
  const names: TextSetting[] = ["defer", "certain", "increase", "method"];
  if (find === "value") names.push("duration");
  if (product !== "annuity") names.push("frequency");
  return names.filter((name) => labels[name]);
}

function foldTitle(offer: Offer, settings: Settings): string {
  const text = (name: TextSetting): string =>
    name === "method" && linkIn(settings.method) === null
      ? explain("value", chosen(settings.method, VALUE_METHODS)).title
      : settings[name];
  const inForce = foldedIn(offer).filter((name) => isSet(settings, name));
  if (inForce.length) return inForce.map((name) => `${offer.labels[name]}: ${text(name)}`).join("; ");
  return offer.labels.defer ? "Deferment, increases and more" : "More options";
}

export function Policy(): ReactElement {
  const { settings } = usePane();
  const [first, second, form] = [useValuationTable(), useValuationTable("second"), useForm()];
  const curve = useArea(settings.curve);
  const offer = offerFor(settings);
  const { product, find, lives, labels, secondTable } = offer;
  const secondSource = secondTable ? second.source : null;
  const asked = useMemo(
    () => ({ source: first.source, secondSource, curve, form }),
    [first.source, secondSource, curve, form],
  );
  // Typing stays quick while the working catches up.
  const shown = useDeferredValue(asked);
  const result = useMemo(
    () =>
      andThen(allOf(shown), (ready) => {
        const valuation = new Valuation(contractIn(ready.form, ready.source, ready.secondSource, ready.curve));
        const results = resultsOf(valuation);
        return { contract: valuation.contract, results, working: workingOf(valuation, results) };
      }),
    [shown],
  );

  const number = (name: TextSetting, placeholder?: string): ReactElement | undefined =>
    labels[name] === undefined ? undefined : <NumberField label={labels[name]} name={name} placeholder={placeholder} />;
  const choice = (
    name: TextSetting,
    choices: Parameters<typeof ChoiceField>[0]["choices"],
  ): ReactElement | undefined =>
    labels[name] === undefined ? undefined : (
      <ChoiceField label={labels[name]} name={name} choices={choices} mayBeCell />
    );
  const [isAnnuity, leftOut] = [product === "annuity", leftOutOf(offer, settings)];
  const frequency = choice("frequency", frequenciesWith(settings.frequency));
  const isRefused = first.source instanceof InputError || secondSource instanceof InputError;
  return (
    <>
      <div className="row">
        <ChoiceField label="Benefit" name="product" choices={PRODUCTS} />
        {!isAnnuity && <ChoiceField label="Find" name="find" choices={offer.finds} />}
      </div>
      <ChoiceField label="Lives" name="lives" choices={statusesWith(offer, settings.share)} value={lives} />
      <TableField table={first} />
      {secondTable && <TableField table={second} label={secondTable} fallback="The same as the first life's" />}
      <div className="pairs">
        {number("age")}
        {number("secondAge")}
        {number("amount")}
        {number("share")}
        {!settings.curve && <NumberField label="Interest" name="interest" />}
        {number("term", product === "annuity" || product === "assurance" ? "life" : "years")}
        {choice("timing", isAnnuity ? ANNUITY_TIMINGS : ASSURANCE_TIMINGS)}
        {isAnnuity && frequency}
        {choice("premiums", [...frequenciesWith(settings.premiums), ["continuous", "Continuously"]])}
        {number("payTerm", "the term")}
        {find === "reserve" && number("duration")}
      </div>
      <CurveField name="curve" />
      <Fold title={foldTitle(offer, settings)}>
        <div className="pairs">
          {number("defer")}
          {number("certain")}
          {find === "value" && number("duration")}
          {!isAnnuity && frequency}
        </div>
        {number("increase", "2%, linear or decreasing")}
        <MethodField label={labels.method} name="method" family="value" methods={VALUE_METHODS} mayBeCell />
      </Fold>
      {leftOut && <Message intent="warning">{leftOut}</Message>}
      {!isRefused && <Show outcome={result}>{(found) => <Answer {...found} isBehind={shown !== asked} />}</Show>}
    </>
  );
}
