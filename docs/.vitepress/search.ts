// VitePress sends these functions to the browser as text, so each may use nothing outside itself.
import type { DefaultTheme } from "vitepress";

/**
 * The words of a section, or of a query, which has no field. A function's heading and a query of one word also give
 * a name, marked with =, which is the same for LIFE.MU_LAGRANGE, MU_LAGRANGE and muLagrange.
 */
function tokenize(text: string, field?: string): string[] {
  const words = text.replace(/&#?\w+;|['’]s\b/g, " ").match(/#[A-Z/]{3,}!?|[\p{L}\p{N}]+/gu) ?? [];
  const pattern = field ? /^LIFE\.(\w+)$/ : /^=?(?:LIFE\.?)?(\w+)\(?$/i;
  const name = field && field !== "title" ? undefined : pattern.exec(text.trim())?.[1];
  return name ? [...words, `=${name.replaceAll("_", "")}`] : words;
}

export const miniSearch: DefaultTheme.LocalSearchOptions["miniSearch"] = {
  options: { tokenize },
  searchOptions: {
    // Or every section of a page would match the page's title, and crowd out the rest.
    boost: { title: 4, text: 2, titles: 0.5 },
    // An entry is long, which counts against it.
    boostDocument: (_id, _term, section) => (String(section?.title).startsWith("LIFE.") ? 1.6 : 1),
    boostTerm: (term) => (term.startsWith("=") ? 10 : 1),
    // A short word is within a slip of too many others, and a name of other names.
    fuzzy: (term) => (term.length > 4 && !term.startsWith("=") ? 0.2 : false),
    prefix: (term) => term.length > 2,
  },
};
