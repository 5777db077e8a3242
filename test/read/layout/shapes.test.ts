import { SHAPES } from "../../support/shapes";
import { AGES, MEN, WOMEN } from "../../support/short-tables";
import { read } from "../reading";
import { RESAVED } from "../resaved";

function expectBothSexes(content, names) {
  const { tables, skipped } = read(content);
  expect(skipped).toEqual([]);
  expect(tables.map(({ name }) => name.toLowerCase())).toEqual(names.map((name) => name.toLowerCase()));
  [MEN, WOMEN].forEach(({ q, l }, k) => {
    expect(tables[k].ages).toEqual(AGES);
    expect(tables[k].qx).toBeNear(q, 1e-12);
    expect(tables[k].lx).toBeNear(l, 0.5);
  });
}

describe.each(Object.entries(SHAPES))("%s", (_shape, [names, content]) => {
  test("is read", () => expectBothSexes(content, names));
  if (typeof content !== "string") return;
  test("is read however it is saved", () => {
    for (const resave of [
      ...Object.values(RESAVED),
      (text) => text.toUpperCase(),
      (text) => `Prepared by the pricing team\n${text}`,
    ])
      expectBothSexes(resave(content), names);
  });
});
