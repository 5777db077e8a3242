import "katex/dist/katex.min.css";
import "./pane.css";
import { createRoot } from "react-dom/client";
import { App } from "./app";
import { restoreSettings } from "./settings";
import { rangeSource } from "./source";
import type { Place, Workbook } from "./workbook";

/** The selection, if it happens to be a table. */
async function selectedTable(workbook: Workbook): Promise<Place | null> {
  try {
    const place = await workbook.selection();
    rangeSource({ place, values: await workbook.values(place) });
    return place;
  } catch {
    return null;
  }
}

export async function mountPane(element: HTMLElement, workbook: Workbook): Promise<void> {
  const stored = await workbook.loadSettings();
  const settings = restoreSettings(stored ?? { table: await selectedTable(workbook) });
  createRoot(element).render(<App workbook={workbook} initial={settings} stored={stored} />);
}
