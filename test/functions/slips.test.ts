// A percentage without its sign is refused, and what a user may well mean is not.
import { _, LIFE } from "../support/life";

const joint = (status, fraction) => LIFE.JOINT_ANNUITY("SULT", 65, "SULT", 62, 0.05, status, _, _, _, _, fraction);

test.each([
  ["a fraction of 50 to a survivor", () => joint("survivor", 50), /write 50%/],
  ["a multiple of 120", () => LIFE.ADJUST("SULT", 120), /write 120%/],
  ["an improvement of 0.5", () => LIFE.IMPROVE("SULT", 0.5, 2020, 2030), /write 0\.5%/],
  [
    "a factor for an improvement",
    () =>
      LIFE.IMPROVE(
        "SULT",
        [
          [60, 0.98],
          [61, 0.99],
        ],
        2020,
        2030,
      ),
    /For a factor/,
  ],
  ["ln c for c", () => LIFE.LAW("gompertz", [3e-5, 0.1]), /c is 0\.1/],
])("%s is refused", (_name, run, message) => expect(run()).toBeRefused(message));

test("a reversionary fraction may be a sum of money", () =>
  expect(joint("reversionary", 5000)).toBeNear(5000 * (LIFE.ANNUITY("SULT", 62, 0.05) - joint("joint")), 1e-7));

test("a multiple of 0 is a table with no deaths", () => expect(LIFE.SURVIVAL(LIFE.ADJUST("SULT", 0), 30, 60)).toBe(1));
