import {
  DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY,
  DOCS_NORMAL_EDITOR_UNIT_ID_KEY,
  ICommandService,
  type Univer,
} from "@univerjs/core";
import type { FUniver } from "@univerjs/core/facade";

/** Each editor has this command for the keys of its list, while the list is shown. */
const LISTS = [DOCS_NORMAL_EDITOR_UNIT_ID_KEY, DOCS_FORMULA_BAR_EDITOR_UNIT_ID_KEY].map(
  (editor) => `sheet.formula-embedding-editor.search_function.${editor}`,
);

const ESCAPE = { keyCode: 27 };

const HIGHLIGHTED = 'ul[data-u-comp="sheets-formula-editor"] > .univer-bg-gray-200 > :first-child';

function stillCompletes(formula: string): boolean {
  const [word] = /[\w.]+$/.exec(formula.trimEnd().toUpperCase()) ?? [];
  const name = document.querySelector(HIGHLIGHTED)?.textContent?.toUpperCase();
  return Boolean(word && name?.startsWith(word));
}

/**
 * Univer renews its list of suggested names only when the typing pauses. Until then Enter takes the old suggestion, and
 * puts it over a name that has since been typed in full.
 */
export function dropStaleSuggestions(univer: Univer, api: FUniver): void {
  const commands = univer.__getInjector().get(ICommandService);
  api.addEvent(api.Event.SheetEditChanging, ({ value }) => {
    for (const list of LISTS)
      if (commands.hasCommand(list) && !stillCompletes(value.toPlainText())) commands.syncExecuteCommand(list, ESCAPE);
  });
}
