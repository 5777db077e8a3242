// A figure that is cut off at a screen's edge can pass for a whole one. So on a phone the theme sets a wide table a
// row at a time, for which it needs to know that the table is wide, and each cell's header.
import type { MarkdownRenderer } from "vitepress";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** In characters: what the narrowest phone holds, and the space round a cell. */
const [PHONE, PADDING] = [32, 3];

export const textOf = (tokens: { type: string; content: string }[]): string =>
  tokens.map(({ type, content }) => (type === "html_inline" ? "" : content)).join("");

function mark(table: Token[]): void {
  const cells = table.flatMap((open, k) =>
    /^t[dh]_open$/.test(open.type) ? [{ open, text: textOf(table[k + 1].children ?? []), close: table[k + 2] }] : [],
  );
  const headers = cells.filter(({ open }) => open.tag === "th").map(({ text }) => text);
  // A header can wrap.
  const widths = headers.map((header) => Math.max(...header.split(" ").map(({ length }) => length)));
  cells.slice(headers.length).forEach(({ open, text }, k) => {
    const column = k % headers.length;
    widths[column] = Math.max(widths[column], text.length);
    if (text && headers[column]) open.attrSet("data-header", headers[column]);
  });
  if (widths.reduce((total, width) => total + width + PADDING, 0) > PHONE) table[0].attrSet("class", "wide");
  // Markdown has no other way to leave a column without a header, and a screen reader would announce it.
  for (const { open, text, close } of cells) if (!text) open.tag = close.tag = "td";
}

export function phoneTables(md: MarkdownRenderer): void {
  md.core.ruler.push("phone-tables", ({ tokens }) => {
    let start = 0;
    for (const [k, { type }] of tokens.entries()) {
      if (type === "thead_open") start = k;
      if (type === "table_close") mark(tokens.slice(start, k));
    }
  });
}
