// What a block is weighed with, apart from its own cells; and the ways in which a reading can fall short.
import { InputError } from "../../core/errors";
import type { Kind } from "../../core/table/from-column";
import type { Door } from "../layout/block";

/** What the user has said by hand. It overrules headers and believability, but the figures must still be possible. */
export interface Insistence {
  /** A header, or a column's number from 1. */
  readonly column?: string | number;
  readonly kind?: Kind;
  /** The rates are per this many. */
  readonly per?: number;
}

export interface Context {
  readonly door: Door;
  /** The names of the sheet and the file, which may say what the figures are. */
  readonly sources: readonly string[];
  readonly insist?: Insistence;
}

/** Whether the user has said which column is the table, by its name or by its kind. */
export const isPicking = ({ insist }: Pick<Context, "insist">): boolean =>
  insist?.column !== undefined || insist?.kind !== undefined;

/** A refusal for want of evidence, which the user can overcome by insisting. Each door adds how. */
export class Unproven extends InputError {}

export function unproven(message: string): never {
  throw new Unproven(message);
}

/** The column is not of the kind that was tried, so another column may be the table. */
export class Misfit extends Unproven {}

/** Something that was inferred or left out. */
export interface Remark {
  readonly cause: string;
  /** What was done about it, to follow "so". */
  readonly done?: string;
  /** A remark with a cure must not go unseen. A file's reading shows it; a formula cannot, and so refuses. */
  readonly cure?: string;
}

export const noteOf = ({ cause, done }: Remark): string => (done ? `${cause}, so ${done}.` : `${cause}.`);
