import { restoreSettings, settingsToStore } from "../../src/taskpane/stored-settings";

test("damaged settings give way to the defaults one by one", () =>
  expect(restoreSettings({ version: 1, table: { sheet: 3 }, age: 7, term: "10" })).toMatchObject({
    table: null,
    age: "65",
    term: "10",
  }));

test("a book's corrections and defaults come back, unless they are damaged", () => {
  const book = { bookColumns: { "[Post-97]": "amount" }, bookDefaults: { frequency: "12" }, members: "Staff[#All]" };
  expect(restoreSettings(settingsToStore(restoreSettings(book), book))).toMatchObject(book);
  expect(restoreSettings({ ...book, bookDefaults: { frequency: 12 } }).bookDefaults).toEqual({});
});

test("a setting that this release does not know is kept", () =>
  expect(settingsToStore(restoreSettings({}), { version: 2, future: [1] })).toMatchObject({ version: 3, future: [1] }));

test("version 2's picks stay with their table, and with no other", () => {
  const picks = { pickedColumn: "f", pickedKind: "qx", pickedPer: "1000" };
  const rest = { view: "compare", table: "Rates", tabulated: "TrueValues", product: "assurance", frequency: "3" };
  const stored = { version: 2, ...rest, ...picks };
  const again = settingsToStore(restoreSettings(stored), stored);
  expect(restoreSettings(again)).toMatchObject({ ...rest, picks: { Rates: picks }, lives: "one", amount: "1" });
  expect(Object.keys(again)).not.toContain("pickedColumn");
});
