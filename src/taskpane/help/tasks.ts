// Work that the pane does from end to end, and that no one function or template stands for.
import type { Settings } from "../settings";

export interface Task {
  readonly name: string;
  readonly summary: string;
  readonly keywords: readonly string[];
  /** The change of settings that shows it. */
  readonly shownBy: Partial<Settings>;
}

export const TASKS: readonly Task[] = [
  {
    name: "Fill in an abridged table",
    summary: "In the pane: a yearly table from every fifth or tenth age, using the printed L, and Ā with its bound.",
    keywords: [
      "abridged life table",
      "abridged to complete life table",
      "five-year age groups to single years",
      "quinquennial",
      "decennial",
      "ungroup",
      "disaggregate",
      "use nLx",
    ],
    shownBy: { view: "tables", tablesTab: "abridged" },
  },
  {
    name: "Value a scheme or a book",
    summary: "In the pane: from a list of members to the liability, its cash flows and its sensitivities.",
    keywords: [
      "pension scheme valuation",
      "member list",
      "census",
      "liability",
      "defined benefit obligation",
      "technical provisions",
      "model points",
      "portfolio of policies",
    ],
    shownBy: { view: "value", valueTab: "book" },
  },
];
