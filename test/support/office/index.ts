// The built add-in under Microsoft's office.js, with our model of a workbook behind it. Excel's own engine is not here.
import { join } from "node:path";
import { buildSync } from "esbuild";
import { eventually, useBrowser } from "../browser";
import { batchRunner } from "./batch";
import { Model } from "./model";
import { installTransport } from "./transport";

const CDN = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const OFFICE_JS = "node_modules/@microsoft/office-js/dist";
const CATEGORY = { invocation: 1, event: 65536 };
const EVENTS = { changed: 10, deleted: 15, calculated: 16, visibility: 65539 };
const INVOKE = 1000;

export const serveOfficeJs = (page) =>
  page.route(`${CDN}**`, (route) => route.fulfill({ path: join(OFFICE_JS, route.request().url().slice(CDN.length)) }));

/** Opens taskpane.html as Excel would. `book` is a model, or what to make one from. */
export function useExcel() {
  const open = useBrowser();
  return async function excel(book = {}, { hidden = false, theme = { bodyBackgroundColor: 0xffffff }, before } = {}) {
    const model = book instanceof Model ? book : new Model(book);
    const waiting = new Map();
    const requested = [];
    let isReady = false;
    const run = batchRunner(model, {
      "Microsoft.AppRuntime.AppRuntimeService": {},
      "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady: () => {} },
      "Microsoft.ExcelServices.CustomFunctions": {
        _SetOsfControlContainerReadyForCustomFunctions: () => (isReady = true),
        SetInvocationArrayResults: (list) => list.forEach(([id, , value, code]) => waiting.get(id)({ value, code })),
      },
    });
    const page = await open("taskpane.html", {
      viewport: { width: 320, height: 700 },
      async prepare(blank) {
        blank.on("request", (request) => requested.push(request.url()));
        await serveOfficeJs(blank);
        await blank.exposeFunction("excelExecute", run);
        await blank.addInitScript(installTransport, { hidden, theme });
        if (before) await blank.addInitScript(before);
      },
    });
    const send = (...message) => page.evaluate((fields) => window.excelSend(...fields), message);
    let invocations = 0;
    return {
      page,
      model,
      requested,
      raise: (event, details = {}) =>
        send(CATEGORY.event, EVENTS[event], event === "visibility" ? "" : "Workbook", JSON.stringify(details)),
      /** What office.js hands back to Excel for one call: the cells, or an error's message and code. */
      async call(name, ...args) {
        await eventually(() => expect(isReady).toBe(true));
        const id = ++invocations;
        const result = new Promise((resolve) => waiting.set(id, resolve));
        await send(CATEGORY.invocation, INVOKE, "", JSON.stringify([id, name, args, null, 4]));
        return result;
      },
    };
  };
}

const EXPORTS = `export { officeWorkbook as workbook } from "./office/workbook"; export * from "./workbook"; export * from "./chosen-cells";`;

/** The same with the pane hidden, and `use` to run `(woolhouse, argument) => …` in the page on our Office.js code. */
export function useOfficeWorkbook() {
  const excel = useExcel();
  const [{ text }] = buildSync({
    stdin: { contents: EXPORTS, resolveDir: "src/taskpane" },
    bundle: true,
    write: false,
    globalName: "woolhouse",
  }).outputFiles;
  return async (book, options) => {
    const host = await excel(book, { hidden: true, ...options });
    await host.page.addScriptTag({ content: text });
    await host.call("LIFE.RULES");
    const use = (action, argument) => host.page.evaluate(`(${action})(woolhouse, ${JSON.stringify(argument)})`);
    return {
      ...host,
      use,
      ask: (method, ...args) => use(({ workbook }, [name, rest]) => workbook[name](...rest), [method, args]),
    };
  };
}
