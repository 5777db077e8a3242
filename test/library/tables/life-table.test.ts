import { adjust, annuity, check, describe as account, expectancy, lifeTable, readTables, survival } from "../../../src";
import { makeham, range } from "../../support/life";

const SELECT = [
  ["x", "q[x]", "q(x+1)"],
  [60, 0.1, 0.3],
  [61, 0.2, 1],
];

test("a lone zero among arrays of rates is a rate, where in cells it is a lost one", () => {
  const [ages, qx] = [range(12, (k) => 70 + k), range(12, (k) => (k === 5 ? 0 : 0.02 * 1.1 ** k))];
  expect(survival(lifeTable({ ages, qx }), 75, 1)).toBe(1);
  expect(survival(lifeTable(qx, { kind: "qx", firstAge: 70 }), 75, 1)).toBe(1);
  expect(() => lifeTable([["age", "qx"], ...ages.map((age, k) => [age, qx[k]])])).toThrow(/75/);
});

test("kind picks among arrays, and per gives their units", () => {
  const columns = { ages: [60, 61], lx: [10, 9], qx: [500, 1000] };
  expect(lifeTable(columns).lx).toEqual([10, 9]);
  expect(lifeTable(columns, { kind: "qx", per: 1000, radix: 8 }).lx).toEqual([8, 4, 0]);
});

test("a bare column of one rate spans its step", () =>
  expect(lifeTable(Float64Array.of(0.5), { kind: "qx", firstAge: 60, step: 5 }).ages).toEqual([60, 65]));

test("a select table stays select under a new radix", () =>
  expect(annuity(lifeTable(SELECT, { radix: 1 }), 60, 0)).toBeNear(1 + 0.9 + 0.9 * 0.7, 1e-14));

test("it can be passed to map, and takes figures that a parser left as text", () =>
  expect(
    [
      { ages: [60, 61], qx: ["0.5", "1"] },
      { ages: [60, 61], lx: [2, 1] },
    ]
      .map(lifeTable)
      .map(({ lx }) => lx),
  ).toEqual([
    [100_000, 50_000, 0],
    [2, 1],
  ]));

test.each([
  [() => lifeTable({ ages: [60, 61], qx: [null, 1] }), /qx\[0\] is empty/],
  [() => lifeTable({ ages: [60, 61], qx: [0.5] }), /ages has 2 values, qx has 1/],
  [() => lifeTable({ age: [60, 61], qx: [0.5, 1] }), /an object with ages and one of: lx/],
  [() => lifeTable({ ages: [60, 61], qx: [0.5, 0.6], per: 1000 }), /Give it in the options/],
  [() => lifeTable(undefined), /source is not a table/],
  [() => lifeTable({ ages: [60, 61], qx: [0.5, 1] }, { kind: "lx" }), /no such column/],
  [() => lifeTable({ ages: [60, 61], qx: [0.5, 1] }, { firstAge: 0 }), /its own ages, from 60/],
  [() => lifeTable([0.5, 1], { kind: "qx" }), /never assumed to be 0/],
  [() => lifeTable({ kind: "scale", cells: [[1]] }), /an improvement scale, not a life table/],
  [() => readTables("table.csv"), /a file's bytes/],
])("what is no table is refused with its cure: %#", (call, message) => expect(call).toThrow(message));

test("check takes arrays that lifeTable refuses, and sets one column against another", () => {
  const ages = range(30, (k) => 60 + k);
  const lx = ages.map((age) => Math.round(1e6 * makeham.p(60, age - 60)));
  const qx = ages.map((age) => Number((1 - makeham.p(age, 1)).toFixed(6)));
  const faults = (columns) => check(columns).filter(({ finding }) => !finding.startsWith("Open end"));
  expect(faults({ ages, lx, qx })).toEqual([]);
  expect(faults({ ages, lx, qx: qx.with(10, 2 * qx[10]) })).toMatchObject([
    { age: 70, suggested: expect.closeTo(qx[10], 4) },
  ]);
  expect(faults({ ages, lx: lx.with(10, lx[8]) })[0]).toMatchObject({ age: 70, value: lx[8] });
});

test("describe tells of a table that was made without cells", () =>
  expect(account(lifeTable({ ages: [60, 61], qx: [0.5, 1] }))).toEqual(
    expect.arrayContaining([
      { item: "end", value: "closed: nobody is left at 62" },
      { item: "q at 60", value: 0.5 },
    ]),
  ));

test("a table keeps its open group's e through lifeTable, and check finds no open end in it", () => {
  const ages = range(21, (k) => 60 + k);
  const rows = ages.map((age) => [age < 80 ? age : "80+", 1e5 * makeham.p(60, age - 60), age < 80 ? "" : 12.2]);
  const table = lifeTable([["age", "lx", "ex"], ...rows]);
  expect(expectancy(lifeTable(table, { radix: 1 }), 80)).toBeNear(12.2, 1e-6);
  expect(check(table)).toEqual([]);
});

test("a select table, given again, is its ultimate table, as it is to LIFE.TABLE", () =>
  expect(survival(lifeTable(lifeTable(SELECT)), 61, 1)).toBeNear(0.7, 1e-14));

test("a table's arrays cannot be changed, so no caller can spoil a built-in one", () => {
  for (const table of [lifeTable("US2023M"), adjust("HM"), lifeTable(SELECT)])
    for (const column of [table.ages, table.lx]) expect(() => column.reverse()).toThrow(/read only/);
});

test("readTables takes an ArrayBuffer, and can be passed to map", () =>
  expect([Uint8Array.from(Buffer.from("age,qx\n60,0.5\n61,1\n")).buffer].map(readTables)[0].tables[0].qx).toEqual([
    0.5, 1,
  ]));
