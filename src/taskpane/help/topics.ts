// Functions, templates and tasks, in the one shape that is searched.
import type { Template } from "../../templates";
import type { HelpEntry } from "../help-entry";
import type { Task } from "./tasks";
import { TEMPLATE_KEYWORDS } from "./vocabulary";

export interface Topic {
  readonly name: string;
  readonly keywords: readonly string[];
  readonly summary: string;
  readonly details: string;
  /** Its share of a match's worth. */
  readonly weight: number;
}

export const functionTopic = ({ name, keywords, description, family, remarks, parameters }: HelpEntry): Topic => ({
  name,
  keywords,
  summary: description,
  details: [family, remarks, ...parameters.flatMap((one) => [one.name, one.description])].join(" "),
  weight: 1,
});

/** A template follows a function that matches as well. */
export const templateTopic = ({ name, file, summary }: Template): Topic => ({
  name,
  keywords: [`${name} template`, ...(TEMPLATE_KEYWORDS[file] ?? [])],
  summary,
  details: "",
  weight: 0.5,
});

export const taskTopic = ({ name, keywords, summary }: Task): Topic => ({
  name,
  keywords,
  summary,
  details: "",
  weight: 0.75,
});
