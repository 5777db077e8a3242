import { faultOf, policyOf, TODAY } from "../lists";

const BLANKS = [0, "", null, " ", "0", "-"];

test("a row with only an age and an amount is a yearly annuity for life, in advance", () =>
  expect(policyOf({})).toEqual({
    age: 70,
    sex: undefined,
    benefit: "annuity",
    amount: 1000,
    count: 1,
    wait: 0,
    revaluation: 0,
    duration: 0,
    term: Infinity,
    guarantee: 0,
    frequency: 1,
    timing: "due",
    increase: 0,
    method: "smooth",
    spouse: undefined,
    premium: 0,
    payTerm: Infinity,
    multiple: 1,
    ageRating: 0,
  }));

describe("the age", () => {
  test("is from the first of date of birth, age and entry age that the row gives", () => {
    const all = { "entry age": 40, duration: 2.5, DOB: "1960-12-31" };
    expect(policyOf(all).age).toBe(66);
    expect(policyOf({ ...all, DOB: 0 }).age).toBe(70);
    expect(policyOf({ ...all, DOB: "", age: 0 }).age).toBe(42.5);
  });

  test("at entry has the time since an entry date added, which comes before a duration", () =>
    expect(policyOf({ age: undefined, "issue age": 40, issue_date: "2020-12-30", duration: 3 })).toMatchObject({
      age: expect.closeTo(46 + 1 / 365, 12),
      duration: 6 + 1 / 365,
    }));

  test("comes from the row before any default", () => {
    expect(policyOf({}, { "date of birth": "1960-12-31" }).age).toBe(70);
    expect(policyOf({ age: 0 }, { "date of birth": "1960-12-31" }).age).toBe(66);
  });
});

test("a duration or a term may be in months", () =>
  expect(policyOf({ duration_mth: 18, "Term (months)": 120, guarantee_m: 60 })).toMatchObject({
    duration: 1.5,
    term: 10,
    guarantee: 5,
  }));

describe.each(BLANKS)("a blank that arrives as %p", (blank) => {
  const blanks = (defaults) => Object.fromEntries(Object.keys(defaults).map((name) => [name, blank]));

  test("takes the default in ages, terms, frequency, multiple and words", () => {
    const defaults = {
      "retirement age": 75,
      term: 20,
      "pay term": 3,
      frequency: 12,
      multiple: 1.5,
      timing: "arrears",
      method: "udd",
      sex: "F",
    };
    expect(policyOf(blanks(defaults), defaults)).toEqual(policyOf(defaults));
    expect(policyOf(blanks(defaults))).toEqual(policyOf({}));
  });

  test("is 0 in the rest", () => {
    const defaults = {
      amount: 5,
      count: 2,
      increase: 0.03,
      revaluation: 0.02,
      guarantee: 5,
      premium: 9,
      "age rating": 3,
      duration: 4,
    };
    const zeros = {
      amount: 0,
      count: 0,
      increase: 0,
      revaluation: 0,
      guarantee: 0,
      premium: 0,
      ageRating: 0,
      duration: 0,
    };
    expect(policyOf({ ...blanks(defaults), NRA: 75 }, defaults)).toMatchObject(zeros);
    const spouse = { "spouse fraction": 0.5, "age gap": 3, married: 0.8, sex: "M" };
    expect(policyOf({ "age gap": blank }, spouse).spouse.age).toBe(70);
    expect(policyOf({ "spouse fraction": blank }, spouse).spouse).toBeUndefined();
    expect(policyOf({ married: blank }, spouse).spouse).toBeUndefined();
  });
});

test.each([
  ["Pension", "annuity", 20],
  ["TERM", "assurance", 20],
  ["term assurance", "assurance", 20],
  ["Whole life", "assurance", Infinity],
  ["endowment", "endowment", 20],
  ["Pure_Endowment", "pure", 20],
])("the product %s is %s, with a term of %p", (product, benefit, term) =>
  expect(policyOf({ product }, { term: 20 })).toMatchObject({ benefit, term }),
);

describe("retirement", () => {
  const young = { age: 58, NRA: 65, revaluation: "2%" };

  test.each([undefined, "", "Deferred", "active", "A", "In force"])("is waited for with a status of %p", (status) =>
    expect(policyOf({ ...young, status })).toMatchObject({ wait: 7, revaluation: 0.02 }),
  );

  test.each(["pensioner", "Retired", "in payment", "Widow", "Ill health", "P"])(
    "is past for a %s, whatever the age",
    (status) =>
      expect(policyOf({ ...young, status, duration: 2 })).toMatchObject({ wait: 0, revaluation: 0, duration: 2 }),
  );

  test("that is past is not waited for", () => expect(policyOf({ NRA: 65, status: "deferred" }).wait).toBe(0));

  test("ends the premiums of a deferred annuity, whose term has not begun", () =>
    expect(policyOf({ ...young, duration: 12, term: 10, premium: 50 })).toMatchObject({
      wait: 7,
      term: 10,
      payTerm: 19,
    }));

  test("by default does not hold back an immediate annuity", () =>
    expect(["Immediate annuity", "Deferred annuity"].map((product) => policyOf({ product }, { NRA: 75 }).wait)).toEqual(
      [0, 5],
    ));

  test("need not be given for an active annuitant, or in a list with no such column", () => {
    expect(policyOf({ status: "Active", NRA: "" }).wait).toBe(0);
    expect(policyOf({ age: 30, status: "Active" }).wait).toBe(0);
  });

  test("has come early if its date is past", () =>
    expect(policyOf({ ...young, "Date retired": "2024-12-31" })).toMatchObject({ wait: 0, duration: 2 }));

  test("starts the pension of a member who joined before it", () => {
    const retired = { status: "Pensioner", "Date retired": "2024-12-31" };
    expect(policyOf({ ...retired, "Date of entry": "1990-12-31" }).duration).toBe(2);
    expect(policyOf({ NRD: "2024-12-31", "Pension start date": "2020-12-31" }).duration).toBe(6);
  });

  test("may be given by its date, which if past is when payment began", () => {
    expect(policyOf({ age: 58, NRD: "2033-12-31" }, { NRA: 60 })).toMatchObject({ wait: 7, duration: 0 });
    expect(policyOf({ "Date of retirement": "2023-12-31" })).toMatchObject({ wait: 0, duration: 3 });
    expect(policyOf({ "Date of retirement": "2023-12-31", duration: 2 }).duration).toBe(2);
  });
});

test("a policy may begin or end on the valuation date", () => {
  expect(policyOf({ "entry date": TODAY }).duration).toBe(0);
  expect(policyOf({ benefit: "endowment", term: 10, "entry date": "2016-12-31" })).toMatchObject({
    duration: 10,
    term: 10,
  });
});

test("premiums run for the term unless the row says", () => {
  expect(policyOf({ benefit: "term", term: 20, premium: 5 }).payTerm).toBe(20);
  expect(policyOf({ benefit: "whole", premium: 5, "premium term": 15 }).payTerm).toBe(15);
});

test("a default timing is for the benefits that can have it", () => {
  const timings = (timing) => ["annuity", "assurance"].map((benefit) => policyOf({ benefit }, { timing }).timing);
  expect(["in arrears", "end", "continuous"].map(timings)).toEqual([
    ["arrears", "end"],
    ["due", "end"],
    ["continuous", "continuous"],
  ]);
});

describe("a spouse", () => {
  const half = { "spouse fraction": "50%" };

  test("has a fraction of the pension or an amount, and is of the other sex unless the row says", () => {
    expect(policyOf({ ...half, sex: "M", "spouse age": 67, married: "80%" }).spouse).toEqual({
      age: 67,
      sex: "female",
      amount: 500,
      married: 0.8,
    });
    expect(
      policyOf({ "Spouse's pension": 600, sex: "M", "spouse sex": "male", "Spouse DOB": "1960-12-31" }, half).spouse,
    ).toEqual({ age: 66, sex: "male", amount: 600, married: 1 });
  });

  test("is younger than a husband by the gap, and older than a wife", () =>
    expect(["M", "F"].map((sex) => policyOf({ ...half, sex }, { "age gap": 3 }).spouse.age)).toEqual([67, 73]));

  test("has an age from the first column that gives one", () => {
    const all = { ...half, sex: "M", "age gap": 1, "spouse age": 60, "spouse date of birth": "1976-12-31" };
    const ages = [{}, { "spouse date of birth": 0 }, { "spouse date of birth": 0, "spouse age": 0 }];
    expect(ages.map((some) => policyOf({ ...all, ...some }).spouse.age)).toEqual([50, 60, 69]);
  });

  test("may be given by a word", () => {
    const marriedIf = (word) => policyOf({ ...half, "spouse age": 60, "Marital status": word }).spouse?.married;
    expect(["Married", "Y", true, "single", "No"].map(marriedIf)).toEqual([1, 1, 1, undefined, undefined]);
  });

  test("is none after a divorce or a death", () => {
    const marriedIf = (word) =>
      policyOf({ "Marital status": word }, { ...half, "spouse age": 60 }).spouse?.married ?? 0;
    expect(["W", "D", "Widowed", "Divorced", "Separated"].map(marriedIf)).toEqual([0, 0, 0, 0, 1]);
  });

  test.each(["2/3", "66 2/3%"])("may have a share of %s", (share) =>
    expect(policyOf({ "Spouse %": share, "spouse age": 60 }).spouse.amount).toBeCloseTo(2000 / 3, 9),
  );

  test("of a widow comes from her own row, and not from the defaults", () => {
    expect(policyOf({ status: "Widow" }, { ...half, "spouse age": 60 }).spouse).toBeUndefined();
    expect(policyOf({ status: "Dependant", ...half, "spouse age": 60 }).spouse.amount).toBe(500);
  });

  test("belongs to an annuity alone, as does a guarantee", () =>
    expect(policyOf({ benefit: "whole" }, { ...half, guarantee: 5 })).toMatchObject({
      spouse: undefined,
      guarantee: 0,
    }));
});

test("a sex that cannot be read matters only if women have their own table", () => {
  expect(policyOf({ sex: "U" }).sex).toBeUndefined();
  expect(faultOf({ gender: "U" }, {}, true)).toBe('gender: sex (column "gender") is "U". Give M or F.');
  expect(faultOf({ sex: "" }, {}, true)).toMatch(/^sex: sex is empty/);
});

test("frequencies and increases may be words", () =>
  expect(policyOf({ frequency: "Monthly", increase: "linear", term: "life" })).toMatchObject({
    frequency: 12,
    increase: "linear",
    term: Infinity,
  }));

test.each([
  [{ age: "" }, /^age: .*no age/],
  [{ age: "old" }, /^age: age is "old". Give a number/],
  [{ age: 22_009 }, /^age: .*22009 years/],
  [{ DOB: "2060-04-03" }, /^DOB: .*after the valuation date/],
  [{ DOB: "03/04/1960" }, /^DOB: .*which is the day/],
  [{ DOB: 1960 }, /^DOB: .*year alone/],
  [{ amount: "(1,200)" }, /^amount: amount is -1200. Give 0 or more/],
  [{ amount: { code: "#REF!" } }, /^amount: amount is "#REF!"/],
  [{ count: -1 }, /^count: /],
  [{ benefit: "unit linked" }, /^benefit: .*Choose one of/],
  [{ amount: undefined, "sum assured": 5, benefit: "" }, /^benefit: .*no default/],
  [{ benefit: "endowment" }, /^no cell: term is not given/],
  [{ benefit: "pure", term: 0 }, /^term: term is not given/],
  [{ benefit: "term" }, /term is not given/],
  [{ status: "Dead" }, /^status: status is "Dead"/],
  [{ status: "lapsed" }, /^status: /],
  [{ status: "deferred" }, /retirement age is not given/],
  [{ "Date of death": "2026-06-30" }, /^Date of death: .*Remove the row/],
  [{ age: 58, NRA: 65, duration: 2 }, /status is needed.*early retirement/],
  [{ age: 58, NRA: 65, NRD: "2025-01-01" }, /status is needed/],
  [{ product: "Deferred annuity" }, /retirement age is not given/],
  [{ product: "Temporary annuity" }, /term is not given/],
  [{ product: "Immediate annuity", NRA: 75 }, /^product: .*still ahead/],
  [{ age: 30, status: "Active", NRA: "" }, /^NRA: .*active at 30/],
  [{ "Date of entry": "1990-06-15", NRD: "2025-06-15" }, /^NRD: .*begun at either/],
  [{ Premium: 100_000 }, /^Premium: .*purchase price/],
  [{ DOB: "1900-01-01" }, /^DOB: /],
  [{ "spouse fraction": 0.5, "spouse DOB": "1901-01-01" }, /^spouse DOB: .*stand-in/],
  [{ status: "D" }, /^status: .*deferred or dead/],
  [{ status: "Paid-up" }, /^status: .*no premium/],
  [{ age: 58, NRA: 65, NRD: "2028-12-31" }, /^NRD: .*agree/],
  [{ "entry date": TODAY + 1 }, /^entry date: .*not begun/],
  [{ duration_mth: -2 }, /^duration_mth: .*not begun/],
  [{ duration: 84 }, /^duration: .*in months/],
  [{ term: 10, "entry date": "2016-12-30" }, /^term: .*has ended/],
  [{ term: 240 }, /^term: .*in months/],
  [{ guarantee: 60 }, /^guarantee: .*in months/],
  [{ term: 10, premium: 5, "pay term": 15 }, /^pay term: .*longer/],
  [{ frequency: 2.5 }, /^frequency: .*whole number/],
  [{ timing: "end" }, /^timing: .*due, arrears or continuous/],
  [{ timing: "due", benefit: "whole" }, /^timing: .*end or continuous/],
  [{ increase: 3 }, /^increase: .*write 3%/],
  [{ increase: "RPI" }, /^increase: increase is "RPI". Give a yearly rate/],
  [{ increase: "decreasing" }, /^increase: .*Give a term/],
  [{ method: "exact" }, /^method: .*smooth/],
  [{ multiple: 150 }, /^multiple: .*write 150%/],
  [{ "spouse fraction": 50, "spouse age": 67 }, /^spouse fraction: .*write 50%/],
  [{ "spouse fraction": 0.5 }, /spouse age is not given.*age gap/],
  [{ "spouse fraction": 0.5, "age gap": 3 }, /sex is needed/],
  [{ "spouse fraction": 0.5, "spouse amount": 600, "spouse age": 67 }, /^spouse amount: .*agree/],
  [{ "spouse pension": 0.5, "spouse age": 67 }, /^spouse pension: .*like a fraction/],
  [{ "spouse pension": "50%", "spouse age": 67 }, /^spouse pension: .*percentage/],
  [{ "spouse fraction": 0.5, "spouse age": 67, married: 0 }, /^married: married is blank or 0/],
  [{ "spouse fraction": 0.5, "spouse DOB": 22_009, married: "" }, /^married: /],
  [{ "spouse fraction": 0.5, "spouse age": 67, married: 80 }, /^married: .*80%/],
])("%j is a bad row, which names its cell and its cure", (fields, fault) => expect(faultOf(fields)).toMatch(fault));
