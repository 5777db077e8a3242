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
  /** Whether the entry date is headed as the start of payment. */
  readonly isEntryOfPayment: boolean;
}
