export interface Look {
  readonly bold?: boolean;
  readonly size?: number;
  readonly colour?: string;
  readonly fill?: string;
  readonly align?: "left" | "right";
  readonly indent?: boolean;
  /** A number format as Excel stores it, with a decimal point. Excel shows it in the user's own way. */
  readonly format?: string;
}

const INK = "#1F4E5F";
const YOURS = "#0B3D91";

export const LOOKS = {
  title: { bold: true, size: 15, colour: INK },
  note: { colour: "#555555" },
  caption: { bold: true, colour: INK },
  header: { bold: true, colour: "#FFFFFF", fill: INK, align: "right" },
  input: { colour: YOURS, fill: "#FFF6D6" },
  data: { colour: YOURS },
  total: { bold: true, fill: "#E8F0F3" },
  good: { bold: true, colour: "#1B6B2F" },
  doubtful: { bold: true, colour: "#8A5300" },
  bad: { bold: true, colour: "#B10E1C" },
} as const satisfies Record<string, Look>;

/** For a chart's series, in order. */
export const SERIES_COLOURS = [INK, "#D9730D", "#5B9BD5", "#7F7F7F"];

export const decimals = (places: number): Look => ({ format: places ? `#,##0.${"0".repeat(places)}` : "#,##0" });

export const SCIENTIFIC: Look = { format: "0.0E+00" };
export const PERCENT: Look = { format: "0.00%" };
export const DATED: Look = { format: "yyyy-mm-dd" };
export const LEFT: Look = { align: "left" };
export const INDENTED: Look = { align: "left", indent: true };
export const RIGHT: Look = { align: "right" };
