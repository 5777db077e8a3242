import { NO_INTEREST } from "../interest/discount";
import { CONTINUOUS_ANNUITY } from "./flow";
import { presentValue } from "./present-value";
import type { Flow, Status } from "./status";
import { level } from "./stream";

export const EXPECTANCIES = ["complete", "curtate"] as const;

const WHOLE_YEARS: Flow = { ...CONTINUOUS_ANNUITY, timing: "end" };

/** An expectation of life is an annuity at no interest. */
export const expectancy = (life: Status, kind: (typeof EXPECTANCIES)[number], term: number): number =>
  presentValue(life, level(kind === "complete" ? CONTINUOUS_ANNUITY : WHOLE_YEARS, term), NO_INTEREST);
