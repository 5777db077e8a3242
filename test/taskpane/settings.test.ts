import { restoreSettings, settingsToStore } from "../../src/taskpane/settings";

test("damaged settings give way to the defaults one by one", () =>
  expect(restoreSettings({ version: 1, table: { sheet: 3 }, age: 7, term: "10" })).toMatchObject({
    table: null,
    age: "65",
    term: "10",
  }));

test("a setting that this release does not know is kept", () =>
  expect(settingsToStore(restoreSettings({}), { version: 2, future: [1] })).toMatchObject({ version: 2, future: [1] }));
