// One workbook on Univer's sheet.
import "@univerjs/preset-sheets-core/lib/index.css";
import { LifecycleService, LifecycleStages } from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";
import type { BookPlan } from "../sheet/plan";
import type { Book } from "../sheet/xlsx/book";
import { addBook, type Workbook } from "../taskpane/workbook";
import { MEANINGS } from "./errors";
import type { HostedFunction } from "./host";
import { copySpills } from "./univer/copy";
import { fillByMonths } from "./univer/fill";
import { followSheetNames } from "./univer/name-box";
import { scrollByTouch } from "./univer/touch";
import { circlesIn, equip, settled } from "./univer/engine";
import { formatByColumn } from "./univer/formats";
import { drawGeneralAsExcel } from "./univer/drawing";
import { IN_ENGLISH, sheetId, workbookData } from "./univer/load";
import { guardPasting, type Signals } from "./univer/paste";
import { bookIn } from "./univer/save";
import { dropStaleSuggestions } from "./univer/suggestions";
import { guardTyping } from "./univer/typing";
import { type Settings, univerWorkbook } from "./univer/workbook";

export type Content = { readonly book: Book } | { readonly plan: BookPlan };

export interface Spreadsheet {
  readonly api: FUniver;
  readonly workbook: Workbook;
  /** With no results, so at once. */
  book(): Book;
  calculated(): Promise<Book>;
  /** Calls back when the book may have changed. A change that is `slight` is only of the sheet that is shown. */
  onChange(listener: (change: { slight: boolean }) => void): void;
  /** Calls back with the message of the selected cell's error, or with nothing. */
  onMessage(listener: (message?: string) => void): void;
  /** Calls back after each calculation, with the cells whose formulas depend on themselves. */
  onCircles(listener: (cells: string[]) => void): void;
  isEditing(): boolean;
  /** Enters what is being typed in a cell. False if it was refused. */
  endEditing(): Promise<boolean>;
  close(): void;
}

/** Neither the store nor a file would keep what these do. */
const HIDDEN_MENUS = [
  "sheet.contextMenu.permission",
  "sheet.command.add-range-protection-from-sheet-bar",
  "sheet.command.delete-worksheet-protection-from-sheet-bar",
  "sheet.command.change-sheet-protection-from-sheet-bar",
  "sheet.command.view-sheet-permission-from-sheet-bar",
];

/** In pixels. */
const LEAST_FOR_ZOOM = 500;

const EDIT = /^(sheet\.mutation\.|formula\.mutation\.(set|remove)-defined-name)/;

drawGeneralAsExcel();

export async function openSpreadsheet(
  container: HTMLElement,
  content: Content,
  functions: readonly HostedFunction[],
  signals: Signals,
): Promise<Spreadsheet> {
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const menu = Object.fromEntries(HIDDEN_MENUS.map((id) => [id, { hidden: true }]));
  // On a phone these would leave no room for the sheets' tabs.
  const footer = innerWidth < LEAST_FOR_ZOOM ? { zoomSlider: false, statisticBar: false, menus: false } : {};
  const { univer, univerAPI: api } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: dark.matches,
    // Its alert would call the age group 1-4 a number that is stored as text.
    presets: [
      UniverSheetsCorePreset({ container, toolbar: false, menu, footer, sheets: { disableForceStringAlert: true } }),
    ],
  });
  const book = api.createWorkbook("book" in content ? workbookData(content.book) : { ...IN_ENGLISH });
  const messages = equip(univer, functions);
  formatByColumn(univer);
  guardTyping(univer, api, signals.warn);
  dropStaleSuggestions(univer, api);
  guardPasting(univer, book, signals);
  copySpills(univer, book, signals.warn);
  followSheetNames(container, book, signals.warn);
  fillByMonths(univer, book);
  scrollByTouch(container, api);
  const followTheme = (): void => api.toggleDarkMode(dark.matches);
  dark.addEventListener("change", followTheme);

  const settings: Settings = {};
  const workbook = univerWorkbook(univer, api, book, settings);
  if ("book" in content) {
    settings.current = content.book.settings;
    book.setActiveSheet(sheetId(content.book.shown));
  } else {
    const blank = book.getActiveSheet();
    await addBook(workbook, content.plan);
    book.deleteSheet(blank);
  }
  // Until it is drawn, its name box and its menus are there and do not work.
  await univer.__getInjector().get(LifecycleService).onStage(LifecycleStages.Rendered);
  const read = (withResults: boolean): Book => ({
    ...bookIn(univer, book.getWorkbook(), { withResults }),
    settings: settings.current,
  });

  return {
    api,
    workbook,
    book: () => read(false),
    calculated: () => settled(univer).then(() => read(true)),
    onChange(listener) {
      settings.onSave = () => listener({ slight: false });
      api.addEvent(api.Event.CommandExecuted, ({ id, options }) => {
        if (id === "sheet.operation.set-worksheet-active") listener({ slight: true });
        else if (EDIT.test(id) && !options?.fromFormula) listener({ slight: false });
      });
    },
    onMessage: (listener) =>
      void api.addEvent(api.Event.CommandExecuted, () => {
        const sheet = book.getActiveSheet();
        const cell = sheet.getActiveCell();
        const meaning = MEANINGS.get(String(cell?.getValue()));
        const isOurs = cell && /^#(VALUE!|N\/A)$/.test(String(cell.getValue()));
        listener((isOurs && messages.at(sheet.getSheetId(), cell.getRow(), cell.getColumn())) || meaning);
      }),
    onCircles(listener) {
      const tell = (): void => listener(circlesIn(univer, book.getWorkbook()));
      api.getFormula().calculationResultApplied(tell);
      tell();
    },
    isEditing: () => book.isCellEditing(),
    async endEditing() {
      if (book.isCellEditing()) await book.endEditingAsync(true);
      return !book.isCellEditing();
    },
    close() {
      dark.removeEventListener("change", followTheme);
      settings.onSave = undefined;
      univer.dispose();
    },
  };
}
