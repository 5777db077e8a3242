// The preview: the built functions and the pane, on a Univer sheet.
import "@univerjs/preset-sheets-core/lib/index.css";
import "./preview.css";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { createUniver, LocaleType } from "@univerjs/presets";
import type { SheetPlan } from "../sheet/plan";
import { addBook, addSheet } from "../taskpane/workbook";
import { TEMPLATES } from "../templates";
import { loadFunctions } from "./host";
import { refuseMisreadCommas } from "./univer-commas";
import { formatByColumn } from "./univer-formats";
import { ErrorMessages, registerFunctions } from "./univer-functions";
import { mendIf } from "./univer-if";
import { univerWorkbook } from "./univer-workbook";
import { WELCOME } from "./welcome";

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

function showMessage(error?: string): void {
  element("message").textContent =
    error ?? "This is the Woolhouse preview, not Excel. Select a cell with an error to see why.";
  element("message").className = error ? "error" : "";
}

async function start(): Promise<void> {
  const [functions, { mountPane }] = await Promise.all([
    loadFunctions(),
    import(/* webpackChunkName: "pane" */ "../taskpane/mount"),
  ]);
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const { univer, univerAPI } = createUniver({
    locale: LocaleType.EN_US,
    locales: { [LocaleType.EN_US]: english },
    darkMode: dark.matches,
    presets: [UniverSheetsCorePreset({ container: element("sheet"), toolbar: false })],
  });
  dark.addEventListener("change", () => univerAPI.toggleDarkMode(dark.matches));
  const book = univerAPI.createWorkbook({});
  const messages = new ErrorMessages();
  registerFunctions(univer, functions, messages);
  mendIf(univer);
  formatByColumn(univer);
  refuseMisreadCommas(univerAPI);

  const workbook = univerWorkbook(univer, univerAPI, book);
  const blank = book.getActiveSheet();
  const template = TEMPLATES.find(
    ({ file }) => file === `${new URLSearchParams(location.search).get("template")}.xlsx`,
  );
  await addBook(workbook, template ?? WELCOME);
  book.deleteSheet(blank);
  await mountPane(element("pane"), workbook);

  univerAPI.addEvent(univerAPI.Event.CommandExecuted, () => {
    const sheet = book.getActiveSheet();
    const cell = sheet.getActiveCell();
    const isError = cell && /^#(VALUE!|N\/A)$/.test(String(cell.getValue()));
    showMessage(isError ? messages.at(sheet.getSheetId(), cell.getRow(), cell.getColumn()) : undefined);
  });
  showMessage();
  // For scripting the preview from the browser's console, and for the tests.
  Object.assign(window, {
    univerAPI,
    workbook: { ...workbook, addSheet: (plan: SheetPlan) => addSheet(workbook, plan) },
  });
}

// too-old.js has removed the page if this browser cannot run it.
if (element("sheet")) start().catch((error: unknown) => showMessage(`The preview could not start. ${String(error)}`));
