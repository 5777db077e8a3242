import {
  Button,
  FluentProvider,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  Tab,
  TabList,
  webDarkTheme,
  webLightTheme,
} from "@fluentui/react-components";
import { lazy, type ReactElement, useCallback, useEffect, useState } from "react";
import { messageOf } from "../core/errors";
import { type Pane, PaneContext } from "./context";
import { DropZone } from "./controls/drop-zone";
import { OnDemand } from "./controls/on-demand";
import { changed, isAtBook, type Settings } from "./settings";
import { settingsToStore } from "./stored-settings";
import { Start } from "./views/start";
import type { Workbook } from "./workbook";

const VIEWS = {
  Start,
  Value: lazy(async () => ({ default: (await import("./views/value")).Value })),
  Tables: lazy(async () => ({ default: (await import("./views/tables")).Tables })),
  Compare: lazy(async () => ({ default: (await import("./views/compare")).Compare })),
  Rules: lazy(async () => ({ default: (await import("./views/rules")).Rules })),
  Help: lazy(async () => ({ default: (await import("./views/help")).Help })),
};
const Importing = lazy(async () => ({ default: (await import("./views/import")).Importing }));

const HOME = (
  <svg viewBox="0 0 16 16" width="16" height="16" fill="none" stroke="currentColor" strokeLinejoin="round" aria-hidden>
    <path d="M2.5 7.5 8 2.5l5.5 5V14h-4V9.5h-3V14h-4z" />
  </svg>
);
const QUIET_MS = 250;

/** These tasks ask for files, and go on when they are in. */
const takesFiles = (settings: Settings): boolean =>
  isAtBook(settings) ||
  (settings.view === "tables" &&
    (settings.tablesTab === "abridged" || (settings.tablesTab === "basis" && settings.basisMethod === "grid")));

/** Excel raises no event for a change of theme, so it is asked again whenever the pane gets the focus. */
function useDark(workbook: Workbook): boolean {
  const [system] = useState(() => matchMedia("(prefers-color-scheme: dark)"));
  const [dark, setDark] = useState(() => workbook.isDark() ?? system.matches);
  useEffect(() => {
    const refresh = (): void => setDark(workbook.isDark() ?? system.matches);
    const stop = new AbortController();
    system.addEventListener("change", refresh, stop);
    window.addEventListener("focus", refresh, stop);
    return () => stop.abort();
  }, [workbook, system]);
  return dark;
}

/** Nor is there one for a change to a defined name, so coming back to the pane counts as a change. */
function useRevision(workbook: Workbook, act: Pane["act"]): Pick<Pane, "revision" | "edits"> {
  const [counts, setCounts] = useState({ revision: 0, edits: 0 });
  useEffect(() => {
    let timer: number | undefined;
    let edits = 0;
    const revise = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setCounts(({ revision }) => ({ revision: revision + 1, edits })), QUIET_MS);
    };
    act(() => workbook.onChange(() => (edits++, revise())).then(() => undefined));
    window.addEventListener("focus", revise);
    return () => window.removeEventListener("focus", revise);
  }, [workbook, act]);
  return counts;
}

export function App({
  workbook,
  initial,
  stored,
  unsaved,
}: {
  workbook: Workbook;
  initial: Settings;
  stored: unknown;
  /** The initial settings are newer than those stored. */
  unsaved: boolean;
}): ReactElement {
  const [settings, setSettings] = useState(initial);
  const [notice, setNotice] = useState<{ intent: "success" | "error"; text: string }>();
  const [files, setFiles] = useState<readonly File[]>([]);

  const act = useCallback<Pane["act"]>((action) => {
    action().then(
      (text) => text && setNotice({ intent: "success", text }),
      (error: unknown) => setNotice({ intent: "error", text: messageOf(error) }),
    );
  }, []);
  const [dark, counts] = [useDark(workbook), useRevision(workbook, act)];

  useEffect(() => {
    // Opening the pane is not itself a change, and must not make Excel ask to save the workbook.
    const toStore = settings === initial && !unsaved ? undefined : settingsToStore(settings, stored);
    if (!toStore) return;
    const timer = setTimeout(() => act(() => workbook.saveSettings(toStore).then(() => undefined)), QUIET_MS);
    return () => clearTimeout(timer);
  }, [settings, initial, stored, unsaved, workbook, act]);

  const update: Pane["update"] = (change) => {
    setNotice(undefined);
    setSettings((before) => changed(before, change));
  };
  const importFiles: Pane["importFiles"] = (chosen) => {
    update(takesFiles(settings) ? {} : { view: "tables", tablesTab: "table" });
    setFiles(chosen);
  };
  const [name, View] = Object.entries(VIEWS).find(([key]) => key.toLowerCase() === settings.view) ?? ["Start", Start];
  const file = View === VIEWS.Tables || isAtBook(settings) ? files[0] : undefined;

  return (
    <FluentProvider theme={dark ? webDarkTheme : webLightTheme} className={dark ? "woolhouse dark" : "woolhouse"}>
      <PaneContext.Provider value={{ workbook, settings, update, ...counts, dark, act, importFiles }}>
        <DropZone>
          <nav aria-label="Views">
            <TabList
              size="small"
              selectedValue={name}
              onTabSelect={(_, { value }) => update({ view: String(value).toLowerCase() })}
            >
              {Object.keys(VIEWS).map((key) =>
                key === "Start" ? (
                  <Tab key={key} value={key} icon={HOME} aria-label={key} title={key} />
                ) : (
                  <Tab key={key} value={key}>
                    {key}
                  </Tab>
                ),
              )}
            </TabList>
          </nav>
          <main key={file ? "import" : name}>
            <h1 className="unseen">Woolhouse: {name}</h1>
            <OnDemand>{file ? <Importing file={file} onDone={() => setFiles(files.slice(1))} /> : <View />}</OnDemand>
          </main>
          <footer aria-live="polite">
            {notice && (
              <MessageBar intent={notice.intent} layout="multiline" shape="square">
                <MessageBarBody>{notice.text}</MessageBarBody>
                <MessageBarActions
                  containerAction={
                    <Button
                      appearance="transparent"
                      size="small"
                      aria-label="Dismiss"
                      icon={<span aria-hidden>×</span>}
                      onClick={() => setNotice(undefined)}
                    />
                  }
                />
              </MessageBar>
            )}
          </footer>
        </DropZone>
      </PaneContext.Provider>
    </FluentProvider>
  );
}
