import { createContext, useContext } from "react";
import type { Settings } from "./settings";
import type { Workbook } from "./workbook";

export interface Pane {
  readonly workbook: Workbook;
  readonly settings: Settings;
  update(change: Partial<Settings>): void;
  /** Goes up whenever cells may have changed. */
  readonly revision: number;
  /** Goes up only when the workbook says that they have. */
  readonly edits: number;
  readonly dark: boolean;
  /** Runs something that touches the workbook, and shows the message that it returns, or its failure. */
  act(action: () => Promise<string | undefined>): void;
  /** Shows each file's tables in turn, to be imported. */
  importFiles(files: readonly File[]): void;
}

export const PaneContext = createContext<Pane | undefined>(undefined);

export const usePane = (): Pane => useContext(PaneContext) as Pane;
