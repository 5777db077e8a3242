import { _, LIFE } from "../support/life";
import { HE, SHE } from "../support/population";
import { chance, fifths, he, she, sheet, TRUTH } from "./sheets";

describe("a user can insist", () => {
  const sexes = sheet(["age", "m", "f"], ({ q }, k) => [1000 * q, 1000 * she[k].q]);

  test("and a refusal says how", () => expect(chance(sexes)).toBeRefused(/LIFE\.TABLE with kind, column and per/));

  test.each(["m", "M", 2])("on the column %j, its kind and its units", (column) =>
    expect(chance(LIFE.TABLE(sexes, "qx", _, _, _, column, 1000))).toBeNear(TRUTH, 1e-5),
  );

  test("on figures that no human table has, if they are possible", () => {
    const light = sheet(["age", "qx"], ({ q }) => [q], fifths);
    const product = fifths.slice(6, 12).reduce((left, { q }) => left * (1 - q), 1);
    expect(chance(LIFE.TABLE(light, "qx"))).toBeNear(product, 1e-12);
    expect(LIFE.TABLE(sexes, "qx", _, _, _, "f", 1)).toBeRefused(/impossible/);
  });

  test("on a header that is a number, by giving it as text", () => {
    const classes = sheet(["age", "1", "2"], ({ q }, k) => [she[k].q, q]);
    expect(["2", 3].map((column) => chance(LIFE.TABLE(classes, _, _, _, _, column)))).toBeNear([TRUTH, TRUTH], 1e-5);
  });

  test.each(["qx+2", "Ultimate"])("on the ultimate column %s, which moves to its own ages", (name) => {
    const header = name === "Ultimate" ? ["Issue age", "1", "2", name] : ["x", "q[x]", "q[x]+1", name];
    const select = sheet(header, ({ x }) => [HE.q(x) / 2, HE.q(x + 1) / 1.5, HE.q(x + 2)]);
    expect(chance(LIFE.TABLE(select, _, _, _, _, name))).toBeNear(TRUTH, 1e-12);
  });

  test("but not on rates that go by another column of ages", () => {
    const couple = [["x", "y", "qx", "qy"], ...he.map(({ x, q }) => [x, x - 3, q, SHE.q(x - 3)])];
    expect(LIFE.TABLE(couple, "qx", _, _, _, "qy")).toBeRefused(/ages under "y"/);
    expect(chance(LIFE.TABLE(couple, "qx", _, _, _, "qx"))).toBeNear(TRUTH, 1e-5);
  });

  test("against a header", () =>
    expect(
      chance(
        LIFE.TABLE(
          sheet(["age", "qx"], ({ p }) => [p]),
          "px",
        ),
      ),
    ).toBeNear(TRUTH, 1e-5));

  test("and is told the columns if there is none of that name", () =>
    expect(LIFE.TABLE(sexes, "qx", _, _, _, "men")).toBeRefused(/one of: "m", "f"/));
});
