// The Value view without its interface.
import { Form } from "../../src/taskpane/form";
import { DEFAULTS } from "../../src/taskpane/settings";
import { builtInSource } from "../../src/taskpane/source";
import { contractIn } from "../../src/taskpane/value/contract";
import { Valuation } from "../../src/taskpane/value/payments";
import { resultsOf } from "../../src/taskpane/value/results";
import { workingOf } from "../../src/taskpane/value/working";

/** `cells` are what the fields' links, such as =Rate, stand for. */
export const formOf = (fields = {}, cells = {}) =>
  new Form(
    { ...DEFAULTS, ...fields },
    new Map(Object.entries(cells).map(([name, cell]) => [`=${name}`, { reference: name, values: [[cell].flat()] }])),
  );

export function valued(fields, { first = builtInSource("SULT"), second = null, curve = null, cells = {} } = {}) {
  const contract = contractIn(formOf({ interest: "5%", ...fields }, cells), first, second, curve);
  const valuation = new Valuation(contract);
  const results = resultsOf(valuation);
  return { contract, results, working: workingOf(valuation, results), value: results.answer.value };
}
