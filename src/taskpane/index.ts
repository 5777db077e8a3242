// The entry of taskpane.html. The page loads functions.js before this, and the interface only once Excel is ready.
import { officeWorkbook } from "./office-workbook";

const root = document.getElementById("pane") as HTMLElement;

async function start(): Promise<void> {
  const { host } = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    (document.getElementById("outside") as HTMLElement).hidden = false;
    root.hidden = true;
    return;
  }
  const { mountPane } = await import(/* webpackChunkName: "pane" */ "./mount");
  await mountPane(root, officeWorkbook);
}

start().catch(
  (error: unknown) =>
    (root.textContent = `Woolhouse could not start. Check your connection and reopen the pane. ${String(error)}`),
);
