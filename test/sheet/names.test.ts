import fc from "fast-check";
import { freeName, legalName, legalSheetName } from "../../src/sheet/names";
import { Model } from "../support/office/model";

test.each([
  ["AM92", "AM_92"],
  ["Pri2012", "Pri_2012"],
  ["RP-2014 male", "RP_2014Male"],
  ["Healthy Males", "HealthyMales"],
  ["Tom's décès", "TomsDeces"],
  ["2020 2022", "Table2020_2022"],
  ["1980 Commissioners Standard Female 1980", "Table1980CommissionersStandardFemale1980"],
  ["R1C1", "R_1C1"],
  ["c", "TableC"],
  ["true", "TableTrue"],
  ["生命表", "Table"],
])("%s is named %s", (words, name) => expect(legalName(words, "Table")).toBe(name));

const words = fc.oneof(
  fc.string({ unit: "grapheme" }),
  fc.stringMatching(/^[A-Za-zRC]{0,4}[ '_-]?\d{0,7}[ RC]?\d{0,2}$/),
  fc.string({ minLength: 30 }),
);

test("any words give a name and a sheet's name that Excel allows, and a second that is free", () =>
  fc.assert(
    fc.property(words, (text) => {
      const model = new Model();
      const name = legalName(text, "Table");
      for (const one of [name, freeName(name, [name.toUpperCase()])]) model.addName(one, { formula: "=1" });
      model.addSheet(`${legalSheetName(text)} 99`);
      expect(model.names).toHaveLength(2);
    }),
    { numRuns: 2000 },
  ));
