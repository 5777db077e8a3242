// A policy in the terms of the value engine.
import type { Discount } from "../interest/discount";
import { SAME_TIME } from "../limits";
import { isExact } from "../values/flow";
import { presentValue, pureEndowment } from "../values/present-value";
import type { Status } from "../values/status";
import { amountIn, firstYear, level, type Stream } from "../values/stream";
import { annuityFlow, assuranceFlow } from "../values/terms";
import { blend } from "../values/two-lives";
import type { Basis } from "./basis";
import type { Policy } from "./policy";

export type Column = "benefits" | "spouses" | "premiums";

/** `amount` times a stream on a status, or paid to it at one time. Premiums have an amount below 0. */
export interface Leg {
  readonly column: Column;
  readonly amount: number;
  readonly status: Status;
  readonly when: Stream | number;
}

const lastYear = ({ term }: Stream): number => Math.ceil(term - SAME_TIME) - 1;

/** What makes a stream's amount 1 today. On its last day, that is its last year's. */
const unitOf = (stream: Stream): number =>
  stream.increase === 0 ? 1 : 1 / amountIn(stream, Math.min(firstYear(stream), lastYear(stream)));

function annuityLegs(policy: Policy, member: Status, basis: Basis, apart: boolean): Leg[] {
  const { amount, count, wait, revaluation, duration, term, increase, guarantee, timing, spouse } = policy;
  const flow = annuityFlow(timing === "end" ? "arrears" : timing, policy.frequency, policy.method);
  const when = { flow, start: wait > 0 ? wait : -duration, term, increase, certain: guarantee };
  const unit = count * unitOf(when) * (wait > 0 ? (1 + revaluation) ** wait : 1);
  const own: Leg = { column: "benefits", amount: unit * amount, status: member, when };
  if (!spouse) return [own];

  // The spouse is paid if the member has lived to retire and is no longer alive. The guarantee leaves none of that owed.
  const other = basis.spouse(policy, spouse);
  const share = spouse.married * spouse.amount;
  const retires = member.alive(wait);
  // Woolhouse's third term gives way where nearly all die, so on it the parts need not add up to the whole.
  if (apart || !isExact(flow))
    return [own, { column: "spouses", amount: unit * share, status: blend(member, other, 0, retires, -1), when }];
  return [{ column: "benefits", amount: unit, status: blend(member, other, amount, share * retires, -share), when }];
}

function assuranceLegs(policy: Policy, status: Status): Leg[] {
  const { benefit, duration, term, increase, timing, method } = policy;
  const flow = assuranceFlow(timing === "continuous" ? timing : "end", 1, method);
  const when = { flow, start: -duration, term, increase, certain: 0 };
  const amount = policy.count * policy.amount * unitOf(when);
  const legs: Leg[] = benefit === "pure" ? [] : [{ column: "benefits", amount, status, when }];
  if (benefit === "assurance") return legs;
  const maturity = amount * amountIn(when, lastYear(when));
  return [...legs, { column: "benefits", amount: maturity, status, when: Math.max(0, term - duration) }];
}

/** Unless they are wanted `apart`, a spouse's pension shares the member's leg, which halves the work. */
export function legsOf(policy: Policy, basis: Basis, apart: boolean): Leg[] {
  const { benefit, count, premium, frequency, method, payTerm, duration } = policy;
  const status = basis.member(policy);
  const legs = benefit === "annuity" ? annuityLegs(policy, status, basis, apart) : assuranceLegs(policy, status);
  if (!premium) return legs;
  const when = level(annuityFlow("due", frequency, method), payTerm, -duration);
  return [...legs, { column: "premiums", amount: -count * premium, status, when }];
}

/** The value of a policy's benefits less its premiums. */
export function policyValue(policy: Policy, basis: Basis, discount: Discount): number {
  let total = 0;
  for (const { amount, status, when } of legsOf(policy, basis, false))
    total +=
      amount *
      (typeof when === "number" ? pureEndowment(status, discount, when) : presentValue(status, when, discount));
  return total;
}
