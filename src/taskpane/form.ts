// The pane's fields as checked inputs. A field holds what was typed, or an equals sign and the name of a cell.
import { checkChoice } from "../core/checks";
import { spacingOf } from "../core/cubature/grid";
import { InputError, refuse, show } from "../core/errors";
import type { LifeTable } from "../core/table/life-table";
import { POSITIVE, RATE } from "../library/define/parameter";
import { isBlank, textOf } from "../read/cells";
import { placeIn } from "../sheet/address";
import { formula } from "../sheet/formula";
import type { Look } from "../sheet/looks";
import type { Area, ChosenCells } from "./chosen-cells";
import type { Line } from "./insertions/block";
import { unlessEmpty } from "./insertions/references";
import { chosen, DEFAULTS, type Settings, type TextSetting } from "./settings";
import { typedNumber } from "./typed";

/** An input, which is also its own line of a block. */
export interface Given<T = number> extends Line {
  readonly value: T;
  /** It is not from a cell, and is what a function would take if it were left out. */
  readonly isUsual: boolean;
  /** The cell that it is taken from. */
  readonly link?: string;
}

export interface NumberOptions {
  readonly check?: (label: string, value: number) => number;
  /** What an empty field means. */
  readonly blank?: number;
  readonly look?: (value: number) => Look;
  readonly hint?: string;
  readonly parse?: (label: string, text: string) => number;
}

const ADDRESS = /^=\s*(?:(?:'((?:[^']|'')+)'|([^'!]+))!)?\$?([A-Z]{1,3})\$?([1-9]\d{0,6})\s*$/i;

/** The cell in text such as =B2 or =Inputs!B2, which is still to be given a name. */
export function addressIn(text: string): { sheet?: string; address: string } | undefined {
  const [, quoted, plain, column, row] = (!placeIn(text) && ADDRESS.exec(text.trim())) || [];
  return column ? { sheet: plain ?? quoted?.replaceAll("''", "'"), address: column.toUpperCase() + row } : undefined;
}

/** The cells that a field's text stands for, if it is a link. */
export const linkIn = (text: string): ChosenCells | null =>
  text.trim().startsWith("=") ? (placeIn(text.trim()) ?? text.trim().slice(1).trim()) : null;

/** As many places as the rate has, so that 3.125% does not show as 3.13%. */
export function percent(rate: number): Look {
  const places = [2, 3, 4, 5].find((count) => Math.abs(Number((100 * rate).toFixed(count)) - 100 * rate) < 1e-9);
  return { format: `0.${"0".repeat(places ?? 6)}%` };
}

/** What each link's text was found to stand for. */
export type Links = ReadonlyMap<string, Area | InputError>;

export class Form {
  constructor(
    readonly settings: Settings,
    private readonly links: Links = new Map(),
  ) {}

  private linked(name: TextSetting, label: string): { reference: string; cell: unknown } | undefined {
    const text = this.settings[name];
    if (linkIn(text) === null) return undefined;
    const [typed, area] = [addressIn(text), this.links.get(text)];
    if (typed) refuse(`Press Enter in ${label} to take it from ${typed.address}.`);
    if (!area || area instanceof InputError)
      return refuse(`${label} is ${show(text)}, and no cell has that name. Type a value, or pick a cell.`);
    const [cell, ...more] = area.values.flat();
    if (more.length) refuse(`${label} is ${show(text)}, which is more than one cell. Pick just one.`);
    // In a formula an empty cell would be 0, whatever the pane took it for.
    if (isBlank(cell)) refuse(`${label} is taken from ${area.reference}, which is empty. Fill that cell in.`);
    return { reference: area.reference, cell };
  }

  /** Where `blank` is Infinity, the word "life" means that too. */
  number(name: TextSetting, label: string, options: NumberOptions = {}): Given {
    const { check = (_, value) => value, blank, look, hint, parse = typedNumber } = options;
    const [link, text] = [this.linked(name, label), this.settings[name]];
    const read = (): number => {
      if (blank === Infinity && /^\s*life\s*$/i.test(link ? textOf(link.cell) : text)) return Infinity;
      if (!link) return blank !== undefined && !text.trim() ? blank : parse(label, text);
      return typeof link.cell === "number"
        ? link.cell
        : refuse(`${label} is taken from ${link.reference}, which holds ${show(link.cell)}. Put a number there.`);
    };
    const given = read();
    const value = given === Infinity ? given : check(label, given);
    const content = link ? formula(unlessEmpty(link.reference)) : value === Infinity ? "life" : value;
    const isUsual = !link && value === blank;
    return { label, role: "input", content, value, isUsual, link: link?.reference, look: look?.(value), hint };
  }

  /** The first of `words` is the usual one. */
  word<T extends string>(name: TextSetting, label: string, words: readonly T[]): Given<T> {
    const link = this.linked(name, label);
    const value = link ? checkChoice(label, textOf(link.cell), words) : chosen(this.settings[name], words);
    const content = link ? formula(unlessEmpty(link.reference)) : value;
    const hint = `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
    return { label, role: "input", content, value, isUsual: !link && value === words[0], link: link?.reference, hint };
  }
}

export const interestIn = (form: Form, name: TextSetting = "interest"): Given =>
  form.number(name, "Interest", { check: RATE.check, look: percent, hint: "A year, effective" });

export const spacingIn = (form: Form, table: LifeTable): Given =>
  form.number("spacing", "Spacing, in years", {
    check: (label, years) => spacingOf(table, POSITIVE.check(label, years), label),
    blank: table.step,
  });

/** The texts of all the fields that are links. */
export const linksIn = (settings: Settings): string[] =>
  (Object.keys(DEFAULTS) as (keyof Settings)[]).flatMap((name) => {
    const text = settings[name];
    return typeof text === "string" && linkIn(text) !== null && !addressIn(text) ? [text] : [];
  });
