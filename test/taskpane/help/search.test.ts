import fc from "fast-check";
import { helpEntries } from "../../../scripts/metadata";
import { searchOf } from "../../../src/taskpane/help/search";
import { TASKS } from "../../../src/taskpane/help/tasks";
import { functionTopic, taskTopic, templateTopic } from "../../../src/taskpane/help/topics";
import { TEMPLATE_KEYWORDS } from "../../../src/taskpane/help/vocabulary";
import { TEMPLATES } from "../../../src/templates";
import { FIRST, NEAR } from "./queries";

const entries = helpEntries();
const search = searchOf([...entries.map(functionTopic), ...TEMPLATES.map(templateTopic), ...TASKS.map(taskTopic)]);
const found = (query: string) => search(query)?.topics.map(({ name }) => name.replace("LIFE.", "")) ?? [];
const cases = (queries: Record<string, string[]>) =>
  Object.entries(queries).flatMap(([name, own]) => own.map((query) => [query, name]));

test.each(cases(FIRST))("%s finds %s first", (query, name) => expect(found(query)[0]).toBe(name));

test.each(cases(NEAR))("%s finds %s in the first three", (query, name) =>
  expect(found(query).slice(0, 3)).toContain(name),
);

test("each function comes first for its own name", () => {
  const names = entries.map(({ name }) => name);
  expect(names.map((name) => `LIFE.${found(name)[0]}`)).toEqual(names);
});

test("each function and template has keywords, and each keyword finds it", () => {
  expect(entries.filter(({ keywords }) => !keywords.length)).toEqual([]);
  expect(Object.keys(TEMPLATE_KEYWORDS).sort()).toEqual(TEMPLATES.map(({ file }) => file).sort());
  const lost = entries.flatMap(({ name, keywords }) =>
    keywords.filter((keyword) => !found(keyword).slice(0, 3).includes(name.replace("LIFE.", ""))),
  );
  expect(lost).toEqual([]);
});

test("a word that the help lacks is owned up to, and not taken for another", () => {
  expect(search("zebra")).toEqual({ topics: [], unknown: ["zebra"] });
  expect(search("tension premium")?.unknown).toEqual(["tension"]);
  expect(search("surrender value")?.unknown).toEqual(["surrender"]);
  expect(search("lapse rates")?.unknown).toEqual(["lapse"]);
});

test("filler alone is no query", () =>
  expect(["", "  ", "how do I", "?"].map(search)).toEqual(Array(4).fill(undefined)));

test("any text can be searched for", () =>
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: "grapheme" }), fc.constantFrom("constructor", "__proto__")), (query) => {
      expect(found(query).length).toBeLessThanOrEqual(12);
    }),
  ));
