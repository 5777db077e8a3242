// Runs in the page before office.js, which then takes itself to be inside Excel for Windows. `window.external` is all
// that is ours: loading, batching, marshalling and the custom functions' runtime are Microsoft's.
export function installTransport({ hidden, theme }) {
  const EXECUTE_BATCH = 93;
  const MESSAGES = 33;
  const INTERNAL_ERROR = 5001;
  const DISPLAY = { hidden: 1, taskpane: 2 };
  const comArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const listeners = [];

  const facts = {
    GetAppType: 1,
    GetSolutionRef: "woolhouse",
    GetAppVersionMajor: 16,
    GetAppVersionMinor: 1,
    GetAppUILocale: "en-US",
    GetAppDataLocale: "en-US",
    GetDocUrl: "",
    GetAppCapabilities: 0,
    GetActivationMode: 2,
    GetControlIntegrationLevel: 1,
    GetSolutionToken: "",
    GetSettings: { Read() {}, Write() {} },
    GetInitialDisplayMode: hidden ? DISPLAY.hidden : DISPLAY.taskpane,
    // office.js refuses any call that is newer than these.
    GetSupportedMatrix: JSON.stringify({
      excelapi: "1.9",
      delayforcelledit: "1.1",
      sharedruntime: "1.1",
      customfunctions: "1.7",
      customfunctionsruntime: "1.4",
    }),
  };
  const context = Object.fromEntries(Object.entries(facts).map(([name, value]) => [name, () => value]));
  context.GetOfficeThemeInfo = () => {
    if (!theme) throw new Error("Unspecified error.");
    return JSON.stringify(theme);
  };

  window.external = {
    // The last field asks for the custom functions' runtime.
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => context,
    RegisterEvent(id, _target, listener, done) {
      if (id === MESSAGES) listeners.push(listener);
      setTimeout(() => done(comArray([0])));
    },
    UnregisterEvent: (_id, _target, done) => done(comArray([0])),
    async Execute(id, [request], done) {
      // The npm copy ships with its check of versions off.
      if (window.OfficeExtension) OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
      if (id !== EXECUTE_BATCH) return done(comArray([0]));
      const { status, body } = await window.excelExecute(request[4], request[6]).catch((error) => {
        console.error(error.message);
        return { status: INTERNAL_ERROR };
      });
      done(comArray(status ? [status] : [0, comArray([200, comArray([]), body])]));
    },
  };
  window.excelSend = (category, type, target, message) => {
    for (const listener of listeners)
      listener(MESSAGES, comArray([comArray([category, type, target, message, "", false])]));
  };
}
