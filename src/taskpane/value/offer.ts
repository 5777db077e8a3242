// What Value asks for, in an actuary's words. A field that is not offered is not read, so nothing unseen has a say.
import { namesOf } from "../../core/checks";
import { chosen, DEFAULTS, type Settings, type TextSetting } from "../settings";
import { listed } from "../typed";

export const PRODUCTS = {
  annuity: "Annuity or pension",
  assurance: "Assurance",
  endowment: "Endowment",
  pure: "Pure endowment",
};

const FINDS = { value: "Its value", premium: "Net premium", reserve: "Reserve" };

const ONE = { one: "One life" };
const WHILE_ALIVE = {
  ...ONE,
  survivor: "Then a share to a spouse",
  reversionary: "Only to a spouse, after a death",
  joint: "While both of two lives last",
  last: "While either of two lives lasts",
};
const FIRST_DEATH = { ...ONE, joint: "Two lives, to the first death" };
const EITHER_DEATH = { ...FIRST_DEATH, last: "Two lives, to the second death" };
const IN_ORDER = {
  ...EITHER_DEATH,
  "x-first": "This life, if it dies before another",
  "x-second": "This life, if it dies after another",
};

export type Product = keyof typeof PRODUCTS;
export type Find = keyof typeof FINDS;
export type Lives = keyof typeof WHILE_ALIVE | keyof typeof IN_ORDER;

export interface Offer {
  readonly product: Product;
  readonly find: Find;
  readonly lives: Lives;
  readonly finds: Partial<Record<Find, string>>;
  readonly statuses: Partial<Record<Lives, string>>;
  /** The label of each field that has a say. */
  readonly labels: Partial<Record<TextSetting, string>> & Record<"amount" | "age" | "term" | "method", string>;
  /** The label of the second life's table, if there is one. */
  readonly secondTable?: string;
}

function statusesFor(product: Product, find: Find): Offer["statuses"] {
  if (product === "annuity") return WHILE_ALIVE;
  // After one death, the reserve of a policy to the second would depend on who had died.
  if (product !== "assurance" || find === "reserve") return FIRST_DEATH;
  return find === "premium" ? EITHER_DEATH : IN_ORDER;
}

export const isSet = (settings: Settings, name: TextSetting): boolean =>
  !["", DEFAULTS[name]].includes(settings[name].trim());

export function offerFor(settings: Settings): Offer {
  const product = chosen(settings.product, namesOf(PRODUCTS));
  const isAnnuity = product === "annuity";
  const finds = isAnnuity ? { value: FINDS.value } : FINDS;
  const find = chosen(settings.find, Object.keys(finds) as Find[]);
  const statuses = statusesFor(product, find);
  const fitting = Object.keys(statuses).find((status) => status === settings.lives) as Lives | undefined;
  const lives = fitting ?? (settings.lives in { ...WHILE_ALIVE, ...IN_ORDER } ? "joint" : "one");

  const [isValue, isSingle] = [find === "value", lives === "one"];
  const isStream = isValue && isSingle && (isAnnuity || product === "assurance");
  const hasEntry = find === "reserve" || (isValue && isSingle);
  const atEntry = find === "reserve" || (hasEntry && isSet(settings, "duration")) ? " at entry" : "";
  const other = lives === "survivor" || lives === "reversionary" ? "Spouse's" : "Second life's";
  const hasPeriods = isValue && product !== "pure" && settings.timing !== "continuous";
  return {
    product,
    find,
    lives,
    finds,
    statuses,
    secondTable: isSingle ? undefined : `${other} table`,
    labels: {
      amount: isAnnuity ? "Amount a year" : "Sum assured",
      age: `Age${atEntry}`,
      term: "Term",
      method: "Between ages",
      ...(!isSingle && { secondAge: `${other} age${atEntry}` }),
      ...(lives === "survivor" && { share: "Spouse's share" }),
      ...(product !== "pure" && { timing: isAnnuity ? "Paid" : "Claims paid" }),
      ...(hasPeriods && { frequency: isAnnuity ? "How often" : "Periods a year" }),
      ...(!isValue && { premiums: "Premiums paid", payTerm: "Years of premiums" }),
      ...(isStream && { defer: "Years deferred", increase: "Increase" }),
      ...(isStream && isAnnuity && { certain: "Years guaranteed" }),
      ...(hasEntry && { duration: "Years since entry" }),
    },
  };
}

const OF_ONE_LIFE = { defer: "deferment", increase: "increase", certain: "guarantee" } as const;

/** A warning, if the user has set something that these lives or this premium cannot have. */
export function leftOutOf({ labels }: Offer, settings: Settings): string | undefined {
  const names = namesOf(OF_ONE_LIFE).filter((name) => isSet(settings, name) && !labels[name]);
  const list = listed(names.map((name) => OF_ONE_LIFE[name]));
  return names.length
    ? `This leaves out the ${list} that you set, which only a value on one life can have.`
    : undefined;
}
