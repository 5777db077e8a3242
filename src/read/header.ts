// What a header or a title says, in symbols or in English, French, German, Italian or Spanish.
import { type Kind, KINDS } from "../core/table/from-column";
import { unaccented } from "./cells";

/** `other` is a known column that no table is built from, such as L or e. */
export type Role = Kind | "Dx" | "age" | "exposure" | "other";

const LONGEST = 400;

const tidy = (text: string): string => unaccented(text.slice(0, LONGEST));

const LETTERS: Record<string, Role | undefined> = { l: "lx", q: "qx", p: "px", d: "dx", m: "mx", mu: "mu", μ: "mu" };

/** Such as lx, l(x), nqx, q_x, 1000qx or Q(x, x+1). */
const SYMBOL =
  /(?<![\p{L}'’])([nN]?)_?(mu|MU|Mu|μ|ll|[lqpdmteasLQPDMTEANSCR])_?(?:([xX])(?![a-zA-Z]{2})(?![a-eg-lnp-z])|\{?([([{]) ?([xX])(?![a-zA-Z]))/u;

function symbolRole(text: string): Role | undefined {
  const lone = /^(mu|μ|[lqpdm])( ?[_(]? ?[xy]\)?)?$/.exec(text === "Q" ? "q" : text);
  if (lone && text !== "my") return LETTERS[lone[1]];
  if (/^[LTe]$/.test(text)) return "other";
  if (text === "D") return "Dx";
  const [, prefix, letter, bare, bracket, bracketed] = SYMBOL.exec(text) ?? [];
  if (!letter) return undefined;
  // Capitals are different columns, unless the x is a capital too, when the whole header has been put in upper case.
  const shouted = (bare ?? bracketed) === "X";
  if (letter.toLowerCase() === "l") return !prefix && (letter === "l" || shouted) ? "lx" : "other";
  if (letter === "D" && !shouted) return "Dx";
  if (letter.toLowerCase() === "s" && bracket) return "lx";
  return LETTERS[letter.toLowerCase()] ?? "other";
}

const UNCERTAINTY =
  /standard error|std\.? ?err|confidence|\bci\b|margin|variance|\b(lower|upper|low|high)\b|ecart.type|m\.e\./;

const YEARS_LIVED = /person.years|years lived|durchleb|annees vecues|anni vissuti|vividos|estacionaria|stationary/;

/** The first that matches wins. */
const WORDS: readonly [Role, RegExp][] = [
  ["other", YEARS_LIVED],
  [
    "other",
    /expecta|lifexp|pylived|expected number|esperan[cz]|speranza|lebenserwartung|average number|prospettiv|proportion of|promedio/,
  ],
  ["exposure", /exposure|exposed|exposition|at risk|^population$/],
  ["mu", /force of mortality|hazard|force de mortalite|sterbeintensitat|forza di mortalita|fuerza de mortalidad/],
  [
    "mx",
    /central (death |mortality )?rate|death.?rates?|taux de mortalite|sterbe(rate|ziffer)|tass[oi] di mortalita|tasas? (central )?de mortalidad/,
  ],
  [
    "px",
    /probability of surviv|survival probabilit|lives another|uberlebenswahrsch|probabilites? de survie|probabilita di sopravviv|probabilidad de (super|sobre)viv/,
  ],
  [
    "qx",
    /probabilit(y|ies) of (dying|death)|(death|mortality) probabilit|probdeath|dies within|rates? of mortality|mortality.rate|quotient|probabilites? de (deces|mourir)|sterbewahrsch|probabilita di (morte|morire)|quozient|probabilidad(es)? de (muerte|morir|fallec)|riesgo de muerte/,
  ],
  [
    "lx",
    /survivors|surviving|number (of )?(lives|living|alive)|left alive|^(lives|living|alive)$|survivants|uberlebende|sopravviventi|supervivientes|sobrevivientes/,
  ],
  ["dx", /deaths|dying|deces\b|gestorbene|sterbefalle|decessi|defunciones/],
  ["other", /span|width|length/],
  ["age", /(^|[^a-z])(age|ages|alter|eta|edad)([^a-z]|$)|^age(gr|cl)|^alters|lebensalter|^\[?[xy]\]?$/],
];

export function roleOf(cell: unknown): Role | undefined {
  if (typeof cell !== "string") return undefined;
  const text = tidy(cell);
  const lower = text.toLowerCase();
  if (UNCERTAINTY.test(lower) && !/income|smok/.test(lower)) return "other";
  const [symbol, words] = [symbolRole(text), WORDS.find(([, pattern]) => pattern.test(lower))?.[0]];
  // A change of case turns L(x) into l(x), but leaves the words beside it their meaning.
  return symbol === "lx" && YEARS_LIVED.test(lower) ? "other" : (symbol ?? words);
}

export const isKind = (role: Role | undefined): role is Kind => KINDS.includes(role as Kind);

/** Whether the kind is given as a symbol, and not only in words. */
export const hasSymbol = (text: string): boolean => symbolRole(tidy(text)) !== undefined;

const IN_WORDS: Record<string, number> = {
  cent: 100,
  ciento: 100,
  thousand: 1000,
  mille: 1000,
  mil: 1000,
  tausend: 1000,
};

/** The "per 1,000" that a text announces. */
export function scaleOf(text: string): number | undefined {
  const lower = tidy(text).toLowerCase();
  if (lower.includes("‰")) return 1000;
  if (/(^|[^\d ]) ?%/.test(lower)) return 100;
  const power = /10\^(\d)/.exec(lower)?.[1];
  if (power) return 10 ** Number(power);
  const per =
    /(?:\b(?:per|pour|pro|je|por|par|x)|[×*/]) ?(?:cada )?(1[0 ,.']{2,8})(?!\d)|(?<![\d,.])(1[0 ,.]{2,8}) ?[*×]? ?n?[qm](?![a-wyz])/.exec(
      lower,
    );
  if (per) {
    const scale = Number((per[1] ?? per[2]).replace(/\D/g, ""));
    return scale >= 100 ? scale : undefined;
  }
  return IN_WORDS[
    /(?<!\d )\b(?:per|pour|pro|je|por) (cent|ciento|thousand|mille|mil|tausend)\b/.exec(lower)?.[1] ?? ""
  ];
}

const SEX =
  /(?<!\p{L})((fe)?males?|(wo)?men|both sexes|unisex|hommes?|femmes?|masculin[oa]?|f[eé]minin|femenino|ensemble|m[aä]e?nnlich|weiblich|m[aä]e?nner|frauen|insgesamt|maschi|femmine|uomini|donne|hombres?|mujer(es)?|varones|ambos sexos)(?!\p{L})/giu;

/** The sex that a text names, in its own word, if it names just one. */
export function sexIn(text: string): string | undefined {
  const found = text.slice(0, LONGEST).match(SEX) ?? [];
  return new Set(found.map((word) => word.toLowerCase().slice(0, 3))).size === 1 ? found[0] : undefined;
}

export const yearsIn = (text: string): string | undefined =>
  /(?<![\d.,])(1[6-9]|2[01])\d\d( ?[-–/] ?(\d{4}|\d\d))?(?![\d.,]\d|\d)/.exec(text.slice(0, LONGEST))?.[0];

export const speaksOfMortality = (text: string): boolean =>
  /mortalit|mortalidad|life table|sterbe|death|dying|tavol[ae] di|tablas? de vida/i.test(tidy(text));

export const speaksOfImprovement = (text: string): boolean =>
  /improvement|projection scale|\bscale (aa|bb|mp|g2)/i.test(tidy(text));

/** What a text says the figures are, if that is something other than mortality. */
export const otherSubjectIn = (text: string): string | undefined =>
  /\b(lapse|withdrawal|surrender|persistency|termination|incidence|inception|recovery|fertility|(re)?marriage|retirement rate|turnover|salary|premium|claim cost|storno|rachat|fecondite)/i
    .exec(tidy(text))?.[0]
    .toLowerCase();
