import { abridgedTable } from "./abridged-table";
import { compareRules } from "./compare-rules";
import { graduation } from "./graduation";
import { lifeTable } from "./life-table";
import type { Template } from "./parts/template";
import { pensionScheme } from "./pension-scheme";
import { portfolio } from "./portfolio";
import { twoLives } from "./two-lives";

export type { Template };

export const TEMPLATES: readonly Template[] = [
  lifeTable,
  abridgedTable,
  compareRules,
  graduation,
  twoLives,
  portfolio,
  pensionScheme,
];
