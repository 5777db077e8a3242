import type { Sources } from "../cells/sources";
import type { ValueOf } from "../fields";

/** What the rows of a list have in common. */
export interface Setting {
  readonly sources: Sources;
  readonly date: number;
  readonly needsSex: boolean;
  /** For a row that names none. */
  readonly benefit: ValueOf<"benefit"> | undefined;
  /** Whether the retirement date is headed as the normal one, which a member need not have kept to. */
  readonly isRetirementPlanned: boolean;
  /** Whether the amount is headed as a deferred or an accrued pension. */
  readonly isUnpaid: boolean;
  /** Whether it is headed as a pension in payment. */
  readonly isInPayment: boolean;
  /** Whether it is headed as a pension, so that active means in service. An insurer may mean in force. */
  readonly isScheme: boolean;
  /** Whether it is headed as a month's. */
  readonly isMonthly: boolean;
  /** Whether the spouse is headed as a policy's second life. */
  readonly isJoint: boolean;
  /** Whether the entry date is headed as the start of payment. */
  readonly isEntryOfPayment: boolean;
}
