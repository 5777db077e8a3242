import { faultOf, listOf, policyOf, rowsOf } from "./lists";

const HEADER = ["Name", "age", "pension"];
const waits = (...args) => rowsOf(...args).map((row) => row?.wait ?? row?.message);

test("a heading may come straight under a member, and changes no value that agrees with it", () => {
  const cells = [HEADER, ["Pensioners", 0, 0], ["Ames", 70, 1], ["Deferred members", 0, 0], ["Bell", 45, 1]];
  expect(waits(cells, [["NRA", 65]])).toEqual([undefined, undefined, 0, undefined, 20]);
});

test.each([
  ["Pensioners", [["NRA", 65]], "pensioner", 0],
  [
    "Widows",
    [
      ["spouse fraction", 0.5],
      ["spouse age", 60],
    ],
    "widow",
    0,
  ],
  ["Deferreds", [], undefined, undefined],
])("a row that would not be valued as one of the %s needs a status", (heading, defaults, status, wait) => {
  for (const cells of [
    [HEADER, [heading], ["Ames", 60, 1]],
    [[heading], HEADER, ["Ames", 60, 1]],
  ]) {
    expect(waits(cells, defaults)[2]).toMatch(`status is needed, since the row is under the heading "${heading}"`);
    if (status) expect(waits(cells, [...defaults, ["status", status]])[2]).toBe(wait);
  }
});

test("headings among members' numbers do not make those a column of statuses", () => {
  const cells = [HEADER, ["PENSIONERS"], [1001, 70, 1], ["DEFERREDS"], [1002, 45, 1]];
  expect(waits(cells, [["NRA", 65]])).toEqual([undefined, undefined, 0, undefined, 20]);
});

test("a section ends at the next heading", () => {
  const cells = [HEADER, ["Pensioners"], ["Ames", 70, 1], [], ["Others"], ["Bell", 45, 1]];
  expect(waits(cells, [["NRA", 65]])[5]).toBe(20);
});

test.each(["Deferred pension", "Accrued benefit"])("a %s is not paid from now to a member of 45", (header) => {
  const member = { amount: undefined, [header]: 12_000, age: 45 };
  expect(faultOf({ ...member, NRA: 0 })).toMatch(/^NRA: .* is not given, and .* may not yet be paid at 45/);
  expect(policyOf(member, { NRA: 65 }).wait).toBe(20);
  expect(policyOf(member, { status: "pensioner" }).wait).toBe(0);
  expect(policyOf({ ...member, age: 70 }).wait).toBe(0);
});

test("a row is a repeat only if it has a name, and every cell of the first with that name", () => {
  const [ames, bell] = [
    ["Ames", 70, 1],
    ["Bell", 70, 1],
  ];
  expect(listOf([HEADER, ames, bell, ["Ames", 70, 2], ames, [], [], bell]).repeats()).toEqual([4, 7]);
  expect(listOf([HEADER, ames, ames].map((row) => row.slice(1))).repeats()).toEqual([]);
});

test.each(["Deceased members", "Lapses", "Transferred out", "Pensions ceased during the year"])(
  "the rows under %s are not valued",
  (heading) => {
    const cells = [HEADER, ["Ames", 70, 1], [], [heading], ["Bell", 71, 1], [], ["Pensioners"], ["Cole", 72, 1]];
    const found = waits(cells, [["status", "pensioner"]]);
    expect([found[1], found[4], found[7]]).toEqual([0, expect.stringContaining(`under the heading "${heading}"`), 0]);
  },
);

test.each([
  ["Participants Receiving Benefits", /status is needed/],
  ["Spouses and dependants", /status is needed/],
  ["Terminated Vested Participants", 3],
  ["Preserved members", 3],
])("%s is a heading, even straight under a member", (heading, outcome) => {
  const found = waits([HEADER, ["Ames", 70, 1], [heading, 0, 0], ["Bell", 62, 1]], [["NRA", 65]]);
  expect(found.slice(2)).toEqual([undefined, outcome === 3 ? 3 : expect.stringMatching(outcome)]);
});

test.each(["Members and spouses", "Pensioners and deferreds", "All members excluding deaths"])(
  "the title %s says nothing of any one row",
  (title) => expect(waits([[title], [], HEADER, ["Bell", 62, 1]], [["NRA", 65]])[3]).toBe(3),
);
