// What a block means. Every table, from a range or from a file, is decided here.
import { attempt, InputError, show } from "../../core/errors";
import { groupBy } from "../group-by";
import type { Block } from "../layout/block";
import { type Context, isPicking, Misfit, Unproven } from "./context";
import { countedIn, type Counts, countsOf } from "./counts";
import { type Exhibit, exhibitsIn, nameOf, shifted } from "./exhibit";
import { type Generational, generationalOf, valuationYearOf } from "./grid";
import { explainedInAnyUnits, hasNamedLead, leadsIn, looksLikeTable, whyNoLead } from "./leads";
import { type Life, lifeOf } from "./life";
import { populations } from "./populations";
import { type Reading, readingOf } from "./reading";
import { checkedScale, scaleColumns, type ScaleContent, scaleOf, yearOver } from "./scale";
import { type Select, type SelectColumn, selectColumns, selectOf } from "./select";
import { type Setting, settingOf } from "./setting";
import { tryReading } from "./trial";

export type Content = Life | Select | ScaleContent | Counts | Generational;

/** One table of a block, or the reason that it cannot be read. */
export interface Verdict {
  readonly block: Block;
  /** What it was taken for. A `stray` is a column beside a table that may be another. */
  readonly sort: Content["type"] | "stray" | "unknown";
  /** The columns that make it up, the chief one first. */
  readonly exhibits: readonly Exhibit[];
  /** The other columns for the same lives. */
  readonly beside: readonly Exhibit[];
  /** How a life table's column was read, even if it was then refused. */
  readonly reading?: Reading;
  readonly content: Content | InputError;
}

type Finding = Omit<Verdict, "block" | "beside">;

/** The life tables among one population's columns. A column that a table explains is not a table itself. */
function livesIn(
  group: readonly Exhibit[],
  setting: Setting,
  onlyNamed: boolean,
): { lives: Finding[]; misfit?: Finding } {
  const leads = leadsIn(group, setting, onlyNamed);
  const lives: Finding[] = [];
  const taken = new Set<Exhibit>();
  let misfit: Finding | undefined;
  for (const lead of leads) {
    const { exhibit, kind } = lead;
    // Beside a table of l or q, a column that is headed d or m is not another.
    const isLesser = lead.by === "header" && kind !== "lx" && kind !== "qx";
    if (taken.has(exhibit) || (lives.length && isLesser && kind !== lives[0].reading?.lead.kind)) continue;
    const isSole = leads.filter((one) => one.kind === kind && !taken.has(one.exhibit)).length === 1 && !lives.length;
    const hasExposure = group.some(({ role }) => role === "exposure");
    const others = group.filter((one) => one !== exhibit && !taken.has(one));
    const heard = readingOf(lead, others, setting);
    const isOwn = heard.witnesses.map(({ agrees, part }) => agrees || (isSole && !(part === "dx" && hasExposure)));
    const reading = { ...heard, witnesses: heard.witnesses.filter((_, k) => isOwn[k]) };
    const content = attempt(() => {
      tryReading(reading, others, setting, isSole);
      return lifeOf(reading);
    });
    const finding: Finding = {
      sort: "life",
      exhibits: [exhibit, ...reading.witnesses.map((one) => one.exhibit)],
      reading,
      content,
    };
    if (content instanceof Misfit) misfit ??= finding;
    else {
      lives.push(finding);
      for (const one of finding.exhibits) taken.add(one);
      if (content instanceof Unproven) for (const one of explainedInAnyUnits(lead, others)) taken.add(one);
    }
  }
  return { lives: lives.sort((a, b) => group.indexOf(a.exhibits[0]) - group.indexOf(b.exhibits[0])), misfit };
}

/** A column that is to be a table by itself, though it stands beside other ages: an ultimate one, or l(x+1). */
const atOwnAges = (group: readonly Exhibit[], select: readonly SelectColumn[]): Exhibit[] =>
  group.map((one) => {
    const years =
      select.find(({ exhibit, duration }) => exhibit === one && duration === "ultimate")?.shift ?? one.shift;
    return years && (one.picked || group.length === 1) ? shifted(one, years) : one;
  });

function findingsIn(group: readonly Exhibit[], setting: Setting, onlyNamed: boolean): Finding[] {
  const { insist } = setting;
  const countsAmong = (free: readonly Exhibit[], isAlone: boolean): Finding[] =>
    countedIn(free, setting, isAlone).map((counted) => ({
      sort: "counts",
      exhibits: counted.map(({ exhibit }) => exhibit),
      content: attempt(() => countsOf(counted)),
    }));
  // Where no header says otherwise, a title or a name that speaks of deaths or exposure is believed.
  const titled = onlyNamed || isPicking(setting) || group.some(({ role }) => role) ? [] : countsAmong(group, true);
  if (titled.length && setting.door === "file") return titled;

  const select = attempt(() => selectColumns(group, setting));
  if (select instanceof InputError && !isPicking(setting))
    return [{ sort: "select", exhibits: group, content: select }];
  if (Array.isArray(select) && insist?.column === undefined)
    return [
      {
        sort: "select",
        exhibits: select.map(({ exhibit }) => exhibit),
        content: attempt(() => selectOf(select, setting)),
      },
    ];

  const placed = atOwnAges(group, Array.isArray(select) ? select : []);
  const { lives, misfit } = livesIn(placed, setting, onlyNamed);
  const free = placed.filter((one) => !lives.some(({ exhibits }) => exhibits.includes(one)));
  const found = [...lives, ...(isPicking(setting) ? [] : countsAmong(free, !lives.length && !onlyNamed))];
  // Deaths alone in a range were offered as a table's d, so it is the reason against that which the user needs.
  const isLoneCount = setting.door === "range" && !lives.length && found.length === 1 && found[0].exhibits.length === 1;
  return misfit && (!found.length || isLoneCount) ? [misfit] : found;
}

/** A scale's columns differ only in their years. */
const scalesAmong = (columns: readonly Exhibit[], setting: Setting): Finding[] =>
  groupBy(columns, (one) => [one.column.labels, one.column.headers.slice(yearOver(one) ? 1 : 0)]).map((exhibits) => ({
    sort: "scale",
    exhibits,
    content: attempt(() => checkedScale(scaleOf(exhibits, setting))),
  }));

/** A file's table that is passed over for want of a header is listed as such, and not lost in silence. */
const overlookedAmong = (unused: readonly Exhibit[], setting: Setting): Finding[] =>
  unused
    .filter((exhibit) => looksLikeTable(exhibit, setting))
    .map((exhibit) => ({
      sort: "stray",
      exhibits: [exhibit],
      content: new Unproven(
        `${nameOf(exhibit, setting.block.across)} looks like mortality, but its header does not say so, as another column's does. Head it qx or lx.`,
      ),
    }));

/** `tick` hears how many more of the block's columns have been weighed. */
export function weigh(block: Block, context: Context, tick: (columns: number) => void = () => {}): Verdict[] {
  const setting = settingOf(block, context);
  const all = exhibitsIn(block, context);
  const { column, kind } = context.insist ?? {};
  if (column !== undefined && !all.some(({ picked }) => picked)) return [];
  const valued = column === undefined && valuationYearOf(block);
  if (valued) {
    tick(all.length);
    const content = attempt(() => generationalOf(all, setting, "year", valued));
    return [{ block, sort: "generational", exhibits: all, beside: [], content }];
  }
  const onlyNamed = hasNamedLead(all);
  const scales = new Set(onlyNamed || isPicking(context) ? [] : scaleColumns(all, setting));
  const rest = all.filter((one) => !scales.has(one));

  const verdicts = (rest.length ? populations(rest) : []).flatMap((group) => {
    tick(group.length);
    return findingsIn(group, setting, onlyNamed).map((finding) => ({
      ...finding,
      block,
      beside: group.filter((one) => !finding.exhibits.some(({ column }) => column === one.column)),
    }));
  });
  const used = new Set(verdicts.flatMap(({ exhibits }) => exhibits.map((one) => one.column)));
  const unused =
    onlyNamed && context.door === "file" && !isPicking(context) ? rest.filter((one) => !used.has(one.column)) : [];
  const others = [...overlookedAmong(unused, setting), ...scalesAmong([...scales], setting)];
  verdicts.push(...others.map((finding) => ({ ...finding, block, beside: [] })));
  if (verdicts.length) return verdicts;
  const picked = all.filter((one) => one.picked);
  const content =
    kind && !picked.length
      ? new Unproven(`kind is ${show(kind)}, but every column is headed as something else. Say which column is meant.`)
      : whyNoLead(picked.length ? picked : all, setting);
  return [{ block, sort: "unknown", exhibits: [], beside: all, content }];
}
