// What a header claims that its column holds. Whether the figures bear that out is for `meaning` to say.
import { type Kind, KINDS } from "../../core/table/from-column";
import { sexIn } from "./people";
import { mentions, remembered, shortened, type Term } from "./vocabulary";

/** `Dx` is the commutation column or else deaths, and `Nx` stands for the other commutation columns. */
export type Role = Kind | "Lx" | "Tx" | "ex" | "Dx" | "Nx" | "exposure" | "age" | "other";

export interface Claim {
  readonly role: Role;
  /** A symbol leaves less doubt than words do. */
  readonly symbol: boolean;
  /** Nothing beside the symbol makes it another thing, as "joint" would. */
  readonly plain?: boolean;
  /** The years that it says each rate is for, as 1qx and "monthly" do. */
  readonly span?: number;
  /** It says that each rate is for its whole group, as nqx does. */
  readonly spans?: boolean;
  /** Its figures are for this many years after their row's age, as in l(x+1). */
  readonly shift?: number;
}

export const isKind = (role: Role | undefined): role is Kind => KINDS.includes(role as Kind);

export const isRate = (role: Role | undefined): boolean => isKind(role) && role !== "lx" && role !== "dx";

const LETTERS: Record<string, Role | undefined> = {
  l: "lx",
  q: "qx",
  p: "px",
  d: "dx",
  m: "mx",
  mu: "mu",
  μ: "mu",
  t: "Tx",
  e: "ex",
};

/** Such as lx, l(x), nqx, 5q_x, qy, 1000qx, l ( X ) or Q(x, x+1). */
const SYMBOL =
  /(?:(?<![\p{L}'’\d])(?<span>[nN]|\d\d?)_?|(?<![\p{L}'’]))(?<letter>mu|MU|Mu|μ|ll|LL|[lqpdmteasLQPDMTEANSCR])[°º]?(?:_?\{?(?<bare>[xX])(?![a-zA-Z]{2})(?![a-eg-lnp-vxyz])|[_ ]?\{?(?<bracket>[([{]) ?(?<inner>[xXyY])(?![a-zA-Z])(?<upto> ?,)?)|(?<!\p{L})(?<female>[lqQ])_?[yY](?!\p{L})/u;

function bySymbol(text: string): Claim | undefined {
  const lone = /^(mu|μ|[lqpdm])( ?[_(]? ?[xy]\)?|(?<=q) per .*)?$/.exec(
    /^(Q|MU|Mu|[LQPDM] X)$/.test(text) ? text.toLowerCase() : text,
  );
  if (lone && text !== "my") return { role: LETTERS[lone[1]] ?? "other", symbol: true };
  if (/^[LTeD]$/.test(text)) return { role: `${text}x` as Role, symbol: true };
  const { span, letter, bare, bracket, inner, upto, female } = SYMBOL.exec(text)?.groups ?? {};
  if (female) return { role: female === "l" ? "lx" : "qx", symbol: true };
  if (!letter) return undefined;
  // Capitals are different columns, unless the x is a capital too, when the whole header may be in upper case.
  const shouted = /[XY]/.test(bare ?? inner);
  const lower = letter.toLowerCase();
  if (lower === "ll") return { role: "Lx", symbol: true };
  if (lower === "l") {
    if (span || upto || (letter === "L" && !shouted)) return { role: "Lx", symbol: true };
    return { role: "lx", symbol: true };
  }
  if (letter === "D" && !shouted && !span) return { role: "Dx", symbol: true };
  if (lower === "s" && bracket) return { role: "lx", symbol: false };
  if (/[NCR]/.test(letter)) return { role: "Nx", symbol: true };
  // Other figures before a symbol are the end of a table's name, as in TH00_02_qx.
  const years = /(?<![^\s([])(1|5|10)_?[qp]/i.exec(text)?.[1];
  return {
    role: LETTERS[lower] ?? "other",
    symbol: true,
    span: Number(years) || undefined,
    spans: Boolean(span ?? upto),
  };
}

/** Such as lx+1, l(x-1) or mu(x+1/2). A select table's q[x]+1 is not one, and nor is q(x, x+1). */
const SHIFTED =
  /(?<!\p{L})(?:[lqpdm]|mu|μ)[ _]?(?:\{?x ?\+|[({]x ?(?<sign>[-−+])) ?(?<years>1[/⁄]2|0?[.,]5|\d\d?)(?![\d.,])/iu;

function withShift(claim: Claim, text: string): Claim {
  const { sign = "+", years } = SHIFTED.exec(text)?.groups ?? {};
  const shift = (sign === "+" ? 1 : -1) * (/^\d+$/.test(years) ? Number(years) : 0.5);
  // The force at the middle of a year is its central rate, as nearly as any published table can tell.
  return !years ? claim : claim.role === "mu" && shift === 0.5 ? { ...claim, role: "mx" } : { ...claim, shift };
}

const spanIn = (text: string): number | undefined =>
  mentions("yearly", text) ? 1 : mentions("monthly", text) ? 1 / 12 : undefined;

/** The longer phrases come before the words that they contain. */
const BY_WORDS: readonly (Term & (Role | "factor"))[] = [
  "Tx",
  "Lx",
  "ex",
  "exposure",
  "mu",
  "mx",
  "px",
  "qx",
  "lx",
  "dx",
  "factor",
  "age",
];

function byWords(text: string): (typeof BY_WORDS)[number] | undefined {
  // Deaths per head are rates, whatever "deaths", "population" or "person-years" would be alone.
  if (mentions("perHead", text) && mentions("mortality", text)) return mentions("qx", text) ? "qx" : "mx";
  return BY_WORDS.find((one) => mentions(one, text));
}

/** Whether a symbol has nothing beside it but a sex, figures and marks. A percentage may be a loading. */
const standsAlone = (text: string): boolean =>
  !/\p{L}{2}|\^|\*\p{L}|\d ?%/u.test(shortened(text.replace(sexIn(text) ?? "", "")).replace(SYMBOL, ""));

export const claimOf = remembered((text): Claim | undefined => {
  if (mentions("other", text)) return { role: "other", symbol: false };
  const [symbol, term] = [bySymbol(shortened(text)), byWords(text)];
  // A change of case turns L(x) into l(x), but leaves the words beside it their meaning.
  const isOverruled = (symbol?.role === "lx" && term === "Lx") || term === "exposure";
  const span = symbol?.spans ? symbol.span : spanIn(text);
  if (!symbol || isOverruled) return term && { role: term === "factor" ? "other" : term, symbol: false, span };
  const plain = symbol.symbol && (term === symbol.role || standsAlone(text));
  return withShift({ ...symbol, span, plain }, shortened(text));
});

/** Beside f, these letters are males and the total, and not symbols. */
export const mayBeSex = (text: string): boolean => text === "m" || text === "T";

export const roleOf = (cell: unknown): Role | undefined => (typeof cell === "string" ? claimOf(cell)?.role : undefined);
