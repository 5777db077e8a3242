import { byAge } from "./life";

/** Phillips §27. */
export const AM5 = byAge(20, 10, [1000, 958, 913, 843, 708, 470, 182, 21]);
export const PHI = [39, 42, 43, 45, 52, 68, 94, 133, 183, 240, 286, 298, 254, 161, 66, 14, 1];

/** A 1924–29 ultimate, from the D at 3% in Phillips §35, with D₆₈ corrected. */
export const A2429 = byAge(
  12,
  8,
  [699123, 542745, 420459, 325219, 249047, 186720, 132849, 83298, 39117, 10533, 1118, 29],
).map(([x, D]) => [x, D * 1.03 ** x]);
export const A2429_TRUE = [0.21322, 0.25574, 0.30869, 0.37596, 0.45645, 0.54976, 0.65077];
