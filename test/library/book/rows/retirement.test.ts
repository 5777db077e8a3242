import { faultOf, listOf, policyOf } from "../lists";

test("an active member of 30 is not paid from now, but an insurer's active annuity is", () => {
  const member = { age: 30, status: "Active", amount: undefined, pension: 1000 };
  expect(faultOf(member)).toMatch(/retirement age is not given, and the member is active at 30/);
  expect(policyOf(member, { NRA: 65 }).wait).toBe(35);
  expect(policyOf({ ...member, pension: undefined, annuity: 1000 }).wait).toBe(0);
});

test.each([
  [{ status: "Active", "Date retired": "9999-12-31" }, /^Date retired: .* stand-in/],
  [{ NRD: "2099-12-31" }, /^NRD: .* stand-in/],
  [{ "Retirement date": "1900-01-01" }, /^Retirement date: .* before the date of birth/],
  [{ status: "Deferred", NRD: "1970-01-01" }, /^NRD: .* which is past, and the status is deferred/],
  [{ status: "Deferred", "Date retired": "2015-06-30" }, /^Date retired: .* puts retirement at 33/],
  [{ status: "Deferred", NRA: 1 }, /^NRA: .* puts retirement at 1,/],
  [{ amount: undefined, "Pension in payment": 1000 }, /status is needed.* is being paid/],
  [{ status: "Deferred", "Pension start date": "2041-06-30" }, /^Pension start date: .* the retirement date/],
  [{ DOD: "1900-01-01" }, /^DOD: .* clear it if the member is alive/],
])("at 45, %j is a bad row", (fields, fault) => expect(faultOf({ age: 45, ...fields }, { NRA: 65 })).toMatch(fault));

test("a deferred member may be past a usual retirement age, and a pensioner may be short of one", () => {
  expect(policyOf({ age: 67, status: "deferred", NRD: "2024-12-31" }).wait).toBe(0);
  expect(policyOf({ age: 52, status: "deferred", NRA: 50 }).wait).toBe(0);
  const early = { age: 58, amount: undefined, "Pension in payment": 1000, NRA: 65 };
  expect(policyOf(early, { status: "pensioner" }).wait).toBe(0);
});

test("a young life that is paid from now is pointed out, unless its row says that it has retired", () => {
  const list = listOf([
    ["age", "pension", "NRA", "status", "duration"],
    [30, 1, 0, "", 0],
    [30, 1, 65, "", 0],
    [30, 1, 0, "widow", 0],
    [30, 1, 0, "", 2],
    [50, 1, 0, "", 0],
  ]);
  expect([1, 2, 3, 4, 5].filter((row) => list.isPaidYoung(row, list.policyAt(row)))).toEqual([1]);
});

test("an actual retirement date that is past comes before the retirement age", () =>
  expect(policyOf({ age: 62, NRA: 65, "Actual Retirement Date": "2022-12-31" })).toMatchObject({
    wait: 0,
    duration: 4,
  }));
