// The entry of taskpane.html. A formula starts that page hidden, for functions.js alone, so nothing of the interface is
// loaded until the pane shows.

const element = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Excel gives the visibility at the start, though its types do not say so. */
type Readiness = Awaited<ReturnType<typeof Office.onReady>> & { addin?: { visibilityMode: string } | null };

/** Excel's event is missed if the pane opens before it is registered, but then a pointer or the focus can reach us. */
const shown = (): Promise<unknown> =>
  new Promise((resolve) => {
    for (const event of ["pointerover", "focusin"]) document.addEventListener(event, resolve, { once: true });
    Office.addin
      .onVisibilityModeChanged(({ visibilityMode }) => visibilityMode === Office.VisibilityMode.taskpane && resolve(0))
      .catch(resolve);
  });

async function start(): Promise<void> {
  const { host, addin }: Readiness = await Office.onReady();
  if (host !== Office.HostType.Excel) {
    element("outside").hidden = false;
    element("pane").hidden = true;
    return;
  }
  if (addin?.visibilityMode === Office.VisibilityMode.hidden) await shown();
  const [{ mountPane }, { officeWorkbook }] = await Promise.all([
    import(/* webpackChunkName: "pane" */ "./mount"),
    import(/* webpackChunkName: "office" */ "./office/workbook"),
  ]);
  await mountPane(element("pane"), officeWorkbook);
}

// too-old.js has removed the pane if this browser cannot run it.
if (element("pane"))
  start().catch((error: unknown) => {
    const cause = error instanceof Error ? error.message : String(error);
    element("pane").textContent =
      `Woolhouse could not start. Check your connection, then save the workbook and open it again. ${cause}`;
  });

export {};
