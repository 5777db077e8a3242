// The topics that answer a query, best first.
import MiniSearch, { type QueryCombination, type SearchResult } from "minisearch";
import { largest, tabulate } from "../../core/numeric/arrays";
import type { Topic } from "./topics";
import { casesOf, formsOf, stemOf, wordsIn } from "./words";

export interface Answer {
  readonly topics: readonly Topic[];
  /** The query's words that the help has nowhere, so that the topics answer only the rest. */
  readonly unknown: readonly string[];
}

const BOOST = { name: 3, keywords: 3, summary: 1.5, details: 0.4 };
/** How many times over a match counts if the query is one of the topic's own phrases. */
const WHOLE_PHRASE = 6;
/** A match that is worth less than this share of the best is left out. */
const FAINTEST = 0.04;
const [MOST_WORDS, MOST_TOPICS] = [12, 12];

const transposed = (word: string): string[] =>
  tabulate(word.length - 1, (k) => word.slice(0, k) + word[k + 1] + word[k] + word.slice(k + 2));

const anyOf = (words: string[]): QueryCombination => ({ queries: words });

/** A slip seldom takes the first letter, and without it "tension" would find "pension". */
const within = (edits: number, word: string): QueryCombination => ({
  queries: [word, stemOf(word)].filter(({ length }) => length > 4),
  fuzzy: edits,
  boostDocument: (_, term) => Number(term[0] === word[0]),
});

/** What a word may be, likeliest first: itself, the start of a word, or a slip of the keyboard. */
const readingsOf = (word: string): QueryCombination[] => [
  anyOf([stemOf(word)]),
  anyOf(casesOf(word)),
  { queries: [word], prefix: true },
  ...(word.length > 3 ? [anyOf(transposed(word))] : []),
  within(1, word),
  ...(word.length > 8 ? [within(2, word)] : []),
];

/** The length of the longest of a topic's phrases that the query has whole. */
function longestPhrase({ name, keywords }: Topic, { terms }: SearchResult): number {
  const isAsked = (word: string): boolean => formsOf(word).some((form) => terms.includes(form));
  return largest([name, ...keywords].map(wordsIn).map((words) => (words.every(isAsked) ? words.length : 0)));
}

/** As a formula has it. A lone word without the prefix, such as "table", is taken as a word. */
const isNamedIn = (query: string, { name }: Topic): boolean =>
  (query.toUpperCase().match(/\w+[._][\w.]+/g) ?? []).some((typed) => name === typed || name === `LIFE.${typed}`);

/** The search gives no answer to a query that has only filler. */
export function searchOf(topics: readonly Topic[]): (query: string) => Answer | undefined {
  const index = new MiniSearch({
    fields: Object.keys(BOOST),
    // A word counts once in a field, so that a long list of keywords cannot win by repeating it.
    tokenize: (text) => [...new Set(wordsIn(text).flatMap(formsOf))],
    processTerm: (term) => term,
    searchOptions: { tokenize: (word) => [word], boost: BOOST, bm25: { k: 1.2, b: 0.15, d: 0.5 } },
  });
  index.addAll(topics.map((topic, id) => ({ ...topic, id, keywords: topic.keywords.join(", ") })));

  return (query) => {
    const words = [...new Set(wordsIn(query))].slice(0, MOST_WORDS);
    if (!words.length) return undefined;
    const readings = words.map((word) => readingsOf(word).find((reading) => index.search(reading).length));
    const queries = readings.filter((reading) => reading !== undefined);
    const scored = index.search({ queries }).map((result) => {
      const topic = topics[result.id];
      const share = Math.min(1, longestPhrase(topic, result) / queries.length);
      return { topic, score: result.score * topic.weight * WHOLE_PHRASE ** (isNamedIn(query, topic) ? 2 : share) };
    });
    const best = scored.sort((a, b) => b.score - a.score).slice(0, MOST_TOPICS);
    return {
      topics: best.filter(({ score }) => score >= FAINTEST * best[0].score).map(({ topic }) => topic),
      unknown: words.filter((_, k) => !readings[k]),
    };
  };
}
