import fc from "fast-check";
import { placeIn, referenceTo } from "../../src/sheet/address";
import { legalSheetName } from "../../src/sheet/names";

const index = (max) => fc.integer({ min: 0, max });
const count = fc.integer({ min: 1, max: 500 });
const sheet = fc.stringMatching(/^[a-z'!$( ]{1,8}$/).map(legalSheetName);

test("a reference gives back its place, whatever the sheet is called", () =>
  fc.assert(
    fc.property(fc.record({ sheet, row: index(1e6), column: index(15_000), rows: count, columns: count }), (place) =>
      expect(placeIn(`=${referenceTo(place)}`)).toEqual({ ...place }),
    ),
  ));

test.each(["=0.04", "=#REF!$A$1", "=Data!$A$1,Data!$C$1", "=Data!A1", "=[Other.xlsx]Data!$A$1", "=SUM(Data!$A$1)"])(
  "%s is not one fixed block of this workbook",
  (formula) => expect(placeIn(formula)).toBeUndefined(),
);
