// A file, which may hold any number of tables: formats, then layout, then meaning.
import { attempt, InputError, refuse, show } from "../core/errors";
import { isBlank, textOf } from "./cells";
import { type Choice, choicesIn } from "./choices";
import { howRead } from "./describe";
import { contentOf } from "./formats";
import type { Sheet, SheetJs } from "./formats/workbook";
import { bodyOf } from "./found/bodies";
import { countsByYear, type Dated, gridsOf } from "./found/by-year";
import { curvesOn } from "./found/curves";
import { namesFor, wordsFor } from "./found/names";
import type { Body, FoundTable, Reading } from "./found/table";
import { blocksIn } from "./layout";
import type { Block } from "./layout/block";
import { weigh } from "./meaning";
import { type Insistence, isPicking, Unproven } from "./meaning/context";
import { subjectName } from "./meaning/leads";
import { weighSoa } from "./meaning/soa";
import { printable, toldApart } from "./told-apart";
import { mention } from "./words/vocabulary";

export interface FileOptions {
  readonly sheetJs: () => SheetJs;
  readonly insist?: Insistence;
  /** Hears what share of the work is done. */
  readonly progress?: (share: number) => void;
}

/** What a file holds, even if that is only refusals, and the columns that could be picked by hand. */
export interface Survey extends Reading {
  readonly choices: Choice[];
}

interface Entry {
  readonly name: string;
  readonly sheet: string;
  readonly body: Body | InputError;
  readonly block?: Block;
  readonly titles?: readonly string[];
}

const HOW_TO_INSIST = "To insist, pick the column in the pane, or give woolhouse read --column, --kind and --per.";
const [MOST_LINES, LONGEST_LINE] = [30, 1000];

function refuseNoAges(sheets: readonly Sheet[]): never {
  const lines = sheets
    .flatMap(({ grid }) => grid.slice(0, 20))
    .map((row) =>
      row
        .filter((cell) => !isBlank(cell))
        .slice(0, 20)
        .map(textOf)
        .join(", "),
    )
    .filter(Boolean);
  if (!lines.length) refuse("The file is empty.");
  const subject = lines.map((line) => mention("decrement", line) ?? mention("money", line)).find(Boolean);
  const seen = subject
    ? `The file seems to hold ${subjectName(subject)} rates or amounts`
    : `The file begins ${show(lines[0])}`;
  return refuse(
    `${seen}, and has no column or row of ages with figures beside it. A life table needs ages, and l, q or m. A curve of interest needs terms, and a column headed spot, forward, discount or segment.`,
  );
}

function entriesOn(
  sheets: readonly Sheet[],
  file: string,
  { insist, progress }: FileOptions,
): { entries: Entry[]; choices: Choice[] } {
  const stem = file.replace(/\.\w{1,5}$/, "") || "Table";
  const searched = sheets.map((sheet) => ({ ...sheet, ...curvesOn(sheet.grid, sheet.name, stem) }));
  // A column that is picked by hand is a life table's, whatever its sheet seems to hold.
  const curves = isPicking({ insist }) ? [] : searched.flatMap((sheet) => sheet.curves);
  const aged = searched.filter((sheet) => sheet.ofLives || !sheet.curves.length || !curves.length);
  const laid = aged.map(({ name, grid }) => ({ sheet: name, blocks: attempt(() => blocksIn(grid, "file")) }));
  const blocks = laid.flatMap(({ sheet, blocks: own }) =>
    own instanceof InputError ? [] : own.map((block) => ({ sheet, block })),
  );
  const unlaid = laid.flatMap(({ sheet, blocks: body }) =>
    body instanceof InputError ? [{ name: sheet || stem, sheet, body }] : [],
  );
  if (!blocks.length && !unlaid.length && !curves.length) refuseNoAges(sheets);

  const total = blocks.reduce((count, { block }) => count + block.columns.length, 0);
  let done = 0;
  const verdicts = blocks.flatMap(({ sheet, block }) =>
    weigh(block, { door: "file", sources: [sheet, file], insist }, (columns) =>
      progress?.((done += columns) / total),
    ).map((verdict) => ({ sheet, verdict })),
  );
  // Counts or a stray column beside a life table must not change its name, so each sort is named among itself.
  const entries = (["table", "counts", "stray"] as const).flatMap((sort) => {
    const own = verdicts.filter(({ verdict }) => (/counts|stray/.test(verdict.sort) ? verdict.sort : "table") === sort);
    const names = namesFor(
      own.map(({ verdict, sheet }) => wordsFor(verdict, sheet)),
      stem,
    );
    return own.map(({ sheet, verdict }, k) => {
      const { content, block } = verdict;
      const body = content instanceof InputError ? content : attempt(() => bodyOf(content, howRead(verdict)));
      const [header] = sort === "stray" && own.length === 1 ? verdict.exhibits[0].column.headers : [];
      return { name: header ?? names[k], sheet, block, body };
    });
  });
  const curveNames = namesFor(
    curves.map(({ words }) => words),
    stem,
  );
  const rates = curves.map(({ words: { sheet, titles }, body }, k) => ({ name: curveNames[k], sheet, titles, body }));
  return { entries: [...entries, ...rates, ...unlaid], choices: choicesIn(blocks.map(({ block }) => block)) };
}

function surveyOf(entries: readonly Entry[], file: string): Reading {
  const lines = (texts: readonly string[] = []): string[] =>
    texts.slice(0, MOST_LINES).map((text) => printable(text, LONGEST_LINE));
  const dated = entries.flatMap(({ name, sheet, body, block, titles = block?.titles }): Dated[] => {
    if (body instanceof InputError) return [];
    const source = { file, sheet, titles: lines(titles), footnotes: lines(block?.footnotes) };
    const headers = block?.columns[0].headers ?? [];
    return [
      {
        table: { name, ...body, source },
        words: [...(block?.corner ?? []), ...headers, ...source.titles, sheet, file],
      },
    ];
  });
  const ofKind = (kind: FoundTable["kind"]): Dated[] => dated.filter(({ table }) => table.kind === kind);
  const tables = [
    ...dated.map(({ table }) => table).filter(({ kind }) => kind !== "counts"),
    ...gridsOf(ofKind("life")),
    ...countsByYear(ofKind("counts")),
  ];
  const names = toldApart(
    tables.map(({ name }) => name || file || "Table"),
    tables.map(({ kind, cells, ages }, k) => [
      kind === "counts" ? cells[0].slice(1, 3).join(" and ") : "",
      `ages ${ages[0]}–${ages.at(-1)}`,
      `table ${k + 1}`,
    ]),
  );
  return {
    tables: tables.map((table, k) => ({ ...table, name: names[k] })),
    skipped: entries.flatMap(({ name, body }) =>
      body instanceof InputError
        ? {
            name: printable(name),
            reason: body instanceof Unproven ? `${body.message} ${HOW_TO_INSIST}` : body.message,
          }
        : [],
    ),
  };
}

/** The shares of the time that unpacking takes, and then everything up to the weighing. */
const [UNPACKED, LAID_OUT] = [0.1, 0.5];

export function surveyFile(bytes: Uint8Array, file: string, options: FileOptions): Survey {
  const { sheetJs, progress, insist } = options;
  const content = contentOf(bytes, sheetJs, (share) => progress?.(UNPACKED * share));
  if ("soa" in content) {
    const entries = weighSoa(content.soa, insist).map(({ name, titles, content: read }) => ({
      name,
      sheet: "",
      titles,
      body:
        read instanceof InputError ? read : attempt(() => bodyOf(read, [["column", "as the file itself declares it"]])),
    }));
    return { ...surveyOf(entries, file), choices: [] };
  }
  const weighing = (share: number): void => progress?.(LAID_OUT + (1 - LAID_OUT) * share);
  const { entries, choices } = entriesOn(content.sheets, file, { ...options, progress: weighing });
  return { ...surveyOf(entries, file), choices };
}

/** Why a file gave no table. */
export function whyNone({ skipped, choices }: Survey, insist?: Insistence): string {
  if (skipped.length)
    return skipped.length > 1 ? `No table could be read. ${skipped[0].name}: ${skipped[0].reason}` : skipped[0].reason;
  if (insist?.column === undefined) return "The file holds no table.";
  return `The file has no column ${show(insist.column)} beside its ages. Give one of: ${choices
    .slice(0, 12)
    .map(({ column }) => show(column))
    .join(", ")}.`;
}

/** Every table in a file. It refuses if there is none. */
export function readFile(bytes: Uint8Array, file: string, options: FileOptions): Reading {
  const survey = surveyFile(bytes, file, options);
  return survey.tables.length
    ? { tables: survey.tables, skipped: survey.skipped }
    : refuse(whyNone(survey, options.insist));
}
