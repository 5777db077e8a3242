// A row's spouse, and the pension that passes on.
import type { Sex, Spouse } from "../../../core/book/policy";
import { show } from "../../../core/errors";
import type { Row } from "../../../read/records/rows";
import { ageFrom, checkAge, sexIn } from "./life";
import type { Status } from "./retirement";
import type { Setting } from "./setting";

/** A spouse's fraction and amount agree if they differ by less than this share of the pension, which allows for rounding. */
const AGREEMENT = 0.01;

export function spouseAmountOf({ sources }: Setting, row: Row, amount: number, status: Status): number {
  const { "spouse fraction": byFraction, "spouse amount": byAmount } = sources;
  // A widow's pension does not pass on, unless her own row says so.
  const isOwn = byFraction.column !== undefined || byAmount.column !== undefined || status === "dependant";
  const share = ((isOwn ? byFraction.own(row) : byFraction.fallback) ?? 0) * amount;
  const own = isOwn ? byAmount.own(row) : byAmount.fallback;
  if (own && share && Math.abs(own - share) > AGREEMENT * amount)
    byAmount.refuse(`is ${show(own)}, but ${byFraction.name} gives ${show(share)}. Make them agree, or clear one.`);
  if (own && !amount && status === "dependant")
    byAmount.refuse(
      `is ${show(own)}, and would be paid only after this dependant's own death. If it is theirs, move it to ${sources.amount.name}.`,
    );
  if (own && own <= 1 && amount > 100)
    byAmount.refuse(`is ${show(own)} a year, which looks like a fraction. If it is, head its column spouse fraction.`);
  return own || share;
}

/** A policy's second life must not be dropped, which it would be where nothing is paid to it. */
export function checkOneLife({ sources }: Setting, row: Row, isAnnuity: boolean): void {
  const second = [sources["spouse date of birth"], sources["spouse age"]].find((source) => source.isIn(row));
  if (!isAnnuity)
    second?.refuse(
      "gives a second life, which in a book only an annuity has. Value the row with LIFE.JOINT_ASSURANCE; or, if the cover is on one life, clear the cell.",
    );
  else if (!sources["spouse fraction"].isGiven && !sources["spouse amount"].isGiven)
    second?.refuse(
      "gives a second life, and nothing gives its share. Add a spouse fraction, in a column or in defaults.",
    );
}

const OTHER = { male: "female", female: "male" } as const;

function spouseAgeOf({ sources, date }: Setting, row: Row, age: number, sex: Sex | undefined): number {
  const { "spouse date of birth": birth, "spouse age": given, "age gap": byGap } = sources;
  const known =
    ageFrom(birth, birth.own(row), date) ??
    given.own(row) ??
    (byGap.column === undefined ? (ageFrom(birth, birth.fallback, date) ?? given.fallback) : undefined);
  if (known !== undefined) return checkAge(given, known);
  const gap =
    byGap.at(row) ??
    (birth.column === undefined ? given : birth).refuse(
      "is not given, and the row has a spouse fraction or amount. Give the spouse's date of birth or age, or an age gap in defaults.",
    );
  if (gap && !sex)
    sources.sex.refuse("is needed, since the age gap is how much older a husband is than his wife. Give M or F.");
  return checkAge(byGap, sex === "male" ? age - gap : age + gap);
}

export function spouseOf(
  setting: Setting,
  row: Row,
  amount: number,
  age: number,
  memberSex: Sex | undefined,
): Spouse | undefined {
  const { sources, needsSex } = setting;
  const chance = sources.married;
  if (
    (chance.tried(row) ?? chance.fallback) === 0 &&
    (sources["spouse date of birth"].isIn(row) || sources["spouse age"].isIn(row))
  )
    chance.refuse(
      "is blank or 0, but the row gives a spouse's age. Give the chance, such as 1, or clear the spouse's age.",
    );
  const married = amount && (chance.at(row) ?? 1);
  if (!married || married === "no") return undefined;
  const sex = sexIn(sources["spouse sex"], row, needsSex) ?? (memberSex && OTHER[memberSex]);
  return { age: spouseAgeOf(setting, row, age, memberSex ?? (sex && OTHER[sex])), sex, amount, married };
}
