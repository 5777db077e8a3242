// A template in the built preview, worked as a user works it.
import { readFileSync } from "node:fs";
import { boxAt } from "../../src/sheet/address";
import { put } from "../../src/sheet/plan";
import { eventually, useBrowser } from "../support/browser";

export const PASSES = "Every row is counted, and every check passes.";
export const says = (words) => expect.stringMatching(words);

/** Desktop Excel sends an empty cell as 0, and the preview does not. */
const AS_DESKTOP = `{ const { associate } = CustomFunctions;
  CustomFunctions.associate = (id, run) => associate(id, (...args) => run(...args.map((cells) => cells?.map((row) => row.map((cell) => cell ?? 0)) ?? null))); }`;

export function useTemplate() {
  const open = useBrowser();
  return async function template(file, { asDesktop = false } = {}) {
    const body = (asDesktop ? AS_DESKTOP : "") + readFileSync("dist/functions.js", "utf8");
    const page = await open(`?template=${file.replace(".xlsx", "")}`, {
      prepare: (blank) =>
        blank.route("**/functions.js", (route) =>
          route.fulfill({ contentType: "text/javascript; charset=utf-8", body }),
        ),
    });
    await page.getByText("not Excel").waitFor();
    const ask = (method, ...args) =>
      page.evaluate(([name, rest]) => window.workbook[name](...JSON.parse(rest)), [method, JSON.stringify(args)]);
    const { sheets } = await ask("inventory");
    const cells = (sheet, rows = 40, columns = 9) => ask("values", { sheet, row: 0, column: 0, rows, columns });
    const write = (sheet, at, rows) => {
      const patch = put(at, rows);
      return ask("write", { sheet, ...patch }, [patch]);
    };

    /** The first sheet: its verdict, any caution, and the figures beside each label. */
    async function front() {
      const rows = await cells(sheets[0]);
      return {
        verdict: rows[3][0] + rows[4][0],
        caution: rows[5][0],
        ...Object.fromEntries(
          rows.slice(6).map(([label, ...figures]) => [label, figures.filter((cell) => cell !== "")]),
        ),
      };
    }
    const onSheet = (sheet, method, ...args) =>
      page.evaluate(
        ([name, act, rest]) => {
          const found = window.univerAPI.getActiveWorkbook().getSheetByName(name);
          found[act](...rest);
        },
        [sheet, method, args],
      );
    return {
      page,
      cells,
      write,
      front,
      expectFront: (expected, seconds = 60) =>
        eventually(async () => expect(await front()).toMatchObject(expected), seconds),
      set: async (name, value) => write(sheets[0], await ask("placeOf", name), [[value]]),
      clear: (sheet, address) => ask("write", { sheet, ...boxAt(address) }, []),
      /** Clears the list, header and all, and pastes another. */
      replace: (sheet, rows) => ask("write", { sheet, row: 4, column: 0, rows: 996, columns: 9 }, [put("A5", rows)]),
      /** Rows are counted as the sheet shows them. */
      insertRow: (sheet, row) => onSheet(sheet, "insertRowBefore", row - 1),
      deleteRows: (sheet, row, count) => onSheet(sheet, "deleteRows", row - 1, count),
      errors: async (rows = 1000) => {
        const all = await Promise.all(sheets.map((sheet) => cells(sheet, rows)));
        return sheets.filter((_, k) => all[k].flat().some((cell) => String(cell).startsWith("#")));
      },
    };
  };
}
