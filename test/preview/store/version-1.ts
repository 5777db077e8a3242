// A record as version 1 of the preview's store holds it. Every release must open it whole, so it is never edited.

export const BOOK_1 = {
  sheets: [
    {
      name: "Notes",
      size: { rows: 1000, columns: 40 },
      rows: [],
      columns: [],
      merges: [],
      frozen: { rows: 0, columns: 0 },
      hidden: true,
      cells: [{ row: 0, column: 0, value: "Checked" }],
    },
    {
      name: "Basis",
      size: { rows: 1000, columns: 40 },
      rows: [
        { index: 0, size: 30 },
        { index: 6, hidden: true },
        { index: 7, size: 25, fitted: true },
      ],
      columns: [{ index: 2, size: 20, style: 1 }],
      merges: [{ row: 8, column: 0, rows: 1, columns: 2 }],
      frozen: { rows: 1, columns: 1 },
      hideGrid: true,
      tabColour: "#D9730D",
      cells: [
        { row: 0, column: 0, style: 0, value: "Age" },
        { row: 1, column: 0, value: 65 },
        { row: 1, column: 1, formula: 'LIFE.ANNUITY("SULT",Ages,Interest)' },
        { row: 2, column: 0, value: 500 },
        { row: 3, column: 0, value: "007" },
        { row: 3, column: 1, value: true },
        { row: 4, column: 0, value: { error: "#N/A" } },
      ],
    },
  ],
  names: [
    { name: "Ages", formula: "Basis!$A$2:$A$3", comment: "Exact" },
    { name: "Interest", formula: "5%", sheet: 1, hidden: true },
  ],
  styles: [
    {
      font: "Georgia",
      size: 14,
      bold: true,
      italic: true,
      underline: true,
      strike: true,
      colour: "#FFFFFF",
      fill: "#1F4E5F",
      align: "left",
      level: "middle",
      wrap: true,
      indent: 1,
      bottom: { stroke: "double", colour: "#000000" },
    },
    { format: "0.000" },
  ],
  shown: 1,
  datesFrom1904: true,
  settings: { version: 2, view: "value" },
};

export const RECORD_1 = {
  version: 1,
  name: "Pensions",
  changed: 1_700_000_000_000,
  stamp: { writer: "first", count: 3 },
  book: JSON.stringify(BOOK_1),
};
