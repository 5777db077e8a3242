// A contract in the international notation, for KaTeX. Only numbers and our own words go into it.
import { show } from "../../core/errors";
import { SelectTable } from "../../core/table/select";
import type { Contract, Life } from "./contract";

const angle = (years: number): string => `\\overline{${years}}\\mkern-2mu|`;
const marked = (order: number, life: string): string => `\\overset{${order}}{${life}}`;
const often = (count = 1): string => (count > 1 ? `^{(${count})}` : "");

function lifeTex({ table, age }: Life, { find, duration }: Contract): string {
  const since = find === "value" ? (duration?.value ?? 0) : 0;
  const isSelect = table.value.mortality instanceof SelectTable;
  return isSelect ? `[${age.value}]${since ? `+${since}` : ""}` : show(age.value + since);
}

function statusTex(contract: Contract, lives = contract.lives): string {
  const { product, first, second, certain } = contract;
  const term = contract.term?.value ?? Infinity;
  const [x, y] = [lifeTex(first, contract), second && lifeTex(second, contract)];
  const [pair, either] = [`${x}:${y}`, `\\overline{${x}:${y}}`];
  const order = { "x-first": `${marked(1, x)}:${y}`, "x-second": `${marked(2, x)}:${y}` };
  const status = { one: x, survivor: x, reversionary: `${x}|${y}`, joint: pair, last: either, ...order }[lives];
  const guaranteed = certain?.value ? `\\overline{${status}:${angle(certain.value)}}` : status;
  if (term === Infinity) return guaranteed;
  const failing = lives === "joint" ? `\\widehat{${status}}` : status;
  const covered = product === "assurance" && !(lives in order) ? marked(1, failing) : guaranteed;
  return `${covered}:${product === "pure" ? marked(1, angle(term)) : angle(term)}`;
}

/** A compound increase has no symbol, so it is shown as a superscript on I. */
function benefitTex(contract: Contract, lives = contract.lives): string {
  const { product, timing, frequency, defer, increase } = contract;
  const isContinuous = timing?.value === "continuous";
  const letter = `${isContinuous ? "\\bar" : timing?.value === "due" ? "\\ddot" : ""}{${product === "annuity" ? "a" : "A"}}`;
  const change =
    typeof increase === "string"
      ? { linear: "I", decreasing: "D" }[increase]
      : increase?.value && `I^{${show(100 * increase.value)}\\%}`;
  const wait = defer?.value ? `{}_{${defer.value}|}` : "";
  return `${wait}${change ? `(${change}${letter})` : letter}${often(isContinuous ? 1 : frequency?.value)}_{${statusTex(contract, lives)}}`;
}

/** For an amount of 1. */
export function symbolOf(contract: Contract): string {
  const { find, share, premiums, payTerm, duration } = contract;
  const benefit = benefitTex(contract);
  if (share) return `${benefit}+${Number(share.value.toPrecision(4))}\\,${benefitTex(contract, "reversionary")}`;
  if (!premiums) return benefit;
  const paid = (letter: string): string =>
    premiums === "continuous" ? `\\bar{${letter}}` : letter + often(premiums.value);
  const limit = payTerm && payTerm.value < Infinity ? payTerm.value : "";
  const prefix = find === "premium" ? `{}_{${limit}}${paid("P")}` : `{}^{${limit}}_{${duration?.value}}${paid("V")}`;
  return `${prefix}(${benefit})`;
}
