// The workbook that is open: its sheet, its pane, and its keeping in the store.
import type { SheetPlan } from "../sheet/plan";
import { someOf } from "../sheet/xlsx/read/losses";
import { addSheet, type Workbook } from "../taskpane/workbook";
import type { HostedFunction } from "./host";
import { element, renewed } from "./shell/dom";
import { focusSide } from "./shell/sides";
import { busy, dismiss, notify, showMessage } from "./shell/signals";
import { type Content, openSpreadsheet, type Spreadsheet } from "./spreadsheet";
import { Keeper, type KeeperEvents, type Origin } from "./store/keeper";
import { rememberKey } from "./store/tab";

export interface Parts {
  readonly functions: readonly HostedFunction[];
  mountPane(element: HTMLElement, workbook: Workbook): Promise<() => void>;
}

export interface Desk {
  readonly sheet: Spreadsheet;
  readonly keeper: Keeper;
  close(): void;
}

export function warnUnkept(error: unknown): void {
  const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
  const text = isFull
    ? "This browser's storage is full, so your changes are not being kept. Save as .xlsx, or delete a workbook under Recent."
    : "This browser refuses to store the workbook, so it will be lost when the page closes. Save as .xlsx, or allow this site to store data.";
  notify("storage", { text, grave: true });
  showState("Not kept");
}

function warnOfCircles(cells: string[]): void {
  if (!cells.length) return dismiss("circles");
  const text = `There is a circular reference in ${someOf(cells)}. Its figures mean nothing until no formula depends on itself.`;
  notify("circles", { text, grave: true });
}

function showState(state: string): void {
  element("state").textContent = state;
}

function showName(name: string): void {
  element("name").textContent = name;
  document.title = `${name} · Woolhouse preview`;
}

const eventsOf = (keeper: () => Keeper): KeeperEvents => ({
  pending: () => showState("Keeping…"),
  kept(key) {
    rememberKey(key);
    showName(keeper().name);
    showState("Kept in this browser");
    dismiss("storage");
  },
  copied: (original) => notifyCopied(original, keeper().name),
  failed: warnUnkept,
});

export const notifyCopied = (original: string, copy: string): void =>
  notify("copy", {
    text: `Another tab has changed ‘${original}’, so this tab's workbook is now kept as ‘${copy}’. Both are under Recent.`,
    grave: true,
  });

export async function openDesk({ functions, mountPane }: Parts, content: Content, origin: Origin): Promise<Desk> {
  const warn = (text: string): void => void sheet.api.showMessage({ content: text, duration: 8000 });
  const sheet = await openSpreadsheet(renewed("sheet"), content, functions, { warn, busy });
  const keeper: Keeper = new Keeper(
    origin,
    sheet.book,
    eventsOf(() => keeper),
  );
  sheet.onChange(({ slight }) => {
    if (slight && !keeper.key) return;
    keeper.changed();
    if (document.hidden) keeper.leave();
  });
  rememberKey(keeper.key);
  showName(keeper.name);
  showState(keeper.key ? "Kept in this browser" : "");

  const { workbook, api } = sheet;
  // Whoever is sent to a cell can type in it at once, and on a narrow screen can see it.
  const select: Workbook["select"] = (place) => workbook.select(place).then(() => focusSide("sheet"));
  const unmountPane = await mountPane(element("pane"), { ...workbook, select });
  // For scripting the preview from the browser's console, and for the tests.
  Object.assign(window, {
    univerAPI: api,
    workbook: { ...workbook, addSheet: (plan: SheetPlan) => addSheet(workbook, plan) },
  });
  sheet.onMessage(showMessage);
  sheet.onCircles(warnOfCircles);
  showMessage();
  return {
    sheet,
    keeper,
    close() {
      unmountPane();
      keeper.close();
      sheet.close();
    },
  };
}
