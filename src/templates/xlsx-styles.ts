import type { Look } from "./sheet";

export const escapeXml = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

export const SPREADSHEET = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

const FIRST_CUSTOM_FORMAT = 164;
const argb = (colour: string): string => `FF${colour.slice(1)}`;

/** xl/styles.xml, in which the kth look is style k. The first look must be the plain one. */
export function stylesXml(looks: readonly Look[]): string {
  const all = (tag: string, items: readonly string[]): string =>
    `<${tag} count="${items.length}">${items.join("")}</${tag}>`;
  const formats = looks.flatMap(({ format }, k) =>
    format ? [`<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + k}" formatCode="${escapeXml(format)}"/>`] : [],
  );
  const fonts = looks.map(
    ({ bold, size = 11, colour = "#000000" }) =>
      `<font>${bold ? "<b/>" : ""}<sz val="${size}"/><color rgb="${argb(colour)}"/><name val="Calibri"/></font>`,
  );
  // Excel reserves the first two fills.
  const fills = [
    ...["none", "gray125"].map((pattern) => `<fill><patternFill patternType="${pattern}"/></fill>`),
    ...looks.map(
      ({ fill = "#FFFFFF" }) =>
        `<fill><patternFill patternType="solid"><fgColor rgb="${argb(fill)}"/></patternFill></fill>`,
    ),
  ];
  const styles = looks.map(
    ({ format, fill, align }, k) =>
      `<xf numFmtId="${format ? FIRST_CUSTOM_FORMAT + k : 0}" fontId="${k}" fillId="${fill ? k + 2 : 0}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">` +
      `${align ? `<alignment horizontal="${align}"/>` : ""}</xf>`,
  );
  return [
    `<styleSheet ${SPREADSHEET}>`,
    formats.length ? all("numFmts", formats) : "",
    all("fonts", fonts),
    all("fills", fills),
    all("borders", ["<border><left/><right/><top/><bottom/><diagonal/></border>"]),
    all("cellStyleXfs", ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>']),
    all("cellXfs", styles),
    all("cellStyles", ['<cellStyle name="Normal" xfId="0" builtinId="0"/>']),
    "</styleSheet>",
  ].join("");
}
