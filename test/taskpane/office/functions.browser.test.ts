// The built functions, registered with Microsoft's runtime and called through it.
import { readFileSync } from "node:fs";
import { helpEntries } from "../../../scripts/metadata";
import { exampleOf } from "../../support/examples";
import { makeham, range, total } from "../../support/life";
import { useExcel } from "../../support/office";
import { PAYLOAD_LIMIT } from "../../support/office/batch";

const excel = useExcel();
const hidden = () => excel({}, { hidden: true });
const { functions } = JSON.parse(readFileSync("dist/functions.json", "utf8"));
const ERROR = { name: 2, value: 7 };

test("an annuity comes back as Makeham's law gives it", async () => {
  const { call } = await hidden();
  const { value } = await call("LIFE.ANNUITY", [["SULT"]], [[65]], [[0.05]], null, null);
  expect(value).toBeNear(total(range(70, (t) => makeham.p(65, t) / 1.05 ** t)), 1e-9);
});

test("every function that functions.json declares is registered, and another is not", async () => {
  const { call } = await hidden();
  const ids = [...functions.map(({ id }) => id), "LIFE.NOTHING"];
  const results = await Promise.all(ids.map((id) => call(id)));
  expect(ids.filter((_, k) => results[k].code === ERROR.name)).toEqual(["LIFE.NOTHING"]);
});

test("a refusal reaches Excel with its message, for a whole result and for one cell", async () => {
  const { call } = await hidden();
  expect(await call("LIFE.ANNUITY", [["SULT"]], [[65]], [[5]])).toMatchObject({
    code: ERROR.value,
    value: expect.stringContaining("write 5%"),
  });
  const { value } = await call("LIFE.ANNUITY", [["SULT"]], [[65], [500]], [[0.05]]);
  expect(value).toEqual([
    [expect.closeTo(13.5498, 4)],
    [expect.objectContaining({ code: "#VALUE!", message: expect.stringContaining("age 500") })],
  ]);
});

test("with an older list of arguments, the invocation that takes a new one's place counts as omitted", async () => {
  const { call } = await hidden();
  const calls = helpEntries().flatMap(({ name, parameters }) => {
    const { sound } = exampleOf({ name });
    const omitting = (count) => sound.map((argument, k) => (k < count ? argument : null));
    return parameters.flatMap(({ optional }, count) =>
      optional ? [[name, sound.slice(0, count), omitting(count)]] : [],
    );
  });
  const results = (k) => Promise.all(calls.map(async (one) => [one[0], await call(one[0], ...one[k])]));
  expect(calls.length).toBeGreaterThan(100);
  expect(await results(1)).toEqual(await results(2));
});

test("of 30,000 bad rows only the first hundred carry their message, so the result stays under the web's limit", async () => {
  const { call } = await hidden();
  const { value } = await call(
    "LIFE.ANNUITY",
    [["SULT"]],
    range(30_000, (k) => [500 + (k % 90)]),
    [[0.05]],
  );
  const explained = value.flatMap(([{ message }], row) => (message ? [row] : []));
  expect([value.length, new Set(value.map(([{ code }]) => code)), explained]).toEqual([
    30_000,
    new Set(["#VALUE!"]),
    range(100),
  ]);
  expect(JSON.stringify(value).length).toBeLessThan(PAYLOAD_LIMIT);
});

test("on the web, a result that would stick at #BUSY! is refused in words", async () => {
  const { call, page } = await hidden();
  const ages = (count, age) => range(count, (k) => [age + (k % 40)]);
  await call("LIFE.RULES");
  await page.evaluate(() => {
    const context = Object.create(Office.context, { platform: { value: "OfficeOnline" } });
    window.Office = Object.create(Office, { context: { value: context } });
  });
  const annuities = (rows) => call("LIFE.ANNUITY", [["SULT"]], rows, [[0.05]]);
  expect((await annuities([[65], ...ages(40_000, 500)])).value).toMatch(/Mend its 40000 errors, from row 2: .*age 500/);
  expect((await annuities(ages(300_000, 40))).value).toMatch(/Split the rows over several formulas/);
  expect((await annuities(ages(200_000, 40))).value).toHaveLength(200_000);
});
