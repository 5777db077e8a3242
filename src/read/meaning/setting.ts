import type { Block } from "../layout/block";
import { type Role, roleOf } from "../words/roles";
import { unitIn } from "../words/units";
import { mentions } from "../words/vocabulary";
import type { Context } from "./context";

/** The block and its context, with what its titles say. */
export interface Setting extends Context {
  readonly block: Block;
  /** The one thing that the titles say the figures are. */
  readonly titled?: Role;
  /** The units that titles and notes announce, which may be about something else. */
  readonly units: readonly number[];
  readonly isMortality: boolean;
}

export function settingOf(block: Block, context: Context): Setting {
  const roles = new Set(block.titles.map(roleOf).filter((role) => role && role !== "age" && role !== "other"));
  const units = [...block.titles.toReversed(), ...block.corner, ...block.footnotes]
    .filter((text) => !mentions("money", text) || mentions("mortality", text))
    .flatMap((text) => unitIn(text) ?? []);
  return {
    ...context,
    block,
    titled: roles.size === 1 ? [...roles][0] : undefined,
    units: [...new Set(units)],
    isMortality: block.titles.some((title) => mentions("mortality", title)),
  };
}
