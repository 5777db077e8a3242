// What a header claims that its column holds. Whether the figures bear that out is for `meaning` to say.
import { type Kind, KINDS } from "../../core/table/from-column";
import { mentions, remembered, shortened, type Term } from "./vocabulary";

/** `Dx` is the commutation column or else deaths, and `Nx` stands for the other commutation columns. */
export type Role = Kind | "Lx" | "Tx" | "ex" | "Dx" | "Nx" | "exposure" | "age" | "other";

export interface Claim {
  readonly role: Role;
  /** A symbol leaves less doubt than words do. */
  readonly symbol: boolean;
  /** The symbol says that each rate is for one year, as 1qx does. */
  readonly yearly?: boolean;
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
  const lone = /^(mu|μ|[lqpdm])( ?[_(]? ?[xy]\)?)?$/.exec(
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
  return { role: LETTERS[lower] ?? "other", symbol: true, yearly: span === "1" };
}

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

export const claimOf = remembered((text): Claim | undefined => {
  if (mentions("other", text)) return { role: "other", symbol: false };
  const symbol = bySymbol(shortened(text));
  const term = BY_WORDS.find((one) => mentions(one, text));
  // A change of case turns L(x) into l(x), but leaves the words beside it their meaning.
  const isOverruled = (symbol?.role === "lx" && term === "Lx") || term === "exposure";
  const yearly = /\b(one|1).year\b/i.test(text) || symbol?.yearly;
  if (symbol && !isOverruled) return { ...symbol, yearly };
  return term && { role: term === "factor" ? "other" : term, symbol: false, yearly };
});

export const roleOf = (cell: unknown): Role | undefined => (typeof cell === "string" ? claimOf(cell)?.role : undefined);
