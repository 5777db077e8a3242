// Headings such as "Deferred members", which say of the rows under them what a status would.
import type { Policy } from "../../core/book/policy";
import { namesOf } from "../../core/checks";
import { attempt, InputError, show } from "../../core/errors";
import { type Grid, textOf } from "../../read/cells";
import { isEmpty } from "../../read/records/cell";
import { squashed, wordsOf } from "../../read/records/spelling";
import { Kind, type Row } from "../../read/records/rows";
import { HEADINGS, MIXED, STATUSES } from "../../read/words/policy-cells";
import { policyOf } from "./rows/policy";
import type { Status } from "./rows/retirement";
import type { Setting } from "./rows/setting";

export interface Section {
  /** Its heading's row, from 0. */
  readonly row: number;
  readonly heading: string;
  readonly status: Status | "ended";
}

function statusNamed(text: string): Status {
  const word = squashed(text);
  return word.length > 2 ? (STATUSES.get(word) ?? STATUSES.get(word.replace(/s$/, ""))) : undefined;
}

const LONGEST_HEADING = 6;

function statusHeaded(text: string): Section["status"] {
  const words = wordsOf(text);
  const isPlain = words.split(" ").length <= LONGEST_HEADING && !MIXED.test(words);
  const [kind, other] = namesOf(HEADINGS).filter((name) => isPlain && HEADINGS[name].test(words));
  return statusNamed(text) ?? (kind === "ended" || !other ? kind : undefined);
}

/** Whether a text is a status and no more, so that it is no part of a header. */
export const isTitle = (text: string): boolean => statusNamed(text) !== undefined;

export const isHeading = (text: string): boolean => statusHeaded(text) !== undefined;

/** Each text that stands alone in its row begins a section, but that the titles above the header are all of one. */
export function sectionsOf(cells: Grid, kinds: Uint8Array, headerRow: number): Section[] {
  const sections: Section[] = [];
  kinds.forEach((kind, row) => {
    const filled = kind === Kind.Other ? cells[row].filter((cell) => !isEmpty(cell)) : [];
    if (filled.length !== 1) return;
    const heading = textOf(filled[0]);
    const status = statusHeaded(heading);
    if (status || (row > headerRow && sections.at(-1)?.status)) sections.push({ row, heading, status });
  });
  return sections;
}

/** A heading is no proof, since nothing marks where its rows end. So it changes no value, and refuses any that it would. */
export function checkUnder({ heading, status }: Section, setting: Setting, row: Row, policy: Policy): void {
  const source = setting.sources.status;
  if (status === "ended" && !source.own(row))
    source.refuse(
      `is in doubt, since the row is under the heading ${show(heading)}. Remove the row or, if it is still to be valued, give it a status of its own.`,
    );
  if (!status || status === "ended" || source.at(row)) return;
  const other = attempt(() => policyOf(setting, row, status));
  const isSame =
    !(other instanceof InputError) &&
    other.wait === policy.wait &&
    other.duration === policy.duration &&
    other.spouse?.amount === policy.spouse?.amount;
  if (!isSame)
    source.refuse(
      `is needed, since the row is under the heading ${show(heading)}, and would not be valued as one of those. Give it in a column or in defaults${status === "deferred" ? ", with a retirement age" : ""}.`,
    );
}
