// The rest of Excel's objects, as far as we use them. A member that is not here fails the test that asks for it.
import { placeIn } from "../../../src/sheet/address";
import { fail } from "./model";
import { is, rangeOf, settable } from "./range";

const collection = (items, members = {}) => ({ items, ...members });
const done = () => {};

function chartOf(chart) {
  const keep = (target) => (property, value) => (target[property] = value);
  const titled = (target, tests, name) =>
    settable(tests, keep(target), { Title: settable({ Text: is.text }, (_, text) => (target[name] = text)) });
  const seriesOf = (series) =>
    settable(
      {
        ChartType: is.oneOf("XYScatterLinesNoMarkers"),
        MarkerBackgroundColor: is.colour,
        MarkerForegroundColor: is.colour,
      },
      keep(series),
      {
        Name: series.name,
        Delete: () => (chart.series = chart.series.filter((other) => other !== series)),
        SetXAxisValues: ({ place }) => (series.x = place),
        SetValues: ({ place }) => (series.y = place),
        Format: {
          Fill: { SetSolidColor: (colour) => is.colour(colour) || fail("InvalidArgument") },
          Line: settable({ Color: is.colour }, keep(series)),
        },
      },
    );
  return {
    Title: settable({ Text: is.text }, (_, text) => (chart.title = text)),
    Legend: settable({ Position: is.oneOf("Bottom"), Visible: is.flag }, done),
    Axes: {
      CategoryAxis: titled(chart, { TickLabelPosition: is.oneOf("Low") }, "xTitle"),
      ValueAxis: titled(
        chart,
        { NumberFormat: is.numberFormat, ScaleType: is.oneOf("Logarithmic"), Maximum: is.positive },
        "yTitle",
      ),
    },
    SetPosition: (first, last) => (chart.over = [first.place.box, last.place.box]),
    Series: collection(() => chart.series.map(seriesOf), {
      GetItemAt: (k) => seriesOf(chart.series[k] ?? fail("InvalidArgument")),
      Add: (name) => seriesOf(chart.series[chart.series.push({ name }) - 1]),
    }),
  };
}

function sheetOf(model, sheet) {
  if (!model.sheets.includes(sheet)) fail("ItemNotFound");
  return settable({ Gridlines: is.flag }, (_, value) => (sheet.showsGrid = value), {
    Id: sheet.name,
    Name: sheet.name,
    Protection: { Protected: sheet.isProtected },
    Names: collection(() => sheet.names.map((Name) => ({ Name }))),
    FreezePanes: { FreezeRows: (rows) => (sheet.frozenRows = rows) },
    Charts: {
      Add(type, source) {
        if (!is.oneOf("XYScatter", "ColumnClustered")(type) || !source.place) fail("InvalidArgument");
        sheet.charts.push({ type, series: [{ name: "Series1", y: source.place }] });
        return chartOf(sheet.charts.at(-1));
      },
    },
    GetRangeByIndexes: (...box) => rangeOf(model, sheet, box, sheetOf),
    Activate: () => (model.active = sheet),
    Delete: () => model.deleteSheet(sheet),
  });
}

const nameOf = (model, one) => ({
  Name: one.name,
  get Formula() {
    return model.formulaOf(one);
  },
  set Formula(formula) {
    if (model.isReadOnly) fail("AccessDenied");
    const place = placeIn(model.checkFormula(formula));
    const range = place && {
      sheet: model.sheet(place.sheet),
      box: [place.row, place.column, place.rows, place.columns],
    };
    Object.assign(one, { range, formula: range ? undefined : formula });
  },
  Visible: !one.isHidden,
  Scope: "Workbook",
  GetRangeOrNullObject: () =>
    model.sheets.includes(one.range?.sheet) ? rangeOf(model, one.range.sheet, one.range.box, sheetOf) : null,
  Delete: () => (model.names = model.names.filter((other) => other !== one)),
});

const tableOf = (model, Name) => ({
  Name,
  Id: Name,
  GetRange: () => rangeOf(model, model.sheet(model.tableRanges[Name].sheet), model.tableRanges[Name].box, sheetOf),
});

export function workbookOf(model) {
  const checkWritable = () => model.isReadOnly && fail("AccessDenied");
  const orNull = (item, wrap) => (item ? wrap(model, item) : null);
  const sheetNamed = (name) => orNull(model.sheet(name), sheetOf);
  const selected = (size) =>
    rangeOf(model, model.active, [...model.selection.slice(0, 2), ...(size ?? model.selection.slice(2))], sheetOf);
  const addName = (name, meaning) => (checkWritable(), nameOf(model, model.addName(name, meaning)));
  const setting = (Key) => (Key in model.settings ? { Key, Value: model.settings[Key] } : null);
  return {
    Protection: { Protected: model.isProtected },
    GetSelectedRange: () => (Array.isArray(model.selection) ? selected() : fail("InvalidSelection")),
    GetActiveCell: () => (Array.isArray(model.selection) ? selected([1, 1]) : fail("InvalidOperation")),
    Worksheets: collection(() => model.sheets.map((sheet) => sheetOf(model, sheet)), {
      GetItem: (name) => sheetNamed(name) ?? fail("ItemNotFound"),
      GetItemOrNullObject: sheetNamed,
      Add: (name) => (checkWritable(), sheetOf(model, model.addSheet(name))),
      _RegisterDataChangedEvent: done,
      _RegisterCalculatedEvent: done,
      _RegisterDeletedEvent: done,
    }),
    Names: collection(() => model.names.map((one) => nameOf(model, one)), {
      GetItemOrNullObject: (name) => orNull(model.named(name), nameOf),
      // Whatever the documents say, some Excels read this formula in the user's language too (OfficeDev/office-js#2891).
      Add: (name, what) =>
        addName(name, what.place ? { range: { ...what.place } } : { formula: model.fromLocal(what) }),
      AddFormulaLocal: (name, formula) => addName(name, { formula: model.fromLocal(formula) }),
    }),
    Tables: collection(() => model.tables.map((name) => tableOf(model, name)), {
      GetItem: (name) => (model.tables.includes(name) ? tableOf(model, name) : fail("ItemNotFound")),
      GetItemOrNullObject: (name) => (model.tables.includes(name) ? tableOf(model, name) : null),
    }),
    Settings: {
      GetItemOrNullObject: setting,
      Add: (key, value) => (checkWritable(), (model.settings[key] = value), setting(key)),
    },
  };
}
