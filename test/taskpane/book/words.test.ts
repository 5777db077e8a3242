import { attempt } from "../../../src/core/errors";
import { policyList } from "../../../src/library/book/list";
import { forPane } from "../../../src/taskpane/book/words";

test.each([
  [["Ref", "Sex", "Pension"], /^The list has no column for the date of birth.*, or choose it under Columns\.$/],
  [["Age", "Ref", "Pension"], /sex, which is needed since women have a basis of their own/],
  [
    ["Age", "Sex", "Pensoin"],
    /misspelling of amount\. Correct it, or say below what it is\. To be used, it must be a year's/,
  ],
  [
    ["Age", "Lives", "Total pension"],
    /not wanted: say below that it is not used\. If it is for each one, say below that it is the count\.$/,
  ],
  [["Age", "Pre-97 pension", "Post-97 pension"], /could each be the amount\. Say which below\./],
  [["Age", "Pension", "Cease age"], /from retirement, or say below that it is not used\.$/],
  [["Age", "Monthly pension", "Spouse pension"], /as they stand, say below that it is the spouse amount\.$/],
])("the refusal of a list headed %j gives a cure that the pane has", (header, words) => {
  const refusal = attempt(() => policyList([header, [65, 1, 100]], 46_000, undefined, true));
  expect(forPane(refusal.message)).toMatch(words);
});

test("a correction whose header has been renamed is explained in the pane's own terms", () => {
  const refusal = attempt(() =>
    policyList(
      [
        ["Age", "Pay"],
        [65, 1],
      ],
      46_000,
      [["amount", "[Rente]"]],
      false,
    ),
  );
  expect(forPane(refusal.message)).toMatch(/^You said what ‘Rente’ is.*undo your corrections below\.$/);
});
