// What a list's headers name, given the words for its fields.
import { squashed, wordsOf } from "./spelling";
import { PERCENT, withoutUnits } from "./units";

export interface Vocabulary<F extends string> {
  /** Each field's other names, apart from its own. Spaces, case and marks make no difference. */
  readonly synonyms: Readonly<Record<F, readonly string[]>>;
  /** Words before and after a name that change nothing, as in "Member's annual pension p.a.". */
  readonly before: readonly string[];
  readonly after: readonly string[];
  /** What each short word stands for, in a header of several. */
  readonly abbreviations: ReadonlyMap<string, string>;
  /** Real words that are one letter from a name, such as county. */
  readonly innocent: readonly string[];
}

/** Whether a letter added, dropped or changed, or two swapped, makes one the other. */
function isOneSlip(a: string, b: string): boolean {
  let k = 0;
  while (k < a.length && a[k] === b[k]) k++;
  const agree = (i: number, j: number): boolean => a.slice(k + i) === b.slice(k + j);
  return agree(1, 1) || agree(1, 0) || agree(0, 1) || (a[k] === b[k + 1] && a[k + 1] === b[k] && agree(2, 2));
}

/** As "Normal retirement age (NRA)". */
const GLOSSED = /^([^()]+)\(([^()]+)\)\s*$/;

/** Shorter synonyms are initials, and one letter from many others. */
const SHORTEST_MISSPELT = 5;

export class Headers<F extends string> {
  private readonly fields = new Map<string, F>();

  constructor(private readonly vocabulary: Vocabulary<F>) {
    for (const field in vocabulary.synonyms)
      for (const name of [field, ...vocabulary.synonyms[field]]) this.fields.set(squashed(name), field);
  }

  /** A header's words, in full. */
  spelt(header: string): string {
    const words = wordsOf(header).split(" ");
    return words.map((word) => (words.length > 1 && this.vocabulary.abbreviations.get(word)) || word).join(" ");
  }

  /** A header as it stands, and then with more and more of its idle words taken off. */
  private stems(header: string): string[] {
    const forms = [wordsOf(header), this.spelt(header)].map(withoutUnits);
    const bare = ["percent", ""].flatMap((word) => forms.map((words) => words.replace(PERCENT, word)));
    const stems = new Set([...bare, header].map(squashed));
    for (const stem of stems) {
      for (const word of this.vocabulary.before) if (stem.startsWith(word)) stems.add(stem.slice(word.length));
      for (const word of this.vocabulary.after) if (stem.endsWith(word)) stems.add(stem.slice(0, -word.length));
    }
    return [...stems];
  }

  fieldOf(header: string): F | undefined {
    const whole = this.stems(header).flatMap((stem) => this.fields.get(stem) ?? [])[0];
    const [, name, gloss] = (!whole && GLOSSED.exec(header)) || [];
    if (!name) return whole;
    const field = this.fieldOf(name);
    return field === this.fieldOf(gloss) ? field : undefined;
  }

  /** The field of which a header that names none looks like a misspelling. */
  misspelt(header: string): F | undefined {
    const stems = this.stems(header);
    if (stems.some((stem) => this.vocabulary.innocent.includes(stem))) return undefined;
    for (const [name, field] of this.fields)
      if ((name === field || name.length >= SHORTEST_MISSPELT) && stems.some((stem) => isOneSlip(stem, name)))
        return field;
    return undefined;
  }
}
