import { faultOf, listOf, policyOf } from "../lists";

test("a policy's second life is not dropped", () => {
  const second = { "Second life DOB": "1976-01-01" };
  expect(faultOf({ ...second, product: "term", term: 10 })).toMatch(/^Second life DOB: .*JOINT_ASSURANCE/);
  expect(faultOf(second)).toMatch(/^Second life DOB: .* Add a spouse fraction/);
  expect(policyOf(second, { "spouse fraction": 1 }).spouse.amount).toBe(1000);
  expect(policyOf({ "Second life DOB": 0, product: "term", term: 10 }).benefit).toBe("assurance");
});

test("a spouse's details are among the columns not used, until something gives the spouse a pension", () => {
  const cells = [
    ["age", "pension", "Spouse DOB"],
    [70, 1, "1958-01-01"],
  ];
  expect([listOf(cells).unused, listOf(cells, [["spouse fraction", 0.5]]).unused]).toEqual([["Spouse DOB"], []]);
});

test("a widow's pension in the spouse's column is not valued as a spouse's of her own", () =>
  expect(faultOf({ sex: "F", status: "Widow", amount: 0, "Spouse's pension": 1000 }, { "age gap": 3 })).toMatch(
    /^Spouse's pension: .* move it to amount/,
  ));

test.each(["Reversionary", "Life 2"])("%s heads a second life's date of birth and sex", (who) => {
  const second = { [`${who} DOB`]: "1960-12-31", [`${who} Sex`]: "M", "Life 1 Sex": "M" };
  expect(policyOf(second, { "spouse fraction": 1 }, true)).toMatchObject({
    sex: "male",
    spouse: { age: 66, sex: "male" },
  });
});
