// What a comparison shows, in sentences.
import type { Standing } from "../../core/compare/standings";
import type { Trust } from "../../core/compare/trust";
import { show } from "../../core/errors";
import { brief } from "../typed";

const MOST_NAMED = 4;

/** Who is closest, and the rest of the sentence. There is none if nothing is ranked. */
export function verdictOn(standings: readonly Standing[], symbol: string): [who: string, rest: string] | undefined {
  const closest = standings.filter(({ rank }) => rank === 1);
  if (!closest.length) return undefined;
  const names = closest.map(({ name }) => name);
  const [least, most] = [closest[0], closest[closest.length - 1]].map(({ mean }) => brief(mean));
  const among = standings.every(({ rank }) => rank) ? "" : " of those ranked";
  if (names.length === 1) return [names[0], `is closest${among}, with a mean error of ${least} in ${symbol}.`];
  return [
    names.length > MOST_NAMED ? `${names.length} methods` : `${names.slice(0, -1).join(", ")} and ${names.at(-1)}`,
    `are tied as closest${among}, with mean errors of ${least === most ? least : `${least} to ${most}`} in ${symbol}.`,
  ];
}

/** Of one age or two, one is bound to make most. */
export function errorSource({ errors, worstAge, worstShare }: Standing): string {
  if (errors.length === 1 || !worstShare) return "";
  return errors.length > 2 && worstShare > 0.5
    ? `Age ${show(worstAge)} makes ${Math.round(100 * worstShare)}% of its error.`
    : `Worst at age ${show(worstAge)}.`;
}

export function doubtInWords({ doubt }: Trust, isTabulated: boolean): string {
  if (!isTabulated)
    return `An independent check, by polynomials through every row, differs from that by ${brief(doubt)}.`;
  return doubt ? `Their last place leaves them in doubt by ${brief(doubt)}.` : "They show no rounding.";
}

export function tiesInWords({ doubt, rounding, margin }: Trust, isTabulated: boolean): string {
  const parts = [
    rounding && `${brief(rounding)} for the rounding of the table's figures`,
    doubt && `${brief(doubt)} for the doubt in ${isTabulated ? "the true values" : "the smooth model on every row"}`,
  ].filter(Boolean);
  const rule = `A method within ${brief(margin)} of the best of its group is tied with it (=).`;
  return parts.length ? `${rule} That allows ${parts.join(", and ")}.` : rule;
}
