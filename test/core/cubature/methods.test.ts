import { _, byAge, integral, LIFE, range } from "../../support/life";

describe.each([
  ["histogram", 0],
  ["moments", 1],
  ["bayley", 2],
  ["central", 2],
])("%s", (method, degree) => {
  const u = (t) => (1 + t / 20) ** degree;
  const upTo = (t) => (20 * ((1 + t / 20) ** (degree + 1) - 1)) / (degree + 1);

  test.each([0.04, 1e-9, 0, -0.02])("is exact for its u at i = %f, wherever the slabs or the term end", (i) => {
    const table = byAge(
      30,
      5,
      range(12, (k) => 1000 - upTo(5 * k)),
    );
    for (let count = 1; count <= 8; count++) {
      const exact = integral((t) => u(t) * (1 + i) ** -t, 0, 5 * count, 2000);
      expect(LIFE.CUBATURE_ABAR(table, i, 5, method, 5 * count, 30)).toBeNear(exact / 1000, 1e-12);
      if (count > degree)
        expect(
          LIFE.CUBATURE(
            range(count, (k) => upTo(5 * k + 5) - upTo(5 * k)),
            i,
            5,
            method,
          ),
        ).toBeNear(exact, 1e-9);
    }
  });
});

test.each(["phillips", "mean", "central", "perks6", "smooth", "weddle", "gregory"])(
  "%s gives Ā + δā + E = 1, and ā has its limit at i = 0",
  (method) => {
    for (const term of [_, 5, 25, 200]) {
      const [abar, annuity] = [LIFE.CUBATURE_ABAR, LIFE.CUBATURE_ANNUITY].map(
        (value) => (i) => value("HM", i, 5, method, term, 40),
      );
      expect(
        abar(0.04) + Math.log(1.04) * annuity(0.04) + (term ? LIFE.PURE_ENDOWMENT("HM", 40, 0.04, term) : 0),
      ).toBeNear(1, 1e-13);
      expect(annuity(0)).toBeNear(annuity(1e-12), 1e-8);
    }
  },
);

test("a smooth closed cubature is exact for an exponential, such as a salary scale", () => {
  const slabs = range(6, (k) => (Math.exp(0.1 * (k + 1)) - Math.exp(0.1 * k)) / 0.02);
  const rate = 0.02 - Math.log(1.05);
  expect(LIFE.CUBATURE(slabs, 0.05, 5, "smooth")).toBeNear(Math.expm1(30 * rate) / rate, 1e-11);
});

test("a smooth cubature on the table's own ages is the smooth assurance, for any term", () => {
  for (const [name, age, terms] of [
    ["UK2023M", 95, [0, 3, 6, 9, 40, "life"]],
    ["HM", 90, [5, 8, 20, "life"]],
    ["US2023F", 0, [1, "life"]],
  ]) {
    expect(LIFE.CUBATURE_ABAR(name, 0.03, 1, "smooth", terms, age)).toBeNear(
      LIFE.ASSURANCE(name, age, 0.03, terms, "continuous"),
      1e-13,
    );
  }
});
